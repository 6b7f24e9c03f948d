import { gateCell, type GateKind, MAJORITY, MUX, NOT, TRISTATE_BUFFERS } from "../logic/gates.ts";
import type { LogicOps } from "../logic/ops.ts";
import type { Cell } from "../netlist/cell.ts";
import { type Level, X, Z } from "../netlist/level.ts";

/** A gate that becomes an instance only if something uses it. */
export interface Gate {
  readonly cell: Cell;
  readonly inputs: readonly Term[];
  /** Its output, once it has been placed. */
  net: number | undefined;
}

/** One bit of an expression in a file: a net's number, a constant (which is negative) or a gate. */
export type Term = number | Gate;

export const constantTerm = (level: number): number => -2 - level;
export const levelOfTerm = (constant: number): Level => (-2 - constant) as Level;
export const isConstant = (term: Term): term is number => typeof term === "number" && term < 0;

export const LOW = constantTerm(0);
export const HIGH = constantTerm(1);
export const UNKNOWN = constantTerm(X);
export const FLOATING = constantTerm(Z);

export function gateTerm(cell: Cell, inputs: readonly Term[]): Gate {
  return { cell, inputs, net: undefined };
}

const OPPOSITES: Readonly<Record<string, GateKind | undefined>> = {
  and: "nand",
  nand: "and",
  or: "nor",
  nor: "or",
  xor: "xnor",
  xnor: "xor",
};

function not(a: Term): Term {
  if (typeof a === "number")
    return a >= 0 ? gateTerm(NOT, [a]) : a === LOW ? HIGH : a === HIGH ? LOW : UNKNOWN;
  if (a.cell === NOT) return a.inputs[0];
  const opposite = OPPOSITES[a.cell.primitive ?? ""];
  return opposite ? gateTerm(gateCell(opposite, a.inputs.length), a.inputs) : gateTerm(NOT, [a]);
}

/** Joins `inputs`, among which the only constants left are x and z. */
function join(kind: GateKind, inputs: readonly Term[], identity: Term): Term {
  if (inputs.length === 0) return identity;
  if (inputs.every(isConstant)) return UNKNOWN;
  return inputs.length === 1 ? inputs[0] : gateTerm(gateCell(kind, inputs.length), inputs);
}

function dominated(kind: GateKind, inputs: readonly Term[], dominant: Term, identity: Term): Term {
  if (inputs.includes(dominant)) return dominant;
  const deciding = inputs.filter((input) => input !== identity);
  return join(kind, deciding, identity);
}

const and = (inputs: readonly Term[]): Term => dominated("and", inputs, LOW, HIGH);
const or = (inputs: readonly Term[]): Term => dominated("or", inputs, HIGH, LOW);

function xor(inputs: readonly Term[]): Term {
  const varying = inputs.filter((input) => input !== LOW && input !== HIGH);
  const parity = join("xor", varying, LOW);
  return inputs.filter((input) => input === HIGH).length % 2 === 1 ? not(parity) : parity;
}

function majority(a: Term, b: Term, c: Term): Term {
  const inputs = [a, b, c];
  const fixed = inputs.findIndex((input) => input === LOW || input === HIGH);
  if (fixed < 0) return inputs.every(isConstant) ? UNKNOWN : gateTerm(MAJORITY, inputs);
  return (inputs[fixed] === LOW ? and : or)(inputs.toSpliced(fixed, 1));
}

function mux(select: Term, low: Term, high: Term): Term {
  const { bufif0, bufif1 } = TRISTATE_BUFFERS;
  if (select === LOW || low === high) return low;
  if (select === HIGH) return high;
  if ([select, low, high].every(isConstant)) return UNKNOWN;
  if (low === FLOATING) return gateTerm(bufif1, [high, select]);
  if (high === FLOATING) return gateTerm(bufif0, [low, select]);
  if (typeof low !== "number" && low.cell === bufif1) {
    // `a ? x : b ? y : 1'bz` must end in a tri-state buffer too, or it could not share a bus.
    const [data, enable] = low.inputs;
    return gateTerm(bufif1, [gateTerm(MUX, [select, data, high]), or([select, enable])]);
  }
  if (low === LOW) return and([select, high]);
  if (high === HIGH) return or([select, low]);
  return gateTerm(MUX, [select, low, high]);
}

/** Builds the gates that a file spells out, folding constants but otherwise keeping its structure. */
export const termOps: LogicOps<Term> = { constant: constantTerm, not, and, or, xor, majority, mux };

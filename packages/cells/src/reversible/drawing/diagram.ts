import { formatCount, InputError } from "@tickwave/core";
import { bitNamesByLine, type ReversibleCircuit } from "../circuit.ts";
import { onOneLine } from "../formats/names.ts";
import { controlsOf, isRootOfNot, type ReversibleGate, stepsOf, targetsOf } from "../gates.ts";
import { memberNames, type QuantumCircuit, type QuantumOperation } from "../quantum/circuit.ts";
import { reversibleGateFor } from "../quantum/classical.ts";
import { formatAngle } from "../quantum/qasm/expressions.ts";

/** Lines times columns. */
const MAX_AREA = 20_000_000;

export type Mark = { readonly wire: number } & (
  | { readonly shape: "control" | "negative" | "plus" | "cross" | "barrier" }
  | { readonly shape: "box"; readonly text: string }
);

/** The marks of one gate, and the wires between which they lie. */
export interface Figure {
  readonly marks: readonly Mark[];
  readonly top: number;
  readonly bottom: number;
}

/** What both kinds of drawing show. Figures in one column do not overlap. */
export interface Diagram {
  readonly title: string;
  readonly wires: readonly { readonly left: string; readonly right: string }[];
  readonly columns: readonly (readonly Figure[])[];
}

function marksOfGate(gate: ReversibleGate, note = ""): Mark[] {
  const { kind, negative } = gate;
  const controls = controlsOf(gate).map((wire): Mark => ({
    wire,
    shape: negative?.includes(wire) ? "negative" : "control",
  }));
  const targets = targetsOf(gate).map((wire): Mark => {
    if (isRootOfNot(gate)) return { wire, shape: "box", text: (kind === "v" ? "V" : "V+") + note };
    if (note) return { wire, shape: "box", text: (kind === "fredkin" ? "SWAP" : "X") + note };
    return { wire, shape: kind === "fredkin" ? "cross" : "plus" };
  });
  return [...controls, ...targets];
}

function marksOfOperation(operation: QuantumOperation, bitNames: readonly string[]): Mark[] {
  const { qubits, condition } = operation;
  const note = condition ? onOneLine(` if ${condition.register.name}=${condition.value}`) : "";
  const box = (wire: number, text: string): Mark => ({ wire, shape: "box", text: text + note });
  if (operation.kind === "measure") return [box(qubits[0], `M ${onOneLine(bitNames[operation.bit])}`)];
  if (operation.kind === "reset") return [box(qubits[0], "|0>")];
  if (operation.kind !== "gate") return qubits.map((wire) => ({ wire, shape: "barrier" }));
  const classical = reversibleGateFor(operation.name, qubits);
  if (classical) return marksOfGate(classical, note);
  const angles = operation.params.map((angle) =>
    formatAngle(angle, (plain) => String(Number(plain.toPrecision(4)))),
  );
  const name = operation.name.replace(/^c3?/, "").toUpperCase();
  const text = angles.length > 0 ? `${name}(${angles.join()})` : name;
  const firstBox = /^r(xx|zz)$/.test(operation.name) ? 0 : qubits.length - 1;
  return qubits.map((wire, at) => (at < firstBox ? { wire, shape: "control" } : box(wire, text)));
}

/** A gate to be placed. Those that use classical bits keep their order, since no wire shows it. */
interface Placed {
  readonly marks: readonly Mark[];
  readonly classical?: "writes" | "reads";
}

/** Puts each gate in the first column after everything that it touches or crosses. */
function layOut(title: string, wires: Diagram["wires"], gates: readonly Placed[]): Diagram {
  const after = { writes: 0, reads: 0 };
  const columns: Figure[][] = [];
  const nextFree = new Int32Array(wires.length);
  for (const { marks, classical } of gates) {
    if (marks.length === 0) continue;
    const top = marks.reduce((least, { wire }) => Math.min(least, wire), Infinity);
    const bottom = marks.reduce((most, { wire }) => Math.max(most, wire), 0);
    const earliest = classical ? after[classical === "reads" ? "writes" : "reads"] : 0;
    const column = nextFree.subarray(top, bottom + 1).reduce((most, free) => Math.max(most, free), earliest);
    if (classical) after[classical] = Math.max(after[classical], column + 1);
    nextFree.fill(column + 1, top, bottom + 1);
    (columns[column] ??= []).push({ marks, top, bottom });
    if (columns.length * wires.length <= MAX_AREA) continue;
    throw new InputError(
      `"${title}" is too large to draw: its ${formatCount(wires.length)} lines need over ${formatCount(columns.length - 1)} columns. Draw a part of it.`,
    );
  }
  return {
    title,
    wires: wires.map(({ left, right }) => ({ left: onOneLine(left), right: onOneLine(right) })),
    columns,
  };
}

export function diagramOf(circuit: ReversibleCircuit | QuantumCircuit): Diagram {
  if ("operations" in circuit) {
    const bitNames = memberNames(circuit.bitRegisters);
    const outputs = bitNamesByLine(circuit.ports?.outputs ?? []);
    return layOut(
      circuit.name,
      memberNames(circuit.qubitRegisters).map((left, qubit) => ({ left, right: outputs.get(qubit) ?? "" })),
      circuit.operations.map((operation) => ({
        marks: marksOfOperation(operation, bitNames),
        classical: operation.condition ? "reads" : operation.kind === "measure" ? "writes" : undefined,
      })),
    );
  }
  const outputs = bitNamesByLine(circuit.outputs);
  return layOut(
    circuit.name,
    circuit.lines.map(({ name, constant, restored }, line) => ({
      left: String(constant ?? name),
      right: outputs.get(line) ?? (restored ? String(constant) : "(garbage)"),
    })),
    circuit.gates
      .flatMap((gate) => (gate.kind === "doubleFeynman" ? [gate] : stepsOf(gate)))
      .map((gate) => ({ marks: marksOfGate(gate) })),
  );
}

/** The most characters in any of `texts`. */
export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, text.length), 0);
}

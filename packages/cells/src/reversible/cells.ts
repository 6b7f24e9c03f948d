import {
  type Cell,
  cellLibrary,
  type CellLogic,
  cellPorts,
  type CellRecord,
  createCell,
  type GateBehaviour,
  type Level,
  muxLevel,
  ps,
  toDelay,
  X,
} from "@tickwave/core";
import { MAX_GATE_LINES } from "./circuit.ts";
import {
  applyGate,
  controlsOf,
  GATE_KINDS,
  gateQuantumCost,
  isRootOfNot,
  moveGate,
  type ReversibleGate,
  type ReversibleGateKind,
} from "./gates.ts";

export const REVERSIBLE = "reversible";

/** Assumed: a gate takes this long for each unit of its quantum cost. No device is modelled. */
export const DELAY_PER_COST = ps(50);

const NO_FAN_OUT = "A reversible line has one reader: copy it onto a constant 0 with a Feynman gate.";

/** Each gate cell as a gate over lines 0, 1, 2..., which are its pins in order. */
const gateOfCell = new Map<Cell, ReversibleGate>();
const cellByName = new Map<string, Cell>();

function createReversibleCell(
  name: string,
  inputs: readonly string[],
  outputs: readonly string[],
  record: Pick<CellRecord, "summary" | "source" | "logic" | "delay" | "cost">,
  evaluate?: GateBehaviour["evaluate"],
): Cell {
  return createCell({
    ...record,
    name: `rev.${name}`,
    modules: [`rev_${name}`],
    technology: REVERSIBLE,
    ports: cellPorts(inputs, outputs, { noFanOut: NO_FAN_OUT }),
    behaviour: { kind: "gate", evaluate },
  });
}

const SHORT_NAMES: Readonly<Record<string, string>> = {
  toffoli1: "not",
  toffoli2: "feynman",
  fredkin2: "swap",
};

/** `toffoli3`, or `toffoli3_np` where the first control is negative and the second positive. */
function nameOf(gate: ReversibleGate): string {
  if (GATE_KINDS[gate.kind].size !== undefined) return gate.kind;
  const name = `${gate.kind}${gate.lines.length}`;
  if (!gate.negative?.length) return SHORT_NAMES[name] ?? name;
  return `${name}_${controlsOf(gate)
    .map((line) => (gate.negative?.includes(line) ? "n" : "p"))
    .join("")}`;
}

const SUMMARIES: Readonly<Record<string, string>> = {
  not: "NOT",
  feynman: "Feynman gate (FG, CNOT): a1 ^= a0",
  swap: "Swap",
  doubleFeynman: "Double Feynman gate (F2G): a1 ^= a0, a2 ^= a0",
  peres: "Peres gate: a2 ^= a0 AND a1, then a1 ^= a0",
  inversePeres: "Inverse Peres gate: a1 ^= a0, then a2 ^= a0 AND a1",
  v: "Controlled square root of NOT; `half` is 1 while a1 is between 0 and 1",
  vDagger: "Inverse of rev.v",
};

/** The same as the `logic` of a Toffoli or Fredkin gate, but quick where the gate is too wide for the kernel's tables. */
function evaluatorOf(gate: ReversibleGate): GateBehaviour["evaluate"] {
  if (GATE_KINDS[gate.kind].size !== undefined) return undefined;
  const blocking = controlsOf(gate).map((line) => (gate.negative?.includes(line) ? 1 : 0));
  const first = blocking.length;
  return (inputs, output) => {
    const own = inputs[output] as Level;
    if (output < first) return own;
    let fires: Level = 1;
    for (let pin = 0; pin < first && fires !== 0; pin++) {
      if (inputs[pin] === blocking[pin]) fires = 0;
      else if (inputs[pin] >= X) fires = X;
    }
    if (gate.kind === "fredkin") return muxLevel(fires, own, inputs[2 * first + 1 - output]);
    return fires < X && own < X ? ((own ^ fires) as Level) : X;
  };
}

function createGateCell(name: string, gate: ReversibleGate): Cell {
  const hasHalf = isRootOfNot(gate);
  const pins = (prefix: string, half: string): string[] => [
    ...gate.lines.map((line) => `${prefix}${line}`),
    ...(hasHalf ? [half] : []),
  ];
  const logic: CellLogic = (ops, inputs) => {
    const values = inputs.slice(0, gate.lines.length);
    // A V gate's last pin is the half of line 1, its target.
    const halves = inputs.slice(1);
    applyGate(ops, gate, values, halves);
    return hasHalf ? [...values, halves[1]] : values;
  };
  const quantumCost = gateQuantumCost(gate, Infinity);
  const action = gate.kind === "toffoli" ? "inverts the last line" : "swaps the last two lines";
  return createReversibleCell(
    name,
    pins("a", "half"),
    pins("y", "halfOut"),
    {
      summary: SUMMARIES[name] ?? `${GATE_KINDS[gate.kind].title} gate: ${action} if all the others fire`,
      source: "Quantum cost from Maslov's table; the delay, 50 ps for each unit of that cost, is assumed",
      logic,
      delay: toDelay(quantumCost * DELAY_PER_COST),
      cost: { quantumCost },
    },
    evaluatorOf(gate),
  );
}

/** The cell for a gate. Its inputs `a0`, `a1`... and outputs `y0`, `y1`... follow the gate's lines. */
export function reversibleCell(gate: ReversibleGate): Cell {
  const name = nameOf(gate);
  let cell = cellByName.get(name);
  if (!cell) {
    const onPins = moveGate(gate, (line) => gate.lines.indexOf(line));
    cell = createGateCell(name, onPins);
    cellByName.set(name, cell);
    gateOfCell.set(cell, onPins);
  }
  return cell;
}

/** The gate that a cell is when its pins are on `lines`. Undefined for a cell that is no reversible gate. */
export function gateOn(cell: Cell, lines: readonly number[]): ReversibleGate | undefined {
  const gate = gateOfCell.get(cell);
  return gate && moveGate(gate, (pin) => lines[pin]);
}

function sourceCell(name: string, value: 0 | 1, summary: string): Cell {
  const logic: CellLogic = (ops) => [ops.constant(value)];
  return createReversibleCell(name, [], ["y"], { summary, source: "A definition", logic });
}

/** By value. */
export const CONSTANTS = ([0, 1] as const).map((value) =>
  sourceCell(`const${value}`, value, `Starts a line at ${value}`),
);
export const SCRATCH = ([0, 1] as const).map((value) =>
  sourceCell(`scratch${value}`, value, `Starts a line at ${value}, to which the circuit returns it`),
);
export const WHOLE = sourceCell("whole", 0, "Feeds `half` of the first V gate on a line");

function plainCell(kind: ReversibleGateKind, size: number, polarities = ""): Cell {
  const lines = Array.from({ length: size }, (_, line) => line);
  return reversibleCell({ kind, lines, negative: lines.filter((line) => polarities[line] === "n") });
}

/** The gate cells of fixed size. Others, such as `rev.toffoli5_pnpp`, come from `reversibleCell`. */
export const reversibleCells = {
  NOT: plainCell("toffoli", 1),
  FEYNMAN: plainCell("toffoli", 2),
  DOUBLE_FEYNMAN: plainCell("doubleFeynman", 3),
  TOFFOLI: plainCell("toffoli", 3),
  SWAP: plainCell("fredkin", 2),
  FREDKIN: plainCell("fredkin", 3),
  PERES: plainCell("peres", 3),
  INVERSE_PERES: plainCell("inversePeres", 3),
  V: plainCell("v", 2),
  V_DAGGER: plainCell("vDagger", 2),
} as const;

function findFamilyMember(name: string): Cell | undefined {
  const match = /^rev[._](toffoli|fredkin)([1-9]\d*)(?:_([pn]+))?$/.exec(name);
  if (!match) return undefined;
  const [kind, size, polarities] = [match[1] as ReversibleGateKind, Number(match[2]), match.at(3)];
  const controls = size - GATE_KINDS[kind].targets;
  const isSound = controls >= 0 && size <= MAX_GATE_LINES && (polarities?.length ?? controls) === controls;
  return isSound ? plainCell(kind, size, polarities) : undefined;
}

export const reversibleLibrary = cellLibrary(
  [...Object.values(reversibleCells), ...CONSTANTS, ...SCRATCH, WHOLE],
  findFamilyMember,
);

import type { LogicOps } from "@tickwave/core";

export type ReversibleGateKind =
  "toffoli" | "fredkin" | "doubleFeynman" | "peres" | "inversePeres" | "v" | "vDagger";

/** NOT and Feynman (CNOT) gates are Toffoli gates on one and two lines, and a swap is a Fredkin gate on two. */
export interface ReversibleGate {
  readonly kind: ReversibleGateKind;
  /** Controls first, then targets. */
  readonly lines: readonly number[];
  /** The lines of a Toffoli or Fredkin gate's controls that fire on 0. */
  readonly negative?: readonly number[];
}

interface GateKindRecord {
  readonly title: string;
  /** How many of its last lines it can change. */
  readonly targets: number;
  /** Absent where any number of controls will do. */
  readonly size?: number;
  readonly inverse: ReversibleGateKind;
}

export const GATE_KINDS: Readonly<Record<ReversibleGateKind, GateKindRecord>> = {
  toffoli: { title: "Toffoli", targets: 1, inverse: "toffoli" },
  fredkin: { title: "Fredkin", targets: 2, inverse: "fredkin" },
  doubleFeynman: { title: "double Feynman", targets: 2, size: 3, inverse: "doubleFeynman" },
  peres: { title: "Peres", targets: 2, size: 3, inverse: "inversePeres" },
  inversePeres: { title: "inverse Peres", targets: 2, size: 3, inverse: "peres" },
  v: { title: "V", targets: 1, size: 2, inverse: "vDagger" },
  vDagger: { title: "V+", targets: 1, size: 2, inverse: "v" },
};

/** Inverts `target` if every control is 1, or 0 for those among them that are `negative`. */
export function toffoliGate(
  controls: readonly number[],
  target: number,
  negative: readonly number[] = [],
): ReversibleGate {
  return { kind: "toffoli", lines: [...controls, target], ...(negative.length > 0 && { negative }) };
}

export function feynmanGate(control: number, target: number): ReversibleGate {
  return { kind: "toffoli", lines: [control, target] };
}

export function controlsOf({ kind, lines }: ReversibleGate): number[] {
  return lines.slice(0, -GATE_KINDS[kind].targets);
}

export function targetsOf({ kind, lines }: ReversibleGate): number[] {
  return lines.slice(-GATE_KINDS[kind].targets);
}

/** Whether it is a Toffoli gate on `size` lines with no negative control. */
export function isPlainToffoli({ kind, lines, negative }: ReversibleGate, size: number): boolean {
  return kind === "toffoli" && lines.length === size && !negative;
}

/** Whether it is a square root of NOT, which leaves its target half way between 0 and 1. */
export function isRootOfNot({ kind }: Pick<ReversibleGate, "kind">): boolean {
  return kind === "v" || kind === "vDagger";
}

/** The same gate on other lines. */
export function moveGate(
  { kind, lines, negative }: ReversibleGate,
  placeOf: (line: number) => number,
): ReversibleGate {
  return { kind, lines: lines.map(placeOf), ...(negative?.length && { negative: negative.map(placeOf) }) };
}

/** The gates that undo `gates`. */
export function invertGates(gates: readonly ReversibleGate[]): ReversibleGate[] {
  return gates.map((gate) => ({ ...gate, kind: GATE_KINDS[gate.kind].inverse })).reverse();
}

/** A double Feynman or Peres gate as its two Toffoli-class steps; any other gate as itself. */
export function stepsOf(gate: ReversibleGate): ReversibleGate[] {
  const [a, b, c] = gate.lines;
  if (gate.kind === "doubleFeynman") return [feynmanGate(a, b), feynmanGate(a, c)];
  if (gate.kind === "peres") return [toffoliGate([a, b], c), feynmanGate(a, b)];
  if (gate.kind === "inversePeres") return [feynmanGate(a, b), toffoliGate([a, b], c)];
  return [gate];
}

/** The lines on whose values a gate's action depends. On any other, it commutes with a NOT. */
export function linesRead(gate: ReversibleGate): readonly number[] {
  if (gate.kind === "fredkin") return gate.lines;
  return gate.kind === "peres" || gate.kind === "inversePeres" ? gate.lines.slice(0, 2) : controlsOf(gate);
}

/**
 * Applies a gate to `values`, by line. V gates count quarter turns modulo 4, with `values` as the high bit
 * and `halves` as the low bit; that is exact while every control is Boolean.
 */
export function applyGate<Bit>(ops: LogicOps<Bit>, gate: ReversibleGate, values: Bit[], halves: Bit[]): void {
  for (const step of stepsOf(gate)) {
    const fires = ops.and(
      controlsOf(step).map((line) => (step.negative?.includes(line) ? ops.not(values[line]) : values[line])),
    );
    const [target, other] = targetsOf(step);
    if (step.kind === "toffoli") {
      values[target] = ops.xor([values[target], fires]);
    } else if (step.kind === "fredkin") {
      const [first, second] = [values[target], values[other]];
      values[target] = ops.mux(fires, first, second);
      values[other] = ops.mux(fires, second, first);
    } else {
      const carry = ops.and([fires, step.kind === "v" ? halves[target] : ops.not(halves[target])]);
      values[target] = ops.xor([values[target], carry]);
      halves[target] = ops.xor([halves[target], fires]);
    }
  }
}

/** Toffoli gates on 6 to 10 lines, in a circuit with at least one line to spare. */
const COST_WITH_ONE_SPARE = [52, 80, 100, 128, 152];

function toffoliCost(size: number, spare: number): number {
  if (size <= 2) return 1;
  if (size >= 5 && spare >= size - 3) return 12 * size - 34;
  if (size >= 6 && spare >= 1) return COST_WITH_ONE_SPARE.at(size - 6) ?? 24 * size - 88;
  return 2 ** size - 3;
}

/** By Maslov's table. A wide gate is cheaper where it can borrow others of the circuit's `lineCount` lines. */
export function gateQuantumCost({ kind, lines }: ReversibleGate, lineCount: number): number {
  if (kind === "doubleFeynman") return 2;
  if (kind === "peres" || kind === "inversePeres") return 4;
  return toffoliCost(lines.length, lineCount - lines.length) + (kind === "fredkin" ? 2 : 0);
}

export function totalQuantumCost(gates: readonly ReversibleGate[], lineCount: number): number {
  return gates.reduce((sum, gate) => sum + gateQuantumCost(gate, lineCount), 0);
}

import { type Level, X } from "../netlist/level.ts";

/** Boolean operations on some representation of a bit: a level, a node of a network, a Verilog expression. */
export interface LogicOps<Bit> {
  constant(value: 0 | 1): Bit;
  not(a: Bit): Bit;
  and(inputs: readonly Bit[]): Bit;
  or(inputs: readonly Bit[]): Bit;
  xor(inputs: readonly Bit[]): Bit;
  majority(a: Bit, b: Bit, c: Bit): Bit;
  /** `select ? high : low`. */
  mux(select: Bit, low: Bit, high: Bit): Bit;
}

export function notLevel(level: number): Level {
  return level < X ? ((level ^ 1) as Level) : X;
}

/** AND when `dominant` is 0 and OR when it is 1: that level decides, whatever else is unknown. */
export function dominatedLevel(inputs: ArrayLike<number>, dominant: 0 | 1): Level {
  let result = notLevel(dominant);
  for (let i = 0; i < inputs.length; i++) {
    if (inputs[i] === dominant) return dominant;
    if (inputs[i] >= X) result = X;
  }
  return result;
}

export function parityLevel(inputs: ArrayLike<number>): Level {
  let parity = 0;
  for (let i = 0; i < inputs.length; i++) {
    if (inputs[i] >= X) return X;
    parity ^= inputs[i];
  }
  return parity as Level;
}

/** As Verilog's `?:`, an unknown select gives what both sides agree on. */
export function muxLevel(select: number, low: number, high: number): Level {
  if (select < X) return (select === 1 ? high : low) as Level;
  return low === high ? (low as Level) : X;
}

/** Verilog's four-state logic. */
export const levelOps: LogicOps<Level> = {
  constant: (value) => value,
  not: notLevel,
  and: (inputs) => dominatedLevel(inputs, 0),
  or: (inputs) => dominatedLevel(inputs, 1),
  xor: parityLevel,
  majority: (a, b, c) => (a < X && (a === b || a === c) ? a : b < X && b === c ? b : X),
  mux: muxLevel,
};

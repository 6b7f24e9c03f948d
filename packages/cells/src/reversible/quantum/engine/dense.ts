import { type Matrix, PAULI_X, type Step } from "../gates.ts";
import { type Amplitudes, isZero, mix, scale } from "./amplitudes.ts";

/** Every amplitude. An entry's number is its basis state, with qubit 0 as the lowest bit. */
export class DenseAmplitudes implements Amplitudes {
  readonly count: number;
  readonly values: Float64Array;

  constructor(qubitCount: number) {
    this.count = 2 ** qubitCount;
    this.values = new Float64Array(2 * this.count);
  }

  bit(entry: number, qubit: number): number {
    return (entry >> qubit) & 1;
  }

  apply({ controls, target, matrix }: Step): void {
    const controlMask = controls.reduce((mask, control) => mask | (1 << control), 0);
    if (matrix === PAULI_X) this.swapPairs(controlMask, 1 << target);
    else if (isZero(matrix, 1)) this.shiftPhases(controlMask, 1 << target, matrix);
    else this.mixPairs(controlMask, 1 << target, Float64Array.from(matrix));
  }

  // These loops count over the other qubits alone, by carrying through the bits that are fixed.

  private mixPairs(controlMask: number, targetMask: number, matrix: Float64Array): void {
    const { values, count } = this;
    const fixed = controlMask | targetMask;
    for (let rest = 0; rest < count; rest = ((rest | fixed) + 1) & ~fixed)
      mix(values, rest | controlMask, rest | fixed, matrix);
  }

  private shiftPhases(controlMask: number, targetMask: number, matrix: Matrix): void {
    const { values, count } = this;
    const fixed = controlMask | targetMask;
    for (const [ones, real, imaginary] of [
      [controlMask, matrix[0], matrix[1]],
      [fixed, matrix[6], matrix[7]],
    ]) {
      if (real === 1 && imaginary === 0) continue;
      for (let rest = 0; rest < count; rest = ((rest | fixed) + 1) & ~fixed)
        scale(values, rest | ones, real, imaginary);
    }
  }

  private swapPairs(controlMask: number, targetMask: number): void {
    const { values, count } = this;
    const fixed = controlMask | targetMask;
    for (let rest = 0; rest < count; rest = ((rest | fixed) + 1) & ~fixed) {
      const low = 2 * (rest | controlMask);
      const high = 2 * (rest | fixed);
      const real = values[low];
      const imaginary = values[low + 1];
      values[low] = values[high];
      values[low + 1] = values[high + 1];
      values[high] = real;
      values[high + 1] = imaginary;
    }
  }
}

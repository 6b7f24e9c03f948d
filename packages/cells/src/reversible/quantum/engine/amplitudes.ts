import type { Matrix, Step } from "../gates.ts";

/** A probability below this is rounding error. */
export const NEGLIGIBLE = 1e-24;

/** A state as a list of entries, each a basis state with its amplitude. */
export interface Amplitudes {
  readonly count: number;
  /** Two numbers an entry: the real part, then the imaginary. */
  readonly values: Float64Array;
  bit(entry: number, qubit: number): number;
  apply(step: Step): void;
}

/** Entries count along the rows, so in a unitary matrix 0 is zero if it is antidiagonal, and 1 if it is diagonal. */
export function isZero(matrix: Matrix, entry: number): boolean {
  return matrix[2 * entry] === 0 && matrix[2 * entry + 1] === 0;
}

export function chanceOf(values: Float64Array, entry: number): number {
  const real = values[2 * entry];
  const imaginary = values[2 * entry + 1];
  return real * real + imaginary * imaginary;
}

/** Applies a matrix to two entries that differ in one qubit, which is 0 in `low`. */
export function mix(values: Float64Array, low: number, high: number, matrix: Float64Array): void {
  const lowReal = values[2 * low];
  const lowImaginary = values[2 * low + 1];
  const highReal = values[2 * high];
  const highImaginary = values[2 * high + 1];
  values[2 * low] =
    matrix[0] * lowReal - matrix[1] * lowImaginary + matrix[2] * highReal - matrix[3] * highImaginary;
  values[2 * low + 1] =
    matrix[0] * lowImaginary + matrix[1] * lowReal + matrix[2] * highImaginary + matrix[3] * highReal;
  values[2 * high] =
    matrix[4] * lowReal - matrix[5] * lowImaginary + matrix[6] * highReal - matrix[7] * highImaginary;
  values[2 * high + 1] =
    matrix[4] * lowImaginary + matrix[5] * lowReal + matrix[6] * highImaginary + matrix[7] * highReal;
}

export function scale(values: Float64Array, entry: number, real: number, imaginary: number): void {
  const before = values[2 * entry];
  values[2 * entry] = real * before - imaginary * values[2 * entry + 1];
  values[2 * entry + 1] = real * values[2 * entry + 1] + imaginary * before;
}

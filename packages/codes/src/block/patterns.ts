import type { Gf2Matrix } from "../gf2/matrix.ts";

/** The columns that an error flips, ascending. */
export type ErrorPattern = readonly number[];

export function binomial(n: number, k: number): bigint {
  let count = k < 0 || k > n ? 0n : 1n;
  for (let i = 0; i < Math.min(k, n - k); i++) count = (count * BigInt(n - i)) / BigInt(i + 1);
  return count;
}

/** Every way to choose `weight` of `length` columns, in one reused array. */
export function* patternsOfWeight(length: number, weight: number): Generator<ErrorPattern, void> {
  if (weight > length) return;
  const pattern = Array.from({ length: weight }, (_, i) => i);
  for (;;) {
    yield pattern;
    let moved = weight - 1;
    while (moved >= 0 && pattern[moved] === length - weight + moved) moved--;
    if (moved < 0) return;
    pattern[moved]++;
    for (let i = moved + 1; i < weight; i++) pattern[i] = pattern[i - 1] + 1;
  }
}

/** Gives a pattern's syndrome as text that can key a map. The empty pattern's is the key of no error. */
export function syndromeKeys(parityCheck: Gf2Matrix): (pattern: ErrorPattern) => string {
  const transposed = parityCheck.transpose();
  const columns = Array.from({ length: transposed.rows }, (_, column) => transposed.packedRow(column));
  const sum = new Int32Array(columns[0].length);
  const halves = new Uint16Array(sum.buffer);
  return (pattern) => {
    sum.fill(0);
    for (const column of pattern) for (let i = 0; i < sum.length; i++) sum[i] ^= columns[column][i];
    return Reflect.apply(String.fromCharCode, undefined, halves) as string;
  };
}

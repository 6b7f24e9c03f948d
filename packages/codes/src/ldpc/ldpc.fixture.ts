import { readFileSync } from "node:fs";
import { listOf, Random } from "@tickwave/core";
import fc from "fast-check";
import { shared } from "../../../../test/support/needs.ts";
import { LdpcCode } from "./code.ts";
import { readAlist } from "./formats/alist.ts";
import { readQc } from "./formats/qc.ts";
import type { LlrDecoder } from "./frame.ts";

export function sharedCode(name: string) {
  const file = { name, bytes: readFileSync(shared("ldpc", "matrices", name)) };
  return name.endsWith(".qc") ? readQc(file) : readAlist(file);
}

export function rowsOf(code: LdpcCode) {
  return Array.from({ length: code.rowCount }, (_, row) => [...listOf(code.rows, row)]);
}

export function isCodeword(code: LdpcCode, word: ArrayLike<number>) {
  return rowsOf(code).every((row) => row.reduce((sum, column) => sum ^ word[column], 0) === 0);
}

/** Small matrices of every awkward kind: empty, repeated and single-edge rows, unused columns, more rows than columns. */
export const smallCodes = fc
  .integer({ min: 1, max: 40 })
  .chain((n) =>
    fc
      .array(fc.uniqueArray(fc.nat(n - 1), { maxLength: 9 }), { maxLength: 45, size: "max" })
      .map((rows) => new LdpcCode({ name: "small", n, rows })),
  );

/** LLRs of random codewords in Gaussian noise. */
export function noisyFrames(code: LdpcCode, count: number, sigma: number, seed = 1) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => {
    const word = code.encode(Array.from({ length: code.k }, () => random.bit()));
    return Array.from(word, (bit) => (2 * (1 - 2 * bit + sigma * random.normal())) / sigma ** 2);
  });
}

/** Copies of the results, in the order of the frames. */
export function decodeAll(decoder: LlrDecoder, frames: Iterable<ArrayLike<number>>) {
  return Array.from(decoder.decode(frames), (frame) => ({
    ...frame,
    posteriors: Array.from(frame.posteriors, (value) => value + 0),
  })).sort((a, b) => a.index - b.index);
}

/** One check update, straight from its definition: each edge looks at all the others. */
export function checkByDefinition(
  so: number[],
  r: number[],
  limit: number,
  scale: (minimum: number) => number,
) {
  const saturate = (value: number) => Math.max(-limit, Math.min(limit, value));
  const q = so.map((value, i) => saturate(value - r[i]));
  const newR = q.map((_, i) => {
    const others = q.filter((_, j) => j !== i);
    const size = scale(Math.min(limit, ...others.map(Math.abs)));
    return others.filter((value) => value < 0).length % 2 === 1 ? 0 - size : size;
  });
  return { newR, newSo: q.map((value, i) => saturate(value + newR[i])) };
}

export const paperScale = (minimum: number) => Math.min(31, minimum - (minimum >> 3));

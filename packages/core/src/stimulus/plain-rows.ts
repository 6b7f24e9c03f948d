import type { Vector } from "../technology/protocol.ts";
import { isLineEnd } from "../text/stream.ts";
import { DIGIT_MARK, FixedRow } from "./fixed-row.ts";

const ZERO = 0x30;
const QUOTE = 0x22;
export const NOT_PLAIN = -1;

/** Where each column's bits go in a vector. A column that is passed over has width 0. */
export interface Placement {
  readonly starts: Int32Array;
  readonly widths: Int32Array;
  readonly delimiter: number;
}

/**
 * Reads the row at `at` straight from its bytes, if it holds just 0s and 1s between single delimiters.
 * Returns where the row ends, or NOT_PLAIN.
 */
export function readPlainRow(
  block: Uint8Array,
  at: number,
  { starts, widths, delimiter }: Placement,
  vector: Vector,
): number {
  for (let column = 0; column < widths.length; column++) {
    if (column > 0 && block[at++] !== delimiter) return NOT_PLAIN;
    const first = at;
    const width = widths[column];
    const start = starts[column];
    if (width === 1) {
      if ((vector[start] = block[at++] ^ ZERO) > 1) return NOT_PLAIN;
      continue;
    }
    if (width === 0) {
      while (block[at] > QUOTE && block[at] !== delimiter) at++;
      if (column === 0 && block[first] < ZERO) return NOT_PLAIN;
      continue;
    }
    while ((block[at] ^ ZERO) <= 1) at++;
    const digits = at - first;
    if (digits === 0 || digits > width) return NOT_PLAIN;
    for (let bit = 0; bit < digits; bit++) vector[start + bit] = block[at - 1 - bit] ^ ZERO;
    for (let bit = digits; bit < width; bit++) vector[start + bit] = 0;
  }
  return isLineEnd(block[at]) ? at : NOT_PLAIN;
}

/** The form, up to its line end, of a row in which column `i` has `digitCounts[i]` digits and no input has lost any. */
export function fullRow({ starts, widths, delimiter }: Placement, digitCounts: readonly number[]): FixedRow {
  const digits: number[] = [];
  digitCounts.reduce((first, count, column) => {
    for (let bit = 0; bit < widths[column]; bit++) digits[starts[column] + bit] = first + count - 1 - bit;
    return first + count;
  }, 0);
  const gap = String.fromCharCode(delimiter);
  return new FixedRow(digitCounts.map((count) => DIGIT_MARK.repeat(count)).join(gap), digits, gap);
}

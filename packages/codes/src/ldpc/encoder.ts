import { buildLists, formatCount, InputError, listOf, type Lists } from "@tickwave/core";
import { type SparseMatrix, type Step, triangulate } from "./triangulate.ts";

/** Bit operations in solving the dense rows: about a minute's work. */
const MAX_ELIMINATION = 2 ** 41;

/** A dense row, 32 columns to a word, that gives `column` from message bits alone. */
interface Pivot {
  readonly column: number;
  readonly bits: Int32Array;
}

/** Rewrites the left-over rows without the columns that `steps` solve for, 32 rows at a time. */
function substitute(
  { n, rows }: SparseMatrix,
  steps: readonly Step[],
  leftOver: readonly number[],
): Int32Array[] {
  const dense = leftOver.map(() => new Int32Array(Math.ceil(n / 32)));
  for (let first = 0; first < leftOver.length; first += 32) {
    const holders = new Int32Array(n);
    const addRow = (row: number, lanes: number): void => {
      for (let edge = rows.start[row]; edge < rows.start[row + 1]; edge++) holders[rows.items[edge]] ^= lanes;
    };
    leftOver.slice(first, first + 32).forEach((row, lane) => addRow(row, 1 << lane));
    for (let i = steps.length - 1; i >= 0; i--) addRow(steps[i].row, holders[steps[i].column]);
    holders.forEach((lanes, column) => {
      for (; lanes !== 0; lanes &= lanes - 1) dense[first + lowestBit(lanes)][column >> 5] |= 1 << column;
    });
  }
  return dense;
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** Gauss-Jordan elimination, with pivots as far right as they go. Dependent rows drop out. */
function eliminate(dense: readonly Int32Array[]): Pivot[] {
  const pivots: Pivot[] = [];
  for (const bits of dense) {
    const last = bits.findLastIndex((word) => word !== 0);
    if (last < 0) continue;
    const column = 32 * last + 31 - Math.clz32(bits[last]);
    for (const other of dense) {
      if (other === bits || !(other[last] & (1 << column))) continue;
      for (let word = 0; word <= last; word++) other[word] ^= bits[word];
    }
    pivots.push({ column, bits });
  }
  return pivots;
}

/**
 * Systematic encoding from any H, after Richardson and Urbanke: a few parity bits come from a small dense system,
 * and the rest from H's own sparse rows, one after another. No generator matrix is formed.
 */
export class SparseEncoder {
  readonly messageColumns: Int32Array;
  private readonly pivots: readonly Pivot[];
  private readonly stepColumns: Int32Array;
  private readonly stepRows: Lists;

  /** Throws an InputError if the dense system is too large. */
  constructor(matrix: SparseMatrix & { readonly name: string }) {
    const { steps, leftOver } = triangulate(matrix);
    if (leftOver.length * Math.min(leftOver.length, matrix.n) * matrix.n > MAX_ELIMINATION) {
      throw new InputError(
        `"${matrix.name}" is too large to encode: ${formatCount(leftOver.length)} of its rows need dense elimination. Put its parity columns last.`,
      );
    }
    this.pivots = eliminate(substitute(matrix, steps, leftOver));
    this.stepColumns = Int32Array.from(steps, ({ column }) => column);
    this.stepRows = buildLists(steps.length, (add) =>
      steps.forEach(({ row }, i) => listOf(matrix.rows, row).forEach((column) => add(i, column))),
    );
    const parity = new Set([...this.pivots, ...steps].map(({ column }) => column));
    this.messageColumns = Int32Array.from({ length: matrix.n }, (_, i) => i).filter(
      (column) => !parity.has(column),
    );
  }

  /**
   * Sets the parity bits of 32 codewords at once, given their messages. Bit f of `words[c]` is column c of word f.
   * Each parity bit takes the sum of a row that includes itself, so what it held before cancels.
   */
  complete(words: Int32Array): void {
    for (const { column, bits } of this.pivots) {
      let sum = 0;
      for (let word = 0; word < bits.length; word++) {
        for (let rest = bits[word]; rest !== 0; rest &= rest - 1) sum ^= words[32 * word + lowestBit(rest)];
      }
      words[column] ^= sum;
    }
    const { start, items } = this.stepRows;
    for (let step = 0; step < this.stepColumns.length; step++) {
      let sum = 0;
      for (let i = start[step]; i < start[step + 1]; i++) sum ^= words[items[i]];
      words[this.stepColumns[step]] ^= sum;
    }
  }
}

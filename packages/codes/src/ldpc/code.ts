import { buildLists, formatCount, InputError, type Lists } from "@tickwave/core";
import { SparseEncoder } from "./encoder.ts";

const MAX_SIZE = { columns: 1_000_000, rows: 1_000_000, ones: 10_000_000 } as const;

/** Throws an InputError if a matrix would have too many columns, rows or ones. */
export function checkMatrixSize(size: Partial<Record<keyof typeof MAX_SIZE, number>>): void {
  for (const part of ["columns", "rows", "ones"] as const) {
    const count = size[part] ?? 0;
    if (count <= MAX_SIZE[part]) continue;
    throw new InputError(
      `The matrix has ${formatCount(count)} ${part}, but the limit is ${formatCount(MAX_SIZE[part])}. Check for a mistyped size.`,
    );
  }
}

export interface LdpcMatrix {
  readonly name: string;
  /** The number of columns, punctured ones included. */
  readonly n: number;
  /** For each row, the columns of its ones, counted from 0. Rows may be empty, or depend on others. */
  readonly rows: readonly (readonly number[])[];
  /** The columns that are not sent. */
  readonly punctured?: readonly number[];
}

function checkColumns(subject: string, columns: readonly number[], n: number): void {
  const stray = columns.find((column) => !Number.isInteger(column) || column < 0 || column >= n);
  if (stray !== undefined)
    throw new InputError(`${subject} names column ${stray}, but the columns are 0 to ${n - 1}.`);
  if (new Set(columns).size < columns.length) throw new InputError(`${subject} names a column twice.`);
}

/** A code given by a sparse parity-check matrix H. In words and frames, index 0 is the first column, written leftmost. */
export class LdpcCode {
  readonly name: string;
  readonly n: number;
  readonly rowCount: number;
  /** Each row's columns, in rising order. A place in `items` is an edge. */
  readonly rows: Lists;
  readonly maxDegree: number;
  readonly punctured: readonly number[];
  /** The columns that are sent, in order. */
  readonly sent: Int32Array;
  private builtEncoder: SparseEncoder | undefined;

  /** Throws an InputError for a column out of range or repeated, or a matrix past the limits. */
  constructor({ name, n, rows, punctured = [] }: LdpcMatrix) {
    if (!Number.isInteger(n) || n < 1) throw new InputError(`"${name}" has ${n} columns. Give 1 or more.`);
    checkMatrixSize({ columns: n, rows: rows.length, ones: rows.reduce((sum, row) => sum + row.length, 0) });
    rows.forEach((row, index) => checkColumns(`Row ${index} of "${name}"`, row, n));
    checkColumns(`The puncturing of "${name}"`, punctured, n);
    if (punctured.length === n)
      throw new InputError(`Every bit of "${name}" is punctured. Send at least one.`);
    const sorted = rows.map((row) => row.toSorted((a, b) => a - b));
    const unsent = new Set(punctured);
    this.name = name;
    this.n = n;
    this.rowCount = rows.length;
    this.rows = buildLists(rows.length, (add) =>
      sorted.forEach((row, i) => row.forEach((column) => add(i, column))),
    );
    this.maxDegree = rows.reduce((most, row) => Math.max(most, row.length), 0);
    this.punctured = [...punctured];
    this.sent = Int32Array.from({ length: n }, (_, column) => column).filter((column) => !unsent.has(column));
  }

  /** Built on first use, since decoding needs none. Throws an InputError if H is too large and dense to solve. */
  get encoder(): SparseEncoder {
    return (this.builtEncoder ??= new SparseEncoder(this));
  }

  /** `n` less the rank of H. */
  get k(): number {
    return this.messageColumns.length;
  }

  /** Message bits for each bit sent. */
  get rate(): number {
    return this.k / this.sent.length;
  }

  /** Where the message stands in a codeword: beside an identity in H, or else in the first `k` columns if it can. */
  get messageColumns(): Int32Array {
    return this.encoder.messageColumns;
  }

  /** All `n` bits, punctured ones too. Throws an InputError unless the message is `k` bits. */
  encode(message: ArrayLike<number>): Uint8Array {
    if (message.length !== this.k) {
      throw new InputError(`The message has ${message.length} bits, but "${this.name}" takes ${this.k}.`);
    }
    const word = new Int32Array(this.n);
    this.messageColumns.forEach((column, i) => {
      if (message[i] !== 0 && message[i] !== 1)
        throw new InputError(`Bit ${i} of the message is ${message[i]}, not 0 or 1.`);
      word[column] = message[i];
    });
    this.encoder.complete(word);
    return Uint8Array.from(word);
  }

  /** The message that the signs of `n` LLRs spell. Zero counts as positive, which is a 0. */
  messageOf(llrs: ArrayLike<number>): Uint8Array {
    return Uint8Array.from(this.messageColumns, (column) => (llrs[column] < 0 ? 1 : 0));
  }

  /** `n` LLRs from `n`, or from those that were sent, with 0 for the rest. Throws an InputError for another length. */
  fullFrame(llrs: ArrayLike<number>): ArrayLike<number> {
    if (llrs.length === this.n) return llrs;
    if (llrs.length !== this.sent.length) {
      const wanted =
        this.punctured.length > 0 ? `${this.sent.length}, or ${this.n} with its punctured bits` : this.n;
      throw new InputError(`The frame has ${llrs.length} LLRs, but "${this.name}" takes ${wanted}.`);
    }
    const full = new Float64Array(this.n);
    this.sent.forEach((column, i) => (full[column] = llrs[i]));
    return full;
  }
}

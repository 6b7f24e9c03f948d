import { formatCount, InputError } from "@tickwave/core";
import { type Bits, countOnes, formatBits, packBits, toBits, unpackBits } from "./bits.ts";

/** 256 MB. */
const MAX_ENTRIES = 2 ** 31;

/** A matrix in reduced row-echelon form, without its zero rows. */
export interface Echelon {
  readonly matrix: Gf2Matrix;
  /** By row: the column in which it alone has a one. */
  readonly pivots: readonly number[];
  /** The other columns, ascending. */
  readonly free: readonly number[];
}

/** A matrix over GF(2), 32 entries to a word. No method changes it. */
export class Gf2Matrix {
  /** Words in a row. */
  private readonly stride: number;
  private readonly words: Int32Array;

  private constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    if (rows * columns > MAX_ENTRIES) {
      throw new InputError(
        `A matrix of ${formatCount(rows)} by ${formatCount(columns)} is too large: the limit is ${formatCount(MAX_ENTRIES)} entries.`,
      );
    }
    this.stride = (columns + 31) >>> 5;
    this.words = new Int32Array(rows * this.stride);
  }

  /** From rows such as `"1011"` or `[1, 0, 1, 1]`. Throws an InputError if they are ragged or not binary. */
  static fromRows(rows: readonly (string | ArrayLike<number>)[]): Gf2Matrix {
    const matrix = new Gf2Matrix(rows.length, rows.at(0)?.length ?? 0);
    rows.forEach((row, i) => {
      const text = typeof row === "string" ? row : Array.from(row).join("");
      matrix.packedRow(i).set(packBits(toBits(text, matrix.columns, `matrix's row ${i + 1}`)));
    });
    return matrix;
  }

  /** From the columns in which each row has a one. */
  static fromOnes(columns: number, rows: readonly Iterable<number>[]): Gf2Matrix {
    const matrix = new Gf2Matrix(rows.length, columns);
    rows.forEach((ones, row) => {
      for (const column of ones) {
        if (!(column >= 0 && column < columns)) {
          throw new InputError(`Row ${row} has a one in column ${column}, outside 0 to ${columns - 1}.`);
        }
        matrix.setOne(row, column);
      }
    });
    return matrix;
  }

  get(row: number, column: number): number {
    return (this.words[row * this.stride + (column >>> 5)] >>> column) & 1;
  }

  row(row: number): Bits {
    return unpackBits(this.packedRow(row), this.columns);
  }

  /** A view of a row's words, for inner loops to read. */
  packedRow(row: number): Int32Array {
    return this.words.subarray(row * this.stride, (row + 1) * this.stride);
  }

  /** For each row, the columns in which it has a one. */
  ones(): number[][] {
    const ones = Array.from({ length: this.rows }, (): number[] => []);
    this.forEachOne((row, column) => ones[row].push(column));
    return ones;
  }

  toStrings(): string[] {
    return Array.from({ length: this.rows }, (_, row) => formatBits(this.row(row)));
  }

  transpose(): Gf2Matrix {
    const result = new Gf2Matrix(this.columns, this.rows);
    this.forEachOne((row, column) => result.setOne(column, row));
    return result;
  }

  selectRows(rows: readonly number[]): Gf2Matrix {
    const result = new Gf2Matrix(rows.length, this.columns);
    rows.forEach((row, i) => result.packedRow(i).set(this.packedRow(row)));
    return result;
  }

  selectColumns(columns: readonly number[]): Gf2Matrix {
    return this.transpose().selectRows(columns).transpose();
  }

  /** M x: the parity of `vector` under each row. */
  apply(vector: ArrayLike<number>): Bits {
    const { words, stride } = this;
    const packed = packBits(vector);
    const result = new Uint8Array(this.rows);
    for (let row = 0, at = 0; row < this.rows; row++) {
      let sum = 0;
      for (let i = 0; i < stride; i++) sum ^= words[at++] & packed[i];
      result[row] = countOnes(sum) & 1;
    }
    return result;
  }

  /** x M: the sum of the rows that `vector` picks. */
  combine(vector: ArrayLike<number>): Bits {
    const { words, stride } = this;
    const sum = new Int32Array(stride);
    for (let row = 0; row < this.rows; row++) {
      if (vector[row]) for (let i = 0; i < stride; i++) sum[i] ^= words[row * stride + i];
    }
    return unpackBits(sum, this.columns);
  }

  /** Gauss-Jordan elimination. Pivots are taken from the columns in `order`, by default from the left. */
  reduce(order: Iterable<number> = new Array<number>(this.columns).keys()): Echelon {
    const work = new Gf2Matrix(this.rows, this.columns);
    work.words.set(this.words);
    const pivots: number[] = [];
    for (const column of order) {
      if (pivots.length === this.rows) break;
      if (work.eliminate(pivots.length, column)) pivots.push(column);
    }
    const isPivot = new Set(pivots);
    const free = [...new Array<number>(this.columns).keys()].filter((column) => !isPivot.has(column));
    return { matrix: work.selectRows([...pivots.keys()]), pivots, free };
  }

  rank(): number {
    return this.reduce().pivots.length;
  }

  /** The rows that are not sums of earlier ones. */
  independentRows(): readonly number[] {
    return this.transpose().reduce().pivots;
  }

  /** A basis of the words orthogonal to every row. It is the identity on the free columns of `reduce(order)`. */
  nullSpace(order?: Iterable<number>): Gf2Matrix {
    const { matrix, pivots, free } = this.reduce(order);
    const basis = new Gf2Matrix(free.length, this.columns);
    const rowOf = new Int32Array(this.columns).fill(-1);
    free.forEach((column, row) => basis.setOne((rowOf[column] = row), column));
    matrix.forEachOne((row, column) => rowOf[column] >= 0 && basis.setOne(rowOf[column], pivots[row]));
    return basis;
  }

  /** Throws an InputError if it is not square, or is singular. */
  inverse(): Gf2Matrix {
    const size = this.rows;
    const augmented = new Gf2Matrix(size, this.columns + size);
    for (let row = 0; row < size; row++) {
      augmented.packedRow(row).set(this.packedRow(row));
      augmented.setOne(row, this.columns + row);
    }
    const { matrix, pivots, free } = augmented.reduce(new Array<number>(this.columns).keys());
    if (size === this.columns && pivots.length === size) return matrix.selectColumns(free);
    throw new InputError(`A ${size} by ${this.columns} matrix of rank ${pivots.length} has no inverse.`);
  }

  private setOne(row: number, column: number): void {
    this.words[row * this.stride + (column >>> 5)] |= 1 << column;
  }

  private forEachOne(visit: (row: number, column: number) => unknown): void {
    const { words, stride } = this;
    for (let row = 0, at = 0; row < this.rows; row++) {
      for (let i = 0; i < stride; i++) {
        for (let rest = words[at++]; rest !== 0; rest &= rest - 1) {
          visit(row, 32 * i + 31 - Math.clz32(rest & -rest));
        }
      }
    }
  }

  /** Leaves `top` as the only row with a one in `column`, unless no row from `top` down has one. */
  private eliminate(top: number, column: number): boolean {
    const { words, stride, rows } = this;
    let found = top;
    while (found < rows && this.get(found, column) === 0) found++;
    if (found === rows) return false;
    const pivot = this.packedRow(found).slice();
    this.packedRow(found).set(this.packedRow(top));
    this.packedRow(top).set(pivot);
    const first = pivot.findIndex((word) => word !== 0);
    const last = pivot.findLastIndex((word) => word !== 0);
    for (let row = 0; row < rows; row++) {
      if (row === top || this.get(row, column) === 0) continue;
      for (let i = first, at = row * stride + first; i <= last; i++) words[at++] ^= pivot[i];
    }
    return true;
  }
}

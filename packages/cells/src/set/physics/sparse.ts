import { buildLists, type Lists } from "@tickwave/core";

/** A sparse matrix by rows: `values[i]` stands in column `items[i]`. */
export interface SparseRows extends Lists {
  readonly values: Float64Array;
}

export type AddEntry = (column: number, value: number) => void;

/** Builds a matrix a row at a time. Entries keep their order, and those in the same place are added up. */
export function sparseRows(
  rowCount: number,
  columnCount: number,
  fill: (row: number, add: AddEntry) => void,
): SparseRows {
  const start = new Int32Array(rowCount + 1);
  const items: number[] = [];
  const values: number[] = [];
  const lastPlace = new Int32Array(columnCount).fill(-1);
  let rowStart = 0;
  const add: AddEntry = (column, value) => {
    if (lastPlace[column] >= rowStart) values[lastPlace[column]] += value;
    else {
      lastPlace[column] = items.push(column) - 1;
      values.push(value);
    }
  };
  for (let row = 0; row < rowCount; row++) {
    fill(row, add);
    rowStart = start[row + 1] = items.length;
  }
  return { start, items: Int32Array.from(items), values: Float64Array.from(values) };
}

export function forEachEntry({ start, items, values }: SparseRows, row: number, visit: AddEntry): void {
  for (let i = start[row]; i < start[row + 1]; i++) visit(items[i], values[i]);
}

export function transposed(matrix: SparseRows, columnCount: number): SparseRows {
  const rowOf = new Int32Array(matrix.items.length);
  for (let row = 0; row + 1 < matrix.start.length; row++)
    rowOf.fill(row, matrix.start[row], matrix.start[row + 1]);
  const { start, items } = buildLists(columnCount, (add) => matrix.items.forEach(add));
  return {
    start,
    items: items.map((entry) => rowOf[entry]),
    values: Float64Array.from(items, (entry) => matrix.values[entry]),
  };
}

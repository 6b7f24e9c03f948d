import { buildLists, listOf, type Lists } from "@tickwave/core";

export interface SparseMatrix {
  readonly n: number;
  readonly rowCount: number;
  readonly rows: Lists;
}

/** A row that gives one column from columns that are known by then. */
export interface Step {
  readonly row: number;
  readonly column: number;
}

/** For each column, `valueOf` each of its ones, in row order. */
export function byColumn(
  { n, rowCount, rows }: SparseMatrix,
  valueOf: (row: number, edge: number) => number,
): Lists {
  return buildLists(n, (add) => {
    for (let row = 0; row < rowCount; row++) {
      for (let edge = rows.start[row]; edge < rows.start[row + 1]; edge++)
        add(rows.items[edge], valueOf(row, edge));
    }
  });
}

/** Flags where parity bits should go, as for block codes: on an identity if H holds one, else in the last columns. */
function parityCandidates({ n, rowCount }: SparseMatrix, rowsOf: Lists): Uint8Array {
  const unitOfRow = new Map<number, number>();
  for (let column = 0; column < n; column++) {
    const rows = listOf(rowsOf, column);
    if (rows.length === 1) unitOfRow.set(rows[0], column);
  }
  const flags = new Uint8Array(n);
  if (unitOfRow.size < rowCount) return flags.fill(1, Math.max(0, n - rowCount));
  for (const column of unitOfRow.values()) flags[column] = 1;
  return flags;
}

/**
 * Orders as many rows as it can so that each solves for one more parity bit.
 * Where every row has several unknowns, it sets one aside as if known. The rows left over must settle those.
 */
export function triangulate(matrix: SparseMatrix): { steps: Step[]; leftOver: number[] } {
  const { rowCount, rows } = matrix;
  const rowsOf = byColumn(matrix, (row) => row);
  const isUnknown = parityCandidates(matrix, rowsOf);
  const unknownsOf = (row: number): Int32Array => listOf(rows, row).filter((column) => isUnknown[column]);
  const unknowns = Int32Array.from({ length: rowCount }, (_, row) => unknownsOf(row).length);
  // Rows by their count of unknowns. An entry goes stale when the count falls, and is skipped.
  const waiting: (number[] | undefined)[] = [];
  unknowns.forEach((count, row) => (waiting[count] ??= []).push(row));

  const steps: Step[] = [];
  for (let fewest = 1; fewest < waiting.length;) {
    const row = waiting[fewest]?.pop();
    if (row === undefined) fewest++;
    else if (unknowns[row] === fewest) {
      const [column] = unknownsOf(row);
      if (fewest === 1) steps.push({ row, column });
      isUnknown[column] = 0;
      for (const other of listOf(rowsOf, column)) (waiting[--unknowns[other]] ??= []).push(other);
      fewest = Math.max(1, fewest - 1);
    }
  }
  const used = new Set(steps.map(({ row }) => row));
  return { steps, leftOver: Array.from(unknowns.keys()).filter((row) => !used.has(row)) };
}

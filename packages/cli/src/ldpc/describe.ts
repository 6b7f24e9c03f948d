import { blockCodeOf, hasFewChecks, type LdpcCode } from "@tickwave/codes";
import { listOf } from "@tickwave/core";
import { type Result, toTextTable } from "../io/tables.ts";

/** How many there are of each degree, lowest first. */
function tally(degrees: Iterable<number>): Record<number, number> {
  const counts: Record<number, number> = {};
  for (const degree of degrees) counts[degree] = (counts[degree] ?? 0) + 1;
  return counts;
}

function tallyText(counts: Record<number, number>): string {
  return Object.entries(counts)
    .map(([degree, count]) => `${degree} (${count})`)
    .join(", ");
}

/** Rising columns as runs, counted from 1: `1-500, 503`. */
function runsText(columns: readonly number[]): string {
  const starts = columns.filter((column, i) => columns[i - 1] !== column - 1);
  const ends = columns.filter((column, i) => columns[i + 1] !== column + 1);
  return (
    starts
      .map((start, i) => (start === ends[i] ? `${start + 1}` : `${start + 1}-${ends[i] + 1}`))
      .join(", ") || "none"
  );
}

/** What `code` prints for an LDPC code. Positions count from 1 at the left. */
export function describeLdpcCode(code: LdpcCode, showsAll: boolean): Result {
  const { name, n, k, rate, rowCount, punctured } = code;
  const d = k > 0 && hasFewChecks(code) ? blockCodeOf(code).distance : null;
  const rows = Array.from({ length: rowCount }, (_, row) =>
    Array.from(listOf(code.rows, row), (column) => column + 1),
  );
  const columnDegrees = new Int32Array(n);
  for (const column of code.rows.items) columnDegrees[column]++;
  const [checkDegrees, bitDegrees] = [tally(rows.map((row) => row.length)), tally(columnDegrees)];
  const edges = code.rows.items.length;
  const messageColumns = [...code.messageColumns];
  const summary = [
    ["n", n],
    ["k", k],
    ["d", d ?? "too costly to find"],
    ["rate", Number(rate.toPrecision(4))],
    ["checks", rowCount === n - k ? rowCount : `${rowCount}, of which ${n - k} are independent`],
    ["edges", edges],
    ["check degrees", tallyText(checkDegrees)],
    ["bit degrees", tallyText(bitDegrees)],
    ["message positions", runsText(messageColumns)],
    ...(punctured.length > 0
      ? [["punctured positions", `${runsText(punctured)}, so ${code.sent.length} bits are sent`]]
      : []),
  ];
  return {
    json: {
      ...{ name, n, k, d, rate, sent: code.sent.length, checks: rowCount, edges, checkDegrees, bitDegrees },
      messagePositions: messageColumns.map((column) => column + 1),
      puncturedPositions: punctured.map((column) => column + 1),
      checkPositions: showsAll ? rows : null,
    },
    csv: () => ({ header: ["name", "n", "k", "d"], rows: [[name, n, k, d]] }),
    text: () =>
      `${toTextTable({ header: ["code", name], rows: summary })}\n` +
      (showsAll
        ? `positions in each check\n${rows.map((row) => `${row.join(" ")}\n`).join("")}`
        : "--all shows the checks.\n"),
  };
}

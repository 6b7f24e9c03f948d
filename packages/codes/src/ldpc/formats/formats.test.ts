import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { LdpcCode } from "../code.ts";
import { rowsOf, smallCodes } from "../ldpc.fixture.ts";
import { wimaxCode } from "../wimax.ts";
import { readAlist } from "./alist.ts";
import { readQc } from "./qc.ts";

const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });

function transpose(lists: number[][], count: number) {
  return Array.from({ length: count }, (_, j) => lists.flatMap((list, i) => (list.includes(j) ? [i] : [])));
}

function alistLines(columns: number[][], rows: number[][], isPadded = false) {
  const sides = [columns, rows];
  const largest = sides.map((lists) => Math.max(...lists.map((list) => list.length)));
  const lists = sides.flatMap((side, s) =>
    side.map((list) =>
      Array.from({ length: isPadded ? largest[s] : list.length }, (_, i) => (list[i] ?? -1) + 1),
    ),
  );
  const weights = sides.map((side) => side.map((list) => list.length));
  return [[columns.length, rows.length], largest, ...weights, ...lists].map((line) => line.join(" "));
}

const linesOf = (code: LdpcCode, isPadded?: boolean) =>
  alistLines(transpose(rowsOf(code), code.n), rowsOf(code), isPadded);

const ROWS = [
  [0, 1, 2, 4],
  [0, 1, 3, 5],
  [0, 2, 3, 6],
];
const HAMMING = alistLines(transpose(ROWS, 7), ROWS);

describe("alist", () => {
  test("padding is optional, even for empty lists", () => {
    fc.assert(
      fc.property(smallCodes, fc.boolean(), (code, isPadded) => {
        fc.pre(code.rowCount > 0 && code.rowCount <= code.n);
        expect(rowsOf(readAlist(file("h.alist", linesOf(code, isPadded).join("\n"))))).toEqual(rowsOf(code));
      }),
    );
  });

  test("comments, tabs, blank lines, a byte-order mark and wrapped weights change nothing", () => {
    const lines = HAMMING.with(2, "3 2 2 2\n1 1 1").map((line) => line.replaceAll(" ", "\t"));
    expect(
      rowsOf(readAlist(file("h.alist", `\ufeff# Hamming\n${lines.join("\r\n\r\n# next\r\n")}`))),
    ).toEqual(ROWS);
  });

  test.each([
    [1, "7", "1: This line must hold 2 numbers, each 1 or more: the columns and the rows."],
    [1, "7000000000 3", "1: The matrix has 7,000,000,000 columns, but the limit is 1,000,000."],
    [3, "3 2 2 2 1 1", "3: This line has 6 column weights, but the header gives 7 columns."],
    [3, "4 2 2 2 1 1 1", "3: The weight of column 1 is 4, but line 2 allows 0 to 3."],
    [
      3,
      "3 2 2 2 1 1 2",
      "3: The list of column 7 (line 11) has a length of 1, but its weight (line 3) is 2.",
    ],
    [6, "1", "6: The list of column 2 (line 6) has a length of 1, but its weight (line 3) is 2."],
    [6, "1 4", "6: The list of column 2 names row 4, but the rows are 1 to 3."],
    [6, "1 1", "6: The list of column 2 names row 1 twice."],
    [6, "1 2.5", "6: 2.5 cannot stand here"],
    [6, "1 two", '6: "two" is not a number.'],
    [
      6,
      "1 3",
      "6: The list of column 2 (line 6) names row 3, but the list of row 3 (line 14) does not name column 2.",
    ],
    [
      13,
      "1 2 4 7",
      "13: The list of row 2 (line 13) names column 7, but the list of column 7 (line 11) does not name row 2.",
    ],
    [14, "", "13: The file ends before the list of row 3. Is it cut short?"],
    [14, "1 3 4 7\n1 2", "15: This line comes after the last of the 3 rows."],
  ])("line %i as %j is refused", (line, text, message) => {
    expect(() => readAlist(file("h.alist", HAMMING.with(line - 1, text).join("\n")))).toThrow(
      `h.alist:${message}`,
    );
  });

  test("a transposed file is turned round, and a redundant one is not", () => {
    const warnings: string[] = [];
    const read = (lines: string[]) =>
      readAlist(file("h.alist", lines.join("\n")), (text) => warnings.push(text));
    const rows = rowsOf(wimaxCode("wimax-576-480"));
    expect(rowsOf(read(alistLines(rows, transpose(rows, 576))))).toEqual(rows);
    const thrice = [...ROWS, ...ROWS, ...ROWS];
    expect(read(alistLines(transpose(thrice, 7), thrice)).k).toBe(4);
    expect(warnings).toEqual([
      "h.alist has 96 columns and 576 rows. It is read transposed, as a code of length 576.",
      "h.alist has 7 columns and 9 rows. It is read as written, since many of the rows are redundant.",
    ]);
  });
});

describe("qc", () => {
  test("shifts turn right and wrap, and flags puncture", () => {
    const code = readQc(file("h.qc", "3 1 3\n\n1 -1 5\n\n1 0 1\n"));
    expect(rowsOf(code)).toEqual([
      [1, 8],
      [2, 6],
      [0, 7],
    ]);
    expect([...(code.fullFrame([1, 2, 3, 4, 5, 6]) as Float64Array)]).toEqual([1, 2, 3, 0, 0, 0, 4, 5, 6]);
  });

  test.each([
    ["", "1: The file ends before the block columns, the block rows and the block size."],
    ["2 1 0\n0 0", "1: This line must hold 3 numbers, each 1 or more"],
    ["2 1 999999999\n0 0", "1: The matrix has 1,999,999,998 columns, but the limit is 1,000,000."],
    ["2 1 4\n0", "2: Block row 1 has 1 entries, but the header gives 2 block columns."],
    ["2 2 4\n0 1", "2: The file ends before block row 2."],
    ["2 1 4\n0 -2", "2: -2 is no shift."],
    ["2 1 4\n0 1\n2 3", "3: After the base matrix only a line of 2 flags can follow"],
    ["2 1 4\n0 1\n0 0", "3: After the base matrix only a line of 2 flags can follow"],
  ])("%j is refused", (text, message) => {
    expect(() => readQc(file("h.qc", text))).toThrow(`h.qc:${message}`);
  });
});

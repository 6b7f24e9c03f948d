import fc from "fast-check";
import { expect, test } from "vitest";
import { formatLevels } from "../netlist/level.ts";
import { DIGIT_MARK, FixedRow, viewOf } from "./fixed-row.ts";

/** Columns of levels up to `most`, lowest bit first; many are one bit wide, so that spaced runs arise. */
const columnsUpTo = (most: number) => {
  const column = (maxLength: number) => fc.array(fc.nat(most), { minLength: 1, maxLength });
  return fc.array(fc.oneof(column(1), column(1), column(1), column(1), column(11)), {
    minLength: 1,
    maxLength: 30,
    size: "max",
  });
};

function rowFor(columns: number[][]) {
  let end = 0;
  const digits = columns.flatMap((column) => column.map(() => end++).reverse());
  return new FixedRow(`${columns.map(({ length }) => DIGIT_MARK.repeat(length)).join(";")}\n`, digits, ";");
}

const textOf = (columns: number[][]) => `${columns.map((column) => formatLevels(column)).join(";")}\n`;

test("a row is written as its columns would be one by one", () => {
  fc.assert(
    fc.property(fc.oneof(columnsUpTo(1), columnsUpTo(3)), (columns) => {
      const row = rowFor(columns);
      const text = Buffer.from(row.blank);
      row.write(Uint8Array.from(columns.flat()), viewOf(text), 0);
      expect(text.toString()).toBe(textOf(columns));
    }),
    { numRuns: 300 },
  );
});

test("a row is read back, and refused with any one byte wrong", () => {
  fc.assert(
    fc.property(columnsUpTo(1), fc.constantFrom(..."2x, 01"), (columns, slip) => {
      const [row, text, vector] = [rowFor(columns), textOf(columns), new Uint8Array(columns.flat().length)];
      const read = (line: string) => row.read(viewOf(Buffer.from(`--${line}---`)), 2, viewOf(vector));
      expect([read(text), [...vector]]).toEqual([true, columns.flat()]);
      const accepted = [...text].map((_, at) => read(text.slice(0, at) + slip + text.slice(at + 1)));
      expect(accepted).toEqual([...text].map((char) => /^[01]{2}$/.test(char + slip)));
    }),
  );
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { Gf2Matrix } from "./matrix.ts";

const bits = (length: number) => fc.array(fc.constantFrom(0, 1), { minLength: length, maxLength: length });
const matrices = fc
  .constantFrom(1, 3, 6, 31, 32, 33, 70)
  .chain((columns) => fc.array(bits(columns), { minLength: 1, maxLength: 8 }));

/** Every sum of rows, the slow way. */
function span(rows: readonly string[]) {
  const words = new Set([0n]);
  for (const row of rows) for (const word of [...words]) words.add(word ^ BigInt(`0b${row}`));
  return words;
}

test("reduction keeps the span, and the rank is its dimension", () => {
  fc.assert(
    fc.property(matrices, (rows) => {
      const matrix = Gf2Matrix.fromRows(rows);
      const words = span(rows.map((row) => row.join("")));
      expect(2 ** matrix.rank()).toBe(words.size);
      expect(span(matrix.reduce().matrix.toStrings())).toEqual(words);
      expect(span(matrix.selectRows(matrix.independentRows()).toStrings())).toEqual(words);
    }),
  );
});

test("the null space is orthogonal to every row, and of the right dimension", () => {
  fc.assert(
    fc.property(matrices, (rows) => {
      const basis = Gf2Matrix.fromRows(rows).nullSpace();
      expect(basis.rank()).toBe(rows[0].length - Gf2Matrix.fromRows(rows).rank());
      for (const ones of basis.ones()) {
        expect(rows.map((row) => ones.filter((column) => row[column]).length % 2)).not.toContain(1);
      }
    }),
  );
});

test("both products agree with the definition", () => {
  fc.assert(
    fc.property(matrices, bits(70), (rows, long) => {
      const vector = long.slice(0, rows[0].length);
      const product = rows.map((row) => row.filter((bit, i) => bit && vector[i]).length % 2);
      expect([...Gf2Matrix.fromRows(rows).apply(vector)]).toEqual(product);
      expect([...Gf2Matrix.fromRows(rows).transpose().combine(vector)]).toEqual(product);
    }),
  );
});

test("inverts, or says why not", () => {
  expect(Gf2Matrix.fromRows(["111", "011", "001"]).inverse().toStrings()).toEqual(["110", "011", "001"]);
  expect(() => Gf2Matrix.fromRows(["11", "11"]).inverse()).toThrow(
    "A 2 by 2 matrix of rank 1 has no inverse.",
  );
});

test("refuses malformed and oversized matrices", () => {
  expect(() => Gf2Matrix.fromRows(["101", "11"])).toThrow(
    `The matrix's row 2 "11" has 2 bits, but must have 3.`,
  );
  expect(() => Gf2Matrix.fromRows([[1, 2]])).toThrow('holds "2"');
  expect(() => Gf2Matrix.fromOnes(3, [[3]])).toThrow("Row 0 has a one in column 3, outside 0 to 2.");
  expect(() => Gf2Matrix.fromOnes(2 ** 31, [[], []])).toThrow("is too large");
});

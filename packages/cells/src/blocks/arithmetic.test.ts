import {
  bit,
  circuit,
  countCells,
  type Design,
  exhaustiveVectors,
  levelProtocol,
  streamVectors,
} from "@tickwave/core";
import { expect, test } from "vitest";
import { negateIf, rippleAdd, rippleSubtract, saturateSymmetric } from "./arithmetic.ts";
import { majorityComparator } from "./comparator.ts";

const valueOf = (bits: Uint8Array) => bits.reduceRight((value, level) => 2 * value + level, 0);

/** The inputs, each port's bits above the last one's, on which the outputs differ from `expected`. */
function wrongInputs(design: Design, expected: (inputs: number) => number) {
  const protocol = levelProtocol(design);
  const wrong = [];
  for (const { inputs, outputs } of streamVectors(protocol, exhaustiveVectors(protocol.inputs))) {
    if (valueOf(outputs) !== expected(valueOf(inputs))) wrong.push(valueOf(inputs));
  }
  return wrong;
}

test.each([8, 7, 3, 1])("the %i-bit comparator is right on every pair", (width) => {
  expect(wrongInputs(majorityComparator(width), (ab) => Number(ab % 2 ** width > ab >> width))).toEqual([]);
});

test("the 8-bit comparator has the gates that the paper's recursion gives", () => {
  expect(countCells(majorityComparator(8))).toEqual({ maj: 11, and2: 8, or2: 7, not: 8 });
});

test("sums, differences and negations wrap round", () => {
  const ofTwo = (make: typeof rippleSubtract) =>
    circuit("two", { a: 4, b: 4 }, ({ a, b }) => ({ y: make(a, b) }));
  expect(wrongInputs(ofTwo(rippleAdd), (ab) => (ab + (ab >> 4)) & 15)).toEqual([]);
  expect(wrongInputs(ofTwo(rippleSubtract), (ab) => (ab - (ab >> 4)) & 15)).toEqual([]);
  const negate = circuit("negate", { a: 4, negative: bit }, ({ a, negative }) => ({
    y: negateIf(a, negative),
  }));
  expect(wrongInputs(negate, (a) => (a > 15 ? -a : a) & 15)).toEqual([]);
});

test("nine bits saturate at plus and minus 127", () => {
  const design = circuit("saturate", { a: 9 }, ({ a }) => ({ y: saturateSymmetric(a) }));
  expect(wrongInputs(design, (a) => Math.max(-127, Math.min(127, (a << 23) >> 23)) & 255)).toEqual([]);
});

test("unequal widths are refused", () => {
  expect(() => circuit("add", { a: 2, b: 3 }, ({ a, b }) => ({ y: rippleAdd(a, b) }))).toThrow(
    "rippleAdd() is given 2 bits and 3. The widths must be equal.",
  );
});

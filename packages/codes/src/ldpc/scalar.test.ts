import fc from "fast-check";
import { expect, test } from "vitest";
import { arithmeticOf } from "./arithmetic.ts";
import { LdpcCode } from "./code.ts";
import { checkByDefinition, noisyFrames, paperScale, rowsOf, smallCodes } from "./ldpc.fixture.ts";
import { minSumSettings } from "./options.ts";
import { decodeLlrs } from "./scalar.ts";
import { wimaxCode } from "./wimax.ts";

const single = new LdpcCode({ name: "single", n: 3, rows: [[0, 1, 2]] });
const fixed = (options = {}) => arithmeticOf(minSumSettings({ arithmetic: "fixed", ...options }));

function byDefinition(
  code: LdpcCode,
  channel: number[],
  isLayered: boolean,
  limit: number,
  scale: typeof paperScale,
) {
  const rows = rowsOf(code);
  const messages = rows.map((row) => row.map(() => 0));
  let posteriors = [...channel];
  for (let iteration = 0; iteration < 4; iteration++) {
    const sums = [...channel];
    rows.forEach((row, i) => {
      const { newR, newSo } = checkByDefinition(
        row.map((column) => posteriors[column]),
        messages[i],
        limit,
        scale,
      );
      messages[i] = newR;
      row.forEach((column, j) => (isLayered ? (posteriors[column] = newSo[j]) : (sums[column] += newR[j])));
    });
    if (!isLayered) posteriors = sums.map((sum) => Math.max(-limit, Math.min(limit, sum)));
  }
  return posteriors.map((value) => value + 0);
}

test("one check, worked by hand", () => {
  const posteriors = (options = {}) => [
    ...decodeLlrs(single, [4, -2, 10], { iterations: 1, ...options }).posteriors,
  ];
  expect(posteriors()).toEqual([4 - 1.75, -2 + 3.5, 10 - 1.75]);
  expect(posteriors({ arithmetic: "fixed" })).toEqual([16 - 7, -8 + 14, 40 - 7]);
});

test.each(["layered", "flooding"] as const)("%s decoding follows its definition", (schedule) => {
  const llrs = fc.array(fc.integer({ min: -127, max: 127 }), { minLength: 40, maxLength: 40 });
  fc.assert(
    fc.property(smallCodes, llrs, fc.boolean(), (code, all, isFixed) => {
      const channel = all.slice(0, code.n);
      const arithmetic = isFixed ? "fixed" : "float";
      const { posteriors } = decodeLlrs(code, channel, {
        arithmetic,
        schedule,
        iterations: 4,
        earlyStop: false,
        llrScale: 1,
      });
      const scale = isFixed ? paperScale : (minimum: number) => Math.min(1e250, 0.875 * minimum);
      expect(Array.from(posteriors, (value) => value + 0)).toEqual(
        byDefinition(code, channel, schedule === "layered", isFixed ? 127 : Infinity, scale),
      );
    }),
  );
});

test("quantising rounds halves away from zero, and saturates alike on both sides", () => {
  const llrs = [0.125, -0.125, 0.12, -0.12, 0.625, 32, -32, Infinity, -Infinity];
  expect(llrs.map(fixed().quantise)).toEqual([1, -1, 0, 0, 3, 127, -127, 127, -127]);
});

test("a fixed-point alpha rounds up, exactly", () => {
  for (let m = 0; m <= 127; m++) {
    expect(fixed().normalise(m)).toBe(paperScale(m));
    for (let thousandths = 5; thousandths <= 1000; thousandths += 5) {
      const { normalise } = fixed({ alpha: thousandths / 1000, messageWidth: 8 });
      expect(normalise(m)).toBe(Math.floor((m * thousandths + 999) / 1000));
    }
  }
});

test("early stop comes after a whole iteration, and a converged frame stays converged without it", () => {
  expect(decodeLlrs(single, [1, 1, 1])).toMatchObject({ iterations: 1, converged: true });
  const code = wimaxCode("wimax-576-288");
  const [frame] = noisyFrames(code, 1, 0.7);
  const stopped = decodeLlrs(code, frame);
  const endless = decodeLlrs(code, frame, { earlyStop: false, iterations: 2000, alpha: 1 });
  expect(stopped.iterations).toBeLessThan(10);
  expect(endless).toMatchObject({ iterations: 2000, converged: true });
  expect(endless.posteriors.every(Number.isFinite)).toBe(true);
  expect(code.messageOf(endless.posteriors)).toEqual(code.messageOf(stopped.posteriors));
});

test("faults are named", () => {
  expect(() => decodeLlrs(single, [1, NaN, 1])).toThrow("Frame 0 has an LLR that is not a number.");
  expect(() => decodeLlrs(single, [1, 1, 1], { alpha: 1.5 })).toThrow(
    "Alpha is 1.5, but must be above 0 and at most 1.",
  );
  expect(() => decodeLlrs(single, [1, 1, 1], { llrScale: 0 })).toThrow(
    "The LLR scale is 0, but must be above 0.",
  );
  expect(() => decodeLlrs(single, [1, 1, 1], { width: 40 })).toThrow(
    "The word width is 40, but must be a whole number from 3 to 16.",
  );
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { LdpcCode } from "../code.ts";
import { decodeAll, noisyFrames, smallCodes } from "../ldpc.fixture.ts";
import { ARITHMETICS, SCHEDULES } from "../options.ts";
import { scalarDecoder } from "../scalar.ts";
import { wimaxCode } from "../wimax.ts";
import { simdDecoder } from "./decoder.ts";

const anyOptions = fc.record({
  arithmetic: fc.constantFrom(...ARITHMETICS),
  schedule: fc.constantFrom(...SCHEDULES),
  alpha: fc.constantFrom(0.875, 0.825, 1, 0.5, 0.1, 1e-12),
  iterations: fc.nat(6),
  earlyStop: fc.boolean(),
  llrScale: fc.constantFrom(1, 4, 2.7),
  width: fc.constantFrom(8, 8, 8, 6, 10),
  messageWidth: fc.integer({ min: 2, max: 6 }),
});

const anyLlr = fc.oneof(
  fc.integer({ min: -300, max: 300 }).map((eighths) => eighths / 8),
  fc.constantFrom(0, -0, 0.49999999999999994, -0.49999999999999994, 500, -500, Infinity, -Infinity),
  fc.double({ noNaN: true }),
);

test("equals the scalar decoder on any matrix, options and LLRs", async () => {
  const anyFrames = fc.array(fc.array(anyLlr, { minLength: 40, maxLength: 40 }), {
    maxLength: 40,
    size: "max",
  });
  await fc.assert(
    fc.asyncProperty(smallCodes, anyOptions, anyFrames, async (code, options, long) => {
      const frames = long.map((frame) => frame.slice(0, code.n));
      expect(decodeAll(await simdDecoder(code, options), frames)).toEqual(
        decodeAll(scalarDecoder(code, options), frames),
      );
    }),
    { numRuns: 150 },
  );
});

test.each(ARITHMETICS)("refills its lanes as %s frames stop early", async (arithmetic) => {
  const code = wimaxCode("wimax-576-480");
  const frames = noisyFrames(code, 60, 0.53);
  const decoder = await simdDecoder(code, { arithmetic });
  const expected = decodeAll(scalarDecoder(code, { arithmetic }), frames);
  expect(new Set(expected.map(({ iterations }) => iterations)).size).toBeGreaterThan(5);
  expect(expected.some(({ converged }) => !converged)).toBe(true);

  // A run that is left open must not disturb another, nor be disturbed.
  const open = decoder.decode(frames);
  open.next();
  expect(decodeAll(decoder, frames)).toEqual(expected);
  for (const { index, iterations } of open) expect(iterations).toBe(expected[index].iterations);
});

test("a flooding sum of very many messages does not overflow", async () => {
  const code = new LdpcCode({ name: "star", n: 2, rows: Array(400).fill([0, 1]) });
  const options = { arithmetic: "fixed", schedule: "flooding", alpha: 1, messageWidth: 8 } as const;
  expect(decodeAll(await simdDecoder(code, options), [[99, 99]])[0].posteriors).toEqual([127, 127]);
});

test("refuses a NaN, and then works as before", async () => {
  const decoder = await simdDecoder(new LdpcCode({ name: "h", n: 3, rows: [[0, 1, 2]] }), { alpha: 1 });
  expect(() =>
    decodeAll(decoder, [
      [1, 1, 1],
      [1, 1, NaN],
    ]),
  ).toThrow("Frame 1 has an LLR that is not a number.");
  expect(decodeAll(decoder, [[1, 2, 3]])[0].posteriors).toEqual([3, 3, 4]);
});

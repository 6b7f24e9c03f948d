import { technologies } from "@tickwave/cells";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkCorrection, checkDetection, randomCode } from "./codec.fixture.ts";
import { namedCode } from "./names.ts";

/** Thousands of tunnelling events a word allow only samples. `single-electron.test.ts` has the full sweeps, at gate level. */
const SAMPLED = technologies.get("set");

const SMALL_CODES = [
  "hamming-7-4",
  "hamming-8-4",
  "rm-1-3",
  "gope-7-4-fixed",
  "repetition-5",
  "hamming-12-8",
  "hamming-15-11",
];

describe.each(technologies.all)("codecs in $name", (technology) => {
  const isFull = technology !== SAMPLED;
  const trial = { technology, sample: isFull ? Infinity : 40 };

  test.each(SMALL_CODES)("%s corrects its errors", (name) => {
    const code = namedCode(name);
    const words = Math.min(trial.sample, 2 ** code.k * (1 + code.correctableErrors().length));
    expect(checkCorrection(code, trial)).toEqual({ words, failures: [] });
  });

  test.each(["hamming-8-4", "rm-1-3"])("%s flags double errors", (name) => {
    expect(checkDetection(namedCode(name), trial)).toEqual({
      words: Math.min(trial.sample, 16 * 28),
      failures: [],
    });
  });

  test("random codes correct and detect what their distance promises", () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const code = randomCode(seed, isFull ? 12 : 7);
        expect(checkCorrection(code, trial).failures).toEqual([]);
        if (code.radius > 0 && code.distance === 2 * code.radius + 2) {
          expect(checkDetection(code, trial).failures).toEqual([]);
        }
      }),
      { numRuns: isFull ? 25 : 4 },
    );
  });
});

describe.each(technologies.all.filter((each) => each !== SAMPLED))("large codecs in $name", (technology) => {
  test.each([
    ["hsiao-72-64", 5 * 73],
    ["golay-23-12", 2048],
  ])("%s corrects each of its errors, in %i random messages", (name, sample) => {
    expect(checkCorrection(namedCode(name), { technology, sample })).toEqual({ words: sample, failures: [] });
  });

  test("hsiao-72-64 flags each double error, in a random message", () => {
    const sample = (72 * 71) / 2;
    expect(checkDetection(namedCode("hsiao-72-64"), { technology, sample })).toEqual({
      words: sample,
      failures: [],
    });
  });
});

test("the harness catches a circuit that is run too fast", () => {
  const cmos = technologies.get("cmos");
  const technology = {
    ...cmos,
    protocol: (design: Parameters<typeof cmos.protocol>[0]) => cmos.protocol(design, { period: 100_000 }),
  };
  expect(checkCorrection(namedCode("hamming-7-4"), { technology }).failures).not.toEqual([]);
});

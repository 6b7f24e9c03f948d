import { expect, test } from "vitest";
import { compareClockGating } from "./clock-gating.ts";
import { namedCode } from "./names.ts";

const hamming = namedCode("hamming-7-4");

test.each(["hamming-7-4", "rm-1-3", "hsiao-39-32"])(
  "both codecs of %s are right, and gating saves energy",
  (name) => {
    const { conventional, gated } = compareClockGating(namedCode(name), { cycles: 300 });
    for (const part of ["encoder", "decoder"] as const) {
      for (const run of [conventional[part], gated[part]])
        expect(run).toMatchObject({ mismatches: 0, violations: 0 });
      expect(gated[part].energy).toBeLessThan(conventional[part].energy);
    }
  },
);

test("clock pins switch as often as counting them says", () => {
  const { words, conventional, gated } = compareClockGating(hamming, { cycles: 200 });
  // Two edges in each of 202 cycles, at 4 + 7 data and 2 valid flip-flops. Gating adds two latches.
  // The first change, from x, counts, and the run ends before the last fall.
  expect(conventional.encoder.clockTransitions).toBe(13 * 2 * 202);
  expect(gated.encoder.clockTransitions).toBe(4 * 2 * 202 + 11 * (2 * words + 1));
});

test("gating costs energy on a full stream, and saves most when idle lines are busy", () => {
  const ratio = (options: Parameters<typeof compareClockGating>[1]) => {
    const { conventional, gated } = compareClockGating(hamming, { cycles: 300, ...options });
    expect(gated.decoder.mismatches).toBe(0);
    return gated.decoder.energy / conventional.decoder.energy;
  };
  expect(ratio({ utilisation: 1 })).toBeGreaterThan(1);
  expect(ratio({ idleData: "random" })).toBeLessThan(ratio({ idleData: "held" }));
});

test("a utilisation given in per cent is refused", () => {
  expect(() => compareClockGating(hamming, { utilisation: 25 })).toThrow("a utilisation from 0 to 1");
});

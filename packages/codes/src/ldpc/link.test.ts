import { readFileSync } from "node:fs";
import { Random } from "@tickwave/core";
import { describe, expect, test } from "vitest";
import { lacks, shared } from "../../../../test/support/needs.ts";
import type { LdpcCode } from "./code.ts";
import { sharedCode } from "./ldpc.fixture.ts";
import { ldpcLink } from "./link.ts";
import { ARITHMETICS, type MinSumOptions } from "./options.ts";
import { scalarDecoder } from "./scalar.ts";
import { simdDecoder } from "./simd/decoder.ts";
import { wimaxCode } from "./wimax.ts";

const fastLink = async (code: LdpcCode, options?: MinSumOptions) =>
  ldpcLink(code, await simdDecoder(code, options));

test.each(ARITHMETICS)("in %s, counts depend on the seed and not on the decoder", async (arithmetic) => {
  const code = wimaxCode("wimax-576-480");
  const [fast, plain] = [
    await fastLink(code, { arithmetic }),
    await ldpcLink(code, scalarDecoder(code, { arithmetic })),
  ];
  for (const channel of [
    { kind: "awgn", ebn0: 3 },
    { kind: "bsc", p: 0.012 },
  ] as const) {
    const counts = fast(channel, new Random(5), 100);
    expect(counts.frameErrors).toBeGreaterThan(0);
    expect(counts.frameErrors).toBeLessThan(100);
    expect(plain(channel, new Random(5), 100)).toEqual(counts);
    expect(fast(channel, new Random(6), 100)).not.toEqual(counts);
  }
});

test.each(ARITHMETICS)(
  "in %s, hopeless noise gets half the bits wrong and none gets none",
  async (arithmetic) => {
    const link = await fastLink(wimaxCode("wimax-576-288"), { arithmetic });
    for (const channel of [
      { kind: "awgn", ebn0: -60 },
      { kind: "bsc", p: 0.5 },
    ] as const) {
      const { frameErrors, bitErrors, squaredBitErrors } = link(channel, new Random(1), 100);
      expect(frameErrors).toBe(100);
      expect(bitErrors / 28_800).toBeCloseTo(0.5, 1);
      expect(squaredBitErrors / 100 / 144 ** 2).toBeCloseTo(1, 1);
    }
    for (const channel of [
      { kind: "awgn", ebn0: 200 },
      { kind: "bsc", p: 0 },
    ] as const) {
      expect(link(channel, new Random(1), 50)).toEqual({
        frames: 50,
        frameErrors: 0,
        bitErrors: 0,
        squaredBitErrors: 0,
        iterations: 50,
      });
    }
  },
);

test("without early stop, only the cap on messages keeps converged frames", async () => {
  const errorsWith = async (messageWidth: number) => {
    const options = { arithmetic: "fixed", iterations: 10, earlyStop: false, messageWidth } as const;
    const link = await fastLink(wimaxCode("wimax-576-480"), options);
    return link({ kind: "awgn", ebn0: 3.5 }, new Random(1), 1000).frameErrors;
  };
  expect(await errorsWith(6)).toBeLessThan(180);
  expect(await errorsWith(8)).toBeGreaterThan(900);
});

describe.skipIf(lacks("shared"))("published curves", () => {
  test.each([
    ["wimax_576_r12_layered_nms0825_i100.csv", "WIMAX_288_576.alist", { alpha: 0.825, iterations: 100 }],
    ["wifi_648_r56_layered_ms_i10.csv", "WIFI_540_648.alist", { alpha: 1, iterations: 10 }],
  ])("%s is met down to a frame error rate of 1e-3", async (curve, matrix, options) => {
    const link = await fastLink(sharedCode(matrix), options);
    const points = readFileSync(shared("ldpc", "curves", curve), "utf8")
      .split("\n")
      .map((line) => line.split(",").map(Number))
      .filter(([, , , , , , fer]) => fer > 1e-3 && fer < 0.9);
    expect(points.length).toBeGreaterThan(7);
    for (const [, ebn0, frames, , errors] of points) {
      const { frameErrors } = link({ kind: "awgn", ebn0 }, new Random(1, String(ebn0)), frames);
      const pooled = (errors + frameErrors) / (2 * frames);
      const deviation = Math.sqrt(2 * frames * pooled * (1 - pooled));
      expect(Math.abs(frameErrors - errors), `at ${ebn0} dB`).toBeLessThan(3.5 * deviation);
    }
  });

  test("punctured bits are recovered, though nothing is sent for them", async () => {
    const link = await fastLink(sharedCode("AR4JA_4096_8192.qc"), { iterations: 30, arithmetic: "fixed" });
    expect(link({ kind: "awgn", ebn0: 2.2 }, new Random(1), 16).frameErrors).toBe(0);
    expect(link({ kind: "awgn", ebn0: 0.5 }, new Random(1), 16).frameErrors).toBe(16);
  });
});

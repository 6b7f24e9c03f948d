import { Random } from "@tickwave/core";
import { expect, test } from "vitest";
import { type Channel, createTransmitter } from "./channel.ts";

/** The Gaussian tail, by Simpson's rule. */
function q(x: number) {
  const step = 0.001;
  let sum = 0;
  for (let i = 0; i <= 10_000; i++)
    sum += (i === 0 ? 1 : i % 2 === 1 ? 4 : 2) * Math.exp(-((x + i * step) ** 2) / 2);
  return (sum * step) / 3 / Math.sqrt(2 * Math.PI);
}

function expectBinomial(count: number, trials: number, p: number) {
  expect(Math.abs(count - trials * p)).toBeLessThanOrEqual(4 * Math.sqrt(trials * p * (1 - p)));
}

test("the noise is Gaussian on both sides, out to five standard deviations, and uncorrelated", async () => {
  const [length, frames] = [1000, 50_000];
  // At this rate and 0 dB the variance is 1, so an LLR is 2 (1 + noise).
  const transmit = (await createTransmitter(length))({ kind: "awgn", ebn0: 0 }, 0.5, new Random(1));
  const words = new Int32Array(length);
  const halves = new Float64Array(40);
  let [nextProducts, pairedProducts] = [0, 0];
  for (let frame = 0; frame < frames; frame++) {
    const llrs = transmit(words, 0);
    for (let i = 0; i < length; i++) halves[Math.floor(llrs[i] - 2 + 20)]++;
    nextProducts += (llrs[0] / 2 - 1) * (llrs[1] / 2 - 1);
    pairedProducts += (llrs[0] / 2 - 1) * (llrs[4] / 2 - 1);
  }
  for (let half = 0; half <= 10; half++) {
    for (const tail of [halves.subarray(20 + half), halves.subarray(0, 20 - half)]) {
      expectBinomial(
        tail.reduce((sum, count) => sum + count),
        length * frames,
        q(half / 2),
      );
    }
  }
  for (const products of [nextProducts, pairedProducts])
    expect(Math.abs(products)).toBeLessThan(4 * Math.sqrt(frames));
});

test.each<[Channel, number]>([
  [{ kind: "awgn", ebn0: 4 }, q(Math.sqrt(2 * 10 ** 0.4))],
  ...[0, 0.001, 0.2, 0.5, 1].map((p): [Channel, number] => [{ kind: "bsc", p }, p]),
])("uncoded bits on %j go wrong with probability %d, in every column", async (channel, p) => {
  const random = new Random(2);
  const transmit = (await createTransmitter(7))(channel, 1, random);
  const errors = Array(7).fill(0);
  for (let batch = 0; batch < 2000; batch++) {
    const words = Int32Array.from(errors, () => random.bits());
    for (let lane = 0; lane < 32; lane++) {
      transmit(words, lane).forEach((llr, i) => (errors[i] += Number(llr < 0) ^ ((words[i] >>> lane) & 1)));
    }
  }
  for (const count of errors) expectBinomial(count, 64_000, p);
});

test("a channel out of range is refused", async () => {
  const start = await createTransmitter(1);
  expect(() => start({ kind: "bsc", p: 2 }, 1, new Random(1))).toThrow(
    "The probability of a bit flip is 2, but must be from 0 to 1.",
  );
  expect(() => start({ kind: "awgn", ebn0: NaN }, 1, new Random(1))).toThrow(
    "Eb/N0 is NaN dB, but must be from -200 to 200.",
  );
});

import { expect, test } from "vitest";
import { Random } from "../support/random.ts";
import { clusteredInterval, wilsonInterval } from "./interval.ts";

test("each end of Wilson's interval lies 1.96 of its own standard errors from the rate", () => {
  for (const end of wilsonInterval(81 / 263, 263))
    expect(Math.abs(81 / 263 - end) / Math.sqrt((end * (1 - end)) / 263)).toBeCloseTo(1.96, 3);
});

test("no errors still give an upper bound, and nothing but errors a lower one", () => {
  expect(wilsonInterval(0, 1e6)).toEqual([0, expect.closeTo(3.84e-6, 8)]);
  expect(wilsonInterval(1, 1e6)).toEqual([expect.closeTo(1 - 3.84e-6, 8), 1]);
  expect(clusteredInterval(1e6, 64, 0, 0)).toEqual(wilsonInterval(0, 1e6));
});

test("the interval for bursts covers the true rate 95 times in 100, where one for single bits does not", () => {
  const [random, frames, bits, runs] = [new Random(1), 400, 100, 1_000];
  // One frame in ten has from 1 to 39 wrong bits.
  const covers = ([low, high]: readonly number[]) => Number(low <= 0.02 && 0.02 <= high);
  let [clustered, naive] = [0, 0];
  for (let run = 0; run < runs; run++) {
    const errors = Array.from({ length: frames }, () => (random.below(10) === 0 ? 1 + random.below(39) : 0));
    const sumOf = (power: number) => errors.reduce((sum, each) => sum + each ** power, 0);
    clustered += covers(clusteredInterval(frames, bits, sumOf(1), sumOf(2)));
    naive += covers(wilsonInterval(sumOf(1) / (frames * bits), frames * bits));
  }
  expect(Math.abs(clustered / runs - 0.95)).toBeLessThan(0.025);
  expect(naive / runs).toBeLessThan(0.5);
});

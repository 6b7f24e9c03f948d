import { expect } from "vitest";

/** The upper tail of the standard normal distribution, by the midpoint rule. */
export function q(x: number) {
  const step = 1e-3;
  let sum = 0;
  for (let t = x + step / 2; t < 12; t += step) sum += Math.exp(-(t ** 2) / 2);
  return (sum * step) / Math.sqrt(2 * Math.PI);
}

/** That `seen` of `trials` is within four standard deviations of what `probability` gives. */
export function expectBinomial(seen: number, trials: number, probability: number) {
  const deviation = Math.sqrt(trials * probability * (1 - probability));
  expect(
    Math.abs(seen - trials * probability),
    `${seen} of ${trials}, at ${probability}`,
  ).toBeLessThanOrEqual(4 * deviation);
}

/** The ends of a 95% confidence interval. */
export type Interval = readonly [low: number, high: number];

/** The 97.5th percentile of the standard normal distribution. */
const Z = 1.959963984540054;

/** Wilson's score interval for a probability that was seen as `rate` in `trials`. It holds at 0 and 1 too. */
export function wilsonInterval(rate: number, trials: number): Interval {
  if (trials === 0) return [0, 1];
  const weight = Z ** 2 / trials;
  const centre = (rate + weight / 2) / (1 + weight);
  const half = Math.sqrt(weight * rate * (1 - rate) + weight ** 2 / 4) / (1 + weight);
  return [rate === 0 ? 0 : centre - half, rate === 1 ? 1 : centre + half];
}

/**
 * The interval for a rate of events that come in bursts, as wrong bits do in frames. `sum` and `sumOfSquares` are of
 * the events in each group. It is Wilson's, for as many independent trials as would give the variance that was seen.
 */
export function clusteredInterval(
  groups: number,
  groupSize: number,
  sum: number,
  sumOfSquares: number,
): Interval {
  const rate = sum / (groups * groupSize);
  const variance = (sumOfSquares / groupSize ** 2 / groups - rate ** 2) / groups;
  // Where every group is alike, nothing is known of the bursts, and a whole group may fail at once.
  const trials = variance > 0 ? (rate * (1 - rate)) / variance : groups;
  return wilsonInterval(rate, Math.min(trials, groups * groupSize));
}

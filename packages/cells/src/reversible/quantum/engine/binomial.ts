import type { Random } from "@tickwave/core";

/** Below this mean, walking up the distribution from 0 is quick. */
const SMALL_MEAN = 30;

/** A gamma variate of shape 1 or more, by Marsaglia and Tsang's rejection method. */
function gamma(shape: number, random: Random): number {
  const offset = shape - 1 / 3;
  for (;;) {
    const normal = random.normal();
    const cube = (1 + normal / Math.sqrt(9 * offset)) ** 3;
    if (cube > 0 && Math.log(random.uniform()) < normal ** 2 / 2 + offset * (1 - cube + Math.log(cube)))
      return offset * cube;
  }
}

function byInversion(trials: number, chance: number, random: Random): number {
  let left = random.uniform();
  let mass = Math.exp(trials * Math.log1p(-chance));
  let successes = 0;
  for (; left >= mass && mass > 0 && successes < trials; successes++) {
    left -= mass;
    mass *= ((trials - successes) / (successes + 1)) * (chance / (1 - chance));
  }
  return successes;
}

/** How many of `trials` succeed, drawn exactly, in time that grows only with their logarithm. */
export function binomial(trials: number, chance: number, random: Random): number {
  if (trials === 0 || chance <= 0) return 0;
  if (chance > 0.5) return trials - binomial(trials, 1 - chance, random);
  if (trials * chance < SMALL_MEAN) return byInversion(trials, chance, random);
  // Think of a uniform value for each trial. Their median is a beta variate, and settles the half on one side of it.
  const rank = Math.ceil(trials / 2);
  const below = gamma(rank, random);
  const median = below / (below + gamma(trials + 1 - rank, random));
  return median < chance
    ? rank + binomial(trials - rank, (chance - median) / (1 - median), random)
    : binomial(rank - 1, chance / median, random);
}

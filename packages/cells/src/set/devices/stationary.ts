/** A rate from one numbered state to another. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly rate: number;
}

/** Multiplications past which a chain is too large to be worth solving directly. */
const MAX_WORK = 4e8;
/** Stands in for a rate of 0, so that a state that cannot be left takes all the probability and divides nothing by 0. */
const LEAST_RATE = 1e-150;
const RESCALE_ABOVE = 1e100;

/**
 * The stationary probabilities of a Markov chain, or undefined if its band is too wide. It eliminates states as
 * Grassmann, Taksar and Heyman do, without a subtraction, so the least probability is as accurate as the greatest.
 */
export function stationaryProbabilities(count: number, links: readonly Link[]): Float64Array | undefined {
  const band = links.reduce((widest, { from, to }) => Math.max(widest, Math.abs(from - to)), 0);
  if (count * band ** 2 > MAX_WORK) return undefined;
  // The rate from state i to state j is at rowOf(i) + j.
  const rates = new Float64Array(count * (2 * band + 1));
  const rowOf = (state: number): number => 2 * band * state + band;
  for (const { from, to, rate } of links) rates[rowOf(from) + to] += rate;

  const outflow = new Float64Array(count);
  for (let gone = count - 1; gone > 0; gone--) {
    const [first, goneRow] = [Math.max(0, gone - band), rowOf(gone)];
    for (let to = first; to < gone; to++) outflow[gone] += rates[goneRow + to];
    outflow[gone] = Math.max(outflow[gone], LEAST_RATE);
    for (let from = first; from < gone; from++) {
      const row = rowOf(from);
      const share = rates[row + gone] / outflow[gone];
      for (let to = first; share > 0 && to < gone; to++) rates[row + to] += share * rates[goneRow + to];
    }
  }

  const weights = new Float64Array(count);
  weights[0] = 1;
  for (let state = 1; state < count; state++) {
    for (let from = Math.max(0, state - band); from < state; from++)
      weights[state] += (weights[from] * rates[rowOf(from) + state]) / outflow[state];
    const weight = weights[state];
    for (let each = 0; weight > RESCALE_ABOVE && each <= state; each++) weights[each] /= weight;
  }
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

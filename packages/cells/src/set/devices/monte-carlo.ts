import type { Random } from "@tickwave/core";
import { ReferenceSolver } from "../physics/reference-solver.ts";
import type { TunnelSolver } from "../physics/solver.ts";
import type { Averages, BiasedNetwork } from "./biased.ts";
import { sourceCurrents } from "./currents.ts";

/** A run is cut into batches, whose scatter gives its error. */
const BATCHES = { most: 400, least: 20 };
/** Jumps for each island before the averaging starts. */
const WARM_UP = 500;
/** The default for the most jumps: this many, or fewer where jumps times junctions would pass the work. */
const BUDGET = { jumps: 2e6, work: 1e8 };
/** It ends early once the standard error of the largest current is this share of it. */
const PRECISION = 0.003;
/** In femtoseconds. A state that lasts a second is taken to last for ever. */
const LONGEST_BATCH = 1e15;

export interface Estimate extends Averages {
  /** By node: the standard error of a source's current, in amperes. */
  readonly errors: Float64Array;
}

/** Sums over time, not yet divided by `duration`. */
interface Batch extends Averages {
  readonly duration: number;
  /** By node: a source's current, times the duration. */
  readonly charges: Float64Array;
}

/** Averages the rates along the path, which has the same mean as counting the jumps and far less noise. */
function runBatch(biased: BiasedNetwork, solver: TunnelSolver, jumps: number): Batch {
  const { islands, from, to, junctionCount } = biased.network;
  const electrons = new Float64Array(islands.length);
  const flows = new Float64Array(2 * junctionCount);
  const [start, end] = [solver.time, solver.time + LONGEST_BATCH];
  for (let made = 0; made < jumps && solver.time < end; made++) {
    const stay = Math.min(solver.nextTime, end) - solver.time;
    for (let place = 0; place < islands.length; place++)
      electrons[place] += stay * solver.electrons[islands[place]];
    for (let jump = 0; jump < flows.length; jump++)
      flows[jump] +=
        stay * biased.rateOf(jump, solver.potential(from[jump >> 1]), solver.potential(to[jump >> 1]));
    solver.advance(end, solver.jumps + 1);
  }
  return { electrons, flows, duration: solver.time - start, charges: sourceCurrents(biased.network, flows) };
}

function combine({ network }: BiasedNetwork, batches: readonly Batch[]): Estimate {
  const duration = batches.reduce((sum, batch) => sum + batch.duration, 0);
  const mean = (part: keyof Averages): Float64Array =>
    batches[0][part].map((_, i) => batches.reduce((sum, batch) => sum + batch[part][i], 0) / duration);
  const flows = mean("flows");
  const errors = sourceCurrents(network, flows).map((current, node) => {
    const misfits = batches.map((batch) => batch.charges[node] - current * batch.duration);
    return Math.hypot(...misfits) / duration;
  });
  return { electrons: mean("electrons"), flows, errors };
}

/** The stationary state by kinetic Monte Carlo, in about `maxJumps` jumps at most. */
export function estimateByMonteCarlo(biased: BiasedNetwork, random: Random, maxJumps?: number): Estimate {
  const { network, temperature, bias } = biased;
  const solver = new ReferenceSolver(network, temperature, random);
  bias.forEach((value, node) =>
    network.isSource[node] ? solver.setSource(node, value) : solver.addOffsetCharge(node, value),
  );
  const budget = maxJumps ?? Math.min(BUDGET.jumps, BUDGET.work / network.junctionCount);
  const batchJumps = Math.ceil(budget / BATCHES.most);
  solver.advance(LONGEST_BATCH, WARM_UP * network.islands.length);
  const batches: Batch[] = [];
  for (;;) {
    for (let count = 0; count < BATCHES.least; count++) batches.push(runBatch(biased, solver, batchJumps));
    const estimate = combine(biased, batches);
    const largest = Math.max(...sourceCurrents(network, estimate.flows).map(Math.abs));
    if (batches.length >= BATCHES.most || estimate.errors.every((error) => error <= PRECISION * largest))
      return estimate;
  }
}

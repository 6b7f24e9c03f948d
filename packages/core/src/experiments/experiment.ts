import { Ledger } from "./ledger.ts";
import { type Chunk, type ChunkPlan, type Counts, trialsIn } from "./plan.ts";

/** Runs a chunk. Its counts depend on nothing but the experiment and the chunk. */
export type ChunkRunner = (chunk: Chunk) => Counts;

/** All of a point's chunks, added up. */
export interface PointTotals {
  readonly trials: number;
  readonly counts: Counts;
}

/** A measurement cut into seeded chunks, which can be run in any order and anywhere. */
export interface Experiment<Result> {
  readonly plan: ChunkPlan;
  /** Does the costly set-up, which only those who run chunks need. */
  prepare(): ChunkRunner | Promise<ChunkRunner>;
  summarise(points: readonly PointTotals[]): Result;
}

/** The result, from a ledger that is whole and finished. */
export function resultOf<Result>(experiment: Experiment<Result>, { plan, records }: Ledger): Result {
  return experiment.summarise(
    records.map(({ chunks, totals }) => ({ trials: trialsIn(plan, chunks), counts: totals })),
  );
}

/** Runs an experiment on this thread. The command line gives the same counts by every route. */
export async function runExperiment<Result>(experiment: Experiment<Result>): Promise<Result> {
  const ledger = new Ledger(experiment.plan);
  const run = await experiment.prepare();
  for (const chunk of ledger.wanted()) ledger.record(chunk, run(chunk));
  return resultOf(experiment, ledger);
}

/** Several experiments with one plan, as one whose points are theirs in turn. */
export function joinExperiments<Result>(parts: readonly Experiment<Result>[]): Experiment<Result[]> {
  const { plan } = parts[0];
  return {
    plan: { ...plan, points: plan.points * parts.length },
    async prepare() {
      const runners = await Promise.all(parts.map((part) => part.prepare()));
      return ({ point, index }) =>
        runners[Math.floor(point / plan.points)]({ point: point % plan.points, index });
    },
    summarise: (points) =>
      parts.map((part, i) => part.summarise(points.slice(i * plan.points, (i + 1) * plan.points))),
  };
}

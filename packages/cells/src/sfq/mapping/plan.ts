import { type CellSet, priceOf } from "./cell-set.ts";
import { covers } from "./cover.ts";
import { replanParities } from "./parities.ts";
import type { PipelinePlan } from "./pipeline.ts";
import { balanceTrees, expandMajorities, type Functions, recoverXors } from "./rewrite.ts";
import { assignStages } from "./stages.ts";

function* structures(source: Functions): Generator<Functions, void> {
  const asWritten = expandMajorities(source);
  const withXors = balanceTrees(recoverXors(asWritten));
  yield asWritten;
  yield withXors;
  yield* replanParities(withXors);
}

/** Junctions, less padding and a constant for the ports. */
function priceOfPlan({ graph, stages }: PipelinePlan, cells: CellSet): number {
  return graph.gates.reduce(
    (sum, { cell }) => sum + priceOf(cell, cells),
    stages.dffs * priceOf(cells.dff, cells),
  );
}

/** Tries a few structures for the logic, and a few choices of cells for each, and keeps the one with fewest junctions. */
export function planPipeline(source: Functions, cells: CellSet): PipelinePlan {
  const cheaper = (best: PipelinePlan, other: PipelinePlan): PipelinePlan =>
    priceOfPlan(other, cells) < priceOfPlan(best, cells) ? other : best;
  const bestPlanOf = (functions: Functions): PipelinePlan =>
    covers(functions, cells)
      .map((graph) => ({ graph, stages: assignStages(graph) }))
      .reduce(cheaper);
  return Array.from(structures(source), bestPlanOf).reduce(cheaper);
}

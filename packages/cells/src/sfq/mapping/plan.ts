import type { Functions } from "../../rewriting/functions.ts";
import { type CellSet, priceOf } from "./cell-set.ts";
import { covers } from "./cover.ts";
import { replanParities } from "./parities.ts";
import { countClockedCells, type PipelinePlan } from "./pipeline.ts";
import { balanceTrees, expandMajorities, recoverXors } from "./rewrite.ts";
import { assignStages } from "./stages.ts";

/** About how many clocked cells the plans that get built may have between them. */
const CELLS_IN_RIVALS = 2_000;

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

/**
 * Tries a few structures for the logic, and a few choices of cells for each. Returns the cheapest plan, and for a small
 * design its nearest rivals too, since padding and the period are known only once a plan is built.
 */
export function planPipelines(source: Functions, cells: CellSet): PipelinePlan[] {
  const plans = Array.from(structures(source), (functions) => covers(functions, cells))
    .flat()
    .map((graph) => ({ graph, stages: assignStages(graph) }))
    .sort((a, b) => priceOfPlan(a, cells) - priceOfPlan(b, cells));
  return plans.slice(0, Math.ceil(CELLS_IN_RIVALS / (1 + countClockedCells(plans[0]))));
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { sfqCells } from "../cells.ts";
import type { GateGraph } from "./cover.ts";
import { assignStages } from "./stages.ts";

const INPUTS = 4;

/** Whatever no gate reads is an output. */
const graphs = fc
  .array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 10, size: "max" })
  .map((sources) => {
    const gates = sources.map((pair, gate) => ({
      cell: sfqCells.AND2,
      operands: pair.map((n) => n % (INPUTS + gate)),
    }));
    const read = new Set(gates.flatMap(({ operands }) => operands));
    const outputs = gates.map((_, gate) => INPUTS + gate).filter((signal) => !read.has(signal));
    return { inputCount: INPUTS, gates, outputs };
  });

/** Infinity if the stages make no pipeline. */
function countDffs({ gates, outputs }: GateGraph, stages: number[], depth: number) {
  const last = stages.map((stage, signal) => (outputs.includes(signal) ? depth : stage));
  for (const [gate, { operands }] of gates.entries()) {
    const stage = stages[INPUTS + gate];
    if (stage > depth || operands.some((operand) => stages[operand] >= stage)) return Infinity;
    for (const operand of operands) last[operand] = Math.max(last[operand], stage - 1);
  }
  return last.reduce((sum, stage, signal) => sum + stage - stages[signal], 0);
}

function fewestDffs(graph: GateGraph, stages: number[], depth: number): number {
  const gate = graph.gates.at(stages.length - INPUTS);
  if (!gate) return countDffs(graph, stages, depth);
  let fewest = Infinity;
  for (let stage = 1 + Math.max(...gate.operands.map((operand) => stages[operand])); stage <= depth; stage++)
    fewest = Math.min(fewest, fewestDffs(graph, [...stages, stage], depth));
  return fewest;
}

test("stages need as few DFFs as a search of every assignment finds", () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const { first, depth, dffs } = assignStages(graph);
      expect(countDffs(graph, [...first], depth)).toBe(dffs);
      expect(dffs).toBe(fewestDffs(graph, new Array(INPUTS).fill(0), depth));
    }),
    { numRuns: 1_000 },
  );
});

import type { ReversibleLine } from "../circuit.ts";
import {
  feynmanGate,
  invertGates,
  linesRead,
  moveGate,
  type ReversibleGate,
  stepsOf,
  targetsOf,
} from "../gates.ts";
import { fuseGates, spendDeadControls } from "./fuse.ts";
import type { Plan } from "./plan.ts";

/** A plan as it will be built. The inputs are still on the first lines. */
export interface FinishedPlan extends Plan {
  readonly constants: readonly Pick<ReversibleLine, "constant" | "restored">[];
}

/** A longest subsequence of `values` that rises. */
function longestRise(values: readonly number[]): Set<number> {
  /** By length less 1: the least value that ends such a subsequence. */
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const value of values) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] < value) low = middle + 1;
      else high = middle;
    }
    previous.set(value, ends[low - 1]);
    ends[low] = value;
  }
  const rise = new Set<number>();
  for (let value = ends.at(-1); value !== undefined; value = previous.get(value)) rise.add(value);
  return rise;
}

/** Copies the outputs that `isMoved` picks to new lines. */
function copyOutputs(plan: Plan, isMoved: (line: number) => boolean): Plan {
  let { lineCount } = plan;
  const gates = [...plan.gates];
  const outputs = plan.outputs.map((line) => {
    if (!isMoved(line)) return line;
    gates.push(feynmanGate(line, lineCount));
    return lineCount++;
  });
  return { lineCount, gates, outputs };
}

/** Lets one order of the lines show both the inputs and the outputs in order, as a RevLib file must. */
function keepPortOrder(plan: Plan, inputCount: number): Plan {
  const inOrder = longestRise(plan.outputs.filter((line) => line < inputCount));
  return copyOutputs(plan, (line) => line < inputCount && !inOrder.has(line));
}

/** Starts a line at 1 instead of inverting it, where nothing has read it yet. */
function foldNots(plan: Plan, inputCount: number): { plan: Plan; starts: Uint8Array } {
  const starts = new Uint8Array(plan.lineCount);
  const isRead = new Uint8Array(plan.lineCount).fill(1, 0, inputCount);
  const gates = plan.gates.filter((gate) => {
    for (const line of linesRead(gate)) isRead[line] = 1;
    if (gate.lines.length > 1 || isRead[gate.lines[0]]) return true;
    starts[gate.lines[0]] ^= 1;
    return false;
  });
  return { plan: { ...plan, gates }, starts };
}

/** Bennett's method: copy the outputs, then run backwards. An output that no gate reads needs no copy, and is not undone. */
function uncompute(plan: Plan, inputCount: number): Plan {
  const unread = new Set(plan.outputs.filter((line) => line >= inputCount));
  for (const line of plan.gates.flatMap(linesRead)) unread.delete(line);
  const copied = copyOutputs(plan, (line) => !unread.has(line));
  const undoing = plan.gates.flatMap((gate): ReversibleGate[] => {
    if (!gate.lines.some((line) => unread.has(line))) return [gate];
    return stepsOf(gate).filter((step) => !step.lines.some((line) => unread.has(line)));
  });
  return { ...copied, gates: copied.gates.concat(invertGates(undoing)) };
}

function dropIdleLines(plan: Plan, inputCount: number): Plan {
  const isUsed = new Uint8Array(plan.lineCount).fill(1, 0, inputCount);
  for (const { lines } of [...plan.gates, { lines: plan.outputs }])
    for (const line of lines) isUsed[line] = 1;
  if (!isUsed.includes(0)) return plan;
  let lineCount = 0;
  const placeOf = Int32Array.from(isUsed, (used) => (lineCount += used) - 1);
  return {
    lineCount,
    gates: plan.gates.map((gate) => moveGate(gate, (line) => placeOf[line])),
    outputs: plan.outputs.map((line) => placeOf[line]),
  };
}

/** Whether any line but an output may end otherwise than it began. */
function leavesLinesDirty({ gates, outputs }: Plan): boolean {
  const isOutput = new Set(outputs);
  return gates.some((gate) => targetsOf(gate).some((line) => !isOutput.has(line)));
}

/** Tidies a plan and pairs its gates. With `isCleaned`, every line but the outputs ends as it began. */
export function finishPlan(rough: Plan, inputCount: number, isCleaned: boolean): FinishedPlan {
  const { plan: folded, starts } = foldNots(dropIdleLines(rough, inputCount), inputCount);
  const plan = leavesLinesDirty(folded)
    ? (isCleaned ? uncompute : keepPortOrder)(folded, inputCount)
    : folded;
  const fused = fuseGates(plan.gates, plan.lineCount);
  const outputs = new Set(plan.outputs);
  return {
    ...plan,
    gates: isCleaned ? fused : spendDeadControls(fused, plan.outputs),
    constants: Array.from({ length: plan.lineCount - inputCount }, (_, at) => ({
      constant: starts[inputCount + at] ? 1 : 0,
      ...(isCleaned && !outputs.has(inputCount + at) && { restored: true }),
    })),
  };
}

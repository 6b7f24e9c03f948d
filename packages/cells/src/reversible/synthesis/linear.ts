import type { Random } from "@tickwave/core";
import { feynmanGate, toffoliGate } from "../gates.ts";
import { bitAt, setBits } from "../tables.ts";
import { fuseGates } from "./fuse.ts";
import { bestOf, type Plan } from "./plan.ts";
import { Reduction } from "./reduction.ts";

/** The XOR of some lines, or its inverse. */
export interface Sum {
  readonly lines: readonly number[];
  readonly inverted?: boolean;
}

/**
 * Which lines the sums may overwrite. "lightest" takes those that the fewest sums read, such as a word's parity bits;
 * "any" tries others too, which may save gates; "none" leaves every line as it is.
 */
export type Overwrite = "lightest" | "any" | "none";

// Work is counted in word operations, so that results never depend on the clock.
const SEARCH_WORK = 2e7;
const MAX_WORK = 1e9;
const MAX_ATTEMPTS = 200;

function workOf(sums: readonly Sum[], lineCount: number): number {
  return sums.filter(({ lines }) => lines.length > 1).length ** 3 * (4 + lineCount / 32);
}

/** Whether `synthesiseLinear` would take no more than a few seconds. */
export function isTractable(sums: readonly Sum[], lineCount: number): boolean {
  return workOf(sums, lineCount) <= MAX_WORK;
}

/** The column that each sum overwrites, chosen so that no information is lost. A sum that others determine gets none. */
function choosePivots(sums: readonly number[][], weights: readonly number[]): (number | undefined)[] {
  const pivots = new Array<number | undefined>(sums.length).fill(undefined);
  const reduced: { bit: bigint; vector: bigint }[] = [];
  for (const sum of [...sums.keys()].sort((a, b) => sums[a].length - sums[b].length)) {
    let vector = sums[sum].reduce((bits, column) => bits | bitAt(column), 0n);
    for (const earlier of reduced) if (vector & earlier.bit) vector ^= earlier.vector;
    if (vector === 0n) continue;
    const own = new Set(sums[sum]);
    const pivot = bestOf(setBits(vector), (column) => [own.has(column) ? 0 : 1, weights[column]]);
    pivots[sum] = pivot;
    reduced.push({ bit: bitAt(pivot), vector });
  }
  return pivots;
}

/**
 * One greedy try. The matrix of what the lines must end as is reduced to what they start as;
 * a row addition is a Feynman gate, so those steps in reverse are the circuit.
 */
export function attemptLinear(
  sums: readonly Sum[],
  lineCount: number,
  overwrite: Overwrite,
  random: Random,
  noise = 0.9,
): Plan {
  const lineOfRow = [...new Set(sums.flatMap(({ lines }) => lines))];
  const columnOf = new Map(lineOfRow.map((line, column) => [line, column]));
  const columnsOfSums = sums.map(({ lines }) => lines.map((line) => columnOf.get(line) ?? 0));
  const weights = lineOfRow.map(() => (overwrite === "any" ? 3 * noise * random.uniform() : 0));
  for (const columns of columnsOfSums) for (const column of columns) weights[column]++;
  const pivots = overwrite === "none" ? [] : choosePivots(columnsOfSums, weights);

  const rows = lineOfRow.map((_, column) => [column]);
  const outputs = columnsOfSums.map((columns, sum) => {
    const row = pivots.at(sum) ?? lineOfRow.push(lineCount++) - 1;
    rows[row] = columns;
    return lineOfRow[row];
  });
  const steps = new Reduction(rows, columnOf.size, random, noise).run();
  const gates = steps.reverse().map(([row, source]) => feynmanGate(lineOfRow[source], lineOfRow[row]));
  sums.forEach(({ inverted }, sum) => inverted && gates.push(toffoliGate([], outputs[sum])));
  return { lineCount, gates, outputs };
}

/** The best of many tries: the fewest Feynman gates, then the most that pair up. Lines that are not overwritten are kept. */
export function synthesiseLinear(
  sums: readonly Sum[],
  lineCount: number,
  overwrite: Overwrite,
  random: Random,
): Plan {
  const work = workOf(sums, lineCount);
  const attempts =
    work === 0 ? 1 : Math.min(MAX_ATTEMPTS, Math.ceil(SEARCH_WORK / (work + lineCount ** 2 * 10)));
  const plans = Array.from({ length: attempts }, (_, attempt) =>
    attemptLinear(sums, lineCount, overwrite, random, 0.9 + (attempt % 3)),
  );
  const fewest = Math.min(...plans.map(({ gates }) => gates.length));
  return bestOf(
    plans.filter(({ gates }) => gates.length === fewest),
    (plan) => [fuseGates(plan.gates, plan.lineCount).length],
  );
}

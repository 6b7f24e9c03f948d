import type { Random } from "@tickwave/core";
import { applyGate, type ReversibleGate, toffoliGate, totalQuantumCost } from "../gates.ts";
import { tableOps, variableTable } from "../tables.ts";
import { type KeyStage, Reach } from "./keys.ts";
import { attemptLinear, type Sum, synthesiseLinear } from "./linear.ts";
import type { Plan } from "./plan.ts";

/** The search is over functions of so few keys that a dozen products make them all. */
export const MAX_SEARCH_KEYS = 4;

const TRIES_FOR_USEFUL_PRODUCT = 12;

/** Gates that each put one product on a new line, and the outputs as sums of the lines that they leave. */
interface Products {
  readonly gates: readonly ReversibleGate[];
  readonly sums: readonly Sum[];
}

function randomProduct(lines: readonly number[], target: number, random: Random): ReversibleGate {
  const first = random.below(lines.length);
  const controls = [lines[first], lines[(first + 1 + random.below(lines.length - 1)) % lines.length]];
  const kind = (["peres", "peres", "inversePeres", "toffoli"] as const)[random.below(4)];
  if (kind !== "toffoli") return { kind, lines: [...controls, target] };
  return toffoliGate(
    controls,
    target,
    controls.filter(() => random.bit()),
  );
}

/** Goes on from `start` with random products until every output is a sum of lines. */
function completeProducts(stage: KeyStage, start: readonly ReversibleGate[], random: Random): Products {
  const keyCount = stage.keyLines.length;
  const ops = tableOps(2 ** keyCount);
  const lines = [...stage.keyLines];
  let tables: bigint[] = [];
  lines.forEach((line, key) => (tables[line] = variableTable(key, keyCount)));
  const reachOf = (carriers: readonly number[]): Reach => {
    const reach = new Reach(keyCount);
    for (const line of lines) reach.add(line, { carriers: [], table: tables[line] });
    for (const line of carriers) reach.add(line, { carriers: [line], table: 0n });
    return reach;
  };
  const functions = stage.outputs.map(({ table }) => ({ carriers: [], table }));
  const [made, wanted] = [reachOf([]), reachOf([])];
  for (const content of functions) wanted.add(0, content);

  const gates: ReversibleGate[] = [];
  for (
    let missing = functions, tries = 0;
    (missing = missing.filter((each) => !made.has(each))).length > 0;
  ) {
    const target = stage.lineCount + gates.length;
    const isGiven = gates.length < start.length;
    const gate = isGiven ? start[gates.length] : randomProduct(lines, target, random);
    const after = tables.slice();
    after[target] = 0n;
    applyGate(ops, gate, after, []);
    const product = { carriers: [], table: after[target] };
    if (!isGiven && !wanted.has(product) && ++tries < TRIES_FOR_USEFUL_PRODUCT) continue;
    if (!made.add(target, product)) continue;
    wanted.add(target, product);
    [tables, tries] = [after, 0];
    lines.push(target);
    gates.push(gate);
  }
  const reach = reachOf(stage.carriers);
  return { gates, sums: stage.outputs.map((output) => reach.sumFor(output)) };
}

/** Where a product is always summed with one carrier, puts it straight onto that carrier's line. */
function foldIntoCarriers({ gates, sums }: Products, carriers: readonly number[]): Products {
  const readersOf = (line: number): string =>
    sums.map(({ lines }) => (lines.includes(line) ? 1 : 0)).join("");
  const carrierByReaders = new Map(carriers.map((line) => [readersOf(line), line]));
  const controls = new Set(gates.flatMap(({ lines }) => lines.slice(0, 2)));
  const folded = new Set<number>();
  const foldedGates = gates.map((gate) => {
    const [a, b, target] = gate.lines;
    const carrier = controls.has(target) ? undefined : carrierByReaders.get(readersOf(target));
    if (carrier === undefined) return gate;
    folded.add(target);
    return { ...gate, lines: [a, b, carrier] };
  });
  return {
    gates: foldedGates,
    sums: sums.map((sum) => ({ ...sum, lines: sum.lines.filter((line) => !folded.has(line)) })),
  };
}

/** Climbs towards the products that cost least together with the XORs after them, by remaking a random tail. */
export function planBySearch(stage: KeyStage, trials: number, random: Random): Plan {
  const assess = (
    start: readonly ReversibleGate[],
  ): { found: Products; folded: Products; last: Plan; cost: number } => {
    const found = completeProducts(stage, start, random);
    const folded = foldIntoCarriers(found, stage.carriers);
    const last = attemptLinear(folded.sums, stage.lineCount + found.gates.length, "any", random);
    return { found, folded, last, cost: totalQuantumCost(folded.gates, Infinity) + last.gates.length };
  };
  let best = assess([]);
  for (let trial = 1; trial < trials && best.found.gates.length > 0; trial++) {
    const next = assess(best.found.gates.slice(0, random.below(best.found.gates.length)));
    if (next.cost <= best.cost) best = next;
  }
  const polished = synthesiseLinear(
    best.folded.sums,
    stage.lineCount + best.found.gates.length,
    "any",
    random,
  );
  const last = polished.gates.length <= best.last.gates.length ? polished : best.last;
  return { ...last, gates: [...stage.gates, ...best.folded.gates, ...last.gates] };
}

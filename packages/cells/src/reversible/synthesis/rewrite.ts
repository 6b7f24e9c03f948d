import { isInverted, type Literal, LogicNetwork, nodeOf } from "@tickwave/core";
import { bestOf, type Task } from "./plan.ts";

/** A node as a function of up to three others: a table of 8 rows, in which leaf i is bit i of the row's number. */
interface Cut {
  readonly leaves: readonly number[];
  readonly table: number;
}

/** `(left AND right) XOR rest`. Each part is an XOR: bits 0 to 2 choose its leaves, and bit 3 inverts it. */
interface Recipe {
  readonly left: number;
  readonly right: number;
  readonly rest: number;
  /** Roughly, in quantum cost. */
  readonly cost: number;
}

const PART_TABLES = [0xaa, 0xcc, 0xf0, 0xff];
const PRODUCT_COST = 5;

/** The items that the bits of a recipe's part choose. */
function chosenBy<Item>(part: number, items: readonly Item[]): Item[] {
  return items.filter((_, bit) => (part >> bit) & 1);
}

let cheapestRecipes: Map<number, Recipe> | undefined;

/** By table, for every function that needs at most one AND. */
function findRecipes(): Map<number, Recipe> {
  const recipes = new Map<number, Recipe>();
  const parts = Array.from({ length: 16 }, (_, part) => ({
    table: chosenBy(part, PART_TABLES).reduce((a, b) => a ^ b, 0),
    leaves: chosenBy(part & 7, PART_TABLES).length,
  }));
  // An XOR takes one gate fewer if it can overwrite a leaf, which is about half the time.
  const xorCost = (part: number): number => (parts[part].leaves > 1 ? parts[part].leaves - 0.5 : 0);
  for (let code = 0; code < 16 ** 3; code++) {
    const [left, right, rest] = [code >> 8, (code >> 4) & 15, code & 15];
    const table = (parts[left].table & parts[right].table) ^ parts[rest].table;
    const cost =
      left === 0 ? xorCost(rest) : PRODUCT_COST + xorCost(left) + xorCost(right) + parts[rest].leaves / 2;
    if (cost < (recipes.get(table)?.cost ?? Infinity)) recipes.set(table, { left, right, rest, cost });
  }
  return recipes;
}

/** A cut's table over more leaves. */
function widen(cut: Cut, leaves: readonly number[]): number {
  const tables = cut.leaves.map((leaf) => PART_TABLES[leaves.indexOf(leaf)]);
  let widened = 0;
  for (let row = 0; row < 1 << tables.length; row++) {
    if ((cut.table >> row) & 1)
      widened |= tables.reduce((rows, table, bit) => rows & ((row >> bit) & 1 ? table : ~table), 0xff);
  }
  return widened;
}

/** Every way to join one cut of each operand, the smallest first. */
function joinCuts(network: LogicNetwork, node: number, cutsOf: (node: number) => readonly Cut[]): Cut[] {
  const operands = network.operandsOf(node);
  let joins = [{ leaves: [] as number[], parts: [] as Cut[] }];
  for (const operand of operands) {
    const longer: typeof joins = [];
    for (const join of joins) {
      for (const cut of cutsOf(nodeOf(operand))) {
        const added = cut.leaves.filter((leaf) => !join.leaves.includes(leaf));
        if (join.leaves.length + added.length > 3) continue;
        longer.push({ leaves: [...join.leaves, ...added], parts: [...join.parts, cut] });
      }
    }
    joins = longer;
  }
  const kind = network.kindOf(node);
  const distinct = new Map(joins.map((join) => [join.leaves.sort((a, b) => a - b).join(), join]));
  const cuts = [...distinct.values()].map(({ leaves, parts }) => {
    const [a, b, c] = parts.map((part, at) => widen(part, leaves) ^ (isInverted(operands[at]) ? 0xff : 0));
    return { leaves, table: kind === "and" ? a & b : kind === "xor" ? a ^ b : (a & b) | (c & (a | b)) };
  });
  return cuts.sort((a, b) => a.leaves.length - b.leaves.length);
}

/** By node: how many gates and outputs read it. */
export function countReaders({ network, outputs }: Task): Int32Array {
  const readers = new Int32Array(network.size);
  for (const output of outputs) readers[nodeOf(output)]++;
  for (let node = network.size - 1; node > 0; node--) {
    if (readers[node] > 0) for (const operand of network.operandsOf(node)) readers[nodeOf(operand)]++;
  }
  return readers;
}

/** For each gate, the cut and recipe that cost least, counting a share of what each leaf costs. */
function chooseCuts(task: Task, keptCuts: number): Map<number, { cut: Cut; recipe: Recipe }> {
  const recipes = (cheapestRecipes ??= findRecipes());
  const { network } = task;
  const readers = countReaders(task);
  const share = new Float64Array(network.size);
  const cuts = new Array<readonly Cut[]>(network.size);
  const chosen = new Map<number, { cut: Cut; recipe: Recipe }>();
  for (let node = 1; node < network.size; node++) {
    if (readers[node] === 0) continue;
    const found = network.kindOf(node) === "input" ? [] : joinCuts(network, node, (each) => cuts[each]);
    cuts[node] = [{ leaves: [node], table: PART_TABLES[0] }, ...found.slice(0, keptCuts)];
    const choices = found.flatMap((cut) => {
      const recipe = recipes.get(cut.table);
      return recipe
        ? { cut, recipe, cost: cut.leaves.reduce((sum, leaf) => sum + share[leaf], recipe.cost) }
        : [];
    });
    if (choices.length === 0) continue;
    const best = bestOf(choices, ({ cost }) => [cost]);
    share[node] = best.cost / readers[node];
    chosen.set(node, best);
  }
  return chosen;
}

/**
 * The same logic in AND and XOR alone, with fewer ANDs: an XOR made of NANDs becomes one, and a multiplexer or a
 * full adder takes one AND. `keptCuts` is how widely it looks; with 0 it only replaces majority gates.
 */
export function rewriteWithXors(task: Task, keptCuts: number): Task {
  const chosen = chooseCuts(task, keptCuts);
  const network = new LogicNetwork();
  const literalOf = new Int32Array(task.network.size);
  const inputs = task.inputs.map((input) => (literalOf[nodeOf(input)] = network.input()));
  for (const [node, { cut, recipe }] of chosen) {
    const leaves = cut.leaves.map((leaf) => literalOf[leaf]);
    const build = (part: number): Literal => network.xor(chosenBy(part, leaves)) ^ (part >> 3);
    literalOf[node] = network.xor([
      network.and([build(recipe.left), build(recipe.right)]),
      build(recipe.rest),
    ]);
  }
  return { network, inputs, outputs: task.outputs.map((output) => literalOf[nodeOf(output)] ^ (output & 1)) };
}

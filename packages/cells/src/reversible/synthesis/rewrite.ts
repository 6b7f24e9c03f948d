import { type Literal, LogicNetwork, nodeOf } from "@tickwave/core";
import { ALL_ROWS, type Cut, cutsOfGate, LEAF_TRUTHS, trivialCut } from "../../rewriting/cuts.ts";
import { countReaders, type Functions } from "../../rewriting/functions.ts";
import { bestOf } from "./plan.ts";

/** `(left AND right) XOR rest`. Each part is an XOR: bits 0 to 2 choose its leaves, and bit 3 inverts it. */
interface Recipe {
  readonly left: number;
  readonly right: number;
  readonly rest: number;
  /** Roughly, in quantum cost. */
  readonly cost: number;
}

const PART_TABLES = [...LEAF_TRUTHS, ALL_ROWS];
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

/** For each gate, the cut and recipe that cost least, counting a share of what each leaf costs. */
function chooseCuts(functions: Functions, keptCuts: number): Map<number, { cut: Cut; recipe: Recipe }> {
  const recipes = (cheapestRecipes ??= findRecipes());
  const { network } = functions;
  const readers = countReaders(functions);
  const share = new Float64Array(network.size);
  const cuts = new Array<readonly Cut[]>(network.size);
  const chosen = new Map<number, { cut: Cut; recipe: Recipe }>();
  for (let node = 1; node < network.size; node++) {
    if (readers[node] === 0) continue;
    const found = network.kindOf(node) === "input" ? [] : cutsOfGate(network, node, (each) => cuts[each]);
    found.sort((a, b) => a.leaves.length - b.leaves.length);
    cuts[node] = [trivialCut(node), ...found.slice(0, keptCuts)];
    const choices = found.flatMap((cut) => {
      const recipe = recipes.get(cut.truth);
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
export function rewriteWithXors(functions: Functions, keptCuts: number): Functions {
  const chosen = chooseCuts(functions, keptCuts);
  const network = new LogicNetwork();
  const literalOf = new Int32Array(functions.network.size);
  const inputs = functions.inputs.map((input) => (literalOf[nodeOf(input)] = network.input()));
  for (const [node, { cut, recipe }] of chosen) {
    const leaves = cut.leaves.map((leaf) => literalOf[leaf]);
    const build = (part: number): Literal => network.xor(chosenBy(part, leaves)) ^ (part >> 3);
    literalOf[node] = network.xor([
      network.and([build(recipe.left), build(recipe.right)]),
      build(recipe.rest),
    ]);
  }
  return {
    network,
    inputs,
    outputs: functions.outputs.map((output) => literalOf[nodeOf(output)] ^ (output & 1)),
  };
}

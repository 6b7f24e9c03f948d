import { type Literal, LogicNetwork, nodeOf } from "../logic/network.ts";
import type { Cell } from "../netlist/cell.ts";
import { AND, XOR } from "./layout.ts";

interface RecipeStep {
  readonly operation: number;
  readonly a: Literal;
  readonly b: Literal;
}

/**
 * One output of a cell as two-input steps with no delay. Operands are `slot << 1 | inverted`, where slot 0 is
 * the constant 0, the cell's inputs come next, and each step adds a slot.
 */
export interface Recipe {
  readonly steps: readonly RecipeStep[];
  readonly result: Literal;
}

const recipes = new WeakMap<Cell, readonly Recipe[]>();

function recipeOf(network: LogicNetwork, inputCount: number, output: Literal): Recipe {
  const steps: RecipeStep[] = [];
  const add = (operation: number, a: Literal, b: Literal): Literal =>
    (inputCount + steps.push({ operation, a, b })) << 1;
  const literals = Array.from({ length: inputCount + 1 }, (_, slot) => slot << 1);
  const translate = (literal: Literal): Literal => literals[nodeOf(literal)] ^ (literal & 1);
  const used = network.usedBy([output]);
  for (let node = inputCount + 1; node < network.size; node++) {
    if (!used[node]) continue;
    const [a, b, c] = network.operandsOf(node).map(translate);
    const kind = network.kindOf(node);
    // The majority is a, unless both of the others differ from it.
    literals[node] =
      kind === "majority"
        ? add(XOR, a, add(AND, add(XOR, a, b), add(XOR, a, c)))
        : add(kind === "and" ? AND : XOR, a, b);
  }
  return { steps, result: translate(output) };
}

/** A recipe for each output; undefined unless the cell is a gate with a Boolean function. */
export function recipesOf(cell: Cell): readonly Recipe[] | undefined {
  let known = recipes.get(cell);
  if (!known && cell.logic && cell.behaviour.kind === "gate") {
    const network = new LogicNetwork();
    const inputs = cell.inputPins.map(() => network.input());
    known = cell.logic(network, inputs).map((output) => recipeOf(network, inputs.length, output));
    recipes.set(cell, known);
  }
  return known;
}

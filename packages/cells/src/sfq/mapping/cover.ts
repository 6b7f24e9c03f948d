import { type Cell, FALSE, isInverted, type Literal, nodeOf, TRUE } from "@tickwave/core";
import { type CellSet, priceOf } from "./cell-set.ts";
import { countReaders, type Functions } from "../../rewriting/functions.ts";

/** A clocked cell and the signals that it reads. An inverter that reads nothing is the constant 1. */
export interface Gate {
  readonly cell: Cell;
  readonly operands: readonly number[];
}

/** Logic in clocked cells, before it is pipelined. Signals are numbered: the inputs, then each gate after its operands. */
export interface GateGraph {
  readonly inputCount: number;
  readonly gates: readonly Gate[];
  /** Undefined for the constant 0. */
  readonly outputs: readonly (number | undefined)[];
}

/** One gate that makes a literal from the literals `operands`. */
type Recipe = Gate;

/** The gates that make one node's needed literals, and what they add in junctions. */
interface Choice {
  readonly price: number;
  readonly recipes: readonly (readonly [Literal, Recipe])[];
}

const NO_CHOICE: Choice = { price: Infinity, recipes: [] };
const cheaper = (a: Choice, b: Choice): Choice => (b.price < a.price ? b : a);
const together = (choices: readonly Choice[]): Choice => ({
  price: choices.reduce((sum, { price }) => sum + price, 0),
  recipes: choices.flatMap(({ recipes }) => recipes),
});

/**
 * Chooses cells for a network whose inversions are free, when in SFQ an inverter is a whole clocked stage. Each node
 * can be made true or inverted (De Morgan for AND, XNOR or an inverted operand for XOR), or both.
 */
class Coverer {
  private readonly readers: Int32Array;
  // By literal: its earliest stage, and how much dearer than its opposite it is to each reader.
  private readonly earliest: Int32Array;
  private readonly surcharge: Float64Array;
  /** By literal: the stage by which the gates chosen so far need it, or Infinity if they do not. */
  private readonly deadline: Float64Array;
  private readonly chosen = new Map<Literal, Recipe>();

  constructor(
    private readonly functions: Functions,
    private readonly cells: CellSet,
  ) {
    const literals = 2 * functions.network.size;
    this.readers = countReaders(functions);
    this.earliest = new Int32Array(literals);
    this.surcharge = new Float64Array(literals);
    this.deadline = new Float64Array(literals);
    this.readers.forEach((count, node) => node > 0 && count > 0 && this.estimate(node));
  }

  /** Chooses from the outputs back, taking the cheapest gates that stay within `spare` stages of the least depth. */
  cover(spare: number): GateGraph {
    const { network, outputs } = this.functions;
    const depth = spare + outputs.reduce((most, output) => Math.max(most, this.earliest[output]), 1);
    this.deadline.fill(Infinity);
    this.chosen.clear();
    for (const output of outputs) this.deadline[output] = depth;
    for (let node = network.size - 1; node > 0; node--)
      if (this.readers[node] > 0) this.adopt(this.bestChoice(node));
    return this.toGraph();
  }

  private get inverterPrice(): number {
    return priceOf(this.cells.not, this.cells);
  }

  /** The ways to make a literal in one gate from its node's operands. */
  private recipesFor(literal: Literal): Recipe[] {
    const { network } = this.functions;
    const { and, or, xor, xnor } = this.cells;
    const kind = network.kindOf(nodeOf(literal));
    if (kind === "input") return [];
    const [a, b] = network.operandsOf(nodeOf(literal));
    const flip = literal & 1;
    if (kind === "and") return [{ cell: flip ? or : and, operands: [a ^ flip, b ^ flip] }];
    const both = (cell: Cell, parity: number): Recipe[] => [
      { cell, operands: [a, b ^ parity] },
      { cell, operands: [a ^ 1, b ^ parity ^ 1] },
    ];
    return [...both(xor, flip), ...(xnor ? both(xnor, flip ^ 1) : [])];
  }

  private stageOf({ operands }: Recipe): number {
    return 1 + Math.max(this.earliest[operands[0]], this.earliest[operands[1]]);
  }

  private estimate(node: number): void {
    const direct = [2 * node, 2 * node + 1].map((literal) => {
      const isGiven = this.functions.network.kindOf(node) === "input" && !isInverted(literal);
      const recipes = this.recipesFor(literal);
      const prices = recipes.map(
        ({ cell, operands: [a, b] }) => priceOf(cell, this.cells) + this.surcharge[a] + this.surcharge[b],
      );
      const stages = recipes.map((recipe) => this.stageOf(recipe));
      return isGiven ? { stage: 0, price: 0 } : { stage: Math.min(...stages), price: Math.min(...prices) };
    });
    const least = Math.min(direct[0].price, direct[1].price);
    direct.forEach(({ stage, price }, flip) => {
      this.earliest[2 * node + flip] = Math.min(stage, direct[flip ^ 1].stage + 1);
      this.surcharge[2 * node + flip] = Math.min(price - least, this.inverterPrice) / this.readers[node];
    });
  }

  /** What reading a literal adds, given what is needed already. */
  private priceOfReading(literal: Literal): number {
    if (this.deadline[literal] < Infinity) return 0;
    return this.deadline[literal ^ 1] < Infinity ? this.inverterPrice : this.surcharge[literal];
  }

  private directChoice(literal: Literal, deadline: number): Choice {
    let best = NO_CHOICE;
    for (const recipe of this.recipesFor(literal)) {
      if (this.stageOf(recipe) > deadline) continue;
      const [a, b] = recipe.operands;
      const price = priceOf(recipe.cell, this.cells) + this.priceOfReading(a) + this.priceOfReading(b);
      best = cheaper(best, { price, recipes: [[literal, recipe]] });
    }
    return best;
  }

  private inverter(literal: Literal): Choice {
    return {
      price: this.inverterPrice,
      recipes: [[literal, { cell: this.cells.not, operands: [literal ^ 1] }]],
    };
  }

  /** Each needed literal from a gate of its own, or one of them from an inverter after its opposite. */
  private bestChoice(node: number): Choice {
    const { deadline } = this;
    const needed = [2 * node, 2 * node + 1].filter((literal) => deadline[literal] < Infinity);
    if (this.functions.network.kindOf(node) === "input")
      return together(needed.filter(isInverted).map((literal) => this.inverter(literal)));
    let best = together(needed.map((literal) => this.directChoice(literal, deadline[literal])));
    for (const literal of needed) {
      const opposite = this.directChoice(literal ^ 1, Math.min(deadline[literal] - 1, deadline[literal ^ 1]));
      best = cheaper(best, together([this.inverter(literal), opposite]));
    }
    return best;
  }

  private adopt({ recipes }: Choice): void {
    const { deadline } = this;
    // An inverter comes first, so that its deadline passes on to the gate that feeds it.
    for (const [literal, recipe] of recipes) {
      this.chosen.set(literal, recipe);
      for (const operand of recipe.operands)
        deadline[operand] = Math.min(deadline[operand], deadline[literal] - 1);
    }
  }

  private toGraph(): GateGraph {
    const { inputs, outputs } = this.functions;
    const signalOf = new Int32Array(this.deadline.length);
    inputs.forEach((input, signal) => (signalOf[input] = signal));
    if (outputs.includes(TRUE)) this.chosen.set(TRUE, { cell: this.cells.not, operands: [] });
    const gates = [...this.chosen].reverse().map(([literal, { cell, operands }], gate) => {
      signalOf[literal] = inputs.length + gate;
      return { cell, operands: operands.map((operand) => signalOf[operand]) };
    });
    return {
      inputCount: inputs.length,
      gates,
      outputs: outputs.map((output) => (output === FALSE ? undefined : signalOf[output])),
    };
  }
}

/**
 * Builds a network of ANDs and XORs from clocked cells, at the least depth and with one stage to spare, which saves
 * gates made in both polarities. Only pipelining can tell which is cheaper.
 */
export function covers(functions: Functions, cells: CellSet): GateGraph[] {
  const coverer = new Coverer(functions, cells);
  return [coverer.cover(0), coverer.cover(1)];
}

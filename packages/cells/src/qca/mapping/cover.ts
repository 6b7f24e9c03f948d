import { type Literal, type LogicNetwork, nodeOf } from "@tickwave/core";
import {
  ALL_ROWS,
  type Cut,
  cutsOfGate,
  LEAF_TRUTHS,
  majorityOfTruths,
  trivialCut,
} from "../../rewriting/cuts.ts";

/** A function that has a known form in majority gates. */
interface Shape {
  readonly kind: "and" | "majority" | "xor";
  /** Bit i inverts leaf i. */
  readonly inversions: number;
  readonly invertsOutput: 0 | 1;
}

interface Match extends Shape {
  readonly leaves: readonly number[];
}

const shapeKey = (leafCount: number, truth: number): number => (leafCount << 8) | truth;

function knownShapes(): Map<number, Shape> {
  const shapes = new Map<number, Shape>();
  for (const invertsOutput of [1, 0] as const) {
    for (let inversions = 7; inversions >= 0; inversions--) {
      const [a, b, c] = LEAF_TRUTHS.map((truth, leaf) => ((inversions >> leaf) & 1 ? ~truth : truth));
      const add = (kind: Shape["kind"], leafCount: number, truth: number): unknown =>
        shapes.set(shapeKey(leafCount, (invertsOutput ? ~truth : truth) & ALL_ROWS), {
          kind,
          inversions,
          invertsOutput,
        });
      add("and", 2, a & b);
      add("majority", 3, majorityOfTruths(a, b, c));
      if (inversions > 0) continue;
      add("xor", 2, a ^ b);
      add("xor", 3, a ^ b ^ c);
    }
  }
  return shapes;
}

/** Keeps the work for a node constant. */
const MAX_CUTS = 8;

/** Fewer leaves first, and then earlier ones: those cuts take in the most logic. */
function byReach({ leaves: a }: Cut, { leaves: b }: Cut): number {
  return a.length - b.length || a[a.length - 1] - b[b.length - 1];
}

/** The gate's own operands, and the other cuts that reach furthest. */
function widestCuts(cuts: Cut[]): Cut[] {
  if (cuts.length <= MAX_CUTS) return cuts;
  const [direct, ...others] = cuts;
  return [direct, ...others.sort(byReach).slice(0, MAX_CUTS - 1)];
}

/** For each gate that `roots` need, every known form that it has over one of its cuts. */
function findMatches(network: LogicNetwork, roots: readonly Literal[]): Match[][] {
  const used = network.usedBy(roots);
  const unread = new Int32Array(network.size);
  for (let node = 1; node < network.size; node++)
    if (used[node]) for (const operand of network.operandsOf(node)) unread[nodeOf(operand)]++;
  const shapes = knownShapes();
  const cuts = new Map<number, Cut[]>();
  return Array.from(used, (isUsed, node) => {
    const operands = isUsed ? network.operandsOf(node) : [];
    if (operands.length === 0) return [];
    const own = widestCuts(cutsOfGate(network, node, (each) => cuts.get(each) ?? [trivialCut(each)]));
    cuts.set(node, [trivialCut(node), ...own]);
    for (const operand of operands) if (--unread[nodeOf(operand)] === 0) cuts.delete(nodeOf(operand));
    return own.flatMap(({ leaves, truth }) => {
      const shape = shapes.get(shapeKey(leaves.length, truth));
      return shape
        ? [{ kind: shape.kind, inversions: shape.inversions, invertsOutput: shape.invertsOutput, leaves }]
        : [];
    });
  });
}

/**
 * Chooses a majority form for each gate, however the source spells it: a full adder of nine NORs is found to be three
 * voters. An XOR takes three voters whether it has two inputs or three, and a full adder's carry is one of them.
 */
export class MajorityCover {
  /** By node: 1 if the chosen forms need it. */
  readonly isNeeded: Uint8Array;
  private readonly chosen = new Map<number, Match>();
  /** By three leaves: how they are inverted in a majority that the logic takes of them. */
  private readonly carries = new Map<string, number>();

  constructor(network: LogicNetwork, roots: readonly Literal[]) {
    const matches = findMatches(network, roots);
    for (const { kind, leaves, inversions } of matches.flat())
      if (kind === "majority") this.carries.set(leaves.join(), inversions);
    this.isNeeded = new Uint8Array(network.size);
    for (const root of roots) this.isNeeded[nodeOf(root)] = 1;
    for (let node = network.size - 1; node > 0; node--) {
      if (!this.isNeeded[node] || matches[node].length === 0) continue;
      const best = matches[node].reduce((a, b) =>
        (this.rank(b) - this.rank(a) || this.newLeaves(b) - this.newLeaves(a)) < 0 ? b : a,
      );
      this.chosen.set(node, best);
      for (const leaf of best.leaves) this.isNeeded[leaf] = 1;
    }
  }

  /** Builds a needed gate in `gates`, from AND and majority nodes only, given the literal there of each earlier node. */
  build(node: number, gates: LogicNetwork, literalOf: Int32Array): Literal {
    const { kind, leaves, invertsOutput, ...match } = this.chosen.get(node) as Match;
    const inversions = kind === "xor" ? (this.carries.get(leaves.join()) ?? 0) : match.inversions;
    const [a, b, c] = leaves.map((leaf, i) => literalOf[leaf] ^ ((inversions >> i) & 1));
    if (kind === "and") return gates.and([a, b]) ^ invertsOutput;
    if (kind === "majority") return gates.majority(a, b, c) ^ invertsOutput;
    if (leaves.length === 2) return gates.and([gates.or([a, b]), gates.and([a, b]) ^ 1]) ^ invertsOutput;
    const parity = (inversions ^ (inversions >> 1) ^ (inversions >> 2)) & 1;
    return (
      gates.majority(gates.majority(a, b, c) ^ 1, c, gates.majority(a, b, c ^ 1)) ^ parity ^ invertsOutput
    );
  }

  /** Lower for a form that stands for more logic with each voter. */
  private rank({ kind, leaves }: Match): number {
    if (kind !== "xor") return kind === "majority" ? 0 : 4;
    return leaves.length === 2 ? 3 : this.carries.has(leaves.join()) ? 1 : 2;
  }

  private newLeaves({ leaves }: Match): number {
    return leaves.filter((leaf) => !this.isNeeded[leaf]).length;
  }
}

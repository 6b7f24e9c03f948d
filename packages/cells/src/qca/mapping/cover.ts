import { type Literal, type LogicNetwork, nodeOf } from "@tickwave/core";
import { ALL_ROWS, type Cut, cutsOfGate, LEAF_TRUTHS, majorityOfTruths, trivialCut } from "./cuts.ts";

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

/** An XOR of two or three takes three gates, of which a full adder's carry can be one. */
const XOR_GATES = 3;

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

/**
 * Chooses for each gate the majority form that costs least, however the source spells it: a full adder of nine NORs is
 * found to be three voters. The cost of a node that several gates read is shared among them.
 */
export class MajorityCover {
  /** By node. Absent for the constant, inputs and unused nodes. */
  private readonly matches: (Match | undefined)[];
  /** By three leaves: how they are inverted in a majority that the logic takes of them. */
  private readonly carries = new Map<string, number>();
  /** By node: 1 if the chosen forms need it. */
  readonly isNeeded: Uint8Array;

  constructor(network: LogicNetwork, roots: readonly Literal[]) {
    const used = network.usedBy(roots);
    const readers = new Int32Array(network.size);
    for (const root of roots) readers[nodeOf(root)]++;
    for (let node = 1; node < network.size; node++)
      if (used[node]) for (const operand of network.operandsOf(node)) readers[nodeOf(operand)]++;
    this.matches = new Array<Match | undefined>(network.size).fill(undefined);
    this.choose(network, readers);

    this.isNeeded = new Uint8Array(network.size);
    for (const root of roots) this.isNeeded[nodeOf(root)] = 1;
    for (let node = network.size - 1; node > 0; node--)
      if (this.isNeeded[node]) for (const leaf of this.matches[node]?.leaves ?? []) this.isNeeded[leaf] = 1;
  }

  /** Builds a needed gate in `gates`, from AND and majority nodes only, given the literal there of each earlier node. */
  build(node: number, gates: LogicNetwork, literalOf: Int32Array): Literal {
    const { kind, leaves, invertsOutput, ...match } = this.matches[node] as Match;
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

  private choose(network: LogicNetwork, readers: Int32Array): void {
    const shapes = knownShapes();
    const sharedCost = new Float64Array(network.size);
    const unread = readers.slice();
    const cuts = new Map<number, Cut[]>();
    for (let node = 1; node < network.size; node++) {
      if (readers[node] === 0 || network.kindOf(node) === "input") continue;
      const own = cutsOfGate(network, node, (each) => cuts.get(each) ?? [trivialCut(each)]);
      let least = Infinity;
      for (const { leaves, truth } of own) {
        const shape = shapes.get(shapeKey(leaves.length, truth));
        if (!shape) continue;
        if (shape.kind === "majority") this.carries.set(leaves.join(), shape.inversions);
        const cost = leaves.reduce(
          (sum, leaf) => sum + sharedCost[leaf],
          shape.kind === "xor" ? XOR_GATES : 1,
        );
        if (cost < least) [least, this.matches[node]] = [cost, { ...shape, leaves }];
      }
      sharedCost[node] = least / readers[node];
      cuts.set(node, [trivialCut(node), ...own]);
      for (const operand of network.operandsOf(node))
        if (--unread[nodeOf(operand)] === 0) cuts.delete(nodeOf(operand));
    }
  }
}

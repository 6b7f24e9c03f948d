import { isInverted, type LogicNetwork, nodeOf } from "@tickwave/core";

/** Up to three nodes, in ascending order, that separate a node from the inputs, and the node's function of them. */
export interface Cut {
  readonly leaves: readonly number[];
  /** Bit v is the node's value when leaf i has the value of bit i of v. */
  readonly truth: number;
}

export const ALL_ROWS = 0xff;
/** The truth table of each leaf. */
export const LEAF_TRUTHS = [0xaa, 0xcc, 0xf0] as const;

export function majorityOfTruths(a: number, b: number, c: number): number {
  return (a & b) | (a & c) | (b & c);
}

function mergeLeaves(a: readonly number[], b: readonly number[]): number[] | undefined {
  const merged: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    if (merged.length === LEAF_TRUTHS.length) return undefined;
    const leaf = j === b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
    merged.push(leaf);
    if (a[i] === leaf) i++;
    if (b[j] === leaf) j++;
  }
  return merged;
}

/** A cut's function over `leaves`, which include its own. */
function truthOver(cut: Cut, leaves: readonly number[]): number {
  if (cut.leaves.length === leaves.length) return cut.truth;
  const first = LEAF_TRUTHS[leaves.indexOf(cut.leaves[0])];
  const second = cut.leaves.length > 1 ? LEAF_TRUTHS[leaves.indexOf(cut.leaves[1])] : 0;
  let truth = 0;
  for (let row = 0; row < 4; row++)
    if ((cut.truth >> row) & 1) truth |= (row & 1 ? first : ~first) & (row & 2 ? second : ~second);
  return truth & ALL_ROWS;
}

/** The cut that is the node itself. */
export function trivialCut(node: number): Cut {
  return { leaves: [node], truth: LEAF_TRUTHS[0] };
}

/** The cuts of a gate, from those of its operands (each trivial one first). The first is the gate's own operands. */
export function cutsOfGate(
  network: LogicNetwork,
  node: number,
  cutsOf: (node: number) => readonly Cut[],
): Cut[] {
  const kind = network.kindOf(node);
  const operands = network.operandsOf(node);
  const cuts: Cut[] = [];
  const chosen: Cut[] = [];
  const extend = (leaves: readonly number[], depth: number): void => {
    if (depth < operands.length) {
      for (const cut of cutsOf(nodeOf(operands[depth]))) {
        const merged = mergeLeaves(leaves, cut.leaves);
        chosen[depth] = cut;
        if (merged) extend(merged, depth + 1);
      }
      return;
    }
    if (
      cuts.some(
        (cut) => cut.leaves.length === leaves.length && cut.leaves.every((leaf, i) => leaf === leaves[i]),
      )
    )
      return;
    const [a, b, c] = chosen.map(
      (cut, i) => truthOver(cut, leaves) ^ (isInverted(operands[i]) ? ALL_ROWS : 0),
    );
    cuts.push({ leaves, truth: kind === "and" ? a & b : kind === "xor" ? a ^ b : majorityOfTruths(a, b, c) });
  };
  extend([], 0);
  return cuts;
}

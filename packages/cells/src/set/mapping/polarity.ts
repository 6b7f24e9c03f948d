import { type Literal, type LogicNetwork, nodeOf } from "@tickwave/core";

const MAX_SWEEPS = 8;

/**
 * Chooses the literal that each used node's gate puts out, so that few inverters are needed.
 * An AND node is a NAND of its operands, which gives its inverse, or a NOR of their inverses, which gives itself.
 * An XOR node takes its operands as they come and gives either, as an XOR or an XNOR.
 */
export function choosePolarities(
  network: LogicNetwork,
  roots: readonly Literal[],
  used: Uint8Array,
): Int32Array {
  const made = Int32Array.from(used, (_, node) => 2 * node);
  /** By literal: how many gates and roots need it. */
  const demand = new Int32Array(2 * network.size);
  for (const root of roots) demand[root]++;
  const ask = (node: number, count: number): void => {
    const operandFlip = (made[node] & 1) ^ 1;
    for (const operand of network.operandsOf(node)) demand[operand ^ operandFlip] += count;
  };
  const inverters = (node: number): number =>
    +(demand[made[node] ^ 1] > 0 && (network.kindOf(node) !== "xor" || demand[made[node]] > 0));
  const invertersNear = (node: number): number =>
    network.operandsOf(node).reduce((sum, operand) => sum + inverters(nodeOf(operand)), inverters(node));
  const flip = (node: number): void => {
    ask(node, -1);
    made[node] ^= 1;
    ask(node, 1);
  };
  const nodesOf = (kind: string): number[] =>
    [...used.keys()].filter((node) => used[node] && network.kindOf(node) === kind).reverse();

  const ands = nodesOf("and");
  for (const node of ands) {
    if (demand[2 * node + 1] >= demand[2 * node]) made[node] ^= 1;
    ask(node, 1);
  }
  for (let sweep = 0, hasGained = true; hasGained && sweep < MAX_SWEEPS; sweep++) {
    hasGained = false;
    for (const node of ands) {
      const before = invertersNear(node);
      flip(node);
      const after = invertersNear(node);
      // A flip that costs nothing is kept, since it may let a neighbour gain.
      if (after > before) flip(node);
      hasGained ||= after < before;
    }
  }
  for (const node of nodesOf("xor")) if (demand[2 * node + 1] > demand[2 * node]) made[node] ^= 1;
  return made;
}

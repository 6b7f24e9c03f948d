import { type Literal, type LogicNetwork, nodeOf } from "@tickwave/core";

/** Boolean functions of the same inputs. */
export interface Functions {
  readonly network: LogicNetwork;
  readonly inputs: readonly Literal[];
  readonly outputs: readonly Literal[];
}

/** By node: how many gates and outputs read it. */
export function countReaders({ network, outputs }: Functions): Int32Array {
  const readers = new Int32Array(network.size);
  for (const output of outputs) readers[nodeOf(output)]++;
  for (let node = network.size - 1; node > 0; node--) {
    if (readers[node] > 0) for (const operand of network.operandsOf(node)) readers[nodeOf(operand)]++;
  }
  return readers;
}

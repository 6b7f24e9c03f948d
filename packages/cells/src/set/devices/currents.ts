import { ELEMENTARY_CHARGE, SECONDS_PER_FS } from "@tickwave/core";
import type { TunnelNetwork } from "../physics/network.ts";

/** A net flow below this share of the flows both ways is rounding. */
const ROUNDING = 1e-13;

/**
 * By node: the amperes that a source drives into the circuit, from the mean flow of each jump.
 *
 * Where electrons rattle to and fro, the net flow is a small difference of large numbers. So each island is merged with
 * a neighbour across its busiest junction, whose net flow then follows from the others', since no charge builds up.
 */
export function sourceCurrents(
  { nodeCount, isSource, from, to }: TunnelNetwork,
  flows: Float64Array,
): Float64Array {
  const traffic = (junction: number): number => flows[2 * junction] + flows[2 * junction + 1];
  const mergedInto = Int32Array.from(isSource.keys());
  const groupOf = (node: number): number => {
    while (mergedInto[node] !== node) node = mergedInto[node] = mergedInto[mergedInto[node]];
    return node;
  };
  const currents = new Float64Array(nodeCount);
  for (const junction of [...from.keys()].sort((a, b) => traffic(b) - traffic(a))) {
    const [first, second] = [groupOf(from[junction]), groupOf(to[junction])];
    const flow = flows[2 * junction] - flows[2 * junction + 1];
    if (!isSource[first]) mergedInto[first] = second;
    else if (!isSource[second]) mergedInto[second] = first;
    else if (first !== second && Math.abs(flow) > ROUNDING * traffic(junction)) {
      const amperes = (flow * ELEMENTARY_CHARGE) / SECONDS_PER_FS;
      currents[first] -= amperes;
      currents[second] += amperes;
    }
  }
  return currents;
}

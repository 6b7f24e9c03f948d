import { ELEMENTARY_CHARGE, SECONDS_PER_FS } from "@tickwave/core";
import type { TunnelNetwork } from "../physics/network.ts";

/** A net flow below this share of the traffic is rounding. */
const ROUNDING = 1e-13;

/** From one node to another: the net flow of electrons, and the flows both ways added up, which its noise grows with. */
interface Path {
  readonly flow: number;
  readonly traffic: number;
}

/**
 * By node: the amperes that a source drives into the circuit, from the mean flow of each jump.
 *
 * Where electrons rattle to and fro, the net flow is a small difference of large numbers. But no charge builds up on an
 * island, so quieter junctions tell the same thing better. This is the least-squares fit under that rule: each island is
 * replaced by paths between its neighbours, as in a star-mesh transform, until only the sources are left.
 */
export function sourceCurrents(network: TunnelNetwork, flows: Float64Array): Float64Array {
  const paths = Array.from(network.isSource, () => new Map<number, Path>());
  const add = (from: number, to: number, flow: number, traffic: number): void => {
    if (from === to || traffic === 0) return;
    const known = paths[from].get(to) ?? { flow: 0, traffic: 0 };
    paths[from].set(to, { flow: known.flow + flow, traffic: known.traffic + traffic });
  };
  network.from.forEach((from, junction) => {
    const [forwards, backwards] = [flows[2 * junction], flows[2 * junction + 1]];
    add(from, network.to[junction], forwards - backwards, forwards + backwards);
    add(network.to[junction], from, backwards - forwards, forwards + backwards);
  });
  for (const island of network.islands) {
    const star = [...paths[island]];
    const total = star.reduce((sum, [, { traffic }]) => sum + traffic, 0);
    for (const [from, first] of star) {
      paths[from].delete(island);
      for (const [to, second] of star) {
        const flow = second.flow * (first.traffic / total) - first.flow * (second.traffic / total);
        add(from, to, flow, first.traffic * (second.traffic / total));
      }
    }
    paths[island].clear();
  }
  return Float64Array.from(paths, (ends) => {
    let taken = 0;
    for (const { flow, traffic } of ends.values()) if (Math.abs(flow) > ROUNDING * traffic) taken -= flow;
    return (taken * ELEMENTARY_CHARGE) / SECONDS_PER_FS;
  });
}

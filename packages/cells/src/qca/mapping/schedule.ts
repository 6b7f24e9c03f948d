import { nodeOf } from "@tickwave/core";
import type { Gate, VoterGraph } from "./voters.ts";

export interface Schedule {
  /** By gate: how many zones lie between the input ports and its result. A delay line's own cycles do not count. */
  readonly level: Int32Array;
  /** The level of every output. */
  readonly depth: number;
}

/** The zones that a gate adds to a path. */
export function zonesOf(gate: Gate): number {
  return gate.kind === "voter" ? 1 : 0;
}

/** The least depth, with each gate as late as it can be without making the balancing wires longer. */
export function scheduleZones({ gates, outputs }: VoterGraph): Schedule {
  const sourcesOf = (gate: Gate): number[] => gate.operands.map(nodeOf).filter((node) => node > 0);
  // An input is first caught in a zone of its own.
  const level = new Int32Array(gates.length).fill(1);
  const wireEnd = level.slice();
  gates.forEach((gate, node) => {
    if (!gate) return;
    const sources = sourcesOf(gate);
    const arrival = Math.max(1, ...sources.map((source) => level[source]));
    for (const source of sources) wireEnd[source] = Math.max(wireEnd[source], arrival);
    level[node] = arrival + zonesOf(gate);
  });

  const outputNodes = outputs.flatMap((port) => port.bits.map(nodeOf));
  const depth = outputNodes.reduce((most, node) => Math.max(most, level[node]), 1);
  for (const node of outputNodes) wireEnd[node] = depth;
  const firstRead = new Int32Array(gates.length).fill(depth);
  for (let node = gates.length - 1; node > 0; node--) {
    const gate = gates[node];
    const sources = gate ? sourcesOf(gate) : [];
    if (!gate || sources.length === 0) continue;
    // Each zone later saves one of wire behind the gate, and costs one for each source whose wire has ended.
    const secondEnd =
      sources
        .map((source) => wireEnd[source])
        .sort((a, b) => a - b)
        .at(1) ?? depth;
    level[node] = Math.min(firstRead[node], secondEnd + zonesOf(gate));
    const arrival = level[node] - zonesOf(gate);
    for (const source of sources) {
      firstRead[source] = Math.min(firstRead[source], arrival);
      wireEnd[source] = Math.max(wireEnd[source], arrival);
    }
  }
  return { level, depth };
}

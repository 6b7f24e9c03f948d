import { FALSE, type Literal, LogicNetwork, type LogicPort, nodeOf } from "@tickwave/core";
import { MajorityCover } from "./cover.ts";
import { type FeedForwardLogic, rootsOf } from "./source.ts";

/** A voter, a delay line or an input. Literals name gates as they name a LogicNetwork's nodes. */
export interface Gate {
  readonly kind: "input" | "voter" | "delay";
  /** Three for a voter, of which one may be constant; one for a delay line. */
  operands: Literal[];
  /** The module that it came from. */
  readonly scope: string;
  /** Of a delay line. */
  cycles: number;
  readonly init?: 0 | 1;
}

/** Majority logic, before it has wires or zones. */
export interface VoterGraph {
  /** Each after its operands. Empty for the constant, and for what no output needs. */
  readonly gates: (Gate | undefined)[];
  readonly inputs: readonly LogicPort[];
  readonly outputs: LogicPort[];
}

/** Sweeps that look for a voter to flip. Later ones find next to nothing. */
const POLARITY_SWEEPS = 4;

function coverWithVoters(logic: FeedForwardLogic): VoterGraph {
  const { network, delays, scopes } = logic;
  const cover = new MajorityCover(network, rootsOf(logic));
  const voters = new LogicNetwork();
  const gates: (Gate | undefined)[] = [undefined];
  const literalOf = new Int32Array(network.size);
  const translate = (literal: Literal): Literal => literalOf[nodeOf(literal)] ^ (literal & 1);
  for (let node = 1; node < network.size; node++) {
    const scope = scopes[node];
    if (network.kindOf(node) === "input") {
      const delay = delays.get(node);
      literalOf[node] = voters.input();
      const operands = delay ? [translate(delay.source)] : [];
      gates.push({
        kind: delay ? "delay" : "input",
        operands,
        scope,
        cycles: delay ? 1 : 0,
        init: delay?.init,
      });
    } else if (cover.isNeeded[node]) {
      literalOf[node] = cover.build(node, voters, literalOf);
      while (gates.length < voters.size) {
        const [a, b, c = FALSE] = voters.operandsOf(gates.length);
        gates.push({ kind: "voter", operands: [a, b, c], scope, cycles: 0 });
      }
    }
  }
  const translatePort = (port: LogicPort): LogicPort => ({ ...port, bits: port.bits.map(translate) });
  return { gates, inputs: logic.inputs.map(translatePort), outputs: logic.outputs.map(translatePort) };
}

/** Drops the gates that no output needs, and returns how often each literal is read by the rest. */
function sweep({ gates, outputs }: VoterGraph): Int32Array {
  const reads = new Int32Array(2 * gates.length);
  for (const port of outputs) for (const literal of port.bits) reads[literal]++;
  for (let node = gates.length - 1; node > 0; node--) {
    if (reads[2 * node] + reads[2 * node + 1] === 0) gates[node] = undefined;
    for (const literal of gates[node]?.operands ?? []) reads[literal]++;
  }
  return reads;
}

/** A chain of registers that nothing taps becomes one long line. */
function joinDelays({ gates }: VoterGraph, reads: Int32Array): void {
  for (const gate of gates) {
    if (gate?.kind !== "delay") continue;
    const node = nodeOf(gate.operands[0]);
    const before = gates[node];
    if (before?.kind !== "delay" || before.init !== gate.init) continue;
    if (reads[2 * node] !== 1 || reads[2 * node + 1] !== 0) continue;
    [gate.operands, gate.cycles, gates[node]] = [before.operands, gate.cycles + before.cycles, undefined];
  }
}

/**
 * A voter on inverted inputs gives the inverted result, and a gate needs an inverter only if something reads it
 * inverted. Flips each voter for which that saves inverters.
 */
function saveInverters(graph: VoterGraph, reads: Int32Array): void {
  const { gates, outputs } = graph;
  const flipped = new Uint8Array(gates.length);
  const needsInverter = (node: number): number =>
    node > 0 && reads[2 * node + (flipped[node] ^ 1)] > 0 ? 1 : 0;
  const invertersAround = (node: number, operands: readonly Literal[]): number =>
    operands.reduce((sum, literal) => sum + needsInverter(nodeOf(literal)), needsInverter(node));
  const flip = (node: number, operands: Literal[]): void => {
    flipped[node] ^= 1;
    operands.forEach((literal, i) => {
      reads[literal]--;
      reads[(operands[i] ^= 1)]++;
    });
  };
  for (let pass = 0; pass < POLARITY_SWEEPS; pass++) {
    for (let node = gates.length - 1; node > 0; node--) {
      const gate = gates[node];
      if (gate?.kind !== "voter") continue;
      const before = invertersAround(node, gate.operands);
      flip(node, gate.operands);
      // An even trade moves an inverter towards the inputs, where it may meet another. The last sweep makes none.
      const allowed = pass < POLARITY_SWEEPS - 1 ? before : before - 1;
      if (invertersAround(node, gate.operands) > allowed) flip(node, gate.operands);
    }
  }
  const renamed = (literal: Literal): Literal => literal ^ flipped[nodeOf(literal)];
  for (const gate of gates) if (gate) gate.operands = gate.operands.map(renamed);
  outputs.forEach((port, i) => (outputs[i] = { ...port, bits: port.bits.map(renamed) }));
}

/** The same function from few voters and few inverters. */
export function toVoters(logic: FeedForwardLogic): VoterGraph {
  const graph = coverWithVoters(logic);
  const reads = sweep(graph);
  joinDelays(graph, reads);
  saveInverters(graph, reads);
  return graph;
}

import {
  feedForwardOrder,
  flatten,
  type LogicOps,
  type Protocol,
  Random,
  streamVectors,
  type Technology,
  type Vector,
} from "@tickwave/core";
import { largestIn } from "../arithmetic.ts";
import { checkByDefinition, paperScale } from "../ldpc.fixture.ts";
import type { CheckNode } from "./node.ts";
import { NodePorts } from "./ports.ts";

/** Checks whose values are by turns anything, small (ties and zeros), large (saturation), or on a boundary. */
export function randomChecks(node: CheckNode, count: number, degrees: number[]) {
  const random = new Random(1, ...degrees);
  const [limit, cap] = [largestIn(node.width), largestIn(node.messageWidth)];
  const sign = () => 1 - 2 * random.bit();
  const within = (most: number) => random.below(2 * most + 2) - most - 1;
  const kinds = [
    () => [within(limit), within(cap)],
    () => [within(2), within(1)],
    () => [sign() * (limit - random.below(cap)), within(cap)],
    () => [sign() * Math.min(limit, cap + random.below(cap)), within(1)],
    () => [sign() * limit * random.bit(), sign() * cap * random.bit()],
  ];
  return Array.from({ length: count }, () => {
    const edges = Array.from(
      { length: degrees[random.below(degrees.length)] },
      kinds[random.below(kinds.length)],
    );
    return { so: edges.map(([so]) => so), r: edges.map(([, r]) => r) };
  });
}

interface Engine {
  readonly layout: Pick<Protocol, "inputs" | "outputs">;
  run(vectors: Vector[]): Vector[];
}

/** Sends the checks back to back through an engine, and counts the edges on which the answers differ from the definition. */
export function countMismatches(
  node: CheckNode,
  checks: ReturnType<typeof randomChecks>,
  { layout, run }: Engine,
  scale = paperScale,
) {
  const ports = new NodePorts(node, layout);
  const vectors: Vector[] = [];
  const starts = checks.map(({ so, r }) => {
    const start = vectors.length;
    for (let edge = 0; edge < so.length; edge += 4) {
      ports.setFirst(edge === 0);
      for (let slot = 0; slot < 4; slot++) {
        if (edge + slot < so.length) ports.setEdge(slot, so[edge + slot], r[edge + slot]);
        else ports.pad(slot);
      }
      vectors.push(ports.vector.slice());
    }
    return start;
  });
  ports.setFirst(true);
  const answers = run(vectors.concat(Array(node.latency).fill(ports.vector)));
  return checks.flatMap(({ so, r }, i) => {
    const { newSo, newR } = checkByDefinition(so, r, largestIn(node.width), scale);
    return so.filter((_, edge) => {
      const answer = answers[starts[i] + (edge >> 2) + node.latency];
      return (
        ports.posterior(answer, edge % 4) !== newSo[edge] || ports.message(answer, edge % 4) !== newR[edge]
      );
    });
  }).length;
}

/** The gate-level netlist without timing. A net is one integer with a bit for each cycle, so a register is a shift. */
export function untimed(node: CheckNode): Engine {
  const netlist = flatten(node.design);
  const layout = { inputs: netlist.inputs, outputs: netlist.outputs };
  const ops: LogicOps<bigint> = {
    constant: (value) => -BigInt(value),
    not: (a) => ~a,
    and: (inputs) => inputs.reduce((a, b) => a & b),
    or: (inputs) => inputs.reduce((a, b) => a | b),
    xor: (inputs) => inputs.reduce((a, b) => a ^ b),
    majority: (a, b, c) => (a & b) | (c & (a | b)),
    mux: (select, low, high) => (select & high) | (~select & low),
  };
  const run = (vectors: Vector[]) => {
    const nets: bigint[] = [];
    const backwards = vectors.toReversed();
    netlist.inputs
      .flatMap((port) => port.nets)
      .forEach((net, i) => (nets[net] = BigInt(`0b${backwards.map((vector) => vector[i]).join("")}`)));
    for (const index of feedForwardOrder(netlist, "The node must have none.")) {
      const { of } = netlist.instances[index];
      const inputs = netlist.inputNets(index).map((net) => nets[net]);
      nets[netlist.outputNets(index)[0]] = of.logic ? of.logic(ops, inputs)[0] : inputs[0] << 1n;
    }
    const columns = netlist.outputs
      .flatMap((port) => port.nets)
      .map((net) => BigInt.asUintN(vectors.length, nets[net]).toString(2).padStart(vectors.length, "0"));
    return vectors.map(
      (_, cycle) => new Uint8Array(columns.map((digits) => Number(digits[vectors.length - 1 - cycle]))),
    );
  };
  return { layout, run };
}

export function timed(node: CheckNode, technology: Technology): Engine {
  const protocol = technology.protocol(technology.map(node.design));
  return {
    layout: protocol,
    run: (vectors) => Array.from(streamVectors(protocol, vectors), ({ outputs }) => outputs.slice()),
  };
}

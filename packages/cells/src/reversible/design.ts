import {
  constantCell,
  type Design,
  DesignDraft,
  feedForwardOrder,
  flatten,
  InputError,
  type Netlist,
  type Port,
} from "@tickwave/core";
import { CONSTANTS, gateOn, REVERSIBLE, reversibleCell, SCRATCH, WHOLE } from "./cells.ts";
import { checkValues } from "./checks.ts";
import {
  bitNamesByLine,
  checkStructure,
  claimName,
  type LinePort,
  type ReversibleCircuit,
  type ReversibleLine,
  sortLines,
} from "./circuit.ts";
import { isRootOfNot, type ReversibleGate } from "./gates.ts";

/**
 * The circuit in cells, for the event kernel. Each constant line starts at an instance named `<line>_start`.
 * Throws an InputError if the circuit is unsound, or V gates leave a control or an output between 0 and 1.
 */
export function reversibleDesign(circuit: ReversibleCircuit): Design {
  checkStructure(circuit);
  checkValues(circuit);
  const draft = new DesignDraft(circuit.name);
  const inputNames = bitNamesByLine(circuit.inputs);
  // In Verilog, instances share their names with ports.
  const taken = new Set([...circuit.inputs, ...circuit.outputs].map(({ name }) => name));
  const nets = circuit.lines.map(({ name, constant, restored }, line) =>
    constant === undefined
      ? draft.net(inputNames.get(line))
      : draft.place((restored ? SCRATCH : CONSTANTS)[constant], [], {
          name: claimName(`${name}_start`, taken),
        })[0],
  );
  const netsOf = (lines: readonly number[]): number[] => lines.map((line) => nets[line]);
  for (const { name, range, lines } of circuit.inputs)
    draft.port({ name, direction: "input", nets: netsOf(lines), range });

  const halfNets = new Map<number, number>();
  for (const gate of circuit.gates) {
    const inputs = netsOf(gate.lines);
    const target = gate.lines[gate.lines.length - 1];
    if (isRootOfNot(gate)) inputs.push(halfNets.get(target) ?? draft.place(WHOLE, [])[0]);
    const outputs = draft.place(reversibleCell(gate), inputs);
    gate.lines.forEach((line, pin) => (nets[line] = outputs[pin]));
    if (isRootOfNot(gate)) halfNets.set(target, outputs[2]);
  }
  for (const { name, range, lines } of circuit.outputs) draft.output(name, netsOf(lines), range);
  return draft.finish({ technology: REVERSIBLE });
}

/** What each cell that starts a line starts it as. */
const LINE_STARTS = new Map(
  ([0, 1] as const).flatMap((constant) => [
    [constantCell(constant), { constant }] as const,
    [CONSTANTS[constant], { constant }] as const,
    [SCRATCH[constant], { constant, restored: true }] as const,
  ]),
);

/** Each line with the net on which it starts, in the order of those nets. */
function findLines(netlist: Netlist): { net: number; line: ReversibleLine }[] {
  const inputs = netlist.inputs.flatMap(({ nets }) =>
    nets.map((net) => ({ net, line: { name: netlist.netName(net) } })),
  );
  const constants = netlist.instances.flatMap(({ of }, instance) => {
    const start = LINE_STARTS.get(of);
    if (!start) return [];
    const [net] = netlist.outputNets(instance);
    return [{ net, line: { name: netlist.instanceName(instance).replace(/_start$/, ""), ...start } }];
  });
  return [...inputs, ...constants].sort((a, b) => a.net - b.net);
}

function traceGates(netlist: Netlist, lineOfNet: Int32Array): ReversibleGate[] {
  const gates: ReversibleGate[] = [];
  const halfNets = new Map<number, number>();
  for (const instance of feedForwardOrder(netlist, "A reversible circuit allows no feedback.")) {
    const cell = netlist.cellOf(instance);
    if (LINE_STARTS.has(cell) || cell === WHOLE) continue;
    const [inputs, outputs] = [netlist.inputNets(instance), netlist.outputNets(instance)];
    const refuse = (problem: string): never => {
      throw new InputError(`"${netlist.instanceName(instance)}" in "${netlist.design.name}" ${problem}.`);
    };
    const gate =
      gateOn(
        cell,
        inputs.map((net) => lineOfNet[net]),
      ) ??
      refuse(`is a ${cell.name} cell, which is not reversible. Map the design first (--tech reversible)`);
    if (gate.lines.includes(-1)) refuse("reads the half of a V gate as if it were a line");
    if (isRootOfNot(gate)) {
      const [half, earlier] = [inputs[2], halfNets.get(gate.lines[1])];
      const isChained =
        earlier === undefined ? netlist.instances[netlist.driver[half]]?.of === WHOLE : half === earlier;
      if (!isChained) refuse("must take its half from the V gate before it on that line, or from rev.whole");
      halfNets.set(gate.lines[1], outputs[2]);
    }
    gate.lines.forEach((line, pin) => (lineOfNet[outputs[pin]] = line));
    gates.push(gate);
  }
  return gates;
}

/**
 * The lines and gates of a design in reversible cells. That it has them proves it one-to-one over all its lines.
 * Throws an InputError for fan-out, feedback, or a cell that is not reversible.
 */
export function reversibleCircuitOf(design: Design): ReversibleCircuit {
  const netlist = flatten(design);
  const starts = findLines(netlist);
  const lineOfNet = new Int32Array(netlist.netCount).fill(-1);
  starts.forEach(({ net }, line) => (lineOfNet[net] = line));
  const gates = traceGates(netlist, lineOfNet);
  const toLinePort = ({ name, range, nets }: Port): LinePort => ({
    name,
    ...(range && { range }),
    lines: nets.map((net) => lineOfNet[net]),
  });
  const circuit = {
    name: design.name,
    lines: starts.map(({ line }) => line),
    gates,
    inputs: netlist.inputs.map(toLinePort),
    outputs: netlist.outputs.map(toLinePort),
  };
  checkStructure(circuit);
  return sortLines(circuit);
}

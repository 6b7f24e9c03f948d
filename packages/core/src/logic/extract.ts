import { registerKind } from "../netlist/cell.ts";
import type { Design, Port } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { feedForwardOrder, isRegister } from "../netlist/graph.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { InputError } from "../support/errors.ts";
import { FALSE, type Literal, LogicNetwork, TRUE } from "./network.ts";

export interface LogicPort extends Pick<Port, "name" | "range"> {
  /** Lowest bit first. */
  readonly bits: readonly Literal[];
}

/** A flip-flop or latch. Controls that it lacks are constants. */
export interface LogicRegister {
  /** Its number in the flattened design. */
  readonly instance: number;
  readonly latch: boolean;
  /** An input node of the network. */
  readonly q: Literal;
  readonly d: Literal;
  readonly clock: Literal;
  readonly enable: Literal;
  readonly reset: Literal;
  readonly set: Literal;
  readonly init: 0 | 1 | undefined;
}

/** What a design computes, without its cells, hierarchy or timing: where mapping and bit-parallel evaluation start. */
export interface Logic {
  /** It may hold nodes that nothing uses; see `usedBy`. */
  readonly network: LogicNetwork;
  readonly inputs: readonly LogicPort[];
  readonly outputs: readonly LogicPort[];
  readonly registers: readonly LogicRegister[];
  /** By net of the flattened design. */
  readonly literalOfNet: Int32Array;
}

function describeRegister(netlist: Netlist, instance: number, literalOfNet: Int32Array): LogicRegister {
  const on = (port: string, absent: Literal = FALSE): Literal => {
    const net = netlist.netOn(instance, port);
    return net === undefined ? absent : literalOfNet[net];
  };
  const { of, params } = netlist.instances[instance];
  return {
    instance,
    latch: registerKind(of)?.latch === true,
    q: on("q"),
    d: on("d"),
    clock: on("clk"),
    enable: on("en", TRUE),
    reset: on("reset"),
    set: on("set"),
    init: params?.init === 0 || params?.init === 1 ? params.init : undefined,
  };
}

/** Throws an InputError for a loop with no register in it, or a cell that has no Boolean function. */
export function extractLogic(design: Design): Logic {
  const netlist = flatten(design);
  const network = new LogicNetwork();
  const literalOfNet = new Int32Array(netlist.netCount);
  for (const port of netlist.inputs) for (const net of port.nets) literalOfNet[net] = network.input();
  const registers = [...netlist.instances.keys()].filter((instance) => isRegister(netlist, instance));
  for (const instance of registers) literalOfNet[netlist.outputNets(instance)[0]] = network.input();

  const advice = "Its value depends on timing: break the loop with a flip-flop, or simulate it as written.";
  for (const instance of feedForwardOrder(netlist, advice, (_, reader) => !isRegister(netlist, reader))) {
    if (isRegister(netlist, instance)) continue;
    const { logic, name } = netlist.cellOf(instance);
    if (!logic) {
      throw new InputError(
        `"${netlist.instanceName(instance)}" is a ${name} cell, which has no Boolean function. ` +
          "Replace it with plain gates, or simulate the design as written.",
      );
    }
    const outputs = logic(
      network,
      netlist.inputNets(instance).map((net) => literalOfNet[net]),
    );
    netlist.outputNets(instance).forEach((net, i) => (literalOfNet[net] = outputs[i]));
  }

  const toLogicPort = ({ name, range, nets }: Port): LogicPort => ({
    name,
    range,
    bits: nets.map((net) => literalOfNet[net]),
  });
  return {
    network,
    inputs: netlist.inputs.map(toLogicPort),
    outputs: netlist.outputs.map(toLogicPort),
    registers: registers.map((instance) => describeRegister(netlist, instance, literalOfNet)),
    literalOfNet,
  };
}

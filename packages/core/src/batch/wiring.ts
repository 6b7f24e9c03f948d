import { extractLogic, type LogicPort } from "../logic/extract.ts";
import type { Literal } from "../logic/network.ts";
import { registerKind } from "../netlist/cell.ts";
import type { Design, Port } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { isRegister, orderInstances } from "../netlist/graph.ts";
import type { Wiring } from "./machine.ts";

const names = (ports: readonly LogicPort[]): Map<string, readonly Literal[]> =>
  new Map(ports.map(({ name, bits }) => [name, bits]));

/** Says which cell keeps the design from being compiled, if one does. */
export function cellWithoutLogic(design: Design): string | undefined {
  const netlist = flatten(design);
  const instance = netlist.instances.findIndex(({ of }) => !of.logic && !registerKind(of));
  if (instance < 0) return undefined;
  return `"${netlist.instanceName(instance)}" is a ${netlist.cellOf(instance).name} cell, which has no Boolean function`;
}

/** Why the design's function cannot be had without timing, if it cannot. */
export function needOfTiming(design: Design): string | undefined {
  const netlist = flatten(design);
  const { loop } = orderInstances(netlist, (_, reader) => !isRegister(netlist, reader));
  return cellWithoutLogic(design) ?? (loop && `"${design.name}" has a loop of gates`);
}

/** The design's logic between these of its ports. Throws as `extractLogic` does. */
export function wiringFor(
  design: Design,
  ports: { readonly inputs: readonly Port[]; readonly outputs: readonly Port[]; readonly clock?: Port },
): Wiring {
  const { network, registers, ...logic } = extractLogic(design);
  const [inputs, outputs] = [names(logic.inputs), names(logic.outputs)];
  return {
    name: design.name,
    network,
    registers,
    inputs: ports.inputs.flatMap(({ name }) => inputs.get(name) ?? []),
    outputs: ports.outputs.flatMap(({ name }) => outputs.get(name) ?? []),
    clock: ports.clock && inputs.get(ports.clock.name)?.[0],
  };
}

/** Says which register has no start value of its own, if one has none. */
export function registerWithoutStart(design: Design, { registers }: Wiring): string | undefined {
  const unknown = registers.find(({ init }) => init === undefined);
  return unknown && `register "${flatten(design).instanceName(unknown.instance)}" has no start value`;
}

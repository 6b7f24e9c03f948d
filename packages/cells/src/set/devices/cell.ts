import { type Cell, cellPorts, didYouMean, InputError } from "@tickwave/core";
import { tunnelCell } from "../models/behaviour.ts";
import { checkDevice, checkVolts, type Device, GROUND, nodesOf } from "./device.ts";

export interface DeviceCellOptions {
  /** Nodes that become ports. An input is a source, or the island of the single-electron cell that drives it. */
  readonly inputs?: readonly string[];
  /** Islands whose side of half the supply is put out as a level. */
  readonly outputs?: readonly string[];
  /** Nodes held at these potentials, in volts. The nodes gnd and vdd are the rails already. */
  readonly sources?: Readonly<Record<string, number>>;
  /** Islands that no junction reaches, or that touch only one node, on purpose. */
  readonly floating?: readonly string[];
}

/**
 * Makes any network of junctions and capacitors a cell, coupled to the other single-electron cells around it.
 * Throws an InputError for an unknown node, a node with two roles, a bad element or a floating island.
 */
export function deviceCell(device: Device, options: DeviceCellOptions = {}): Cell {
  const { inputs = [], outputs = [], floating = [] } = options;
  const sources = new Map(Object.entries(options.sources ?? {}));
  const nodes = nodesOf(device);
  const taken = new Set([GROUND, "vdd"]);
  for (const name of [...inputs, ...outputs, ...sources.keys()]) {
    if (!nodes.includes(name))
      throw new InputError(`"${device.name}" has no node "${name}".${didYouMean(name, nodes)}`);
    if (taken.has(name))
      throw new InputError(
        `Node "${name}" of "${device.name}" is a rail, port or source already. Give it one role.`,
      );
    taken.add(name);
  }
  for (const [name, volts] of sources) checkVolts(name, volts);
  checkDevice(device, new Set([GROUND, "vdd", ...inputs, ...sources.keys()]), new Set(floating));
  const record = {
    name: device.name,
    summary: "A network of tunnel junctions and capacitors",
    source: "defined by the user",
    ports: cellPorts(inputs, outputs),
  };
  return tunnelCell(record, { stages: [], elements: device.elements, sources });
}

import type { Cell } from "@tickwave/core";
import type { DeviceElement } from "../physics/network.ts";
import { PRIMITIVE_ELEMENTS, type Stage } from "./primitives.ts";

export const FAMILY = "set";

/** What is inside a cell. Its nodes are its ports, the rails vdd and gnd, and names of its own. */
export interface Structure {
  /** Each after those that feed it, except around a latch. */
  readonly stages: readonly Stage[];
  /** In a register: the nodes that hold its value, each with the node that holds the inverse. */
  readonly storage?: readonly (readonly [string, string])[];
  /** A user's own network, and the potentials of any sources inside it. */
  readonly elements?: readonly DeviceElement[];
  readonly sources?: ReadonlyMap<string, number>;
}

export interface TunnelCell extends Cell {
  readonly structure: Structure;
}

export function isTunnelCell(cell: Cell): cell is TunnelCell {
  return "structure" in cell && cell.technology === FAMILY;
}

/** How many gate inputs a port drives inside the cell. */
export function loadOf({ structure }: TunnelCell, port: string): number {
  return structure.stages.filter(({ inputs }) => inputs.includes(port)).length;
}

/** Counts a cell's parts. `outside` names the nodes that are not its own islands. The capacitance is in farads. */
export function partsOf(
  { stages, elements = [] }: Structure,
  outside: readonly string[],
): Record<"junctions" | "capacitors" | "islands" | "capacitance", number> {
  const islandsOf = (part: readonly DeviceElement[], others: readonly string[]): number =>
    new Set(part.flatMap(({ from, to }) => [from, to]).filter((node) => !others.includes(node))).size;
  const gates = stages.map(({ gate }) => PRIMITIVE_ELEMENTS[gate]);
  const all = [...gates, elements].flat();
  const junctions = all.filter(({ resistance }) => resistance !== undefined).length;
  return {
    junctions,
    capacitors: all.length - junctions,
    islands: gates.reduce(
      (sum, gate) => sum + islandsOf(gate, ["vdd", "gnd", "a", "b"]),
      islandsOf(elements, ["vdd", "gnd", ...outside]),
    ),
    capacitance: all.reduce((sum, { capacitance }) => sum + capacitance, 0),
  };
}

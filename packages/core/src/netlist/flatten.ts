import { checkNetlist } from "./checks.ts";
import type { Design } from "./design.ts";
import { mergeWires, resolveDrivers } from "./drivers.ts";
import { expand } from "./expand.ts";
import { Netlist } from "./netlist.ts";

const flattened = new WeakMap<Design, Netlist>();

/**
 * Checks a design and flattens it. Designs are immutable, so this is done once for each and remembered.
 * Throws an InputError for recursion, excessive size, undriven nets, several drivers or forbidden fan-out.
 */
export function flatten(design: Design): Netlist {
  let netlist = flattened.get(design);
  if (!netlist) {
    const expansion = expand(design);
    resolveDrivers(expansion);
    mergeWires(expansion);
    netlist = new Netlist(design, expansion);
    checkNetlist(netlist);
    flattened.set(design, netlist);
  }
  return netlist;
}

/** How many there are of each cell, by name in alphabetical order, with the hierarchy expanded. */
export function countCells(design: Design): Record<string, number> {
  const counts = new Map<string, number>();
  for (const { of } of flatten(design).instances) counts.set(of.name, (counts.get(of.name) ?? 0) + 1);
  return Object.fromEntries([...counts].sort(([a], [b]) => (a < b ? -1 : 1)));
}

import { type Delay, isRegister, type Netlist, NO_DRIVER, orderInstances, type Time } from "@tickwave/core";

/** An edge of the design's clock. Every time in the analysis counts from one of the two. */
export type Edge = 0 | 1;
export const RISE = 0;
export const FALL = 1;
export const EDGES: readonly Edge[] = [RISE, FALL];

export function opposite(edge: Edge): Edge {
  return edge === RISE ? FALL : RISE;
}

/** When a net rises: between `early` and `late` after an edge of the clock. */
export interface Rising {
  readonly edge: Edge;
  readonly early: Time;
  readonly late: Time;
}

export function slowest({ rise, fall, off = 0 }: Delay): Time {
  return Math.max(rise, fall, off);
}

export function fastest({ rise, fall, off = rise }: Delay): Time {
  return Math.min(rise, fall, off);
}

/** The nets that `sources` reach through gates alone, themselves included. */
export function reachedFrom(netlist: Netlist, sources: Iterable<number>): Set<number> {
  const reached = new Set(sources);
  for (const net of reached) {
    for (const reader of netlist.readersOf(net)) {
      if (!isRegister(netlist, reader)) for (const output of netlist.outputNets(reader)) reached.add(output);
    }
  }
  return reached;
}

/** The gates that reach a register's clock pin through gates alone. */
export function clockGates(netlist: Netlist): Set<number> {
  const gates = new Set<number>();
  const addDriver = (net: number | undefined): void => {
    const driver = net === undefined ? NO_DRIVER : netlist.driver[net];
    if (driver !== NO_DRIVER && !isRegister(netlist, driver)) gates.add(driver);
  };
  for (const instance of netlist.instances.keys()) {
    if (isRegister(netlist, instance)) addDriver(netlist.netOn(instance, "clk"));
  }
  for (const gate of gates) netlist.inputNets(gate).forEach(addDriver);
  return gates;
}

const INVERTING = /^(not|nand|nor)/;
const FOLLOWING = /^(wire|buf|and|or|maj|resolve)/;

/** The edges on which a gate's output can rise, given one on which an input does. */
function edgesThrough(netlist: Netlist, gate: number, input: number, edge: Edge): readonly Edge[] {
  const { name } = netlist.cellOf(gate);
  if (INVERTING.test(name)) return [opposite(edge)];
  return FOLLOWING.test(name) || (name === "mux" && input > 0) ? [edge] : EDGES;
}

/** By net: how it rises with the clock, for the nets that the clock reaches through gates alone. */
export function traceClock(netlist: Netlist, clock: number | undefined): Map<number, readonly Rising[]> {
  const risings = new Map<number, readonly Rising[]>();
  if (clock === undefined) return risings;
  risings.set(clock, [{ edge: RISE, early: 0, late: 0 }]);
  const reached = reachedFrom(netlist, [clock]);
  const follows = (net: number, reader: number): boolean => reached.has(net) && !isRegister(netlist, reader);
  for (const gate of orderInstances(netlist, follows).order) {
    const outputs = netlist.outputNets(gate);
    if (isRegister(netlist, gate) || !reached.has(outputs[0])) continue;
    const delay = netlist.delayOf(gate);
    const merged = new Map<Edge, Rising>();
    netlist.inputNets(gate).forEach((net, input) => {
      for (const rising of risings.get(net) ?? []) {
        for (const edge of edgesThrough(netlist, gate, input, rising.edge)) {
          const early = Math.min(merged.get(edge)?.early ?? Infinity, rising.early + fastest(delay));
          const late = Math.max(merged.get(edge)?.late ?? 0, rising.late + slowest(delay));
          merged.set(edge, { edge, early, late });
        }
      }
    });
    for (const net of outputs) risings.set(net, [...merged.values()]);
  }
  return risings;
}

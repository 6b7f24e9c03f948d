import type { Cell, InstanceOptions } from "@tickwave/core";
import { SET_GATES } from "../cells.ts";
import { isTunnelCell, loadOf } from "../gates/structure.ts";

/** Gate inputs that one island may drive. Each adds under 2% to its capacitance, and couples its own switching back. */
export const MAX_LOAD = 8;

/** A cell that is yet to be placed. Without a cell it stands for a net that exists, such as an input's. */
export interface Part {
  cell?: Cell;
  readonly inputs: Part[];
  readonly options?: InstanceOptions;
  net?: number;
}

/** An input of a part that is waiting for its driver. */
export interface Sink {
  readonly part: Part;
  readonly pin: number;
}

function weigh({ part: { cell }, pin }: Sink): number {
  return cell && isTunnelCell(cell) ? loadOf(cell, cell.ports[cell.inputPins[pin]].name) : 0;
}

function totalLoad(sinks: readonly Sink[]): number {
  return sinks.reduce((sum, sink) => sum + weigh(sink), 0);
}

/** Gives the sinks to as few inverters as can drive them, and returns the inverters' inputs. */
function behindInverters(sinks: readonly Sink[], parts: Part[]): Sink[] {
  const inverters: Sink[] = [];
  let load = Infinity;
  for (const sink of sinks) {
    if (load + weigh(sink) > MAX_LOAD) {
      const part = { cell: SET_GATES.NOT, inputs: [] };
      parts.push(part);
      inverters.push({ part, pin: 0 });
      load = 0;
    }
    load += weigh(sink);
    sink.part.inputs[sink.pin] = inverters[inverters.length - 1].part;
  }
  return inverters;
}

/**
 * Connects a driver to the sinks that want its output and to those that want the inverse, through a tree of inverters
 * in which no island is overloaded. An ideal source drives any load. The inverters are added to `parts`.
 */
export function distribute(
  driver: Part,
  same: readonly Sink[],
  inverse: readonly Sink[],
  parts: Part[],
): void {
  const limit = driver.cell && isTunnelCell(driver.cell) ? MAX_LOAD - loadOf(driver.cell, "q") : Infinity;
  // Level by level from the leaves: a level's inverters are sinks of the other polarity for the next.
  let direct = [...same, ...behindInverters(inverse, parts)];
  while (totalLoad(direct) > limit) {
    const isSlight = totalLoad(direct) < limit + MAX_LOAD ** 2 / 2;
    let [kept, load] = [0, 0];
    while (isSlight && load + weigh(direct[kept]) < limit) load += weigh(direct[kept++]);
    direct = [
      ...direct.slice(0, kept),
      ...behindInverters(behindInverters(direct.slice(kept), parts), parts),
    ];
  }
  for (const { part, pin } of direct) part.inputs[pin] = driver;
}

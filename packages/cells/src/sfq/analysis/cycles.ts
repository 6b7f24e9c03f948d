import { describeLoop, listNames, type Netlist, orderInstances } from "@tickwave/core";
import { cellTiming } from "./cell-timing.ts";
import { comesFirst, NO_LAUNCHER, type Pulse } from "./pulses.ts";

/** The cycle of a pulse that no input has a say in, such as the clock or a constant. */
const NO_DATA = -1;

export interface Cycles {
  /** How many clock pulses after the one that took a vector in this pulse answers it; undefined if it answers none. */
  cycleOf(pulse: Pulse): number | undefined;
  /** Where vectors get mixed. */
  readonly warnings: readonly string[];
}

function describeImbalance(
  netlist: Netlist,
  instances: readonly number[],
  cycles: readonly number[],
): string {
  const [first, ...others] = instances.map((instance) => netlist.instanceName(instance));
  return (
    `Paths are unbalanced, so vectors get mixed: one vector reaches "${first}" in clock cycles ` +
    `${cycles.map((cycle) => cycle + 1).join(" and ")}.` +
    (others.length > 0 ? ` Likewise at ${listNames(others, ", ", 5)}.` : "") +
    " Add DFFs to the shorter path, or delay it if it outruns the clock."
  );
}

/** Counts clock cycles along the data paths. Data that arrive ahead of the clock pulse that launched them take none. */
export function countCycles(netlist: Netlist, pulses: readonly (readonly Pulse[])[]): Cycles {
  const firesIn = new Int32Array(netlist.instances.length).fill(NO_DATA);
  const cycleOf = ({ launcher, origin }: Pulse): number | undefined => {
    if (launcher === NO_LAUNCHER) return origin === "input" ? 0 : undefined;
    return firesIn[launcher] === NO_DATA ? undefined : firesIn[launcher];
  };
  const unbalanced: number[] = [];
  let firstImbalance: number[] | undefined;
  const { order, loop } = orderInstances(netlist);
  for (const instance of order) {
    const { clock } = cellTiming(netlist.cellOf(instance));
    const nets = netlist.inputNets(instance);
    const tick = clock < 0 ? undefined : pulses[nets[clock]].at(-1);
    const cycles = new Set<number>();
    for (const net of nets) {
      for (const pulse of pulses[net]) {
        const cycle = cycleOf(pulse);
        if (cycle !== undefined) cycles.add(tick && !comesFirst(pulse, tick) ? cycle + 1 : cycle);
      }
    }
    for (const cycle of cycles) firesIn[instance] = Math.max(firesIn[instance], cycle);
    if (cycles.size < 2) continue;
    unbalanced.push(instance);
    firstImbalance ??= [...cycles].sort((a, b) => a - b);
  }
  const warnings: string[] = [];
  if (loop)
    warnings.push(`Outputs depend on earlier vectors, through the loop ${describeLoop(netlist, loop)}.`);
  else if (firstImbalance) warnings.push(describeImbalance(netlist, unbalanced, firstImbalance));
  return { cycleOf, warnings };
}

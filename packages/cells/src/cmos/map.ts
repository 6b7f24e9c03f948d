import {
  clockInputs,
  type Design,
  flatten,
  type Instance,
  isRegister,
  type Netlist,
  toDelay,
} from "@tickwave/core";
import { CMOS, FAN_OUT_DELAY, figuresOf, HOLD, SETUP } from "./cells.ts";
import { clockGates, reachedFrom } from "../static-timing/clocks.ts";
import { lowerToLibrary } from "./lower.ts";

/** By instance name. Gates that carry a clock get no delay, as if the clock tree had been balanced around them. */
function timingOfCells(netlist: Netlist): Map<string, Pick<Instance, "delay" | "params">> {
  const clocked = reachedFrom(
    netlist,
    clockInputs(netlist).flatMap((port) => port.nets),
  );
  const feedsClock = clockGates(netlist);
  const loads = netlist.readers.start.slice(1).map((end, net) => end - netlist.readers.start[net]);
  for (const port of netlist.outputs) for (const net of port.nets) loads[net]++;
  const timings = new Map<string, Pick<Instance, "delay" | "params">>();
  netlist.instances.forEach(({ name, params }, instance) => {
    const [output] = netlist.outputNets(instance);
    const { delay } = figuresOf(netlist, instance);
    if (delay === 0 || (feedsClock.has(instance) && clocked.has(output))) return;
    const stages = Math.log2(Math.max(1, loads[output])) / 2;
    timings.set(name, {
      delay: toDelay(delay + 1000 * Math.round((stages * FAN_OUT_DELAY) / 1000)),
      params: isRegister(netlist, instance) ? Object.freeze({ ...params, setup: SETUP, hold: HOLD }) : params,
    });
  });
  return timings;
}

/**
 * Builds a design from the library, gate for gate, with the library's delays in place of its own.
 * Throws an InputError for a cell that has no Boolean function.
 */
export function mapToCmos(design: Design): Design {
  const lowered = lowerToLibrary(design);
  const timings = timingOfCells(flatten(lowered));
  const instances = lowered.instances.map((instance) =>
    Object.freeze({ ...instance, ...timings.get(instance.name) }),
  );
  return Object.freeze({
    ...lowered,
    instances: Object.freeze(instances),
    attributes: Object.freeze({ technology: CMOS }),
  });
}

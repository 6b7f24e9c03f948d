import { feedForwardOrder, InputError, type Netlist, type Port, type Time } from "@tickwave/core";
import { cellTiming } from "./cell-timing.ts";

/** In `Pulse.launcher`: it has met no clocked cell since it came in. */
export const NO_LAUNCHER = -1;

/** A pulse that a net may carry once in each period. */
export interface Pulse {
  readonly net: number;
  /** What its time is counted from: the pulse on the clock input, or the instant of the data inputs. */
  readonly origin: "clock" | "input";
  readonly time: Time;
  /** The last clocked cell on its way. */
  readonly launcher: number;
  /** The pulse that fires it. */
  readonly cause?: Pulse;
}

/** Mergers can double the pulses of a net at every step. */
const MAX_PULSES = 64;

const NO_PULSES: readonly Pulse[] = [];

/** Whether a pulse on `net` can fire `reader`, rather than wait in it for the clock. */
function fires(netlist: Netlist, net: number, reader: number): boolean {
  const { delays } = cellTiming(netlist.cellOf(reader));
  return delays[netlist.inputNets(reader).indexOf(net)].some((delay) => delay !== undefined);
}

function firedPulses(
  netlist: Netlist,
  instance: number,
  output: number,
  pulses: readonly (readonly Pulse[])[],
): Pulse[] {
  const { of, delay: ownDelay } = netlist.instances[instance];
  const { clock, delays } = cellTiming(of);
  const net = netlist.outputNets(instance)[output];
  const fired: Pulse[] = [];
  netlist.inputNets(instance).forEach((inputNet, input) => {
    const delay = delays[input][output];
    if (delay === undefined) return;
    for (const cause of pulses[inputNet]) {
      const launcher = input === clock ? instance : cause.launcher;
      fired.push({
        net,
        origin: cause.origin,
        time: cause.time + (ownDelay?.rise ?? delay),
        launcher,
        cause,
      });
    }
  });
  if (fired.length <= MAX_PULSES) return fired;
  throw new InputError(
    `Net "${netlist.netName(net)}" can carry ${fired.length} pulses in a period, but static timing follows at most ` +
      `${MAX_PULSES}. Simulate the design with a VCD stimulus.`,
  );
}

/** By net: the pulses that it may carry. Throws an InputError if a pulse can go round a loop with no clock to stop it. */
export function tracePulses(netlist: Netlist, clock: Port | undefined): (readonly Pulse[])[] {
  const pulses = new Array<readonly Pulse[]>(netlist.netCount).fill(NO_PULSES);
  for (const port of netlist.inputs) {
    const origin = port === clock ? "clock" : "input";
    for (const net of port.nets) pulses[net] = [{ net, origin, time: 0, launcher: NO_LAUNCHER }];
  }
  const advice = "No clock paces it, so it has no period. Simulate it with a VCD stimulus.";
  for (const instance of feedForwardOrder(netlist, advice, (net, reader) => fires(netlist, net, reader))) {
    netlist.outputNets(instance).forEach((net, output) => {
      pulses[net] = firedPulses(netlist, instance, output, pulses);
    });
  }
  return pulses;
}

/** The order of two pulses at one cell when the period is long. Inputs come before the clock that takes them. */
export function comesFirst(a: Pulse, b: Pulse): boolean {
  return a.origin === b.origin ? a.time <= b.time : a.origin === "input";
}

import { describeLoop, orderInstances } from "../netlist/graph.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { formatCount, listNames, SimulationError } from "../support/errors.ts";
import { formatTime, type Time } from "./time.ts";

/** The design never comes to rest. */
export class OscillationError extends SimulationError {
  override readonly name = "OscillationError";

  constructor(
    message: string,
    readonly time: Time,
    /** The nets that keep changing. */
    readonly nets: readonly string[],
  ) {
    super(message);
  }
}

/** Delta cycles after which an instant is suspect. Deep logic with no delays can need far more, so it is not a limit. */
export const SUSPECT_DELTAS = 1_000;

/** A loop whose every net changes this often within one instant is taken to oscillate. */
const RESTLESS_CHANGES = 50;

/** Alarms within one instant after which a cell is taken to be waking itself for ever. */
const MAX_ALARMS = 1_000_000;

function restlessLoop(netlist: Netlist, isRestless: (net: number) => boolean): readonly number[] | undefined {
  return orderInstances(netlist, isRestless).loop;
}

/** Tells a zero-delay loop from logic that is merely deep, by how often each net changes within one instant. */
export class DeltaGuard {
  private readonly before: Float64Array;
  private alarms = 0;
  private nextLook: number;

  constructor(
    private readonly netlist: Netlist,
    private readonly activity: Float64Array,
    private readonly eventsBefore: number,
  ) {
    this.before = activity.slice();
    this.nextLook = netlist.netCount;
  }

  /**
   * Call after each further delta cycle, with the name of a cell whose alarm rang in it, if any did.
   * A look for a loop takes time in proportion to the design, so looks grow ever rarer.
   */
  check(time: Time, events: number, woken: string | undefined): void {
    const { netlist, activity, before } = this;
    if (events - this.eventsBefore >= this.nextLook) {
      this.nextLook *= 2;
      const loop = restlessLoop(netlist, (net) => activity[net] - before[net] >= RESTLESS_CHANGES);
      if (loop) {
        const message = `A zero-delay loop oscillates at ${formatTime(time)}: ${describeLoop(netlist, loop)}. Give one of its cells a delay, or break the loop.`;
        throw new OscillationError(
          message,
          time,
          loop.map((net) => netlist.netName(net)),
        );
      }
    }
    if (woken !== undefined && ++this.alarms > MAX_ALARMS) {
      const message = `Time stands still at ${formatTime(time)}, as "${woken}" keeps waking with no delay. Give the wake-up a delay.`;
      throw new OscillationError(message, time, []);
    }
  }
}

/** The error for a run with no end that passed `limit`. `before` is the activity at some time on the way. */
export function endlessRunError(
  netlist: Netlist,
  time: Time,
  limit: number,
  before: Float64Array,
  activity: Float64Array,
): OscillationError {
  const isRestless = (net: number): boolean => activity[net] > before[net];
  const restless = restlessLoop(netlist, isRestless) ?? [...activity.keys()].filter(isRestless);
  const names = restless.map((net) => netlist.netName(net));
  return new OscillationError(
    `"${netlist.design.name}" is still active at ${formatTime(time)}, after the limit of ${formatCount(limit)} events for a run with no end time` +
      `${names.length > 0 ? `; ${listNames(names)} keep changing` : ""}. Give an end time (--until).`,
    time,
    names,
  );
}

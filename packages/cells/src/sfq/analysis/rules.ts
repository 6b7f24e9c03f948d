import type { Netlist, Time } from "@tickwave/core";
import { type CellTiming, cellTiming, gapBetween } from "./cell-timing.ts";
import { comesFirst, type Pulse } from "./pulses.ts";

/** At one cell, `second` must come at least `gap` after `first`. */
export interface Rule {
  readonly instance: number;
  /** "setup" is data before a clock and "hold" is data after one. */
  readonly kind: "setup" | "hold" | "separation";
  readonly first: Pulse;
  readonly second: Pulse;
  /** 1 if `second` is the pulse of the following period. */
  readonly periods: 0 | 1;
  readonly gap: Time;
}

/** When a protocol's pulses go in. */
export interface Clocking {
  readonly period: Time;
  /** When the data inputs pulse, counted from the pulse on the clock input that will take them. May be negative. */
  readonly inputTime: number;
}

/** Counted from the pulse on the clock input. */
export function timeOf(pulse: Pulse, { inputTime }: Clocking): number {
  return pulse.time + (pulse.origin === "input" ? inputTime : 0);
}

export function slackOf({ first, second, periods, gap }: Rule, clocking: Clocking): number {
  return timeOf(second, clocking) + periods * clocking.period - timeOf(first, clocking) - gap;
}

function kindOf({ clock }: CellTiming, from: number, to: number): Rule["kind"] {
  if (from === to) return "separation";
  return to === clock ? "setup" : from === clock ? "hold" : "separation";
}

/** Whether another of its net's pulses can reach the cell between the clock pulse `tick` and `pulse`. */
function mayRepeat(pulse: Pulse, onNet: readonly Pulse[], tick: Pulse | undefined): boolean {
  const isAhead = (each: Pulse): boolean => !tick || comesFirst(each, tick);
  return onNet.some(
    (other) => other !== pulse && (comesFirst(other, pulse) || isAhead(other) !== isAhead(pulse)),
  );
}

/**
 * Any two pulses at a cell must keep the order that they have when the period is long, and stay out of each other's
 * windows, within a period and from one to the next. That covers every kind of clock skew alike.
 */
export function forEachRule(
  netlist: Netlist,
  pulses: readonly (readonly Pulse[])[],
  visit: (rule: Rule) => void,
): void {
  netlist.instances.forEach(({ of }, instance) => {
    const timing = cellTiming(of);
    const nets = netlist.inputNets(instance);
    const tick = timing.clock < 0 ? undefined : pulses[nets[timing.clock]].at(-1);
    const separate = (first: Pulse, second: Pulse, periods: 0 | 1): void => {
      const [from, to] = [nets.indexOf(first.net), nets.indexOf(second.net)];
      const windows = mayRepeat(first, pulses[first.net], tick) ? timing.repeatedWindows : timing.windows;
      const gap = gapBetween(timing, from, to, windows);
      if (gap > 0) visit({ instance, kind: kindOf(timing, from, to), first, second, periods, gap });
    };
    const arrivals = nets.flatMap((net) => pulses[net]);
    arrivals.forEach((pulse, i) => {
      separate(pulse, pulse, 1);
      for (const other of arrivals.slice(0, i)) {
        const [first, second] = comesFirst(other, pulse) ? [other, pulse] : [pulse, other];
        separate(first, second, 0);
        separate(second, first, 1);
      }
    });
  });
}

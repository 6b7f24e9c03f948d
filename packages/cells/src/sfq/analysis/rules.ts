import type { Netlist, Time } from "@tickwave/core";
import { cellTiming, gapBetween } from "./cell-timing.ts";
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
    const windows = nets.some((net) => pulses[net].length > 1) ? timing.repeatedWindows : timing.windows;
    const require = (first: Pulse, second: Pulse, periods: 0 | 1): void => {
      const [from, to] = [nets.indexOf(first.net), nets.indexOf(second.net)];
      const gap = gapBetween(timing, from, to, windows);
      if (gap === 0) return;
      const kind =
        from === to
          ? "separation"
          : to === timing.clock
            ? "setup"
            : from === timing.clock
              ? "hold"
              : "separation";
      visit({ instance, kind, first, second, periods, gap });
    };
    const earlier: Pulse[] = [];
    for (const net of nets) {
      for (const pulse of pulses[net]) {
        require(pulse, pulse, 1);
        for (const other of earlier) {
          const [first, second] = comesFirst(other, pulse) ? [other, pulse] : [pulse, other];
          require(first, second, 0);
          require(second, first, 1);
        }
        earlier.push(pulse);
      }
    }
  });
}

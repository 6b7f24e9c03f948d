import { checkTime, type Time } from "../kernel/time.ts";
import { type Level, X } from "./level.ts";

/** How long an output takes to change. */
export interface Delay {
  readonly rise: Time;
  readonly fall: Time;
  /** To Z. Default: the shorter of rise and fall. */
  readonly off?: Time;
  /** Let every pulse through. By default a delay is inertial, and swallows pulses shorter than itself. */
  readonly transport?: boolean;
}

export const NO_DELAY: Delay = Object.freeze({ rise: 0, fall: 0 });

/** Checks a delay, and spells out one that is given as a single time. */
export function toDelay(delay: Delay | Time): Delay {
  if (typeof delay === "number") return Object.freeze({ rise: checkTime(delay, "A delay"), fall: delay });
  checkTime(delay.rise, "A rise delay");
  checkTime(delay.fall, "A fall delay");
  if (delay.off !== undefined) checkTime(delay.off, "A turn-off delay");
  return Object.isFrozen(delay) ? delay : Object.freeze({ ...delay });
}

/** Verilog's rule: a change to X takes the shortest of the delays. */
export function delayTo({ rise, fall, off = Math.min(rise, fall) }: Delay, level: Level): Time {
  if (level < X) return level === 1 ? rise : fall;
  return level === X ? Math.min(rise, fall, off) : off;
}

import { InputError } from "../support/errors.ts";
import { parseQuantity } from "../support/units.ts";

/** A whole number of femtoseconds. */
export type Time = number;

/** The last time that a `number` counts exactly: a little over 9 s. */
export const MAX_TIME: Time = Number.MAX_SAFE_INTEGER;

/** Multiply a Time by this to get seconds. */
export const SECONDS_PER_FS = 1e-15;

/** Returns `time`, or throws an InputError about `what` if it is not a whole number of femtoseconds in range. */
export function checkTime(time: number, what = "A time"): Time {
  if (Number.isSafeInteger(time) && time >= 0) return time;
  throw new InputError(
    time > MAX_TIME
      ? `${what} is ${time * SECONDS_PER_FS} s, but simulated time ends at about 9 s. Use shorter delays or a shorter run.`
      : `${what} must be a whole number of femtoseconds, 0 or more, but is ${time}. Write times like ps(6.5) or 6.5ps.`,
  );
}

/** Each of these rounds to the nearest femtosecond. */
export const fs = (count: number): Time => checkTime(Math.round(count));
export const ps = (count: number): Time => fs(count * 1e3);
export const ns = (count: number): Time => fs(count * 1e6);
export const us = (count: number): Time => fs(count * 1e9);

/** The longest time of which both are whole multiples. */
export function greatestCommonDivisor(a: Time, b: Time): Time {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** Reads a time with its unit, such as `6.5ps`. */
export function parseTime(text: string): Time {
  return checkTime(parseQuantity(text, "s", -15), `The time "${text}"`);
}

/** Reads a clock period, given as a time (`50ps`) or a rate (`20GHz`, rounded to a femtosecond). */
export function parsePeriod(text: string): Time {
  const period = /Hz\s*$/.test(text) ? Math.round(1e15 / parseQuantity(text, "Hz")) : parseTime(text);
  if (period > 0 && period <= MAX_TIME) return period;
  throw new InputError(
    `"${text}" is not a usable period. Give one between 1 fs and 9 s, like 50ps or 20GHz.`,
  );
}

const TIME_UNITS = ["fs", "ps", "ns", "µs", "ms", "s"];

/** Prints a time exactly, in the largest unit that it reaches: `6.5 ps`. Fractions of a picosecond stay in ps. */
export function formatTime(time: Time): string {
  if (!Number.isFinite(time)) return String(time);
  const digits = String(Math.abs(Math.round(time))).padStart(4, "0");
  const unit = Math.min(Math.floor((digits.length - 1) / 3), TIME_UNITS.length - 1);
  const point = digits.length - 3 * unit;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${time < 0 ? "-" : ""}${digits.slice(0, point)}${fraction && "."}${fraction} ${TIME_UNITS[unit]}`;
}

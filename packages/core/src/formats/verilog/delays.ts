import { checkTime, type Time } from "../../kernel/time.ts";
import type { Delay } from "../../netlist/delay.ts";
import { InputError } from "../../support/errors.ts";
import { constantOf, numberOf } from "./constants.ts";
import type { ModuleContext } from "./context.ts";
import { parseTypical } from "./expression.ts";
import { decimalLiteral, type Literal } from "./literals.ts";
import { NAME, NUMBER } from "./symbols.ts";

/** A count of the module's time unit, rounded to its precision. */
export function timeOf({ timescale }: ModuleContext, units: number): Time {
  if (!(units >= 0)) throw new InputError(`A delay must be a number, 0 or more, but is ${units}.`);
  const { unit, precision } = timescale;
  return checkTime(Math.round(units * (unit / precision)) * precision, "A delay");
}

/** Reads a constant expression, or `min:typ:max`. */
export function readConstant(context: ModuleContext, what: string): Literal {
  return constantOf(context, parseTypical(context.cursor), what);
}

export function readTime(context: ModuleContext): Time {
  const { cursor } = context;
  // Annotated netlists have a few plain numbers on every gate, which need no expression.
  if (cursor.peek() === NUMBER && (cursor.peek(1) === "," || cursor.peek(1) === ")")) {
    const units = Number(cursor.take());
    if (!Number.isNaN(units)) return timeOf(context, units);
    cursor.position--;
  }
  return timeOf(context, numberOf(readConstant(context, "A delay")));
}

/** Recent delays, by a hash of their times. A netlist has few different ones, and sharing them saves much memory. */
const recentDelays = new Array<Delay | undefined>(4093);

function sharedDelay(rise: Time, fall: Time): Delay {
  const slot = ((Math.imul(rise, 257) + fall) >>> 0) % recentDelays.length;
  const recent = recentDelays[slot];
  return recent?.rise === rise && recent.fall === fall
    ? recent
    : (recentDelays[slot] = Object.freeze({ rise, fall }));
}

/** Reads `#d`, `#(rise, fall)` or `#(rise, fall, off)`, if one is next. */
export function readDelay(context: ModuleContext): Delay | undefined {
  const { cursor } = context;
  if (!cursor.accept("#")) return undefined;
  if (!cursor.accept("(")) {
    const tag = cursor.peek();
    if (tag !== NUMBER && tag !== NAME) cursor.expected("a delay");
    const value =
      tag === NAME ? ({ kind: "reference", name: cursor.take() } as const) : decimalLiteral(cursor.take());
    const time = timeOf(context, numberOf(constantOf(context, value, "A delay")));
    return sharedDelay(time, time);
  }
  const rise = readTime(context);
  const fall = cursor.accept(",") ? readTime(context) : rise;
  const delay = cursor.accept(",") ? { rise, fall, off: readTime(context) } : sharedDelay(rise, fall);
  cursor.expect(")");
  return delay;
}

// The two number systems of the SIMD decoder, as WebAssembly text. A lane of a 128-bit vector is one frame.

import { arithmeticOf, FLOAT_CAP } from "../arithmetic.ts";
import type { MinSumSettings } from "../options.ts";

/** Each function takes expressions and gives one. An argument that is used twice must be a local. */
export interface Lanes {
  readonly count: number;
  readonly shape: "i8x16" | "f64x2";
  /** The integer shape with the same lanes, for masks. */
  readonly maskShape: "i8x16" | "i64x2";
  /** Where the search for a minimum starts. */
  readonly limit: string;
  add(a: string, b: string): string;
  subtract(a: string, b: string): string;
  min(a: string, b: string): string;
  max(a: string, b: string): string;
  isNegative(a: string): string;
  negateIf(mask: string, a: string): string;
  normalise(minimum: string): string;
  /** A sum that cannot overflow, kept in the locals `$low` and `$high`. */
  readonly sum: { start(a: string): string; add(a: string): string; readonly result: string };
  /** Two doubles to two 64-bit halves, whose lowest bytes are the lanes' values. */
  quantise(pair: string): string;
  /** The double for the lane that lies `offset` bytes past `address`. */
  read(offset: number, address: string): string;
}

function doubles(value: number | string): string {
  return `(v128.const f64x2 ${value} ${value})`;
}

function bytes(value: number): string {
  return `(v128.const i8x16 ${`${value} `.repeat(16)})`;
}

function clampDoubles(pair: string, limit: number): string {
  return `(f64x2.pmax (f64x2.pmin ${pair} ${doubles(limit)}) ${doubles(-limit)})`;
}

const SIGN_BITS = doubles("-0");

function floatLanes({ alpha }: MinSumSettings): Lanes {
  return {
    count: 2,
    shape: "f64x2",
    maskShape: "i64x2",
    limit: doubles("inf"),
    add: (a, b) => `(f64x2.add ${a} ${b})`,
    subtract: (a, b) => `(f64x2.sub ${a} ${b})`,
    min: (a, b) => `(f64x2.pmin ${a} ${b})`,
    max: (a, b) => `(f64x2.pmax ${a} ${b})`,
    isNegative: (a) => `(f64x2.lt ${a} ${doubles(0)})`,
    negateIf: (mask, a) => `(v128.xor ${a} (v128.and ${mask} ${SIGN_BITS}))`,
    normalise: (minimum) => `(f64x2.pmin (f64x2.mul ${doubles(alpha)} ${minimum}) ${doubles(FLOAT_CAP)})`,
    sum: {
      start: (a) => `(local.set $low ${a})`,
      add: (a) => `(local.set $low (f64x2.add (local.get $low) ${a}))`,
      result: "(local.get $low)",
    },
    quantise: (pair) => clampDoubles(pair, FLOAT_CAP),
    read: (offset, address) => `(f64.load offset=${offset} ${address})`,
  };
}

/** Looks each lane up in a table that never falls, 16 entries at a time. A swizzle gives 0 for an index past its 16. */
function lookUp(table: readonly number[], index: string): string {
  const top = table[table.length - 1];
  let result = bytes(top);
  for (let first = 0; table[first] < top; first += 16) {
    const shortfalls = Array.from({ length: 16 }, (_, i) => top - (table.at(first + i) ?? top));
    const piece = `(i8x16.swizzle (v128.const i8x16 ${shortfalls.join(" ")}) (i8x16.sub ${index} ${bytes(first)}))`;
    result = `(i8x16.sub ${result} ${piece})`;
  }
  return result;
}

/** The largest double below a half: adding it and truncating rounds halves away from zero, with no other effect. */
const ALMOST_HALF = 0.49999999999999994;

/** Adding this to a small whole double leaves that number, in two's complement, in the lowest bits. */
const TO_LOW_BITS = 2 ** 52 + 2 ** 51;

function fixedLanes(settings: MinSumSettings): Lanes {
  const { limit, normalise } = arithmeticOf(settings);
  const table = Array.from({ length: limit + 1 }, (_, minimum) => normalise(minimum));
  const saturate = (a: string): string =>
    `(i8x16.max_s ${limit === 127 ? a : `(i8x16.min_s ${a} ${bytes(limit)})`} ${bytes(-limit)})`;
  const bothHalves = (make: (half: string) => string): string => ["low", "high"].map(make).join(" ");
  return {
    count: 16,
    shape: "i8x16",
    maskShape: "i8x16",
    limit: bytes(limit),
    add: (a, b) => saturate(`(i8x16.add_sat_s ${a} ${b})`),
    subtract: (a, b) => saturate(`(i8x16.sub_sat_s ${a} ${b})`),
    min: (a, b) => `(i8x16.min_s ${a} ${b})`,
    max: (a, b) => `(i8x16.max_s ${a} ${b})`,
    isNegative: (a) => `(i8x16.lt_s ${a} ${bytes(0)})`,
    negateIf: (mask, a) => `(i8x16.sub (v128.xor ${a} ${mask}) ${mask})`,
    normalise: (minimum) => lookUp(table, minimum),
    sum: {
      start: (a) => bothHalves((half) => `(local.set $${half} (i16x8.extend_${half}_i8x16_s ${a}))`),
      add: (a) =>
        bothHalves(
          (half) =>
            `(local.set $${half} (i16x8.add (local.get $${half}) (i16x8.extend_${half}_i8x16_s ${a})))`,
        ),
      result: saturate("(i8x16.narrow_i16x8_s (local.get $low) (local.get $high))"),
    },
    quantise: (pair) => {
      const scaled = clampDoubles(`(f64x2.mul ${pair} ${doubles(settings.llrScale)})`, limit);
      const nudge = `(v128.or (v128.and ${pair} ${SIGN_BITS}) ${doubles(ALMOST_HALF)})`;
      return `(f64x2.add (f64x2.trunc (f64x2.add ${scaled} ${nudge})) ${doubles(TO_LOW_BITS)})`;
    },
    read: (offset, address) => `(f64.convert_i32_s (i32.load8_s offset=${offset} ${address}))`,
  };
}

/** The most messages whose sum, with a channel value, is sure to fit the 16 bits of a fixed-point `sum`. */
const MAX_SUMMED = 256;

/** Undefined where fixed-point values would not fit their lanes. `summed` is the most messages that are added at once. */
export function lanesFor(settings: MinSumSettings, summed: number): Lanes | undefined {
  if (settings.arithmetic === "float") return floatLanes(settings);
  return settings.width <= 8 && summed <= MAX_SUMMED ? fixedLanes(settings) : undefined;
}

import { formatCount, InputError } from "./errors.ts";

/** SI prefixes as powers of ten. The first spelling of each power is the one printed. */
const PREFIXES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    y: -24,
    z: -21,
    a: -18,
    f: -15,
    p: -12,
    n: -9,
    µ: -6,
    μ: -6,
    u: -6,
    m: -3,
    "": 0,
    k: 3,
    M: 6,
    G: 9,
    T: 12,
    P: 15,
  }),
);

const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[eE]([+-]?\d{1,3}))?\s*(.*)$/;
const MAX_RANGE_POINTS = 100_000;

const EXAMPLES: Readonly<Record<string, string>> = {
  s: "6.5ps",
  Hz: "20GHz",
  V: "74mV",
  K: "4.2K",
  F: "0.2aF",
  e: "0.1e",
  "": "0.5",
};

/**
 * Reads `74mV` as 0.074 when `unit` is "V"; with `unit` "" it reads a plain number. Only zero, and a charge in "e", may leave the unit out.
 * The result is in units of 10^`scale`, shifted in decimal so that no rounding creeps in.
 */
export function parseQuantity(text: string, unit: string, scale = 0): number {
  const match = QUANTITY.exec(text.trim());
  if (match) {
    const [, digits, exponent = "0", suffix] = match;
    const mayBeBare = unit !== "" && (Number(digits) === 0 || unit === "e");
    if (suffix === "" && mayBeBare) return parseQuantity(text + unit, unit, scale);
    const hasUnit = unit === "" ? suffix === "" : suffix.endsWith(unit);
    const power = hasUnit ? PREFIXES.get(suffix.slice(0, suffix.length - unit.length)) : undefined;
    const value = power === undefined ? NaN : Number(`${digits}e${Number(exponent) + power - scale}`);
    if (Number.isFinite(value)) return value;
  }
  const wanted = unit === "" ? "a number" : `a quantity in ${unit}, with its unit`;
  throw new InputError(`"${text}" is not ${wanted}. Write it like ${EXAMPLES[unit] ?? `1${unit}`}.`);
}

/** Reads `from:to:step` (both ends included) or a comma list of values and ranges, each value through `parse`. */
export function parseRange(text: string, parse: (value: string) => number): number[] {
  return text.split(",").flatMap((item) => {
    const parts = item.split(":").map((part) => parse(part.trim()));
    if (parts.length === 1) return parts;
    const [from, to, step] = parts;
    if (parts.length !== 3 || step === 0 || (to - from) / step < 0) {
      throw new InputError(
        `"${item}" is not a range. Write from:to:step, with a step that leads from one to the other.`,
      );
    }
    const count = Math.floor((to - from) / step + 1e-9) + 1;
    if (count > MAX_RANGE_POINTS) {
      throw new InputError(
        `The range "${item}" has ${formatCount(count)} points, but the limit is ${formatCount(MAX_RANGE_POINTS)}. Use a larger step.`,
      );
    }
    return Array.from({ length: count }, (_, i) => {
      const value = from + i * step;
      // Binary fractions leave dust: 0.1 * 3 should be 0.3, and -0.3 + 0.1 * 3 should be 0.
      return Math.abs(value) < Math.abs(step) * 1e-9 ? 0 : Number(value.toPrecision(15));
    });
  });
}

/** Prints 0.074 V as `74 mV`, to `digits` significant figures. */
export function formatQuantity(value: number, unit: string, digits = 4): string {
  if (value === 0 || !Number.isFinite(value)) return `${value} ${unit}`;
  const rounded = Number(value.toPrecision(digits));
  const power = 3 * Math.floor(Number(rounded.toExponential().split("e")[1]) / 3);
  const prefix = [...PREFIXES].find(([, each]) => each === power);
  if (!prefix) return `${rounded} ${unit}`;
  return `${Number((rounded / 10 ** power).toPrecision(digits))} ${prefix[0]}${unit}`;
}

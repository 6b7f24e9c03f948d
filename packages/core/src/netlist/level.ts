import { InputError } from "../support/errors.ts";

/** A Verilog logic level: 0, 1, X (unknown) or Z (floating). */
export type Level = 0 | 1 | 2 | 3;
export const X = 2;
export const Z = 3;

/** The character of each level, by its number. */
export const LEVEL_CHARS = "01xz";

/** A value for a net or bus: a number, or text such as `"10x1"`, highest bit first. */
export type Value = number | bigint | boolean | string;

/** Prints levels that are stored lowest bit first, highest bit first. */
export function formatLevels(levels: ArrayLike<number>, start = 0, width = levels.length - start): string {
  let text = "";
  for (let bit = width - 1; bit >= 0; bit--) text += LEVEL_CHARS[levels[start + bit]];
  return text;
}

/** The levels of `value` on the `width`-bit signal `name`, lowest bit first. Short values are padded as in Verilog. */
export function toLevels(value: Value, width: number, name: string): Uint8Array {
  const isNumber = typeof value !== "string";
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    throw new InputError(`${value} is no value for "${name}". Give a whole number, or a bigint past 2^53.`);
  }
  const digits = isNumber ? BigInt(value).toString(2) : value.toLowerCase().replaceAll("_", "");
  if (!/^[01xz]+$/.test(digits)) {
    throw new InputError(
      `"${value}" is no value for "${name}". Give a number, 0 or more, or digits from 0, 1, x and z.`,
    );
  }
  const needed = digits.replace(/^0+/, "").length;
  if (needed > width) {
    const hint =
      width === 1 && (value === X || value === Z)
        ? ' For an unknown or floating level write "x" or "z".'
        : "";
    throw new InputError(`The value ${value} needs ${needed} bits, but "${name}" has ${width}.${hint}`);
  }
  const levels = new Uint8Array(width).fill(digits[0] === "1" ? 0 : LEVEL_CHARS.indexOf(digits[0]));
  for (let bit = 0; bit < Math.min(width, digits.length); bit++) {
    levels[bit] = LEVEL_CHARS.indexOf(digits[digits.length - 1 - bit]);
  }
  return levels;
}

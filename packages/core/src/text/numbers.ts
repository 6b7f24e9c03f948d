import { InputError } from "../support/errors.ts";
import { excerpt } from "./decode.ts";

/** Undefined where a file does not show which mark it uses. */
export type DecimalMark = "." | "," | undefined;

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?(?:inf|infinity|∞)$/i;
/** The digits and marks that a number, with or without a unit, begins with. */
const MANTISSA = /^[+-]?([\d.,]*)/;
const GROUPED = { ",": /^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/, ".": /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/ };

const FULL_WIDTH_OFFSET = 0xfee0;

/** Typeset tables have their own minus signs, and East Asian keyboards their own digits and marks. */
export function plainSigns(text: string): string {
  return text
    .replace(/[\u2010-\u2014\u2212\ufe63]/g, "-")
    .replace(/[\uff0b-\uff19]/g, (char) => String.fromCharCode(char.charCodeAt(0) - FULL_WIDTH_OFFSET));
}

export function isNumberText(text: string): boolean {
  return NUMBER.test(text) || INFINITY.test(text);
}

/** The mark that one value proves: `0,5` and `1.234,5` prove a comma, and `1,234` proves nothing. */
function provenMark(text: string): DecimalMark {
  const [whole = "", digits = ""] = MANTISSA.exec(text) ?? [];
  const mark = /([.,])\d+$/.exec(digits)?.[1] as DecimalMark;
  if (mark === undefined) return undefined;
  const hasExponent = /^e[+-]?\d/i.test(text.slice(whole.length));
  if (GROUPED[mark].test(digits) && !hasExponent) return undefined;
  return digits.indexOf(mark) === digits.lastIndexOf(mark) ? mark : undefined;
}

/** The decimal mark that a file's values agree on. */
export function decimalMarkOf(values: Iterable<string>): DecimalMark {
  const marks = new Set<DecimalMark>();
  for (const value of values) {
    if (value.includes(",") || (!marks.has(".") && value.includes(".")))
      marks.add(provenMark(plainSigns(value)));
  }
  return marks.has(".") === marks.has(",") ? undefined : marks.has(",") ? "," : ".";
}

/**
 * Rewrites a number, which a unit may follow, with a decimal point, a plain minus and no thousands marks.
 * Throws an InputError if it could be read in two ways.
 */
export function normaliseNumber(text: string, fileMark?: DecimalMark): string {
  const plain = plainSigns(text.trim());
  if (fileMark !== "," && !plain.includes(",")) return plain;
  const digits = MANTISSA.exec(plain)?.[1] ?? "";
  const used = digits.includes(",") ? "," : ".";
  const isDoubtful = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && provenMark(plain) === undefined;
  if (isDoubtful && used !== fileMark) {
    const [fraction, whole] = [digits.replace(",", "."), digits.replace(used, "")];
    throw new InputError(
      `"${text}" could be ${Number(fraction)} or ${whole}. Write it with no thousands mark, or with a fourth decimal.`,
    );
  }
  const isGrouped = !isDoubtful && GROUPED[used].test(digits) && provenMark(plain) !== used;
  const mark = isGrouped ? (used === "," ? "." : ",") : (provenMark(plain) ?? used);
  const groupMark = mark === "," ? "." : ",";
  const ungrouped = GROUPED[groupMark].test(digits) ? digits.replaceAll(groupMark, "") : digits;
  return plain.replace(digits, ungrouped.replace(mark, "."));
}

/** Reads a number as people write it; `inf` is one, and `NaN` is not. Throws an InputError, as `normaliseNumber` does. */
export function parseNumber(text: string, fileMark?: DecimalMark): number {
  const plain = normaliseNumber(text, fileMark);
  if (NUMBER.test(plain)) return Number(plain);
  if (INFINITY.test(plain)) return plain.startsWith("-") ? -Infinity : Infinity;
  throw new InputError(plain === "" ? "A number is missing." : `"${excerpt(text)}" is not a number.`);
}

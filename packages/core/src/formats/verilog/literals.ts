import { LEVEL_CHARS } from "../../netlist/level.ts";
import { InputError } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { quoted } from "../source.ts";
import { constantTerm, FLOATING, HIGH, LOW, type Term, UNKNOWN } from "../terms.ts";

/** The width of a number that gives none. */
export const INTEGER_WIDTH = 32;

export interface BitsLiteral {
  readonly kind: "bits";
  /** Constants, lowest first. */
  readonly bits: readonly Term[];
  readonly signed: boolean;
  readonly unsized: boolean;
  /** What extends it, where that is not 0 or its sign: `'bz` is z at any width. */
  readonly fill?: Term;
}

export type Literal =
  | BitsLiteral
  | { readonly kind: "integer" | "real"; readonly value: number }
  /** In femtoseconds, from SystemVerilog's `5ps`. */
  | { readonly kind: "time"; readonly value: number }
  | { readonly kind: "string"; readonly value: string };

const DIGIT_BITS: Readonly<Record<string, number>> = { b: 1, o: 3, h: 4 };

export function bitsOfInteger(value: bigint, width: number): Term[] {
  const digits = BigInt.asUintN(width, value).toString(2);
  return Array.from({ length: width }, (_, bit) => (digits[digits.length - 1 - bit] === "1" ? HIGH : LOW));
}

/** Undefined unless every bit is a constant 0 or 1. */
export function integerOfBits(bits: readonly Term[], signed: boolean): bigint | undefined {
  if (!bits.every((bit) => bit === LOW || bit === HIGH)) return undefined;
  const digits = bits.map((bit) => (bit === HIGH ? "1" : "0")).reverse();
  const value = BigInt(`0b0${digits.join("")}`);
  return signed ? BigInt.asIntN(bits.length, value) : value;
}

/** Cuts `bits` down to `width`, or pads them with `fill`. */
export function resized(bits: readonly Term[], width: number, fill: Term): readonly Term[] {
  return bits.length === width ? bits : Array.from({ length: width }, (_, bit) => bits[bit] ?? fill);
}

function decimalBits(digits: string): Term[] {
  const value = BigInt(digits);
  return bitsOfInteger(value, value.toString(2).length);
}

/** A number with no base: `12`, `0.5`, `1e3` or `5ps`. */
export function decimalLiteral(text: string): Literal {
  const digits = text.replaceAll("_", "");
  if (digits.endsWith("s")) {
    const prefix = "fpnum".indexOf(digits.at(-2) ?? "");
    return { kind: "time", value: parseFloat(digits) * 1000 ** (prefix < 0 ? 5 : prefix) };
  }
  const value = Number(digits);
  if (!/^\d+$/.test(digits)) return { kind: "real", value };
  if (value < 2 ** (INTEGER_WIDTH - 1)) return { kind: "integer", value };
  checkLimit("busWidth", 3 * digits.length, `The number ${quoted(text)}`);
  return { kind: "bits", bits: [...decimalBits(digits), LOW], signed: true, unsized: true };
}

function digitBits(digits: string, base: string): Term[] | undefined {
  if (base === "d" && /^\d+$/.test(digits)) return decimalBits(digits);
  if (base === "d" && digits !== "x" && digits !== "z") return undefined;
  const size = DIGIT_BITS[base] ?? 1;
  const bits: Term[] = [];
  for (const digit of [...digits].reverse()) {
    const value = parseInt(digit, 2 ** size);
    if (Number.isNaN(value) && digit !== "x" && digit !== "z") return undefined;
    for (let bit = 0; bit < size; bit++)
      bits.push(constantTerm(Number.isNaN(value) ? LEVEL_CHARS.indexOf(digit) : (value >> bit) & 1));
  }
  return bits;
}

/** A number such as `8'hff`, from its size, if it has one, and the rest. */
export function basedLiteral(size: string | undefined, rest: string): BitsLiteral {
  const subject = `The number ${quoted((size ?? "") + rest)}`;
  const spelling = rest.toLowerCase().replace(/[\s_]/g, "").replaceAll("?", "z");
  if (/^'[01xz]$/.test(spelling)) {
    const fill = constantTerm(LEVEL_CHARS.indexOf(spelling[1]));
    return { kind: "bits", bits: [fill], signed: false, unsized: true, fill };
  }
  const signed = spelling[1] === "s";
  const [base, digits] = [spelling[signed ? 2 : 1], spelling.slice(signed ? 3 : 2)];
  const givenWidth = size === undefined ? undefined : Number(size.replaceAll("_", ""));
  checkLimit("busWidth", Math.max(givenWidth || 0, digits.length * (DIGIT_BITS[base] ?? 3)), subject);
  const bits = digitBits(digits, base);
  const width = givenWidth ?? Math.max(INTEGER_WIDTH, bits?.length ?? 0);
  if (!bits?.length || !Number.isInteger(width) || width < 1) {
    throw new InputError(`${subject} is malformed. Write numbers like 4'b10xz, 8'hff or 8'd31.`);
  }
  const top = bits.at(-1);
  const fill = top === UNKNOWN || top === FLOATING ? top : undefined;
  const unsized = size === undefined;
  return {
    kind: "bits",
    bits: resized(bits, width, fill ?? LOW),
    signed,
    unsized,
    fill: unsized ? fill : undefined,
  };
}

/** Throws an InputError for a literal that is not a whole number. */
export function literalBits(literal: Literal): readonly Term[] {
  if (literal.kind === "bits") return literal.bits;
  if (literal.kind === "integer") return bitsOfInteger(BigInt(literal.value), INTEGER_WIDTH);
  throw new InputError(
    `A ${literal.kind} value (${literal.value}) is used where bits are needed. Use a whole number.`,
  );
}

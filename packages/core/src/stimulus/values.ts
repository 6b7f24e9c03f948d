import { toLevels } from "../netlist/level.ts";
import { InputError } from "../support/errors.ts";
import { excerpt } from "../text/decode.ts";

const BITS_PER_DIGIT: Readonly<Record<string, number>> = { b: 1, o: 3, h: 4 };

/** Digits in a base as binary digits, or undefined if one is not of that base. */
function toBinary(base: string, digits: string): string | undefined {
  if (base === "d") return /^\d+$/.test(digits) ? BigInt(digits).toString(2) : /^[xz]$/.exec(digits)?.[0];
  const bits = BITS_PER_DIGIT[base];
  let binary = "";
  for (const digit of digits) {
    const value = parseInt(digit, 2 ** bits);
    if (digit === "x" || digit === "z") binary += digit.repeat(bits);
    else if (Number.isNaN(value)) return undefined;
    else binary += value.toString(2).padStart(bits, "0");
  }
  // In 6'hxf the leading digit stands for however many bits are left.
  return bits > 1 ? binary.replace(/^([xz])\1*(?=\1)/, (run) => run.slice(bits - 1)) : binary;
}

/** A Verilog literal such as `8'd31`: it is padded to its own size first, and from there with zeros. */
function literalDigits(text: string, plain: string, width: number): string | undefined {
  const [, size, base, digits] = /^(\d*)'s?([bodh])(.+)$/.exec(plain) ?? [];
  const binary = digits === undefined ? undefined : toBinary(base, digits)?.replace(/^0+(?=[01])/, "");
  if (binary === undefined || size === "") return binary;
  if (binary.replace(/^0/, "").length > Number(size)) {
    throw new InputError(`"${excerpt(text)}" does not fit in its own ${size} bits. Correct its size.`);
  }
  const padded = binary.padStart(Math.min(Number(size), width), binary[0] === "1" ? "0" : binary[0]);
  return `0${padded}`;
}

function binaryDigits(text: string, width: number): string | undefined {
  const plain = text.normalize("NFKC").toLowerCase().replace(/[\s_]/g, "").replace("’", "'");
  const hex = /^0x[\da-f]+$/.test(plain) ? BigInt(plain).toString(2) : undefined;
  if (hex !== undefined && hex.length <= width) return hex;
  // A spreadsheet or pandas may have made 1 into 1.0.
  const bare = /^(?:0b)?([01xz]+)(?:[.,]0*)?$/.exec(plain)?.[1];
  if (bare !== undefined && (hex === undefined || bare.length === width)) return bare;
  if (plain === "true" || plain === "false") return plain === "true" ? "1" : "0";
  if (/^[01](?:[.,]0+)?e[+-]0+$/.test(plain)) return plain[0];
  return hex ?? literalDigits(text, plain, width);
}

function adviceFor(text: string, width: number): string {
  if (/^\d(?:[.,]\d+)?e\+\d+$/i.test(text)) {
    return "A spreadsheet has rounded it: format the column as text, and enter it again.";
  }
  if (width === 1) return "Write 0, 1, x or z.";
  return /^\d{1,40}$/.test(text)
    ? `Bare digits are binary: for the decimal number write ${width}'d${text}.`
    : "Write binary digits with x and z, or a number like 0x1f or 8'd31.";
}

/** Whether `text` is both a hexadecimal number that fits and a full row of levels, as `0x1` is on three bits. */
export function isHexOrLevels(text: string, width: number): boolean {
  return text.length === width && /^0x[01]+$/.test(text) && BigInt(text) < 2n ** BigInt(width);
}

/**
 * The levels, lowest bit first, of a cell of a stimulus table: binary with x and z, `0x1f`, `0b11`, `8'd31`, TRUE or FALSE.
 * Throws an InputError if it is none of these, or does not fit the `width` bits of `name`.
 */
export function parseStimulusValue(text: string, width: number, name: string): Uint8Array {
  if (text === "") throw new InputError(`"${name}" has no value in this row. Write x for an unknown level.`);
  const digits = binaryDigits(text, width);
  if (digits === undefined) {
    throw new InputError(`"${excerpt(text)}" is no value for "${name}". ${adviceFor(text, width)}`);
  }
  const needed = digits.replace(/^0+/, "").length;
  if (needed > width)
    throw new InputError(`"${excerpt(text)}" needs ${needed} bits, but "${name}" has ${width}.`);
  return toLevels(digits, width, name);
}

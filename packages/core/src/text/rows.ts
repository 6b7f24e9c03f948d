import type { SourceFile } from "../formats/format.ts";
import { InputError, locating } from "../support/errors.ts";
import { excerpt } from "./decode.ts";
import { decimalMarkOf, isNumberText, parseNumber } from "./numbers.ts";
import { findPrintedRows, type PrintedRow } from "./printed-rows.ts";

export interface NumberRow {
  readonly line: number;
  readonly values: readonly number[];
}

export interface BitRow {
  readonly line: number;
  /** Leftmost first. */
  readonly bits: Uint8Array;
  /** Whether the row is one run of digits, from which a spreadsheet may have dropped leading zeros. */
  readonly isPacked: boolean;
}

interface TokenRow {
  readonly line: number;
  readonly tokens: readonly string[];
}

/** Outside brackets a semicolon ends a row only where each part holds several values: `1 0 1; 0 1 1`. */
function splitAtSemicolons(row: PrintedRow): PrintedRow[] {
  const parts = row.text.split(";").filter((part) => part.trim() !== "");
  const areRows = parts.every((part) => /\d,?\s+[-+.\d]|,[^,]+,/.test(part));
  return areRows ? parts.map((text) => ({ ...row, text })) : [row];
}

/** Whether commas lie inside values, as in `0,5;1,5`, rather than between them. */
function hasDecimalCommas({ text, isBracketed }: PrintedRow): boolean {
  if (isBracketed || !text.includes(",")) return false;
  const cells = text.split(/[\s;]+/).filter((cell) => cell !== "");
  return cells.length > 1 && cells.every((cell) => /^[^,]+(?:,\d[^,]*)?$/.test(cell));
}

function tokensOf(text: string, isCommaDecimal: boolean): string[] {
  const inner = text.replace(/^[\s,;|]+/, "");
  const gap = /\S[ ]*(?:,[ ]*,|;[ ]*;)[ ,;]*[^\s,;]/.exec(inner);
  if (gap) throw new InputError(`A value is missing in "${excerpt(gap[0])}". Fill the empty cell.`);
  // In quotes, a lone comma is a decimal one whatever separates the cells.
  const pattern = isCommaDecimal ? /[^\s;|"]+/g : /(?<=")[^\s,;"]+,\d[^\s,;"]*(?=")|[^\s,;|"]+/g;
  return inner.match(pattern) ?? [];
}

function tokenRows(file: string, printed: readonly PrintedRow[]): TokenRow[] {
  const rows = printed.flatMap((row) => (row.text.includes(";") ? splitAtSemicolons(row) : row));
  const isCommaDecimal = rows.some(hasDecimalCommas);
  return rows.map(({ line, text }) => ({
    line,
    tokens: locating({ file, line }, () => tokensOf(text, isCommaDecimal)),
  }));
}

/** pandas numbers its columns 0, 1, 2... unless told not to, which would pass for a row of values. */
function refuseColumnNumbers(file: string, [first, second]: readonly TokenRow[]): void {
  if (!second || first.tokens.length < 4 || first.tokens.some((token, i) => token !== String(i))) return;
  throw new InputError(
    "This row could be values or column numbers. Remove it, or write its values as 0.0, 1.0 and so on.",
    { file, line: first.line },
  );
}

/**
 * Reads rows of numbers, such as frames of LLRs, from plain lines or as MATLAB, Octave and NumPy print and save them.
 * Rows may differ in length. If the whole file holds just `width` values, as a column or a wrapped vector, they make
 * one row. Throws an InputError at the first value that is not a number.
 */
export function readNumberRows(file: SourceFile, width?: number): NumberRow[] {
  const { rows: printed, scale } = findPrintedRows(file);
  const isDecimalColumn =
    printed.length === width && printed.every(({ text }) => /^\s*-?\d+(?:,\d+)?$/.test(text));
  const rows = isDecimalColumn
    ? printed.map(({ line, text }) => ({ line, tokens: [text] }))
    : tokenRows(file.name, printed);
  refuseColumnNumbers(file.name, rows);
  const all = rows.flatMap(({ tokens }) => tokens);
  const mark = decimalMarkOf(all);
  const read = rows.map(({ line, tokens }) => ({
    line,
    values: locating({ file: file.name, line }, () =>
      tokens.map((token) => scale * parseNumber(token, mark)),
    ),
  }));
  return all.length === width ? [{ line: read[0].line, values: read.flatMap(({ values }) => values) }] : read;
}

function digitsOf(token: string): string {
  const packed = /^(?:0b|')?([01][01_]*)'?$/.exec(token)?.[1];
  if (packed !== undefined) return packed.replaceAll("_", "");
  if (/^(?:true|false)$/i.test(token)) return token.length === 4 ? "1" : "0";
  const plain = token.replace(",", ".");
  const value = isNumberText(plain) ? Number(plain) : NaN;
  if (value === 0 || value === 1) return String(value);
  const advice =
    /e\+\d+$/i.test(token) && value >= 1e10
      ? "A spreadsheet has rounded it: format the column as text, and enter it again."
      : "Only 0 and 1 can stand here.";
  throw new InputError(`"${excerpt(token)}" is not binary. ${advice}`);
}

/** Whether the first row numbers the columns of the others or gives their size, and holds more than bits. */
function startsWithHeading([first, ...others]: readonly TokenRow[]): boolean {
  if (others.length === 0) return false;
  const numbers = first.tokens.flatMap((token) => token.split(/(?<=\d)[x×](?=\d)|^[x×]$/)).filter(Boolean);
  if (!numbers.some((number) => /^\d*[2-9]\d*$/.test(number))) return false;
  const { tokens } = others[0];
  const width = tokens.length === 1 ? tokens[0].length : tokens.length;
  const countFrom = (start: number): number[] => Array.from({ length: width }, (_, i) => start + i);
  const headings = [countFrom(0), countFrom(1), [others.length, width], [width, others.length]];
  return headings.some((heading) => heading.join() === numbers.join());
}

/**
 * Reads rows of bits, such as a matrix or a list of words: packed (`1011`), separated, or in any form that
 * `readNumberRows` takes. Rows may differ in length. Throws an InputError at the first value that is not 0 or 1.
 */
export function readBitRows(file: SourceFile): BitRow[] {
  const rows = tokenRows(file.name, findPrintedRows(file).rows);
  return rows.slice(startsWithHeading(rows) ? 1 : 0).map(({ line, tokens }) => {
    const digits = locating({ file: file.name, line }, () => tokens.map(digitsOf).join(""));
    return { line, bits: Uint8Array.from(digits, Number), isPacked: tokens.length === 1 };
  });
}

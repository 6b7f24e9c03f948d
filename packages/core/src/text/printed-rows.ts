import type { SourceFile } from "../formats/format.ts";
import { InputError } from "../support/errors.ts";
import { decodeText } from "./decode.ts";
import { isNumberText, plainSigns } from "./numbers.ts";
import { withoutRowLabels } from "./row-labels.ts";

/** The text of one row of a matrix, with the syntax around it taken off. */
export interface PrintedRow {
  readonly line: number;
  text: string;
  /** In brackets a comma always separates values. */
  readonly isBracketed: boolean;
}

export interface Printed {
  readonly rows: PrintedRow[];
  /** The common factor that MATLAB prints above large or small values. */
  readonly scale: number;
}

const COLUMN_BLOCK = /^Columns? (\d+)(?: (?:through|and) \d+)?:?$/;
const SCALE_FACTOR = /^(\d[\d.]*e[+-]\d+) ?\*$/;
/** `G =`, `G: `, `np.array(`, `logical(` and the like, before an opening bracket. */
const BEFORE_BRACKET = /^(?:[^[{=]*[=:])?\s*(?:[A-Za-z_][\w.]*\()*\s*(?=[[{])/;
/** `, dtype=uint8)` or `;`, after the last closing bracket. */
const AFTER_BRACKET = /(?<=[\]}])[\s,]*(?:[A-Za-z_]\w*=[^[\]]*|[\s,;)]*)$/;

/** Prompts, rules, code fences, empty rows, and the tail of a NumPy array. */
const DECORATION = /^[\s,;"]*$|^>>|^```|^\)|^(?:dtype|shape)=|^[-+=|\s]{3,}$/;
/** A first cell that is a value makes a row, whatever follows it. */
const LEADING_VALUE = /^"?(?:[01]+|[-+]?\d*\.\d+)"? *[,;\t]/;
const VALUE_WITH_LETTERS = /^\W*(?:nan|true|false|[\dxz]+|0x[\da-f]+)\W*$/i;
/** `x1 x2 x3`, whose names would each pass for a value with an unknown bit. */
const NUMBERED_NAMES = /^"?([xz])\d+(?:[\s,;"]+\1\d+)+[\s,;"]*$/i;
/** `G = ` or `g1: `, before a row of bits. `N = 1000` is more likely a count. */
const ROW_NAME = /^\s*(?:[GH]|\p{L}+\d+)\s*[=:]\s*(?=[01](?:[\s,]*[01]){2,}[\s,;]*$)/u;

function tokensIn(text: string): string[] {
  return text.match(/[^\s,;|"]+/g) ?? [];
}

/** Whether a line has a word, as a title or header has. A token that is mostly digits is a mistyped value. */
function hasWord(text: string): boolean {
  const isMostlyDigits = (token: string): boolean =>
    /^[-+\w.]+$/.test(token) && 2 * token.replace(/\D/g, "").length > token.length;
  return (
    NUMBERED_NAMES.test(text) ||
    tokensIn(text).some(
      (token) =>
        /\p{L}/u.test(token) &&
        !isNumberText(token) &&
        !VALUE_WITH_LETTERS.test(token) &&
        !isMostlyDigits(token),
    )
  );
}

/** Whether a line above the first row is really a row with a word in it, which must not be dropped as a title. */
function resemblesRow(title: PrintedRow, row: PrintedRow): boolean {
  const [numbers, values] = [tokensIn(title.text).filter(isNumberText), tokensIn(row.text)];
  if (values.length === 1)
    return values[0].length > 2 && numbers.some(({ length }) => length === values[0].length);
  return numbers.length >= Math.max(2, values.length - 1);
}

function withoutComment(line: string): string {
  return plainSigns(line.replace(/(?:^|(?<=[\s;\]]))(?:#(?![A-Z/0]+[!?]|N\/A)|%|\/\/).*/, "")).trimEnd();
}

/** Splits bracketed text into rows: at `]` where brackets nest, as in NumPy, and else at `;` or a line's end, as in MATLAB. */
class BracketReader {
  depth = 0;
  private row: PrintedRow | undefined;
  private isNested = false;
  /** Whether a line's end leaves the row open, as in NumPy's `array([...` of one dimension. */
  private isWrapped = false;

  constructor(private readonly rows: PrintedRow[]) {}

  read(text: string, line: number): void {
    if (this.depth === 0) [this.isNested, this.isWrapped] = [false, /array\(/.test(text)];
    const isContinued = !this.isNested && /\S\s*\.\.\.$/.test(text);
    const inside = this.depth === 0 ? text.replace(BEFORE_BRACKET, "") : text;
    const body = inside.replace(AFTER_BRACKET, "").slice(0, isContinued ? -3 : undefined);
    for (const piece of body.split(/([[\]{};])/)) {
      if (piece === "[" || piece === "{") this.isNested = ++this.depth > 1 || this.isNested;
      else if (piece === "]" || piece === "}") this.depth--;
      if (/^[[\]{};]$/.test(piece)) this.row = undefined;
      else if (/[^\s,]/.test(piece)) this.add(piece, line);
    }
    if (!this.isNested && !this.isWrapped && !isContinued) this.row = undefined;
  }

  private add(text: string, line: number): void {
    if (!this.row) this.rows.push((this.row = { line, text: "", isBracketed: true }));
    this.row.text += ` ${text}`;
  }
}

/** Joins MATLAB's blocks of columns side by side. `starts` has the index of each block's first row. */
function joinColumnBlocks(file: string, rows: PrintedRow[], starts: readonly number[]): PrintedRow[] {
  const [first, ...others] = starts.map((start, i) => rows.slice(i === 0 ? 0 : start, starts[i + 1]));
  for (const block of others) {
    if (block.length !== first.length) {
      throw new InputError(
        `This block of columns has ${block.length} rows, but the first has ${first.length}. Copy the whole matrix.`,
        { file, line: block.at(0)?.line },
      );
    }
    block.forEach((row, i) => (first[i].text += ` ${row.text}`));
  }
  return first;
}

function refuseIncomplete(file: string, rows: readonly PrintedRow[], openBrackets: number): void {
  const elided = rows.find(({ text }) => /\.\.\.|[…⋮⋯]/.test(text));
  if (elided) {
    const advice = "Save the whole array, with numpy.savetxt or writematrix.";
    throw new InputError(`Values are left out here ("..."). ${advice}`, { file, line: elided.line });
  }
  if (openBrackets !== 0) {
    throw new InputError("The brackets do not match. Is the file cut short?", {
      file,
      line: rows.at(-1)?.line,
    });
  }
}

/** Whether a line opens an array of values. A title such as `[7,4] Hamming code` does not. */
function opensArray(text: string): boolean {
  const opening = /^[[{][\s[{]*(?:[-+.\d]|true|false|inf|$)/i;
  return opening.test(text.replace(BEFORE_BRACKET, "")) && !/[\]}]\s+\p{L}{3}/u.test(text);
}

/** Finds the rows in plain lines, or in what MATLAB, Octave and NumPy print. Throws an InputError if some are left out. */
export function findPrintedRows(file: SourceFile): Printed {
  const rows: PrintedRow[] = [];
  const titles: PrintedRow[] = [];
  const brackets = new BracketReader(rows);
  const blockStarts: number[] = [];
  let scale = 1;
  for (const [index, raw] of withoutRowLabels(decodeText(file).split("\n")).entries()) {
    const [text, line] = [withoutComment(raw).replace(ROW_NAME, ""), index + 1];
    const bare = text.trim();
    if (brackets.depth > 0 || opensArray(bare)) {
      if (brackets.depth === 0 && rows.length > 0 && /^[^[{]*=/.test(bare)) {
        throw new InputError("A second matrix starts here. Keep one matrix in a file.", {
          file: file.name,
          line,
        });
      }
      brackets.read(bare, line);
    } else if (DECORATION.test(bare)) continue;
    else if (COLUMN_BLOCK.test(bare)) blockStarts.push(rows.length);
    else if (rows.length === 0 && SCALE_FACTOR.test(bare)) scale = parseFloat(bare);
    else
      (rows.length === 0 && hasWord(bare) && !LEADING_VALUE.test(bare) ? titles : rows).push({
        line,
        text,
        isBracketed: false,
      });
  }
  const slip = rows.length > 0 ? titles.find((title) => resemblesRow(title, rows[0])) : undefined;
  if (slip) rows.unshift(slip);
  refuseIncomplete(file.name, rows, brackets.depth);
  return { rows: blockStarts.length > 0 ? joinColumnBlocks(file.name, rows, blockStarts) : rows, scale };
}

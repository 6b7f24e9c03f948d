import { InputError } from "../support/errors.ts";
import { isNumberText } from "./numbers.ts";

/** Lines in which the header is looked for. */
export const HEADER_SEARCH_LINES = 200;

/** " " stands for any run of blanks. */
const DELIMITERS = [",", "\t", ";", "|", " "];

type Splitter = (line: string, delimiter: string) => string[];

/** How a table is laid out, as its first lines show. */
export interface TableLayout {
  /** " " stands for any run of blanks. */
  readonly delimiter: string;
  readonly header: readonly string[];
  /** Counted from 1. */
  readonly headerLine: number;
  /** A line's trimmed cells, less empty ones at its end: none for a blank line or a comment. */
  cells(line: string): string[];
}

/** Column names match whatever their case, spaces and underscores. */
export function columnKey(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_]+/g, "");
}

/** Takes off the apostrophe that keeps a spreadsheet from treating a cell as a formula or a number. */
function unguarded(cell: string): string {
  return cell.replace(/^'(?=\s*[=+\-@]|\d+$)|^="(.*)"$/, "$1");
}

function splitPlainly(line: string, delimiter: string): string[] {
  const cells = delimiter === " " ? line.trim().split(/\s+/) : line.split(delimiter);
  return line.includes('"') ? cells.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")) : cells;
}

/** csv-parse is loaded only for a file that has quotes. */
async function splitterFor(lines: readonly string[]): Promise<Splitter> {
  if (!lines.some((line) => line.includes('"'))) return splitPlainly;
  const { parse } = await import("csv-parse/sync");
  return (line, delimiter) => {
    if (!line.includes('"')) return splitPlainly(line, delimiter);
    try {
      const options = { delimiter, relax_quotes: true, trim: delimiter !== "\t" && delimiter !== " " };
      const [cells = []] = parse(line, options);
      return delimiter === " " ? cells.filter((cell) => cell !== "") : cells;
    } catch {
      // A stray quote, as in a title, is part of its cell.
      return splitPlainly(line, delimiter);
    }
  };
}

function isComment(line: string): boolean {
  return /^\s*"?(?:#(?![A-Z/0]+[!?]|N\/A|#)|%|\/\/|```)/.test(line);
}

function cellsOf(line: string, delimiter: string, split: Splitter): string[] {
  const cells = split(line, delimiter).map((cell) => unguarded(cell.trim()));
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

/** Known names count most. Among equals, a header beats a title by having fewer other words, or more columns. */
function headerScore(
  cells: readonly string[],
  delimiter: string,
  isKnown: (name: string) => boolean,
): number {
  const names = cells.filter((cell) => cell !== "");
  const known = names.filter(isKnown).length;
  if (known > 0) return 1 + known + known / (names.length + 1);
  if (names.length === 0 || names.some((name) => /^[+-]?[.,]?\d/.test(name) || isNumberText(name))) return 0;
  return delimiter === " " ? 0.1 : names.length / (names.length + 1);
}

/**
 * Finds the delimiter and the header among a file's first lines, below any title. `isKnown` says which names the
 * reader expects. Throws an InputError if no line can be a header.
 */
export async function findTableLayout(
  file: string,
  lines: readonly string[],
  isKnown: (name: string) => boolean,
): Promise<TableLayout> {
  const split = await splitterFor(lines);
  const head = lines.slice(0, HEADER_SEARCH_LINES);
  const declared = /^"?sep=(.)/i.exec(head[0] ?? "")?.[1];
  let best = { score: 0, delimiter: ",", header: [] as string[], headerLine: 0 };
  for (const [index, line] of head.entries()) {
    if (index === 0 && declared !== undefined) continue;
    for (const delimiter of declared === undefined ? DELIMITERS : [declared]) {
      // numpy.savetxt writes its header as a comment, which counts only if nothing else does as well.
      const header = cellsOf(line.replace(/^\s*[#%]\s*/, ""), delimiter, split);
      const plainScore = headerScore(header, delimiter, isKnown);
      const score = !isComment(line) ? plainScore : header.every(isKnown) ? plainScore - 1 : 0;
      if (score > best.score) best = { score, delimiter, header, headerLine: index + 1 };
    }
    const isData = /^[\s\d.,;+-]*$/.test(line) && /\d/.test(line);
    if (isData && best.score > 1) break;
  }
  if (best.score === 0) {
    const isEmpty = lines.every((line) => line.trim() === "");
    throw new InputError(
      isEmpty ? "The file is empty." : "There is no header. Put the columns' names in the first row.",
      { file },
    );
  }
  const { delimiter, header, headerLine } = best;
  return {
    delimiter,
    header,
    headerLine,
    cells: (line) => (isComment(line) ? [] : cellsOf(line, delimiter, split)),
  };
}

/** Whether a quoted cell is still open at the end of `text`, so that the next line belongs to the same row. */
export function endsInQuotes(text: string): boolean {
  return text.includes('"') && !isComment(text) && /(?:^|[,;\t])"[^"]*$/.test(text.replace(/"[^"]*"/g, "_"));
}

import type { SourceFile } from "../formats/format.ts";
import { didYouMean, InputError, listNames, locating, type Place } from "../support/errors.ts";
import { decodeText } from "./decode.ts";
import { columnKey, endsInQuotes, findTableLayout, type TableLayout } from "./layout.ts";
import { type DecimalMark, decimalMarkOf, normaliseNumber, parseNumber } from "./numbers.ts";

/** Lines that one quoted cell may span. */
const MAX_CELL_LINES = 100;

export interface TextRow {
  readonly line: number;
  /** Trimmed, and as many as the header has. */
  readonly cells: readonly string[];
}

/** A table as read from a file. Every method throws an InputError that gives the file and line. */
export class TextTable {
  readonly header: readonly string[];
  readonly headerLine: number;
  private readonly mark: DecimalMark;

  constructor(
    readonly file: string,
    { header, headerLine }: TableLayout,
    readonly rows: readonly TextRow[],
  ) {
    [this.header, this.headerLine] = [header, headerLine];
    this.mark = decimalMarkOf(rows.flatMap(({ cells }) => cells));
  }

  /** The column with any of these names, whatever its case, spaces and underscores. */
  findColumn(...names: readonly string[]): number | undefined {
    const keys = names.map(columnKey);
    const loose = [...this.header.keys()].filter((column) => keys.includes(columnKey(this.header[column])));
    const exact = loose.filter((column) => names.includes(this.header[column]));
    const found = exact.length > 0 ? exact : loose;
    if (found.length <= 1) return found.at(0);
    throw new InputError(
      `Columns ${found.map((column) => column + 1).join(" and ")} are both "${names[0]}". Remove one.`,
      this.placeOf(),
    );
  }

  /** As `findColumn`, for a column that must be there. */
  column(...names: readonly string[]): number {
    const found = this.findColumn(...names);
    if (found !== undefined) return found;
    const near = this.header.find((name) => didYouMean(name, names) !== "");
    const hint = near === undefined ? "" : ` Is "${near}" a misspelling of it?`;
    throw new InputError(
      `There is no column "${names[0]}". The header has ${listNames(this.header)}.${hint}`,
      this.placeOf(),
    );
  }

  number(row: TextRow, column: number): number {
    return locating(this.placeOf(row), () => parseNumber(row.cells[column], this.mark));
  }

  /** A cell with a decimal point and a plain minus, and its unit if it has one: ready for `parseQuantity`. */
  numberText(row: TextRow, column: number): string {
    return locating(this.placeOf(row), () => normaliseNumber(row.cells[column], this.mark));
  }

  /** Where a row is, or the header. */
  placeOf(row?: TextRow): Place {
    return { file: this.file, line: row?.line ?? this.headerLine };
  }
}

/** A row's cells, one for each column; undefined for a blank row, a comment or the header again. Throws an InputError if there are too many. */
export function rowCells(layout: TableLayout, text: string): string[] | undefined {
  const { header, delimiter } = layout;
  const cells = layout.cells(text);
  const isHeader = cells.length === header.length && cells.every((cell, i) => cell === header[i]);
  if (cells.length === 0 || isHeader) return undefined;
  if (cells.length <= header.length) return header.map((_, column) => cells[column] ?? "");
  const hint = delimiter === "," ? " With decimal commas, separate the columns by semicolons or tabs." : "";
  throw new InputError(`This row has ${cells.length} cells, but the header has ${header.length}.${hint}`);
}

/**
 * Reads a table with a header, as spreadsheets and people save it. `expected` gives the column names that the caller
 * knows, which tell the header from a title above it. Throws an InputError if there is no header or a row is too long.
 */
export async function readTable(
  file: SourceFile,
  expected: readonly string[] | ((name: string) => boolean) = [],
): Promise<TextTable> {
  const lines = decodeText(file).split("\n");
  const isKnown =
    typeof expected === "function"
      ? expected
      : (name: string) => expected.some((each) => columnKey(each) === columnKey(name));
  const layout = await findTableLayout(file.name, lines, isKnown);
  const rows: TextRow[] = [];
  for (let next = layout.headerLine; next < lines.length;) {
    const line = next + 1;
    let text = lines[next++];
    while (endsInQuotes(text)) {
      if (next === lines.length || next - line > MAX_CELL_LINES) {
        throw new InputError("A quote is opened and never closed.", { file: file.name, line });
      }
      text += ` ${lines[next++]}`;
    }
    const cells = locating({ file: file.name, line }, () => rowCells(layout, text));
    if (cells) rows.push({ line, cells });
  }
  return new TextTable(file.name, layout, rows);
}

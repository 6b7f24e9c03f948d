import { locating, type NumberRow, type SourceFile } from "@tickwave/core";
import { checkMatrixSize, LdpcCode } from "../code.ts";
import { IntegerLines } from "./lines.ts";

/** An alist tells of every one twice: once by column and once by row. */
interface Side {
  readonly noun: "column" | "row";
  readonly weights: NumberRow;
}

interface ListedSide extends Side {
  /** Indices on the other side, counted from 1, without padding. */
  readonly lists: readonly NumberRow[];
}

function total({ weights }: Side): number {
  return weights.values.reduce((sum, weight) => sum + weight, 0);
}

/** The weights may be wrapped over several lines. */
function readSide(lines: IntegerLines, noun: Side["noun"], count: number, largest: NumberRow): Side {
  const first = lines.take(`the ${noun} weights`);
  const values = [...first.values];
  while (values.length < count && lines.peek()) for (const value of lines.take("").values) values.push(value);
  if (values.length !== count) {
    throw lines.error(
      first.line,
      `This line has ${first.values.length} ${noun} weights, but the header gives ${count} ${noun}s.`,
    );
  }
  const most = largest.values[noun === "column" ? 0 : 1];
  const stray = values.findIndex((weight) => weight < 0 || weight > most);
  if (stray < 0) return { noun, weights: { line: first.line, values } };
  throw lines.error(
    first.line,
    `The weight of ${noun} ${stray + 1} is ${values[stray]}, but line ${largest.line} allows 0 to ${most}.`,
  );
}

function readList(lines: IntegerLines, side: Side, index: number, other: Side): NumberRow {
  const [name, weight, range] = [
    `${side.noun} ${index + 1}`,
    side.weights.values[index],
    other.weights.values.length,
  ];
  // Without padding, an empty list is a blank line.
  if (weight === 0 && !lines.peek()?.values.every((value) => value === 0))
    return { line: side.weights.line, values: [] };
  const { line, values: padded } = lines.take(`the list of ${name}`);
  const values = padded.filter((value) => value !== 0);
  const stray = values.find((value) => value < 0 || value > range);
  if (stray !== undefined) {
    throw lines.error(
      line,
      `The list of ${name} names ${other.noun} ${stray}, but the ${other.noun}s are 1 to ${range}.`,
    );
  }
  if (values.length !== weight) {
    throw lines.error(
      total(side) === total(other) ? line : side.weights.line,
      `The list of ${name} (line ${line}) has a length of ${values.length}, but its weight (line ${side.weights.line}) is ${weight}.`,
    );
  }
  const repeated = values.toSorted((a, b) => a - b).find((value, i, sorted) => value === sorted[i + 1]);
  if (repeated !== undefined)
    throw lines.error(line, `The list of ${name} names ${other.noun} ${repeated} twice.`);
  return { line, values };
}

function readLists(lines: IntegerLines, side: Side, other: Side): ListedSide {
  return { ...side, lists: side.weights.values.map((_, index) => readList(lines, side, index, other)) };
}

/** The ones that `side` lists and `other` does not. */
function unconfirmed(side: ListedSide, other: ListedSide): { lines: [number, number]; message: string }[] {
  const confirmed = other.lists.map(({ values }) => new Set(values));
  return side.lists.flatMap(({ line, values }, index) =>
    values
      .filter((value) => !confirmed[value - 1].has(index + 1))
      .map((value) => {
        const otherLine = other.lists[value - 1].line;
        const [own, named] = [`${side.noun} ${index + 1}`, `${other.noun} ${value}`];
        const message = `The list of ${own} (line ${line}) names ${named}, but the list of ${named} (line ${otherLine}) does not name ${own}.`;
        return { lines: [line, otherLine], message };
      }),
  );
}

/** A mistyped index both adds a one and drops one, so its line is the one in most disagreements. */
function checkAgreement(lines: IntegerLines, columns: ListedSide, rows: ListedSide): void {
  const faults = [...unconfirmed(columns, rows), ...unconfirmed(rows, columns)];
  if (faults.length === 0) return;
  const counts = new Map<number, number>();
  for (const line of faults.flatMap((fault) => fault.lines)) counts.set(line, (counts.get(line) ?? 0) + 1);
  const [culprit] = [...counts].reduce((worst, each) => (each[1] > worst[1] ? each : worst));
  throw lines.error(culprit, (faults.find((fault) => fault.lines[0] === culprit) ?? faults[0]).message);
}

function codeOf(name: string, columns: ListedSide, rows: ListedSide): LdpcCode {
  const indices = rows.lists.map(({ values }) => values.map((value) => value - 1));
  return new LdpcCode({ name, n: columns.lists.length, rows: indices });
}

/** Below this rate, a matrix with more rows than columns is far more likely a transposed one than a redundant one. */
const LEAST_LIKELY_RATE = 0.1;

/**
 * Reads a parity-check matrix in MacKay's .alist form. A file that seems transposed is turned round, with a warning.
 * Throws an InputError at the line of any inconsistency.
 */
export function readAlist(file: SourceFile, warn?: (message: string) => void): LdpcCode {
  const lines = new IntegerLines(file);
  const header = lines.header(["the columns", "the rows"], 1);
  const [n, m] = header.values;
  locating({ file: file.name, line: header.line }, () => checkMatrixSize({ columns: n, rows: m }));
  const largest = lines.header(["the largest column weight", "the largest row weight"], 0);
  const [columnSide, rowSide] = [readSide(lines, "column", n, largest), readSide(lines, "row", m, largest)];
  locating({ file: file.name, line: columnSide.weights.line }, () =>
    checkMatrixSize({ ones: total(columnSide) }),
  );
  const [columns, rows] = [readLists(lines, columnSide, rowSide), readLists(lines, rowSide, columnSide)];
  lines.finish(`the last of the ${m} rows`);
  checkAgreement(lines, columns, rows);
  if (n >= m) return codeOf(file.name, columns, rows);

  const transposed = codeOf(file.name, rows, columns);
  const rank = transposed.n - transposed.k;
  const isTransposed = (n - rank) / n < LEAST_LIKELY_RATE;
  const reading = isTransposed
    ? `transposed, as a code of length ${m}`
    : "as written, since many of the rows are redundant";
  warn?.(`${file.name} has ${n} columns and ${m} rows. It is read ${reading}.`);
  return isTransposed ? transposed : codeOf(file.name, columns, rows);
}

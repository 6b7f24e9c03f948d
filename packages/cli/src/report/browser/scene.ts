import { formatTime } from "@tickwave/core";
import { TimeAxis } from "./axis.ts";
import { drawSignal, INK } from "./lanes.ts";
import { box, CHARACTER_WIDTH, line, type Pen, Picture } from "./picture.ts";
import { describeReading, describeValue, isNumeric, rangeOf, type Signal } from "./signals.ts";

export const RULER_HEIGHT = 28;
export const ROW_HEIGHT = 26;
const ROW_PADDING = 4.5;
const MARGIN = 8;
/** The most of the width that names, and values, may take. */
const SHARE = { names: 0.3, values: 0.19 };
const VALUE_CHARACTERS = { least: 11, most: 20, withScale: 27 };

const FAINT = "#5d6878";
const PENS = {
  stripe: { fill: "#f6f8fa" },
  grid: { stroke: "#e2e6ec" },
  violation: { stroke: "#c0392b", dash: 3 },
  flag: { fill: "#c0392b" },
  cursor: { stroke: INK },
} satisfies Record<string, Pen>;

export interface Row {
  readonly signal: Signal;
  /** The name, indented or with a bus's arrow. */
  readonly label: string;
}

export interface Scene {
  readonly rows: readonly Row[];
  readonly axis: TimeAxis;
  /** Where the column of names ends and that of values starts. */
  readonly namesEnd: number;
  readonly cursor: number;
  readonly violations: readonly number[];
}

/** Shares a width among names, values and waveforms. */
export function layOut(
  rows: readonly Row[],
  width: number,
  from: number,
  to: number,
): Pick<Scene, "axis" | "namesEnd"> {
  const columnFor = (lengthOf: (row: Row) => number, share: number): number => {
    const longest = rows.reduce((most, row) => Math.max(most, lengthOf(row)), 0);
    return Math.ceil(Math.min(longest * CHARACTER_WIDTH + 2 * MARGIN, share * width));
  };
  const namesEnd = columnFor(({ label }) => label.length, SHARE.names);
  const values = columnFor(
    ({ signal }) =>
      isNumeric(signal)
        ? VALUE_CHARACTERS.withScale
        : Math.max(VALUE_CHARACTERS.least, Math.min(signal.bits.length, VALUE_CHARACTERS.most)),
    SHARE.values,
  );
  return { namesEnd, axis: new TimeAxis(from, to, namesEnd + values, width - MARGIN) };
}

/** Cuts the middle out, since names often differ only in their ends. */
function shorten(text: string, width: number): string {
  const room = Math.max(3, Math.floor((width - MARGIN) / CHARACTER_WIDTH));
  if (text.length <= room) return text;
  return `${text.slice(0, Math.floor((room - 1) / 2))}…${text.slice(-Math.ceil((room - 1) / 2))}`;
}

/** The value at the cursor; then, for a count or measurement and where there is room, the span of its lane. */
function valueText(signal: Signal, { axis, namesEnd, cursor }: Scene): string {
  const [value, width] = [describeValue(signal, cursor), axis.left - namesEnd];
  if (!isNumeric(signal)) return shorten(value, width);
  const [gauge] = signal.bits;
  const ends = rangeOf(gauge, axis.from, axis.to).map((end) => describeReading(gauge, end));
  const withScale = `${value} [${ends.join(", ")}]`;
  return shorten(withScale, width) === withScale ? withScale : shorten(value, width);
}

const crisp = (x: number): number => Math.floor(x) + 0.5;

function drawRuler(picture: Picture, axis: TimeAxis): void {
  const longest = axis.ticks(60).reduce((most, time) => Math.max(most, formatTime(time).length), 0);
  for (const time of axis.ticks((longest + 3) * CHARACTER_WIDTH)) {
    const [x, text] = [crisp(axis.xOf(time)), time === 0 ? "0" : formatTime(time)];
    picture.path(PENS.grid, line(x, RULER_HEIGHT - 6, x, picture.height));
    if (x + (text.length * CHARACTER_WIDTH) / 2 <= picture.width) picture.label(text, x, 12, FAINT, "middle");
  }
}

function drawMarks(picture: Picture, { axis, violations, cursor }: Scene): void {
  const places = violations.filter((time) => axis.includes(time)).map((time) => crisp(axis.xOf(time)));
  for (const x of new Set(places)) {
    picture.path(PENS.violation, line(x, RULER_HEIGHT, x, picture.height));
    picture.path(PENS.flag, `${line(x - 4, RULER_HEIGHT - 8, x + 4, RULER_HEIGHT - 8, x, RULER_HEIGHT)}Z`);
  }
  const x = crisp(axis.xOf(cursor));
  if (axis.includes(cursor)) picture.path(PENS.cursor, line(x, RULER_HEIGHT - 6, x, picture.height));
  picture.label(formatTime(cursor), MARGIN, 12, INK);
}

export function drawScene(scene: Scene): Picture {
  const { rows, axis, namesEnd } = scene;
  const picture = new Picture(axis.right + MARGIN, RULER_HEIGHT + rows.length * ROW_HEIGHT);
  const topOf = (row: number): number => RULER_HEIGHT + row * ROW_HEIGHT;
  for (let row = 0; row < rows.length; row += 2)
    picture.path(PENS.stripe, box(0, topOf(row), picture.width, topOf(row + 1)));
  drawRuler(picture, axis);
  rows.forEach(({ signal, label }, row) => {
    const middle = topOf(row + 0.5);
    picture.label(shorten(label, namesEnd), MARGIN, middle, INK);
    picture.label(valueText(signal, scene), axis.left - MARGIN, middle, FAINT, "end");
    drawSignal(
      { picture, axis, top: topOf(row) + ROW_PADDING, bottom: topOf(row + 1) - ROW_PADDING },
      signal,
    );
  });
  drawMarks(picture, scene);
  return picture;
}

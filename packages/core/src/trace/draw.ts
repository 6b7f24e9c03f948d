import { formatTime, type Time } from "../kernel/time.ts";
import { formatLevels } from "../netlist/level.ts";
import { InputError } from "../support/errors.ts";
import { formatQuantity } from "../support/units.ts";
import { formatGauge } from "./signals.ts";
import { valueAt, type Waveform } from "./waveform.ts";

/** Waveforms that are drawn as one row of values. */
export interface BusWaveform {
  readonly name: string;
  /** Lowest bit first. */
  readonly bits: readonly Waveform[];
}

export interface DrawOptions {
  /** Default: 0. */
  readonly from?: Time;
  /** Default: just after the last change. */
  readonly to?: Time;
  /** The time that one character stands for. Default: the smallest round time that fits `width`. */
  readonly step?: Time;
  /** The most characters for the time axis, if `step` is not given. Default: 80. */
  readonly width?: number;
}

/** What happened in one character's worth of time. */
interface Column {
  readonly changes: number;
  /** The last time that belongs to it. */
  readonly end: Time;
}

const STEADY = "_‾x-";
const ARRIVING = "\\/x-";
const PULSES = "─┴╨";
const CROWDED = "#";
const TICK_COLUMNS = 10;
const MAX_COLUMNS = 100_000;

function roundStep(least: number): Time {
  const decade = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return [1, 2, 5].map((step) => step * decade).find((step) => step >= least) ?? 10 * decade;
}

/** A level's change at `from` is not an edge: it is where the drawing starts. */
function columnsOf(bits: readonly Waveform[], from: Time, step: Time, count: number): Column[] {
  const changes = new Array<number>(count).fill(0);
  const times = bits.length === 1 ? bits[0].times : new Set(bits.flatMap((bit) => bit.times));
  for (const time of times) {
    const column = Math.floor((time - from) / step);
    if (column < count && (time > from || (time === from && bits[0].kind === "pulse"))) changes[column]++;
  }
  return changes.map((each, column) => ({ changes: each, end: from + (column + 1) * step - 1 }));
}

/** `labelsAt` gives a value's spellings, longest first. The first that fits is used. */
function drawValues(columns: readonly Column[], labelsAt: (time: Time) => readonly string[]): string {
  let row = "";
  for (let start = 0, end = 1; start < columns.length; start = end++) {
    while (end < columns.length && columns[end].changes === 0) end++;
    const room = end - start - 1;
    const label = labelsAt(columns[start].end).find((each) => each.length <= room) ?? "…".slice(0, room);
    row += (columns[start].changes > 1 ? CROWDED : "|") + label.padEnd(room);
  }
  return row;
}

function busLabels({ bits }: BusWaveform, time: Time): string[] {
  const digits = formatLevels(bits.map((bit) => valueAt(bit, time)));
  if (/[xz]/.test(digits)) return [digits, /^z+$/.test(digits) ? "z" : "x"];
  return [digits, `0x${BigInt(`0b${digits}`).toString(16)}`];
}

function drawRow(wave: Waveform | BusWaveform, columns: readonly Column[]): string {
  if ("bits" in wave) return drawValues(columns, (time) => busLabels(wave, time));
  if (wave.kind === "pulse") return columns.map(({ changes }) => PULSES[Math.min(changes, 2)]).join("");
  if (wave.kind === "level") {
    return columns
      .map(({ changes, end }) => (changes > 1 ? CROWDED : (changes ? ARRIVING : STEADY)[valueAt(wave, end)]))
      .join("");
  }
  return drawValues(columns, (time) => {
    const value = valueAt(wave, time);
    if (wave.kind === "real")
      return [wave.unit ? formatQuantity(value, wave.unit, 3) : String(Number(value.toPrecision(3)))];
    const label = formatGauge(wave, value);
    return wave.kind === "state" ? [label, label.slice(0, 3), label.slice(0, 1)] : [label];
  });
}

function drawAxis(from: Time, step: Time, count: number): string {
  let axis = "";
  for (let column = 0; column < count; column += TICK_COLUMNS) {
    if (column === 0 || axis.length < column)
      axis = `${axis.padEnd(column)}|${formatTime(from + column * step)}`;
  }
  return axis;
}

function bitsOf(wave: Waveform | BusWaveform): readonly Waveform[] {
  return "bits" in wave ? wave.bits : [wave];
}

/**
 * Draws waveforms as text, a line each under a time axis. Levels are `_`, `‾`, `x` and `-` (floating), with edges `/` and `\`;
 * a pulse is `┴`; buses and gauges show their values. Several changes in one character are `#`, or `╨` for pulses.
 * A bus of pulses, or of one bit, is drawn bit by bit. Throws an InputError if `step` makes the lines absurdly long.
 */
export function drawWaveforms(waves: readonly (Waveform | BusWaveform)[], options: DrawOptions = {}): string {
  const rows = waves.flatMap((wave): readonly (Waveform | BusWaveform)[] => {
    const bits = bitsOf(wave);
    return bits.length === 1 || bits.some(({ kind }) => kind === "pulse") ? bits.toReversed() : [wave];
  });
  const { from = 0, width = 80 } = options;
  const lastChange = waves
    .flatMap(bitsOf)
    .reduce((last, { times }) => Math.max(last, times.at(-1) ?? 0), from);
  const { to = lastChange + 1 + (lastChange - from) / 10, step = roundStep((to - from) / width) } = options;
  const count = Math.max(1, Math.ceil((to - from) / step));
  if (!(step >= 1 && count <= MAX_COLUMNS)) {
    throw new InputError(
      `A step of ${formatTime(step)} is too short to draw ${formatTime(to - from)}. Give a longer one.`,
    );
  }
  const margin = rows.reduce((most, { name }) => Math.max(most, name.length), 0) + 2;
  const lines = rows.map(
    (wave) => wave.name.padEnd(margin) + drawRow(wave, columnsOf(bitsOf(wave), from, step, count)),
  );
  return [" ".repeat(margin) + drawAxis(from, step, count), ...lines]
    .map((line) => `${line.trimEnd()}\n`)
    .join("");
}

import { X, Z } from "@tickwave/core";
import type { Stretch, TimeAxis } from "./axis.ts";
import { box, CHARACTER_WIDTH, line, type Pen, type Picture } from "./picture.ts";
import {
  countThrough,
  describeValue,
  isNumeric,
  isPulsed,
  rangeOf,
  type Signal,
  type Trace,
  traceValue,
} from "./signals.ts";

/** Where one signal is drawn. */
export interface Lane {
  readonly picture: Picture;
  readonly axis: TimeAxis;
  readonly top: number;
  readonly bottom: number;
}

export const INK = "#1c2430";
const PENS = {
  level: { stroke: "#1f5fa8", width: 1.3 },
  high: { fill: "#1f5fa81f" },
  bus: { stroke: "#1f5fa8", fill: "#1f5fa812", width: 1.1 },
  dense: { fill: "#1f5fa8a0" },
  unknown: { stroke: "#c0392b", fill: "#c0392b26" },
  floating: { stroke: "#8892a0", dash: 2 },
  pulse: { stroke: "#1f5fa8", fill: "#1f5fa8", width: 1 },
  phase: { stroke: "#b4690e", width: 1.3 },
  underPhase: { fill: "#b4690e22" },
  gauge: { stroke: "#17795e", width: 1.3 },
} satisfies Record<string, Pen>;

/** States that are the phases of a clocking field: its height at the start and at the end of each. */
const RAMPS = new Map([
  ["switch", [0, 1]],
  ["hold", [1, 1]],
  ["release", [1, 0]],
  ["relax", [0, 0]],
]);

const PULSE_HALF_WIDTH = 1.5;
const BUS_SLOPE = 3;

function drawDense({ picture, top, bottom }: Lane, { left, right }: Stretch): void {
  picture.path(PENS.dense, box(left, top, Math.max(right, left + 1), bottom));
}

/** A net that is not driven, or a cell that holds no value. */
function drawFloating({ picture, top, bottom }: Lane, { left, right }: Stretch): void {
  picture.path(PENS.floating, line(left, (top + bottom) / 2, right, (top + bottom) / 2));
}

function drawLevels(lane: Lane, trace: Trace): void {
  const { picture, axis, top, bottom } = lane;
  const heights = [bottom, top, top, (top + bottom) / 2];
  let before: number | undefined;
  for (const stretch of axis.stretches(trace.times)) {
    const { left, right } = stretch;
    const level = traceValue(trace, stretch.from);
    const y = heights[level];
    if (before !== undefined) picture.path(PENS.level, line(left, before, left, y));
    before = y;
    if (stretch.isDense) drawDense(lane, stretch);
    else if (level === X) picture.path(PENS.unknown, box(left, top, right, bottom));
    else if (level === Z) drawFloating(lane, stretch);
    else {
      if (level === 1) picture.path(PENS.high, box(left, top, right, bottom));
      picture.path(PENS.level, line(left, y, right, y));
    }
  }
}

function drawPulses(lane: Lane, { times }: Signal): void {
  const { picture, axis, top, bottom } = lane;
  picture.path(PENS.pulse, line(axis.left, bottom, axis.right, bottom));
  for (const stretch of axis.stretches(times)) {
    const { left, from } = stretch;
    if (stretch.isDense) drawDense(lane, stretch);
    if (axis.includes(from) && times[countThrough(times, from) - 1] === from)
      picture.path(
        PENS.pulse,
        line(left - PULSE_HALF_WIDTH, bottom, left, top, left + PULSE_HALF_WIDTH, bottom),
      );
  }
}

/** A bus, or a gauge of named states. */
function drawWords(lane: Lane, signal: Signal): void {
  const { picture, axis, top, bottom } = lane;
  const middle = (top + bottom) / 2;
  const isBus = signal.bits.length > 1;
  for (const stretch of axis.stretches(signal.times)) {
    const { left, right } = stretch;
    const text = stretch.isDense ? "" : describeValue(signal, stretch.from);
    if (stretch.isDense) drawDense(lane, stretch);
    else if (isBus && text === "z") drawFloating(lane, stretch);
    else {
      const slope = Math.min(BUS_SLOPE, (right - left) / 2);
      const [start, end] = [left + slope, right - slope];
      const outline = `${line(left, middle, start, top, end, top, right, middle, end, bottom, start, bottom)}Z`;
      const isUnknown = isBus && signal.bits.some((bit) => traceValue(bit, stretch.from) === X);
      picture.path(isUnknown ? PENS.unknown : PENS.bus, outline);
      if (text.length * CHARACTER_WIDTH <= end - start)
        picture.label(text, (left + right) / 2, middle, INK, "middle");
    }
  }
}

function drawPhases(lane: Lane, signal: Signal): void {
  const { picture, axis, top, bottom } = lane;
  for (const stretch of axis.stretches(signal.times)) {
    const { left, right, from, to } = stretch;
    if (stretch.isDense) {
      picture.path(PENS.underPhase, box(left, top, right, bottom));
      continue;
    }
    const [start, end] = RAMPS.get(describeValue(signal, from)) ?? [0, 0];
    const heightAt = (x: number): number =>
      bottom - (bottom - top) * (start + ((end - start) * (axis.timeAt(x) - from)) / (to - from));
    const slope = [left, heightAt(left), right, heightAt(right)];
    picture.path(PENS.underPhase, `${line(left, bottom, ...slope, right, bottom)}Z`);
    picture.path(PENS.phase, line(...slope));
  }
}

/** Steps, scaled to what is in view. A pixel that holds many shows their whole range, so that no peak is lost. */
function drawGauge({ picture, axis, top, bottom }: Lane, trace: Trace): void {
  const [least, most] = rangeOf(trace, axis.from, axis.to);
  const heightOf = (value: number): number =>
    most === least ? (top + bottom) / 2 : bottom - ((bottom - top) * (value - least)) / (most - least);
  let [start, y] = [axis.left, heightOf(traceValue(trace, axis.from))];
  for (let x = axis.left; x < axis.right; x++) {
    const [low, high] = rangeOf(trace, axis.timeAt(x), axis.timeAt(x + 1));
    if (low === high) continue;
    picture.path(PENS.gauge, line(start, y, x, y) + line(x, heightOf(low), x, heightOf(high)));
    [start, y] = [x, heightOf(traceValue(trace, axis.timeAt(x + 1)))];
  }
  picture.path(PENS.gauge, line(start, y, axis.right, y));
}

/** Draws a signal in its own terms: pulses, levels, words, clock phases, or a count or measurement. */
export function drawSignal(lane: Lane, signal: Signal): void {
  const [trace] = signal.bits;
  if (isPulsed(signal)) drawPulses(lane, signal);
  else if (trace.states?.every((state) => RAMPS.has(state))) drawPhases(lane, signal);
  else if (signal.bits.length > 1 || trace.kind === "state") drawWords(lane, signal);
  else if (isNumeric(signal)) drawGauge(lane, trace);
  else drawLevels(lane, trace);
}

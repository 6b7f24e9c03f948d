import { formatTime } from "@tickwave/core";
import { find } from "./dom.ts";
import { drawScene, layOut, ROW_HEIGHT, type Row, RULER_HEIGHT, type Scene } from "./scene.ts";
import { countThrough, isPulsed, type PackedWaves, type Signal } from "./signals.ts";

/** In femtoseconds. */
const NARROWEST_VIEW = 10;
/** More rows than this scroll. */
const MAX_VISIBLE_ROWS = 24;
/** A word cannot be read from a bus of pulses, so one this narrow starts with its bits showing. */
const MAX_OPEN_BITS = 8;
/** A click this many pixels from a change or a violation lands on it. */
const SNAP = 4;
/** A violation is shown with this many times its own span around it. */
const VIOLATION_CONTEXT = 20;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** The state of one waveform view. Every change to it asks for a new frame. */
export class Viewer {
  readonly canvas: HTMLCanvasElement;
  private readonly scroller: HTMLElement;
  private readonly openBuses: Set<Signal>;
  private rows: Row[] = [];
  private from = 0;
  private to: number;
  private cursor: number;
  private isFrameDue = false;

  constructor(
    private readonly card: Element,
    private readonly waves: PackedWaves,
    private readonly signals: readonly Signal[],
  ) {
    this.canvas = find<HTMLCanvasElement>(card, "canvas");
    this.scroller = find(card, ".scroll");
    this.to = waves.focus;
    this.cursor = Math.round(waves.focus / 2);
    this.openBuses = new Set(signals.filter((each) => isPulsed(each) && each.bits.length <= MAX_OPEN_BITS));
    this.listRows();
    this.scroller.addEventListener("scroll", () => this.redraw());
    new ResizeObserver(() => this.redraw()).observe(this.scroller);
  }

  /** Every row, whether or not it is scrolled into sight. */
  get scene(): Scene {
    const { rows, cursor, from, to } = this;
    const violations = this.waves.violations.map(({ time }) => time);
    return { rows, cursor, violations, ...layOut(rows, this.scroller.clientWidth, from, to) };
  }

  fit(): void {
    this.show(0, Infinity);
  }

  /** Keeps `anchor` where it is. By default that is the cursor, if it is in view. */
  zoom(factor: number, anchor?: number): void {
    const { from, to, cursor } = this;
    anchor ??= cursor >= from && cursor <= to ? cursor : (from + to) / 2;
    const span = Math.max(NARROWEST_VIEW, (to - from) / factor);
    this.show(anchor - (span * (anchor - from)) / (to - from), span);
  }

  pan(pixels: number): void {
    this.show(this.from + pixels * this.scene.axis.timePerPixel, this.to - this.from);
  }

  /** Moves the cursor to the next change of any signal, or to the one before. */
  step(direction: 1 | -1): void {
    const nearest = this.signals.reduce((best, { times }) => {
      const time =
        times[direction > 0 ? countThrough(times, this.cursor) : countThrough(times, this.cursor - 1) - 1];
      return Math.abs(time - this.cursor) < Math.abs(best - this.cursor) ? time : best;
    }, Infinity);
    if (nearest === Infinity) return;
    this.cursor = nearest;
    const span = this.to - this.from;
    this.show(this.scene.axis.includes(nearest) ? this.from : nearest - span / 2, span);
  }

  showViolation(index: number): void {
    const { time, span } = this.waves.violations[index];
    const width = Math.min(this.waves.focus, span > 0 ? VIOLATION_CONTEXT * span : this.to - this.from);
    this.cursor = time;
    this.show(time - width / 2, width);
    const items = this.card.querySelectorAll(".violations button");
    items.forEach((item, i) => (item.ariaCurrent = String(i === index)));
    items[index].scrollIntoView({ block: "nearest" });
  }

  /** On a bus's name it opens or shuts the bus; on a violation's flag it shows that; elsewhere it sets the cursor. */
  click(x: number, y: number): void {
    const { axis, violations } = this.scene;
    const row =
      y < RULER_HEIGHT ? undefined : this.rows[this.firstRow + Math.floor((y - RULER_HEIGHT) / ROW_HEIGHT)];
    if (x < axis.left) return this.toggle(row?.signal);
    const time = clamp(Math.round(axis.timeAt(x)), 0, this.waves.end);
    const isNear = (each: number): boolean => Math.abs(each - time) <= SNAP * axis.timePerPixel;
    if (!row && violations.some(isNear)) return this.showViolation(violations.findIndex(isNear));
    const times = row?.signal.times ?? new Float64Array();
    const next = countThrough(times, time);
    this.cursor = [times[next - 1], times[next]].find(isNear) ?? time;
    this.redraw();
  }

  private get firstRow(): number {
    return Math.round(this.scroller.scrollTop / ROW_HEIGHT);
  }

  private toggle(bus: Signal | undefined): void {
    if (bus && !this.openBuses.delete(bus)) this.openBuses.add(bus);
    this.listRows();
  }

  private listRows(): void {
    this.rows = this.signals.flatMap((signal) => {
      if (signal.bits.length === 1) return [{ signal, label: signal.name }];
      if (!this.openBuses.has(signal)) return [{ signal, label: `▸ ${signal.name}` }];
      const bits = signal.bits.toReversed().map((bit) => ({
        signal: { name: bit.name, bits: [bit], times: bit.times },
        label: `\u00a0\u00a0${bit.name}`,
      }));
      return [{ signal, label: `▾ ${signal.name}` }, ...bits];
    });
    const heightOf = (rows: number): string => `${RULER_HEIGHT + rows * ROW_HEIGHT}px`;
    this.scroller.style.maxHeight = heightOf(MAX_VISIBLE_ROWS);
    find(this.scroller, "div").style.height = heightOf(this.rows.length);
    this.redraw();
  }

  private show(from: number, span: number): void {
    const { end } = this.waves;
    span = Math.min(end, Math.max(NARROWEST_VIEW, span));
    this.from = clamp(from, 0, end - span);
    this.to = this.from + span;
    this.redraw();
  }

  private redraw(): void {
    if (this.isFrameDue) return;
    this.isFrameDue = true;
    requestAnimationFrame(() => {
      this.isFrameDue = false;
      if (this.scroller.clientWidth > 0) this.draw();
    });
  }

  private draw(): void {
    const { firstRow, from, to, cursor } = this;
    drawScene({ ...this.scene, rows: this.rows.slice(firstRow, firstRow + MAX_VISIBLE_ROWS) }).paint(
      this.canvas,
    );
    find(this.card, "output").textContent =
      `${formatTime(from)} to ${formatTime(to)}; cursor at ${formatTime(cursor)}`;
  }
}

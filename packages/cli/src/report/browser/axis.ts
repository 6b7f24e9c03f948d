import { countThrough } from "./signals.ts";

/** A stretch of a lane: one value, or changes too close together to tell apart. */
export interface Stretch {
  readonly left: number;
  readonly right: number;
  /** When it starts and ends, which may be outside the view. */
  readonly from: number;
  readonly to: number;
  readonly isDense: boolean;
}

/** Changes closer together than this many pixels are drawn as one block. */
const RESOLUTION = 1;

/** Places the times `from` to `to` on the pixels `left` to `right`. */
export class TimeAxis {
  constructor(
    readonly from: number,
    readonly to: number,
    readonly left: number,
    readonly right: number,
  ) {}

  get timePerPixel(): number {
    return (this.to - this.from) / (this.right - this.left);
  }

  /** A time outside the view lies on its edge. */
  xOf(time: number): number {
    return Math.max(this.left, Math.min(this.right, this.left + (time - this.from) / this.timePerPixel));
  }

  timeAt(x: number): number {
    return this.from + (x - this.left) * this.timePerPixel;
  }

  includes(time: number): boolean {
    return time >= this.from && time <= this.to;
  }

  /** Whole multiples of 1, 2 or 5 times a power of ten, at least `spacing` pixels apart. */
  ticks(spacing: number): number[] {
    const least = Math.max(1, spacing * this.timePerPixel);
    const decade = 10 ** Math.floor(Math.log10(least));
    const step = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
    const first = Math.ceil(this.from / step);
    return Array.from({ length: Math.floor(this.to / step) - first + 1 }, (_, i) => (first + i) * step);
  }

  /** Cuts the view at `times`. It takes a binary search or two for each pixel, however many times there are. */
  *stretches(times: Float64Array): Generator<Stretch, void> {
    const grain = RESOLUTION * this.timePerPixel;
    let next = countThrough(times, this.from);
    let from = times[next - 1] ?? 0;
    while (from < this.to) {
      let to = times[next] ?? Infinity;
      const isDense = next > 0 && to - from < grain;
      if (isDense) {
        to = times[countThrough(times, from + grain) - 1];
        next = countThrough(times, to);
        // The block runs on until there is a gap that can be seen.
        while (to < this.to && times[next] - to < grain) {
          next = countThrough(times, to + grain);
          to = times[next - 1];
        }
      } else next = countThrough(times, to);
      yield { left: this.xOf(from), right: this.xOf(to), from, to, isDense };
      from = to;
    }
  }
}

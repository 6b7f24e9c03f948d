import { greatestCommonDivisor, type Time } from "../kernel/time.ts";
import { DELAY, STEP_WORDS } from "./layout.ts";

/** Bounds on when waves can toggle within a window, from the longest and shortest paths. */
export class Arrivals {
  /** By wave. */
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  /** Over all waves: the latest time, the most delta cycles into an instant, and what divides every time. */
  longest = 0;
  mostDeltas = 0;
  unit = 0;
  private readonly deltas: Int32Array;

  /** `toLevel` is the kernel's table of delays. */
  constructor(
    waveCount: number,
    private readonly toLevel: Float64Array,
  ) {
    this.earliest = new Float64Array(waveCount).fill(Infinity);
    this.latest = new Float64Array(waveCount);
    this.deltas = new Int32Array(waveCount);
  }

  /** Makes `unit` divide `time`. */
  include(time: Time): void {
    if (!Number.isInteger(time / this.unit)) this.unit = greatestCommonDivisor(time, this.unit);
  }

  /** A wave that toggles only at `time`. */
  fix(wave: number, time: Time): void {
    this.earliest[wave] = this.latest[wave] = time;
    this.include(time);
  }

  /** A net whose driver delays the wave `source`. */
  delay(net: number, source: number): void {
    const fall = this.toLevel[4 * net];
    const rise = this.toLevel[4 * net + 1];
    this.earliest[net] = this.earliest[source] + Math.min(fall, rise);
    this.latest[net] = this.latest[source] + Math.max(fall, rise);
    this.deltas[net] = Math.min(fall, rise) === 0 ? this.deltas[source] + 1 : 0;
    this.longest = Math.max(this.longest, this.latest[net]);
    this.mostDeltas = Math.max(this.mostDeltas, this.deltas[net]);
    this.include(fall);
    this.include(rise);
  }

  propagate(steps: Int32Array): void {
    const { earliest, latest, deltas } = this;
    for (let at = 0; at < steps.length; at += STEP_WORDS) {
      const a = steps[at + 1] >> 1;
      const b = steps[at + 2] >> 1;
      const result = steps[at + 4];
      if (steps[at] === DELAY) {
        this.delay(result, a);
        continue;
      }
      earliest[result] = Math.min(earliest[a], earliest[b]);
      latest[result] = Math.max(latest[a], latest[b]);
      deltas[result] = Math.max(deltas[a], deltas[b]);
    }
  }
}

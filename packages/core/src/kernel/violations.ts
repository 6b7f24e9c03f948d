import type { Time } from "./time.ts";

/** Something that happened on one input of a cell. */
export interface Arrival {
  readonly port: string;
  readonly time: Time;
}

/** A broken timing rule. */
export interface Violation {
  /** "setup" and "hold" for registers, "window" for pulse cells, or a cell's own word. */
  readonly kind: string;
  readonly time: Time;
  readonly instance: string;
  readonly message: string;
  /** The two pulses or edges that came too close together. */
  readonly first?: Arrival;
  readonly second?: Arrival;
  /** How much further apart they had to be. */
  readonly shortfall?: Time;
}

/** Violations past this many are counted but not kept, so that memory does not grow with the run. */
export const MAX_KEPT_VIOLATIONS = 1_000;

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** A run's violations in order of time, and within an instant by instance name. */
export class ViolationLog {
  count = 0;
  kept: Violation[] = [];
  private thisInstant: Violation[] = [];

  /** `describe` is not called once the log is full. */
  add(describe: () => Violation): void {
    this.count++;
    if (this.kept.length < MAX_KEPT_VIOLATIONS) this.thisInstant.push(describe());
  }

  endInstant(): void {
    if (this.thisInstant.length === 0) return;
    this.thisInstant.sort((a, b) => byText(a.instance, b.instance) || byText(a.message, b.message));
    this.kept.push(...this.thisInstant.slice(0, MAX_KEPT_VIOLATIONS - this.kept.length));
    this.thisInstant = [];
  }

  save(): () => void {
    const [count, kept] = [this.count, this.kept.slice()];
    return () => {
      [this.count, this.kept, this.thisInstant] = [count, kept.slice(), []];
    };
  }
}

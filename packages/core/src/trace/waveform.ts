import type { Gauge } from "../kernel/process.ts";
import type { Time } from "../kernel/time.ts";
import type { SignalKind } from "../netlist/cell.ts";

/** The history of one net or gauge. */
export interface Waveform extends Pick<Gauge, "name" | "unit" | "states"> {
  readonly kind: SignalKind | Gauge["kind"];
  /** The value when recording began. For a net it is a Level. */
  readonly initial: number;
  /** When it changed, in order. For a pulse net, the times of its pulses. */
  readonly times: readonly Time[];
  /** The value from each of those times on. A pulse is a toggle. */
  readonly values: readonly number[];
}

/** A waveform that is still being recorded. */
export class Recording implements Waveform {
  readonly name: string;
  readonly kind: Waveform["kind"];
  readonly unit?: string;
  readonly states?: readonly string[];
  readonly times: Time[] = [];
  readonly values: number[] = [];

  constructor(
    { name, kind, unit, states }: Pick<Waveform, "name" | "kind" | "unit" | "states">,
    public initial: number,
  ) {
    [this.name, this.kind, this.unit, this.states] = [name, kind, unit, states];
  }

  /** Of the values at one instant only the last counts, but every pulse does. */
  add(time: Time, value: number): void {
    const { times, values } = this;
    if (this.kind !== "pulse" && times.at(-1) === time) {
      times.pop();
      values.pop();
    }
    if (value === (values.at(-1) ?? this.initial)) return;
    times.push(time);
    values.push(value);
  }

  restart(initial: number): void {
    this.initial = initial;
    this.times.length = this.values.length = 0;
  }

  /** Returns a function that puts the recording back as it is now. */
  save(): () => void {
    const [initial, times, values] = [this.initial, this.times.slice(), this.values.slice()];
    return () => {
      this.restart(initial);
      times.forEach((time, i) => {
        this.times.push(time);
        this.values.push(values[i]);
      });
    };
  }
}

/** The value once everything at `time` has happened. */
export function valueAt({ times, values, initial }: Waveform, time: Time): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low === 0 ? initial : values[low - 1];
}

import { saveArrays, type Time } from "@tickwave/core";
import { Heap } from "heap-js";

const NOT_DUE = -1;

/** When each of some numbered items is next due. Like cells on one clock fall due together, so times are shared. */
export class Agenda {
  private readonly dueAt: Float64Array;
  private readonly times = new Heap<Time>();
  /** An item that was cancelled stays listed, and is known by `dueAt`. */
  private itemsAt = new Map<Time, number[]>();

  constructor(count: number) {
    this.dueAt = new Float64Array(count).fill(NOT_DUE);
  }

  has(item: number): boolean {
    return this.dueAt[item] !== NOT_DUE;
  }

  add(item: number, time: Time): void {
    this.dueAt[item] = time;
    const items = this.itemsAt.get(time);
    if (items) items.push(item);
    else {
      this.itemsAt.set(time, [item]);
      this.times.push(time);
    }
  }

  cancel(item: number): void {
    this.dueAt[item] = NOT_DUE;
  }

  clear(): void {
    this.dueAt.fill(NOT_DUE);
    this.times.clear();
    this.itemsAt.clear();
  }

  /** Infinity if nothing is due. */
  nextTime(): Time {
    for (let time = this.times.peek(); time !== undefined; time = this.times.peek()) {
      if (this.itemsAt.get(time)?.some((item) => this.dueAt[item] === time)) return time;
      this.itemsAt.delete(time);
      this.times.pop();
    }
    return Infinity;
  }

  /** Removes and returns the items due at `time`. */
  take(time: Time): number[] {
    const due: number[] = [];
    for (const item of this.itemsAt.get(time) ?? []) {
      if (this.dueAt[item] !== time) continue;
      this.cancel(item);
      due.push(item);
    }
    return due;
  }

  save(): () => void {
    const itemsAt = structuredClone(this.itemsAt);
    const restoreTimes = saveArrays(this.dueAt);
    return () => {
      this.itemsAt = structuredClone(itemsAt);
      this.times.init([...itemsAt.keys()]);
      restoreTimes();
    };
  }
}

import { grown } from "../support/arrays.ts";

/** A growing list of 32-bit integers. With an entry for every line of a large file, an array would take four times the memory. */
export class IntList {
  length = 0;
  private items = new Int32Array(16);

  push(item: number): void {
    if (this.length === this.items.length) this.items = grown(this.items);
    this.items[this.length++] = item;
  }

  /** Undefined past the end. */
  at(index: number): number | undefined {
    return index < this.length ? this.items[index] : undefined;
  }

  /** The items so far, not copied. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

import { grown } from "@tickwave/core";

const END = -1;

/** Whole numbers that are due at later ticks: a wheel of linked lists, so a long wire costs the same as a short one. */
export class TransitWheel {
  size = 0;
  private heads: Int32Array;
  private payloads = new Int32Array(256);
  private links = new Int32Array(256);
  private free = END;
  private used = 0;

  /** `reach` is the furthest ahead that anything will be due. */
  constructor(reach: number) {
    this.heads = new Int32Array(reach + 1).fill(END);
  }

  add(tick: number, payload: number): void {
    let entry = this.free;
    if (entry !== END) {
      this.free = this.links[entry];
    } else if ((entry = this.used++) === this.links.length) {
      this.links = grown(this.links);
      this.payloads = grown(this.payloads);
    }
    const slot = tick % this.heads.length;
    this.payloads[entry] = payload;
    this.links[entry] = this.heads[slot];
    this.heads[slot] = entry;
    this.size++;
  }

  has(tick: number): boolean {
    return this.heads[tick % this.heads.length] !== END;
  }

  /** Removes what is due at `tick`, and passes each to `receive`, which must not add more. */
  drain(tick: number, receive: (payload: number) => void): void {
    const { heads, links, payloads } = this;
    const slot = tick % heads.length;
    for (let entry = heads[slot]; entry !== END; this.size--) {
      const next = links[entry];
      receive(payloads[entry]);
      links[entry] = this.free;
      this.free = entry;
      entry = next;
    }
    heads[slot] = END;
  }

  save(): () => void {
    const { size, free, used } = this;
    const arrays = [this.heads, this.payloads, this.links].map((array) => array.slice());
    return () => {
      [this.size, this.free, this.used] = [size, free, used];
      [this.heads, this.payloads, this.links] = arrays.map((array) => array.slice());
    };
  }
}

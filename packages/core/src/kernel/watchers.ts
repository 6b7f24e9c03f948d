import type { Level } from "../netlist/level.ts";
import { WATCHED } from "./layout.ts";
import type { Time } from "./time.ts";

/** Told of a net's new level. A pulse is a toggle. */
export type NetListener = (time: Time, level: Level) => void;

interface Watch {
  readonly net: number;
  listeners: NetListener[];
  reported: number;
}

/** At the end of an instant, tells listeners of every pulse in it and of each level that has ended up different. */
export class Watchers {
  private watched: readonly number[] | undefined;
  private readonly watches: Watch[] = [];
  private readonly watchIndex: Int32Array;
  /** The first `changedCount` are the nets that have changed in this instant. */
  private readonly changed: number[] = [];
  private changedCount = 0;

  constructor(
    private readonly level: Uint8Array,
    private readonly attention: Uint8Array,
    private readonly carriesPulses: Uint8Array,
  ) {
    this.watchIndex = new Int32Array(level.length).fill(-1);
  }

  /** Returns a function that removes the listener. */
  add(net: number, listener: NetListener): () => void {
    if (this.watchIndex[net] < 0)
      this.watchIndex[net] = this.watches.push({ net, listeners: [], reported: 0 }) - 1;
    const watch = this.watches[this.watchIndex[net]];
    if (watch.listeners.length === 0) watch.reported = this.level[net];
    watch.listeners = [...watch.listeners, listener];
    this.attention[net] |= WATCHED;
    this.watched = undefined;
    return () => {
      this.watched = undefined;
      watch.listeners = watch.listeners.filter((each) => each !== listener);
      if (watch.listeners.length === 0) this.attention[net] &= ~WATCHED;
    };
  }

  /** The nets that have listeners. */
  get nets(): readonly number[] {
    return (this.watched ??= this.watches
      .filter((watch) => watch.listeners.length > 0)
      .map(({ net }) => net));
  }

  /** Tells a watched net's listeners of `level`, unless that is what they last heard. */
  report(net: number, level: Level, time: Time): void {
    const watch = this.watches[this.watchIndex[net]];
    if (watch.reported === level) return;
    watch.reported = level;
    for (const listener of watch.listeners) listener(time, level);
  }

  get hasNews(): boolean {
    return this.changedCount > 0;
  }

  noteChange(net: number): void {
    this.changed[this.changedCount++] = net;
  }

  endInstant(time: Time): void {
    const count = this.changedCount;
    this.changedCount = 0;
    for (let i = 0; i < count; i++) {
      const net = this.changed[i];
      const watch = this.watches[this.watchIndex[net]];
      const level = (this.carriesPulses[net] ? watch.reported ^ 1 : this.level[net]) as Level;
      this.report(net, level, time);
    }
  }

  /** Takes the nets' levels as already reported, after a restore. */
  resynchronise(): void {
    for (const watch of this.watches) watch.reported = this.level[watch.net];
  }
}

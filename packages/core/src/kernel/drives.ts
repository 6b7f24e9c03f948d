import { X } from "../netlist/level.ts";
import { grown, saveArrays } from "../support/arrays.ts";
import { ACTION_BITS, ACTION_MASK, CANCELLED, NONE } from "./layout.ts";
import { type EventQueue } from "./queue.ts";
import type { Time } from "./time.ts";

/** What the driver of each net has put out and has yet to put out: inertial and transport delay. */
export class Drives {
  /** By net: the driver's level now. The net has it too, unless it is forced. */
  readonly driven: Uint8Array;
  /** By net: the driver's level once all its pending changes have happened. */
  readonly projected: Uint8Array;
  /** By net: its last pending event, or NONE. */
  readonly pending: Int32Array;

  // Transport delay keeps a chain of pending events for each net, latest first. A link is good while its time is ahead.
  private readonly pendingTime: Float64Array;
  private earlier = new Int32Array(0);
  private earlierTime = new Float64Array(0);

  constructor(
    private readonly queue: EventQueue,
    netCount: number,
  ) {
    this.driven = new Uint8Array(netCount).fill(X);
    this.projected = new Uint8Array(netCount).fill(X);
    this.pending = new Int32Array(netCount).fill(NONE);
    this.pendingTime = new Float64Array(netCount);
  }

  /** A new level replaces the one on its way. `level` must differ from `projected[net]`. */
  inertial(net: number, level: number, delay: Time): void {
    const { queue, pending } = this;
    if (pending[net] !== NONE) queue.payload[pending[net]] = CANCELLED;
    this.projected[net] = level;
    pending[net] =
      level === this.driven[net] ? NONE : queue.push(queue.now + delay, (net << ACTION_BITS) | level);
  }

  /** A new level replaces only those that would arrive with it or after it. */
  transport(net: number, level: number, delay: Time): void {
    const { queue } = this;
    const time = queue.now + delay;
    let last = this.pending[net];
    let lastTime = last === NONE ? 0 : this.pendingTime[net];
    while (lastTime > queue.now && lastTime >= time) {
      queue.payload[last] = CANCELLED;
      lastTime = this.earlierTime[last];
      last = this.earlier[last];
    }
    const isAhead = lastTime > queue.now;
    if (!isAhead || level !== (queue.payload[last] & ACTION_MASK)) {
      const event = queue.push(time, (net << ACTION_BITS) | level);
      if (event >= this.earlier.length) {
        this.earlier = grown(this.earlier, queue.next.length);
        this.earlierTime = grown(this.earlierTime, queue.next.length);
      }
      this.earlier[event] = last;
      this.earlierTime[event] = lastTime;
      last = event;
      lastTime = time;
    }
    this.pending[net] = last;
    this.pendingTime[net] = lastTime;
    this.projected[net] = level;
  }

  save(): () => void {
    const restoreArrays = saveArrays(this.driven, this.projected, this.pending, this.pendingTime);
    const [earlier, earlierTime] = [this.earlier.slice(), this.earlierTime.slice()];
    return () => {
      restoreArrays();
      [this.earlier, this.earlierTime] = [earlier.slice(), earlierTime.slice()];
    };
  }
}

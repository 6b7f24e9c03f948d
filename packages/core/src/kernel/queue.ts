import { Heap } from "heap-js";
import { grown } from "../support/arrays.ts";
import { NONE } from "./layout.ts";
import { checkTime, greatestCommonDivisor, MAX_TIME, type Time } from "./time.ts";

/** The wheel spans at most this many slots of the usual delays; finer delays share slots. */
const MAX_SPAN = 16_384;
const MIN_SLOTS = 1_024;

/** A slot width and count such that nearly all of `delays` land inside the wheel, each time in a slot of its own. */
function sizeWheel(delays: readonly Time[]): { slotWidth: number; slotCount: number } {
  const sorted = delays.filter((delay) => delay > 0).sort((a, b) => a - b);
  // A few very long delays must not coarsen the wheel for all the rest.
  const usual = sorted[Math.floor(0.95 * sorted.length)] ?? 1;
  const slotWidth = Math.max(sorted.reduce(greatestCommonDivisor, 0), Math.ceil(usual / MAX_SPAN));
  return { slotWidth, slotCount: Math.max(MIN_SLOTS, 2 ** Math.ceil(Math.log2((2 * usual) / slotWidth))) };
}

/**
 * Pending events, first in first out within an instant. An event is a number that indexes `payload` and `next`.
 *
 * Near events wait in a timing wheel whose slots each hold one exact time. An event that is too far ahead,
 * or whose slot holds another time, waits in a heap. Spent events are reused, so pushing allocates nothing.
 */
export class EventQueue {
  /** Nothing may be pushed for an earlier time, and it may not be moved past `nextTime()`. */
  now: Time = 0;
  payload = new Int32Array(0);
  next = new Int32Array(0);

  private free = NONE;
  private readonly slotsPerFs: number;
  private readonly slotMask: number;
  /** How far ahead of `now` an event may be and still not lap the wheel. */
  private readonly reach: number;
  private slotHead: Int32Array;
  private slotTail: Int32Array;
  private slotTime: Float64Array;
  /** A bit for each slot that holds events. */
  private occupied: Int32Array;
  private occupiedCount = 0;

  private farTime = new Float64Array(0);
  private farSequence = new Float64Array(0);
  private farPushes = 0;
  private readonly far = new Heap<number>(
    (a, b) => this.farTime[a] - this.farTime[b] || this.farSequence[a] - this.farSequence[b],
  );

  /** `delays` is a sample of those that will be used. It affects speed only. */
  constructor(delays: readonly Time[]) {
    const { slotWidth, slotCount } = sizeWheel(delays);
    this.slotsPerFs = 1 / slotWidth;
    this.slotMask = slotCount - 1;
    this.reach = (slotCount - 8) * slotWidth;
    this.slotHead = new Int32Array(slotCount).fill(NONE);
    this.slotTail = new Int32Array(slotCount);
    this.slotTime = new Float64Array(slotCount);
    this.occupied = new Int32Array(slotCount / 32);
    this.grow();
  }

  push(time: Time, payload: number): number {
    if (this.free === NONE) this.grow();
    const event = this.free;
    this.free = this.next[event];
    this.next[event] = NONE;
    this.payload[event] = payload;

    const slot = this.slotOf(time);
    if (this.slotHead[slot] === NONE) {
      this.openSlot(slot, time, event);
    } else if (this.slotTime[slot] === time) {
      this.next[this.slotTail[slot]] = event;
      this.slotTail[slot] = event;
    } else {
      this.pushFar(time, event);
    }
    return event;
  }

  /** Infinity if nothing is pending. */
  nextTime(): Time {
    const farTime = this.far.length === 0 ? Infinity : this.farTime[this.far.heapArray[0]];
    if (this.occupiedCount === 0) return farTime;
    const { occupied } = this;
    const from = this.slotOf(this.now);
    let word = from >> 5;
    let bits = occupied[word] & (-1 << (from & 31));
    while (bits === 0) {
      word = (word + 1) & (occupied.length - 1);
      bits = occupied[word];
    }
    const nearTime = this.slotTime[(word << 5) + 31 - Math.clz32(bits & -bits)];
    return nearTime < farTime ? nearTime : farTime;
  }

  /** Removes the events due at `now` and returns the first; `next` leads to the others. Give them to `recycle`. */
  takeDue(): number {
    const { now, far } = this;
    const slot = this.slotOf(now);
    let first = NONE;
    if (this.slotHead[slot] !== NONE && this.slotTime[slot] === now) {
      first = this.slotHead[slot];
      this.slotHead[slot] = NONE;
      this.occupied[slot >> 5] &= ~(1 << (slot & 31));
      this.occupiedCount--;
    }
    // The heap's events were pushed before the slot came to hold this time, so they go first.
    const near = first;
    for (let last = NONE; far.length > 0 && this.farTime[far.heapArray[0]] === now;) {
      const event = far.pop() ?? NONE;
      this.next[event] = near;
      if (last === NONE) first = event;
      else this.next[last] = event;
      last = event;
    }
    return first;
  }

  recycle(first: number, last: number): void {
    this.next[last] = this.free;
    this.free = first;
  }

  /** Returns a function that puts the queue back as it is now. */
  save(): () => void {
    const { now, free, occupiedCount, farPushes, payload, next, farTime, farSequence } = this;
    const { slotHead, slotTail, slotTime, occupied } = this;
    const saved = structuredClone({
      ...{ now, free, occupiedCount, farPushes, payload, next, farTime, farSequence },
      ...{ slotHead, slotTail, slotTime, occupied },
    });
    const farEvents = this.far.toArray();
    return () => {
      Object.assign(this, structuredClone(saved));
      this.far.init(farEvents);
    };
  }

  /** The offset keeps exact multiples of the slot width away from rounding's edge. */
  private slotOf(time: Time): number {
    return (time * this.slotsPerFs + 0.375) & this.slotMask;
  }

  private openSlot(slot: number, time: Time, event: number): void {
    if (time - this.now > this.reach || time > MAX_TIME) {
      this.pushFar(time, event);
      return;
    }
    this.slotHead[slot] = this.slotTail[slot] = event;
    this.slotTime[slot] = time;
    this.occupied[slot >> 5] |= 1 << (slot & 31);
    this.occupiedCount++;
  }

  private pushFar(time: Time, event: number): void {
    this.farTime[event] = checkTime(time, "The time of an event");
    this.farSequence[event] = this.farPushes++;
    this.far.push(event);
  }

  private grow(): void {
    const old = this.next.length;
    const length = Math.max(256, 2 * old);
    this.payload = grown(this.payload, length);
    this.next = grown(this.next, length);
    this.farTime = grown(this.farTime, length);
    this.farSequence = grown(this.farSequence, length);
    for (let event = old; event < length; event++) this.next[event] = event + 1;
    this.recycle(old, length - 1);
  }
}

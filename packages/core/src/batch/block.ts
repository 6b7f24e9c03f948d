import type { Vector } from "../technology/protocol.ts";
import {
  FRAME_LANES,
  type FrameLayout,
  type Side,
  SLOT_BYTES,
  SLOT_WORDS,
  SQUARE_BYTES,
  SQUARE_SLOTS,
} from "./layout.ts";
import { type Routines, routinesOver } from "./routines.ts";
import { MemoryPlan } from "./wasm.ts";

/** Frames beyond this many, or past the size of a second-level cache, gain nothing. */
const MAX_FRAMES = 16;
const CACHE_BYTES = 1 << 19;

/** Multiplying by this gathers the lowest bits of a word's four bytes into its top four bits. */
const GATHER = 0x10204080;
const FOUR_LOW_BITS = 0x01010101;

/** Frames of lanes in WebAssembly memory, as layout.ts describes them. */
export class LaneBlock {
  readonly inputs: Side;
  readonly outputs: Side;
  readonly frames: number;
  readonly frameBytes: number;
  readonly memory = new WebAssembly.Memory({ initial: 0 });
  readonly routines: Routines = routinesOver(this.memory);
  /** All of the memory. `reserve` replaces it. */
  words = new Int32Array(0);
  private readonly plan = new MemoryPlan();
  /** A vector, padded to whole words of a row, as bytes and four at a time. */
  private readonly levels: Uint8Array;
  private readonly fours: Int32Array;

  /** With at least `lanes` lanes; by default, as many as are quickest. */
  constructor({ inputs, outputs, slots }: FrameLayout, lanes?: number) {
    [this.inputs, this.outputs] = [inputs, outputs];
    this.frameBytes = Math.max(1, slots) * SLOT_BYTES;
    this.frames =
      lanes === undefined
        ? Math.min(MAX_FRAMES, Math.ceil(CACHE_BYTES / this.frameBytes))
        : Math.ceil(lanes / FRAME_LANES);
    this.reserve(this.frames * this.frameBytes);
    this.levels = new Uint8Array(Math.max(inputs.squares, outputs.squares) * SQUARE_SLOTS);
    this.fours = new Int32Array(this.levels.buffer);
  }

  get lanes(): number {
    return this.frames * FRAME_LANES;
  }

  /** Returns the address of `bytes` more bytes, all 0. */
  reserve(bytes: number): number {
    const pages = this.plan.pages;
    const start = this.plan.reserve(bytes);
    this.memory.grow(this.plan.pages - pages);
    this.words = new Int32Array(this.memory.buffer);
    return start;
  }

  /** Where a slot starts in `words`. */
  slotAt(frame: number, slot: number): number {
    return (frame * this.frameBytes + slot * SLOT_BYTES) >> 2;
  }

  /** Where a lane's row starts in `words`. Its further words are FRAME_LANES apart. */
  rowAt(side: Side, lane: number): number {
    return this.slotAt(Math.floor(lane / FRAME_LANES), side.rows) + (lane % FRAME_LANES);
  }

  /** Writes a lane's row. Returns false, having written 0 for them, if there are levels other than 0 and 1. */
  putRow(side: Side, lane: number, vector: Vector): boolean {
    const { words, fours } = this;
    this.levels.set(vector);
    let seen = 0;
    for (let square = 0, at = this.rowAt(side, lane); square < side.squares; square++, at += FRAME_LANES) {
      let word = 0;
      for (let i = 8 * square + 7; i >= 8 * square; i--) {
        seen |= fours[i];
        word = (word << 4) | (Math.imul(fours[i] & ~(fours[i] >> 1) & FOUR_LOW_BITS, GATHER) >>> 28);
      }
      words[at] = word;
    }
    if ((seen & ~FOUR_LOW_BITS) === 0) return true;
    this.levels.fill(0);
    return false;
  }

  takeRow(side: Side, lane: number): Vector {
    return new Uint8Array(side.width).map((_, bit) => this.takeBit(side, lane, bit));
  }

  /** Writes one bit of a lane's row. */
  putBit(side: Side, lane: number, bit: number, level: number): void {
    const at = this.rowAt(side, lane) + (bit >> 5) * FRAME_LANES;
    this.words[at] = (this.words[at] & ~(1 << bit)) | (level << bit);
  }

  takeBit(side: Side, lane: number, bit: number): number {
    return (this.words[this.rowAt(side, lane) + (bit >> 5) * FRAME_LANES] >>> bit) & 1;
  }

  rowsToLanes(side: Side): void {
    this.transpose(side.rows, side.lanes, side.squares);
  }

  lanesToRows(side: Side): void {
    this.transpose(side.lanes, side.rows, side.squares);
  }

  /** Sets `count` slots from `slot` on, in every lane. */
  fill(slot: number, count: number, level: number): void {
    for (let frame = 0; frame < this.frames; frame++)
      this.words.fill(-level, this.slotAt(frame, slot), this.slotAt(frame, slot + count));
  }

  copy(from: number, to: number, count: number): void {
    for (let frame = 0; frame < this.frames; frame++) {
      const start = this.slotAt(frame, from);
      this.words.copyWithin(this.slotAt(frame, to), start, start + count * SLOT_WORDS);
    }
  }

  /** Whether a slot is 1 in any lane. */
  hasOnes(slot: number): boolean {
    let ones = 0;
    for (let frame = 0; frame < this.frames; frame++)
      for (let word = 0; word < SLOT_WORDS; word++) ones |= this.words[this.slotAt(frame, slot) + word];
    return ones !== 0;
  }

  private transpose(from: number, to: number, squares: number): void {
    for (let frame = 0; squares > 0 && frame < this.frames; frame++) {
      const start = frame * this.frameBytes + from * SLOT_BYTES;
      this.routines.transpose(start, start + squares * SQUARE_BYTES, start + (to - from) * SLOT_BYTES);
    }
  }
}

import { X } from "../netlist/level.ts";
import { hashInto } from "../support/random.ts";
import type { LaneBlock } from "./block.ts";
import type { Answers } from "./evaluation.ts";
import { FRAME_LANES, SLOT_BYTES, SLOT_WORDS } from "./layout.ts";
import { Tally } from "./routines.ts";

/** The counts in memory have 32 bits, and are carried out of it after this many vectors. */
const CARRY_AFTER = 2 ** 30;

export interface OutputSummary {
  readonly vectors: number;
  /** By output bit: in how many vectors it is 1, and in how many x or z. */
  readonly ones: readonly number[];
  readonly unknowns: readonly number[];
  /** 32 bits in hexadecimal, from every output of every vector in order. Undefined if any is x or z. */
  readonly checksum: string | undefined;
}

/** Makes 0 of the outputs of a frame's lanes from `count` on. */
function keepLanes(block: LaneBlock, frame: number, count: number): void {
  const start = block.slotAt(frame, block.outputs.lanes);
  for (let i = 0; i < block.outputs.width * SLOT_WORDS; i++)
    block.words[start + i] &= 2 ** Math.ceil((count - (i % SLOT_WORDS)) / SLOT_WORDS) - 1;
}

/** Counts and hashes the outputs as they lie in the lanes of `block`, which holds each of `answers` in turn. */
export function summariseOutputs(block: LaneBlock, answers: Iterable<Answers>): OutputSummary {
  const { width, lanes } = block.outputs;
  const tallies = block.reserve(width * Tally.bytes);
  const field = (bit: number, offset: number): Uint32Array =>
    new Uint32Array(block.memory.buffer, tallies + bit * Tally.bytes + offset, SLOT_WORDS);
  const [ones, unknowns] = [0, 0].map(() => new Array<number>(width).fill(0));
  const carry = (): void =>
    ones.forEach((before, bit) => {
      ones[bit] = field(bit, Tally.ones).reduce((sum, count) => sum + count, before);
      field(bit, Tally.ones).fill(0);
    });
  let vectors = 0;
  for (const { count, unknownRows } of answers) {
    for (let frame = 0, left = count; left > 0 && width > 0; frame++, left -= FRAME_LANES) {
      if (left < FRAME_LANES) keepLanes(block, frame, left);
      const start = frame * block.frameBytes + lanes * SLOT_BYTES;
      block.routines.tally(start, start + width * SLOT_BYTES, tallies);
    }
    for (const { outputs } of unknownRows.values())
      outputs.forEach((level, bit) => (unknowns[bit] += Number(level >= X)));
    if ((vectors += count) % CARRY_AFTER < count) carry();
  }
  carry();
  const hash = ones.reduce(
    (sum, _, bit) => field(bit, Tally.hashes).reduce(hashInto, sum),
    hashInto(0, vectors),
  );
  const checksum = unknowns.some(Boolean) ? undefined : `0x${(hash >>> 0).toString(16).padStart(8, "0")}`;
  return { vectors, ones, unknowns, checksum };
}

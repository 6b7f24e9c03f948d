// The vectors of technology/vectors.ts, written straight into a block's rows.

import type { Port } from "../netlist/design.ts";
import { Random } from "../support/random.ts";
import { countingOrder } from "../technology/vectors.ts";
import type { LaneBlock } from "./block.ts";
import { FRAME_LANES, SLOT_BYTES, SQUARE_BYTES } from "./layout.ts";

/** Writes the next vectors into the input rows of its block, and returns how many; 0 when there are no more. */
export type Filler = () => number;

/** `fillFrame` is told where a frame's rows start in `words`, and the number of its first vector. */
function frameByFrame(
  block: LaneBlock,
  [done, total]: [first: number, end: number],
  fillFrame: (at: number, index: number) => void,
): Filler {
  return () => {
    const count = Math.min(block.lanes, total - done);
    for (let lane = 0; lane < count && block.inputs.width > 0; lane += FRAME_LANES)
      fillFrame(block.rowAt(block.inputs, lane), done + lane);
    done += count;
    return count;
  };
}

/** As `randomVectors`. Drawing in JavaScript would take several times as long as the gates of most designs. */
export function randomFiller(block: LaneBlock, total: number, seed: number): Filler {
  const { draw, scramble } = block.routines;
  const rowsBytes = block.inputs.squares * SQUARE_BYTES;
  const state = block.reserve(SLOT_BYTES);
  const [high0, low0, high1, low1] = new Random(seed, "vectors").state;
  block.words.set([low0, high0, low1, high1], state / 4);
  return frameByFrame(block, [0, total], (at) => {
    draw(4 * at, 4 * at + SQUARE_BYTES, rowsBytes, state);
    scramble(4 * at, 4 * at + rowsBytes);
  });
}

/** As `exhaustiveVectors`, from number `first` on, which must start a frame. */
export function countingFiller(block: LaneBlock, ports: readonly Port[], first = 0): Filler {
  const order = countingOrder(ports);
  const rowOf = (count: number): number =>
    order.reduce((row, bit, i) => row | (((count >>> i) & 1) << bit), 0);
  const firstRows = Int32Array.from({ length: FRAME_LANES }, (_, lane) => rowOf(lane));
  return frameByFrame(block, [first, 2 ** order.length], (at, index) => {
    const [{ words }, high] = [block, rowOf(index)];
    for (let lane = 0; lane < FRAME_LANES; lane++) words[at + lane] = high | firstRows[lane];
  });
}

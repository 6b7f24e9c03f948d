// The engine's memory is a run of frames, each of 128 lanes. A lane is one vector, or one machine.
//
// A frame is made of slots. A slot is one signal in all 128 lanes: four words, with lane `4 * bit + word` at each bit.
// The inputs and outputs are also kept as rows: a square is 32 signals of each lane in turn, a word a lane.
// Transposing a square gives 32 slots, and the other way round.

export const FRAME_LANES = 128;
export const SLOT_WORDS = 4;
export const SLOT_BYTES = 16;
export const SQUARE_SLOTS = 32;
export const SQUARE_BYTES = 512;

/** Where the inputs, or the outputs, are in a frame. */
export interface Side {
  /** In bits. */
  readonly width: number;
  readonly squares: number;
  /** The first slot of the signals, and that of their rows. */
  readonly lanes: number;
  readonly rows: number;
}

export interface FrameLayout {
  readonly inputs: Side;
  readonly outputs: Side;
  /** The slots that these take up. */
  readonly slots: number;
}

export function frameLayout(inputWidth: number, outputWidth: number): FrameLayout {
  let slots = 0;
  const [inputs, outputs] = [inputWidth, outputWidth].map((width): Side => {
    const squares = Math.ceil(width / SQUARE_SLOTS);
    const lanes = slots;
    slots += 2 * squares * SQUARE_SLOTS;
    return { width, squares, lanes, rows: lanes + squares * SQUARE_SLOTS };
  });
  return { inputs, outputs, slots };
}

// The words that TypeScript shares with passes.wat.ts. This file imports nothing, so that the bundler can inline it.
//
// A wave is the history of a two-state signal: BEGIN, the times at which it toggles as ascending 32-bit words, and
// four ENDs. Its first toggle is at an even word if the signal starts at 0, and at an odd one if at 1. So the lowest bit
// of any position is the signal's level just before that toggle, and no pass needs to keep levels of its own.

/** Earlier than any time in a wave. */
export const BEGIN = -1;
/** Later than any time in a wave, with room above it to add a delay. */
export const END = 0x3fffffff;

/** The wave table has two words a wave: the byte addresses of its first toggle and of its first END. */
export const TABLE_WORDS = 2;

/** A step is [operation, operand, second operand or fall delay, rise delay, result]. An operand is `wave << 1 | inverted`. */
export const STEP_WORDS = 5;
export const AND = 0;
export const XOR = 1;
/** Inertial delay. It is the last step of every gate, and frees the waves that the gate's other steps made. */
export const DELAY = 2;

/** A node of untimed logic is [address of an operand, of another, 1 for AND or 0 for XOR, address of the result]. */
export const NODE_WORDS = 4;

/** A pick is a 16-byte shuffle that packs some of four lanes together, then the bytes of output that they make. */
export const PICK_BYTES = 32;

// Byte addresses: of 32 picks for delays, 16 for overlaps, and the wave table.
export const DELAY_PICKS = 0;
export const OVERLAP_PICKS = 1024;
export const WAVE_TABLE = 1536;

// The words that TypeScript shares with passes.wat. This file imports nothing, so that the bundler can inline it.
//
// A wave is the history of a two-state signal: the times at which it toggles, as ascending 32-bit words, then END.
// It starts at an even word if the signal starts at 0, and at an odd one if at 1. So the lowest bit of any position
// in a wave is the signal's level just before that toggle, and no pass needs to keep levels of its own.

/** Closes a wave; later than any time in one. */
export const END = 0x7fffffff;

/** The wave table has two words a wave: the byte addresses of its first toggle and of its END. */
export const TABLE_WORDS = 2;

/** A step is [operation, operand, second operand or fall delay, rise delay, result]. An operand is `wave << 1 | inverted`. */
export const STEP_WORDS = 5;
export const AND = 0;
export const XOR = 1;
/** Inertial delay. It is the last step of every gate, and frees the waves that the gate's other steps made. */
export const DELAY = 2;

// How the hot loops pack their words. This file imports nothing, so that the bundler can inline its constants.

/** The end of a list of events, or no event. */
export const NONE = -1;

// An event's payload is `target << ACTION_BITS | action`. Actions 0 to 3 drive the target net to that level.

export const ACTION_BITS = 3;
export const ACTION_MASK = 7;

/** A pulse on the target net. */
export const PULSE = 4;
/** The alarm of the target process. */
export const WAKE = 5;
/** The target net was forced or released. */
export const REFRESH = 6;

/** The payload of an event that must not happen. Cancelled events stay queued until their time comes. */
export const CANCELLED = -1;

/** A fan-out entry is `gate << SHIFT_BITS | shift`: the gate's output net, and where this input sits in its row. */
export const SHIFT_BITS = 4;
export const SHIFT_MASK = 15;

// A pulse machine's rule says what one input does in one state: the next state, and where its windows and firings lie.

export const RULE_WORDS = 4;
export const NEXT_RULES = 0;
export const FIRST_WINDOW = 1;
export const FIRST_FIRING = 2;
export const END_OF_FIRINGS = 3;

// Why a net needs more than the fast path, as bits of `Kernel.attention`.

export const WATCHED = 1;
export const FORCED = 2;
/** A register, or a gate too wide for a table, reads it. */
export const HAS_LISTENERS = 4;
export const HAS_PROCESSES = 8;

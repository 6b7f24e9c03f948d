// An event's payload is `target << ACTION_BITS | action`. Actions 0 to 3 drive the target net to that level.

export const ACTION_BITS = 3;
export const ACTION_MASK = 7;

/** A pulse on the target net. */
export const PULSE = 4;
/** The alarm of the target process. */
export const WAKE = 5;
/** The target net was forced or released. */
export const REFRESH = 6;

// Why a net needs more than the fast path, as bits of `Kernel.attention`.

export const WATCHED = 1;
export const FORCED = 2;
/** A register, or a gate too wide for a table, reads it. */
export const HAS_LISTENERS = 4;
export const HAS_PROCESSES = 8;

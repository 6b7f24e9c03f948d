/**
 * The orthodox tunnelling rate divided by the junction's conductance, for a jump that lowers the free energy by `gain`.
 * It is the gain, where that is positive, plus a thermal part that falls off with the gain's size.
 */
export function orthodoxRate(gain: number, kT: number): number {
  if (kT === 0) return Math.max(gain, 0);
  return gain === 0 ? kT : gain / -Math.expm1(-gain / kT);
}

/** The thermal part is tabulated in this many steps for each kT, up to this step. */
export const STEPS_PER_KT = 8;
const LAST_STEP = 320;

const THERMAL_PARTS = Float64Array.from({ length: LAST_STEP + 1 }, (_, step) =>
  orthodoxRate(-step / STEPS_PER_KT, 1),
);

/** In kT: at least the thermal part of the rate, for a gain or loss of `steps`. It takes no exponential and no branch. */
export function thermalCeiling(steps: number): number {
  const past = (steps & 0x7fffffff) - LAST_STEP;
  return THERMAL_PARTS[LAST_STEP + (past & (past >> 31))];
}

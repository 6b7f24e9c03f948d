import { BOLTZMANN, ELEMENTARY_CHARGE } from "@tickwave/core";

/** kT in eV. */
export function thermalEnergy(kelvin: number): number {
  return (BOLTZMANN * kelvin) / ELEMENTARY_CHARGE;
}

/**
 * The orthodox tunnelling rate divided by the junction's conductance, for a jump that lowers the free energy by `gain`.
 * It grows with `gain`, and is never less than it.
 */
export function orthodoxRate(gain: number, kT: number): number {
  if (kT === 0) return Math.max(gain, 0);
  return gain === 0 ? kT : gain / -Math.expm1(-gain / kT);
}

/** The ceiling is tabulated over this range of gain / kT, in this many steps for each kT. */
const [COLDEST, WARMEST, STEPS] = [-40, 4, 8];

const CEILINGS = Float64Array.from({ length: (WARMEST - COLDEST) * STEPS + 1 }, (_, step) =>
  orthodoxRate(COLDEST + (step + 1) / STEPS, 1),
);

/** Past the table the rate exceeds the gain by less than this many kT. */
const EXCESS = orthodoxRate(WARMEST, 1) - WARMEST;

/** At least `orthodoxRate`, and within 14% of it wherever that matters, without an exponential. */
export function rateCeiling(gain: number, kT: number): number {
  if (gain >= WARMEST * kT) return gain + EXCESS * kT;
  if (gain <= COLDEST * kT) return CEILINGS[0] * kT;
  return CEILINGS[((gain / kT - COLDEST) * STEPS) | 0] * kT;
}

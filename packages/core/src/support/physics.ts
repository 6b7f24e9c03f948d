// Exact by the 2019 definition of the SI.

/** In coulombs. */
export const ELEMENTARY_CHARGE = 1.602176634e-19;
/** In joules per kelvin. */
export const BOLTZMANN = 1.380649e-23;
/** In joule seconds. */
export const PLANCK = 6.62607015e-34;

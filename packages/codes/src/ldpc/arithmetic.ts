import type { MinSumSettings } from "./options.ts";

/** The number system of a decoder. Fixed-point values are whole numbers, held in doubles like the others. */
export interface Arithmetic {
  /** Posteriors, and what a bit tells a check, saturate at plus or minus this. */
  readonly limit: number;
  /** A channel LLR in this system. */
  readonly quantise: (llr: number) => number;
  /** The magnitude of a check's message, from the smallest magnitude among its other edges. */
  readonly normalise: (minimum: number) => number;
}

/** In floating point LLRs and messages stop here. A converged frame grows without end, and infinities would give NaN. */
export const FLOAT_CAP = 1e250;

/** Keeps a product such as 0.8 x 35 from rounding up past its exact value. */
const PRODUCT_SLACK = 1e-9;

export function clamp(value: number, limit: number): number {
  return value > limit ? limit : value < -limit ? -limit : value;
}

/** The largest magnitude in a word of `width` bits. */
export function largestIn(width: number): number {
  return 2 ** (width - 1) - 1;
}

export function arithmeticOf({
  arithmetic,
  alpha,
  llrScale,
  width,
  messageWidth,
}: MinSumSettings): Arithmetic {
  if (arithmetic === "float") {
    return {
      limit: Infinity,
      quantise: (llr) => clamp(llr, FLOAT_CAP),
      normalise: (minimum) => Math.min(FLOAT_CAP, alpha * minimum),
    };
  }
  const [limit, cap] = [largestIn(width), largestIn(messageWidth)];
  return {
    limit,
    // Halves round away from zero, so that a 0 and a 1 are treated alike.
    quantise: (llr) => (Math.sign(llr) * Math.min(limit, Math.round(Math.abs(llr * llrScale)))) | 0,
    // For an alpha of 1 - 2^-s this is x - (x >> s).
    normalise: (minimum) => Math.min(cap, Math.ceil(alpha * minimum - PRODUCT_SLACK)) | 0,
  };
}

import type { FaultOutcome } from "./experiment.ts";

export interface FaultCoverage {
  readonly faults: number;
  /** Faults that make some output wrong, x or z. */
  readonly detected: number;
  /** Those of them that show only as x or z, which a tester may or may not catch. */
  readonly unknownOnly: number;
  readonly coverage: number;
}

export function faultCoverage(faults: readonly FaultOutcome[]): FaultCoverage {
  const detected = faults.filter(({ wrongVectors }) => wrongVectors > 0);
  return {
    faults: faults.length,
    detected: detected.length,
    unknownOnly: detected.filter(({ flippedVectors }) => flippedVectors === 0).length,
    coverage: detected.length / faults.length,
  };
}

/** The detected faults, worst first: by messages corrupted, then flagged, then by vectors flipped, vectors wrong, and bits. */
export function mostHarmfulFaults(faults: readonly FaultOutcome[]): FaultOutcome[] {
  return faults
    .filter(({ wrongVectors }) => wrongVectors > 0)
    .sort(
      (a, b) =>
        b.corrupted - a.corrupted ||
        b.flagged - a.flagged ||
        b.flippedVectors - a.flippedVectors ||
        b.wrongVectors - a.wrongVectors ||
        b.wrongBits - a.wrongBits,
    );
}

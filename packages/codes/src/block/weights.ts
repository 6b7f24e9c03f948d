import { countOnes } from "../gf2/bits.ts";
import type { Gf2Matrix } from "../gf2/matrix.ts";
import { patternsOfWeight, syndromeKeys } from "./patterns.ts";

/** 32-bit words summed in listing a code or its dual: about a second's work. */
const MAX_LISTING_WORK = 2 ** 27;
/** Patterns tried in the search for two with one syndrome, and the syndrome bits kept for them. */
const MAX_SEARCH_PATTERNS = 300_000;
const MAX_SEARCH_BITS = 2 ** 27;

/** How many words of each weight the rows span, by a Gray-code walk. Null if there are too many. */
export function countWeights(basis: Gf2Matrix): Float64Array | null {
  const word = new Int32Array((basis.columns + 31) >>> 5);
  const size = 2 ** basis.rows;
  if (size * word.length > MAX_LISTING_WORK) return null;
  const rows = Array.from({ length: basis.rows }, (_, row) => basis.packedRow(row));
  const counts = new Float64Array(basis.columns + 1);
  counts[0] = 1;
  for (let step = 1; step < size; step++) {
    const row = rows[31 - Math.clz32(step & -step)];
    let weight = 0;
    for (let i = 0; i < word.length; i++) weight += countOnes((word[i] ^= row[i]));
    counts[weight]++;
  }
  return counts;
}

/** A code's weight counts, from weight 0 up, given its dual's: the MacWilliams identity. */
export function* weightsFromDual(dualCounts: Float64Array): Generator<bigint, void> {
  const n = BigInt(dualCounts.length - 1);
  // Each term carries its count times the Krawtchouk polynomial of this weight, and of the one before.
  const terms = [...dualCounts.entries()]
    .filter(([, count]) => count > 0)
    .map(([weight, count]) => ({ slope: n - 2n * BigInt(weight), value: BigInt(count), previous: 0n }));
  const total = (): bigint => terms.reduce((sum, term) => sum + term.value, 0n);
  const dualSize = total();
  for (let weight = 0n; weight <= n; weight++) {
    yield total() / dualSize;
    for (const term of terms) {
      const next = (term.slope * term.value - (n - weight + 1n) * term.previous) / (weight + 1n);
      [term.previous, term.value] = [term.value, next];
    }
  }
}

/** What is known of a minimum distance. */
export interface DistanceBounds {
  readonly least: number;
  readonly most: number;
}

/** Tries errors in order of weight: the first two that share a syndrome differ by a lightest codeword. */
export function searchDistance(parityCheck: Gf2Matrix): DistanceBounds {
  const keyOf = syndromeKeys(parityCheck);
  const weightOf = new Map([[keyOf([]), 0]]);
  let budget = Math.min(MAX_SEARCH_PATTERNS, MAX_SEARCH_BITS / parityCheck.rows);
  for (let weight = 1; ; weight++) {
    const least = 2 * weight - 1;
    let most = Infinity;
    for (const pattern of patternsOfWeight(parityCheck.columns, weight)) {
      if (--budget < 0) return { least, most };
      const key = keyOf(pattern);
      const earlier = weightOf.get(key);
      if (earlier === undefined) weightOf.set(key, weight);
      else if (earlier < weight) return { least, most: least };
      else most = 2 * weight;
    }
    if (most < Infinity) return { least: most, most };
  }
}

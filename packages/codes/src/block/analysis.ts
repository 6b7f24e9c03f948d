import type { BlockCode } from "./code.ts";
import { binomial, patternsOfWeight } from "./patterns.ts";
import { groupColumns } from "./syndrome-table.ts";

/** Patterns of one weight that are tried one by one, where no formula applies. */
const MAX_TRIED_PATTERNS = 500_000n;
const MAX_LISTED = 8;

/** What the decoder makes of all the errors of one weight. The four outcomes add up to `patterns`. */
export interface ErrorOutcomes {
  readonly weight: number;
  readonly patterns: bigint;
  readonly corrected: bigint;
  /** Flagged as uncorrectable. */
  readonly detected: bigint;
  /** Changed into another codeword. */
  readonly miscorrected: bigint;
  /** Another codeword already. */
  readonly undetected: bigint;
}

type Accepted = Pick<ErrorOutcomes, "corrected" | "miscorrected" | "undetected">;

/** A word is miscorrected if clearing some ones of another codeword, and setting some zeros, reaches it within the radius. */
function countInSpheres({ n, radius }: BlockCode, weights: readonly bigint[], weight: number): Accepted {
  let miscorrected = 0n;
  for (let cleared = 0; cleared <= radius; cleared++) {
    for (let set = cleared === 0 ? 1 : 0; cleared + set <= radius; set++) {
      const centre = weight + cleared - set;
      if (centre < 1 || centre > n) continue;
      miscorrected += weights[centre] * binomial(centre, cleared) * binomial(n - centre, set);
    }
  }
  return {
    corrected: weight <= radius ? binomial(n, weight) : 0n,
    miscorrected,
    undetected: weights[weight],
  };
}

function countByTrial({ n, table }: BlockCode, weight: number): Accepted | undefined {
  if (binomial(n, weight) > MAX_TRIED_PATTERNS) return undefined;
  const counts = { corrected: 0n, miscorrected: 0n, undetected: 0n };
  for (const pattern of patternsOfWeight(n, weight)) {
    const correction = table.correctionFor(pattern);
    if (!correction) continue;
    const isRight = correction.length === weight && correction.every((column, i) => column === pattern[i]);
    counts[isRight ? "corrected" : correction.length > 0 ? "miscorrected" : "undetected"]++;
  }
  return counts;
}

/**
 * Exact counts for errors of 1 to `maxWeight` bits. The list ends early where they are too costly to find.
 * Throws an InputError if the code's radius is too costly to find.
 */
export function errorOutcomes(code: BlockCode, maxWeight = code.n): ErrorOutcomes[] {
  const hasWholeSpheres = code.radius > 0 || code.table.errors.length === 0;
  const weights = hasWholeSpheres ? code.weightDistribution() : null;
  const outcomes: ErrorOutcomes[] = [];
  for (let weight = 1; weight <= Math.min(maxWeight, code.n); weight++) {
    const counts = weights ? countInSpheres(code, weights, weight) : countByTrial(code, weight);
    if (!counts) break;
    const { corrected, miscorrected, undetected } = counts;
    const patterns = binomial(code.n, weight);
    const detected = patterns - corrected - miscorrected - undetected;
    outcomes.push({ weight, patterns, corrected, detected, miscorrected, undetected });
  }
  return outcomes;
}

/** `position 4`, `positions 4 and 7`. */
function listNumbers(noun: string, numbers: readonly number[]): string {
  if (numbers.length === 1) return `${noun} ${numbers[0]}`;
  const shown = numbers.slice(0, Math.min(MAX_LISTED, numbers.length - 1));
  const rest = numbers.length - shown.length;
  return `${noun}s ${shown.join(", ")} and ${rest === 1 ? numbers.at(-1) : `${rest} more`}`;
}

function sharedSyndromeWarnings(code: BlockCode, groups: readonly number[][]): string[] {
  const shared = groups.filter((group) => group.length > 1);
  // With one check bit, as in a parity code, nobody expects an error to be located.
  if (shared.length === 0 || code.n - code.k === 1) return [];
  const [first] = shared;
  const positions = first.map((column) => code.positionOf(column));
  const syndrome = code.parityCheck.selectColumns([first[0]]).toStrings().join("");
  const others =
    shared.length > 1
      ? `, and ${shared.length - 1} more ${shared.length > 2 ? "groups share" : "group shares"} others`
      : "";
  const result = code.guesses
    ? `Its decoder always blames position ${positions[0]}.`
    : "An error there is flagged, not corrected.";
  const subject = listNumbers(
    "position",
    positions.toSorted((a, b) => a - b),
  );
  return [
    `${subject} share a syndrome${syndrome.length <= 32 ? ` (${syndrome})` : ""}${others}, so the distance is ${code.distance}. ${result}`,
  ];
}

/** What a user should be told about a code: rows that were dropped, and single errors that it cannot see or locate. */
export function codeWarnings(code: BlockCode): string[] {
  const { unchecked, groups } = groupColumns(code.parityCheck);
  const warnings: string[] = [];
  if (code.droppedRows.length > 0) {
    const rows = listNumbers(
      "row",
      code.droppedRows.map((row) => row + 1),
    );
    const verb = code.droppedRows.length === 1 ? "is" : "are";
    warnings.push(
      `${rows} of the matrix ${verb} linearly dependent on the rows above, and left out; k is ${code.k}.`,
    );
  }
  if (unchecked.length > 0 && !code.name.startsWith("uncoded")) {
    const positions = unchecked.map((column) => code.positionOf(column)).sort((a, b) => a - b);
    warnings.push(
      `no check covers ${listNumbers("position", positions)}, so the distance is 1. An error there goes unseen.`,
    );
  }
  return [...warnings, ...sharedSyndromeWarnings(code, groups)].map((warning) => `${code.name}: ${warning}`);
}

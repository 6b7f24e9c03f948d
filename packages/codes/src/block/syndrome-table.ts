import { formatCount, InputError } from "@tickwave/core";
import type { Gf2Matrix } from "../gf2/matrix.ts";
import { binomial, type ErrorPattern, patternsOfWeight, syndromeKeys } from "./patterns.ts";

const MAX_TABLE_ERRORS = 100_000n;

/** The errors that a decoder corrects, found by their syndromes. */
export class SyndromeTable {
  /** Lightest first. */
  readonly errors: readonly ErrorPattern[];
  private readonly keyOf: (pattern: ErrorPattern) => string;
  private readonly byKey: ReadonlyMap<string, ErrorPattern>;

  /** No two of `errors` may share a syndrome. */
  constructor(parityCheck: Gf2Matrix, errors: readonly ErrorPattern[]) {
    this.errors = errors;
    this.keyOf = syndromeKeys(parityCheck);
    this.byKey = new Map([[], ...errors].map((error) => [this.keyOf(error), error]));
  }

  /** What the decoder flips in a word with ones in these columns; undefined if it flags the word. */
  correctionFor(ones: ErrorPattern): ErrorPattern | undefined {
    return this.byKey.get(this.keyOf(ones));
  }
}

/** Every error of 1 to `radius` bits. Throws an InputError, naming the code, if there are too many for a table. */
export function errorsWithin(name: string, length: number, radius: number): ErrorPattern[] {
  let count = 0n;
  for (let weight = 1; weight <= radius && count <= MAX_TABLE_ERRORS; weight++)
    count += binomial(length, weight);
  if (count > MAX_TABLE_ERRORS) {
    throw tooLargeForTable(name, `it corrects up to ${radius} errors in ${length} bits, which is`);
  }
  const errors: ErrorPattern[] = [];
  for (let weight = 1; weight <= radius; weight++) {
    for (const pattern of patternsOfWeight(length, weight)) errors.push([...pattern]);
  }
  return errors;
}

export function tooLargeForTable(name: string, reason: string): InputError {
  return new InputError(
    `${name} is too large for table decoding: ${reason} more than the limit of ` +
      `${formatCount(Number(MAX_TABLE_ERRORS))} error patterns. Its encoder and syndrome circuits can still be built.`,
  );
}

/** The columns that no check covers, and the others grouped by their syndrome. */
export function groupColumns(parityCheck: Gf2Matrix): { unchecked: number[]; groups: number[][] } {
  const keyOf = syndromeKeys(parityCheck);
  const byKey = new Map<string, number[]>([[keyOf([]), []]]);
  for (let column = 0; column < parityCheck.columns; column++) {
    const key = keyOf([column]);
    if (!byKey.get(key)?.push(column)) byKey.set(key, [column]);
  }
  const [unchecked, ...groups] = byKey.values();
  return { unchecked, groups };
}

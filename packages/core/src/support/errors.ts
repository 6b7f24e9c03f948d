import { distance } from "fastest-levenshtein";

/** Where in a user's file a problem lies. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** Bad input or usage. The message names the culprit and a way out; the command line exits with 2. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(message: string, { file, line }: Place = {}) {
    const prefix = line === undefined ? file : file === undefined ? `line ${line}` : `${file}:${line}`;
    super(prefix === undefined ? message : `${prefix}: ${message}`);
    this.file = file;
    this.line = line;
  }
}

/** The input was sound but the design failed, by oscillating for instance; the command line exits with 1. */
export class SimulationError extends Error {
  override readonly name: string = "SimulationError";
}

/** Runs `work`, and gives `place` to any InputError that does not yet say where it happened. */
export function locating<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isUnplaced = error instanceof InputError && error.file === undefined && error.line === undefined;
    throw isUnplaced ? new InputError(error.message, place) : error;
  }
}

/** ` Did you mean "x"?` for the nearest candidate, or nothing if none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  let best: string | undefined;
  let bestDistance = Math.min(4, Math.max(1, Math.floor(word.length / 2))) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const apart = distance(word.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}

/** Quotes names for a message, and counts the rest of a long list. */
export function listNames(names: readonly string[], separator = ", ", most = 12): string {
  const shown = names.slice(0, most).map((name) => `"${name}"`);
  return shown.join(separator) + (names.length > most ? ` and ${names.length - most} more` : "");
}

/** A count with thousands separators. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

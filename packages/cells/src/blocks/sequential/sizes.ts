import { formatCount, InputError } from "@tickwave/core";

/** Throws an InputError about `what` unless `size` is a whole number from 1 to `most`. */
export function checkBlockSize(what: string, size: number, most: number): void {
  if (Number.isInteger(size) && size >= 1 && size <= most) return;
  throw new InputError(`${what} must be a whole number from 1 to ${formatCount(most)}, but is ${size}.`);
}

/** The bits of an address or count that goes up to `highest`: one at least. */
export function bitsToCount(highest: number): number {
  return highest.toString(2).length;
}

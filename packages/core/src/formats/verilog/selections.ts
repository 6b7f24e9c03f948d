import { InputError } from "../../support/errors.ts";
import { LIMITS } from "../../support/limits.ts";
import { type Term, UNKNOWN } from "../terms.ts";
import { literalBits } from "./literals.ts";
import { formatRange, type Parameter, type Range, type Signal, widthOfRange } from "./scope.ts";
import type { Word } from "./words.ts";

type Entry = Signal | Parameter;

function rangeOf(entry: Entry): NonNullable<Range> {
  return entry.range ?? [entry.kind === "signal" ? 0 : literalBits(entry.value).length - 1, 0];
}

/** How far the bit labelled `index` is from the lowest. */
function offsetOf([left, right]: NonNullable<Range>, index: number): number {
  return left >= right ? index - right : right - index;
}

/** `width` bits, from the one that is `offset` above the lowest. */
function slice(entry: Entry, offset: number, width: number): Word {
  if (entry.kind === "parameter") return literalBits(entry.value).slice(offset, offset + width);
  const nets = new Array<number>(width);
  for (let bit = 0; bit < width; bit++) nets[bit] = entry.first + offset + bit;
  return nets;
}

export function bitsOfEntry(entry: Entry): Word {
  return entry.kind === "parameter" ? literalBits(entry.value) : slice(entry, 0, widthOfRange(entry.range));
}

/** `name[left]`, `name[left:right]`, `name[left+:right]` or `name[left-:right]`. Throws an InputError outside the range. */
export function selectPart(name: string, entry: Entry, left: number, mode = "", right = left): Word {
  const range = rangeOf(entry);
  const other = mode === "+:" ? left + right - 1 : mode === "-:" ? left - right + 1 : right;
  const [first, second] = [offsetOf(range, left), offsetOf(range, other)];
  const [low, high] = [Math.min(first, second), Math.max(first, second)];
  const isReversed = mode === ":" && first < second;
  if (!isReversed && low >= 0 && high < widthOfRange(range)) return slice(entry, low, high - low + 1);
  const part = mode ? `part [${left}${mode}${right}]` : `bit ${left}`;
  throw new InputError(`"${name}" has no ${part}: it is declared as ${formatRange(entry.range)}.`);
}

/** The bit that each index from 0 selects, or x. Undefined for a bus whose indices are negative or huge. */
export function bitsByIndex(entry: Entry): Word | undefined {
  const range = rangeOf(entry);
  if (Math.min(...range) < 0 || Math.max(...range) >= LIMITS.busWidth) return undefined;
  const bits = bitsOfEntry(entry);
  return Array.from(
    { length: Math.max(...range) + 1 },
    (_, index): Term => bits[offsetOf(range, index)] ?? UNKNOWN,
  );
}

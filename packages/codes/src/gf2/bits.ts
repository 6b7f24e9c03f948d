import { InputError } from "@tickwave/core";

/** A word as 0s and 1s in the order in which it is written: index 0 is the leftmost bit, and a matrix's first column. */
export type Bits = Uint8Array;

/** A word as text, such as `"1011"`, or as bits. */
export type Word = string | Bits;

/** The bits of a word that must have `length` of them. Throws an InputError that calls it `noun`. */
export function toBits(word: Word, length: number, noun: string): Bits {
  const isText = typeof word === "string";
  const stray = isText ? /[^01]/u.exec(word)?.[0] : word.find((bit) => bit > 1);
  if (stray === undefined && word.length === length) {
    return isText ? Uint8Array.from(word, Number) : word;
  }
  const text = isText ? word : formatBits(word);
  const subject = `The ${noun} "${text.length > 80 ? `${text.slice(0, 77)}...` : text}"`;
  throw new InputError(
    stray === undefined
      ? `${subject} has ${word.length} bit${word.length === 1 ? "" : "s"}, but must have ${length}.`
      : `${subject} holds "${stray}". Write it with 0 and 1 only.`,
  );
}

export function formatBits(bits: Bits): string {
  return bits.join("");
}

/** The number of ones in 32 bits. */
export function countOnes(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Bit `i` goes to bit `i % 32` of word `i / 32`. */
export function packBits(bits: ArrayLike<number>): Int32Array {
  const words = new Int32Array((bits.length + 31) >>> 5);
  for (let i = 0; i < bits.length; i++) words[i >>> 5] |= bits[i] << i;
  return words;
}

export function unpackBits(words: Int32Array, length: number): Bits {
  const bits = new Uint8Array(length);
  for (let i = 0; i < length; i++) bits[i] = (words[i >>> 5] >>> i) & 1;
  return bits;
}

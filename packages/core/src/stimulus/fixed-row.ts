import { LEVEL_CHARS } from "../netlist/level.ts";
import type { Vector } from "../technology/protocol.ts";

/** Stands for a digit in the text of a FixedRow. */
export const DIGIT_MARK = "\0";

const ZERO = 0x30;
/** The bytes of "0000", and the bit of each that makes it a "1". */
const FOUR_ZEROS = 0x30303030;
const FOUR_LOW_BITS = 0x01010101;
/** The same for the two digits in "0,0,". */
const TWO_ZEROS = 0x00300030;
const TWO_LOW_BITS = 0x00010001;

export function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}

/**
 * Rows of text that differ only in their digits, which are a vector's bits. Text is the bottleneck of a fast run,
 * so this moves four bits at a time wherever they are `packed` as in `1011` or `spaced` as in `1,0,1,1,`.
 */
export class FixedRow {
  /** The row with every digit 0. */
  readonly blank: Uint8Array;
  // Pairs of a first bit in the vector and a first place in the row.
  private readonly packed: Int32Array;
  private readonly spaced: Int32Array;
  private readonly single: Int32Array;
  /** The word `0,0,`, with this row's delimiter. */
  private readonly spacedBlank: number;
  /** Triples of a place, a mask and what the masked word there must be. They cover all but the packed and spaced bits. */
  private readonly checks: Int32Array;

  /** `text` has DIGIT_MARK for each digit, and `digits` says which of them, counted from the left, each bit is. */
  constructor(text: string, digits: readonly number[], delimiter: string) {
    const bytes = new TextEncoder().encode(text);
    const marks = [...bytes.keys()].filter((place) => bytes[place] === 0);
    const places = digits.map((digit) => marks[digit]);
    const gap = delimiter.charCodeAt(0);
    const [packed, spaced, single]: number[][] = [[], [], []];
    const isCovered = new Uint8Array(bytes.length);
    for (let bit = 0; bit < places.length; bit++) {
      const place = places[bit];
      const steps = (stride: number): boolean =>
        [1, 2, 3].every((i) => places[bit + i] === place + i * stride);
      if (steps(-1)) {
        packed.push(bit, place - 3);
        isCovered.fill(1, place - 3, place + 1);
        bit += 3;
      } else if (steps(2) && [1, 3, 5, 7].every((i) => bytes[place + i] === gap)) {
        spaced.push(bit, place);
        isCovered.fill(1, place, place + 8);
        bit += 3;
      } else single.push(bit, place);
    }
    [this.packed, this.spaced, this.single] = [packed, spaced, single].map((list) => Int32Array.from(list));
    this.blank = bytes.map((byte) => byte || ZERO);
    this.spacedBlank = TWO_ZEROS | (gap << 8) | (gap << 24);
    this.checks = wordChecks(bytes, isCovered);
  }

  /** Fills `vector` from the row at `at`. Returns false, with `vector` spoilt, if the row is of any other form. */
  read(text: DataView, at: number, vector: DataView): boolean {
    const { packed, spaced, single, checks, spacedBlank } = this;
    // The last check may look up to three bytes past the row.
    if (at + this.blank.length + 3 > text.byteLength) return false;
    let stray = 0;
    for (let i = 0; i < checks.length; i += 3)
      stray |= (text.getInt32(at + checks[i], true) & checks[i + 1]) ^ checks[i + 2];
    if (stray !== 0) return false;
    for (let i = 0; i < spaced.length; i += 2) {
      const place = at + spaced[i + 1];
      const low = text.getInt32(place, true) ^ spacedBlank;
      const high = text.getInt32(place + 4, true) ^ spacedBlank;
      stray |= (low | high) & ~TWO_LOW_BITS;
      vector.setInt32(spaced[i], ((low | (low >> 8)) & 0xffff) | ((high | (high >> 8)) << 16), true);
    }
    for (let i = 0; i < packed.length; i += 2) {
      const bits = text.getInt32(at + packed[i + 1]) ^ FOUR_ZEROS;
      stray |= bits & ~FOUR_LOW_BITS;
      vector.setInt32(packed[i], bits, true);
    }
    for (let i = 0; i < single.length; i += 2)
      vector.setUint8(single[i], text.getUint8(at + single[i + 1]) & 1);
    return stray === 0;
  }

  /** Writes the digits of `vector` into the row at `at`, which has the rest of its text already. */
  write(vector: Vector, text: DataView, at: number): void {
    const { packed, spaced, single, spacedBlank } = this;
    let seen = 0;
    for (let i = 0; i < spaced.length; i += 2) {
      const bit = spaced[i];
      const place = at + spaced[i + 1];
      const low = vector[bit] | (vector[bit + 1] << 16);
      const high = vector[bit + 2] | (vector[bit + 3] << 16);
      seen |= low | high;
      text.setInt32(place, spacedBlank | low, true);
      text.setInt32(place + 4, spacedBlank | high, true);
    }
    for (let i = 0; i < packed.length; i += 2) {
      const bit = packed[i];
      const bits = vector[bit] | (vector[bit + 1] << 8) | (vector[bit + 2] << 16) | (vector[bit + 3] << 24);
      seen |= bits;
      text.setInt32(at + packed[i + 1], FOUR_ZEROS | bits);
    }
    for (let i = 0; i < single.length; i += 2)
      text.setUint8(at + single[i + 1], LEVEL_CHARS.charCodeAt(vector[single[i]]));
    if ((seen & ~FOUR_LOW_BITS) !== 0) this.writeLetters(vector, text, at);
  }

  /** Writes the packed and spaced bits again one by one, for the x and z among them. */
  private writeLetters(vector: Vector, text: DataView, at: number): void {
    const { packed, spaced } = this;
    const put = (place: number, bit: number): void =>
      text.setUint8(at + place, LEVEL_CHARS.charCodeAt(vector[bit]));
    for (let k = 0; k < 4; k++) {
      for (let i = 0; i < spaced.length; i += 2) put(spaced[i + 1] + 2 * k, spaced[i] + k);
      for (let i = 0; i < packed.length; i += 2) put(packed[i + 1] + 3 - k, packed[i] + k);
    }
  }
}

function wordChecks(bytes: Uint8Array, isCovered: Uint8Array): Int32Array {
  const checks: number[] = [];
  for (let place = 0; place < bytes.length; place++) {
    if (isCovered[place]) continue;
    let [mask, wanted] = [0, 0];
    bytes.subarray(place, place + 4).forEach((byte, i) => {
      mask |= (byte === 0 ? 0xfe : 0xff) << (8 * i);
      wanted |= (byte || ZERO) << (8 * i);
    });
    checks.push(place, mask, wanted);
    place += 3;
  }
  return Int32Array.from(checks);
}

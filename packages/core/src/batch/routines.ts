// The fixed routines around the gates. Each runs its loop at least once, and its addresses are in bytes.

import { assemble, FunctionBody, type Routine, Scalar, Simd } from "./assembler.ts";
import { SLOT_BYTES, SQUARE_BYTES, SQUARE_SLOTS } from "./layout.ts";

/** What is kept for each output: four counts of ones, then four hashes. */
export const Tally = { ones: 0, hashes: 16, bytes: 32 } as const;

/**
 * Up to 16 characters of a row whose digits are all in one word: the text with 0 for each digit; for each character the
 * byte of the word, and the bit of that byte, that make it a 1; the word's place; and the number of characters.
 */
export const Piece = { text: 0, byte: 16, bit: 32, word: 48, length: 52, bytes: 64 } as const;

/** `transpose(from, end, to)`: each square swaps its corners, then the corners of its quarters, and so on. */
function transpose(): FunctionBody {
  const [from, end, to] = [0, 1, 2];
  const body = new FunctionBody();
  const lines = Array.from({ length: 8 }, () => body.local());
  const moved = body.local();
  const swap = (low: number, high: number, shift: number): void => {
    const lowHalves = 0xffffffff / (2 ** shift + 1);
    body.get(low).integer(shift).simd(Simd.i32ShiftRight).get(high).simd(Simd.xor);
    body.words(lowHalves).simd(Simd.and).set(moved);
    body.get(high).get(moved).simd(Simd.xor).set(high);
    body.get(moved).integer(shift).simd(Simd.i32ShiftLeft).get(low).simd(Simd.xor).set(low);
  };
  // `count` lines that are `stride` apart are swapped among themselves while they fit in the processor's registers.
  const swapGroup = (source: number, first: number, count: number, stride: number): void => {
    const group = lines.slice(0, count);
    const offset = (i: number): number => (first + i * stride) * SLOT_BYTES;
    group.forEach((line, i) => body.get(source).access(Simd.load, offset(i)).set(line));
    for (let gap = count / 2; gap >= 1; gap /= 2)
      group.forEach((line, i) => (i & gap) === 0 && swap(line, group[i + gap], gap * stride));
    group.forEach((line, i) => body.get(to).get(line).access(Simd.store, offset(i)));
  };
  return body.repeat(from, end, () => {
    for (let first = 0; first < 4; first++) swapGroup(from, first, 8, 4);
    for (let first = 0; first < SQUARE_SLOTS; first += 4) swapGroup(to, first, 4, 1);
    body.advance(from, SQUARE_BYTES).advance(to, SQUARE_BYTES);
  });
}

/** `draw(lane, end, squaresBytes, state)`: steps xoroshiro128+ for each word of each lane's row, and stores its low half. */
function draw(): FunctionBody {
  const [lane, end, squaresBytes, state, word, rowEnd] = [0, 1, 2, 3, 4, 5];
  const body = new FunctionBody();
  const [s0, s1] = [body.local("i64"), body.local("i64")];
  const turned = (local: number, instruction: number, bits: number): FunctionBody =>
    body.get(local).integer(bits, Scalar.i64Constant).scalar(instruction);
  [s0, s1].forEach((local, i) =>
    body
      .get(state)
      .accessScalar(Scalar.i64Load, 8 * i)
      .set(local),
  );
  body.repeat(lane, end, () => {
    body.get(lane).set(word).get(lane).get(squaresBytes).add().set(rowEnd);
    body.repeat(word, rowEnd, () => {
      body.get(word).get(s0).get(s1).scalar(Scalar.i64Add).accessScalar(Scalar.i64StoreLow);
      body.get(s0).get(s1).scalar(Scalar.i64Xor).set(s1);
      turned(s0, Scalar.i64RotateLeft, 24).get(s1).scalar(Scalar.i64Xor);
      turned(s1, Scalar.i64ShiftLeft, 16).scalar(Scalar.i64Xor).set(s0);
      turned(s1, Scalar.i64RotateLeft, 37).set(s1).advance(word, SQUARE_BYTES);
    });
    body.advance(lane, Int32Array.BYTES_PER_ELEMENT);
  });
  [s0, s1].forEach((local, i) =>
    body
      .get(state)
      .get(local)
      .accessScalar(Scalar.i64Store, 8 * i),
  );
  return body;
}

/** `scramble(at, end)`: does to each drawn word what `Random.bits` does. */
function scramble(): FunctionBody {
  const [at, end] = [0, 1];
  const body = new FunctionBody();
  const [words, first, second] = [body.local(), body.local(), body.local()];
  const fold = (bits: number): FunctionBody =>
    body.set(words).get(words).integer(bits).simd(Simd.i32ShiftRight).get(words).simd(Simd.xor);
  body.words(0x85ebca6b).set(first).words(0xc2b2ae35).set(second);
  return body.repeat(at, end, () => {
    body.get(at).get(at).access(Simd.load);
    fold(16).get(first).simd(Simd.i32Multiply);
    fold(13).get(second).simd(Simd.i32Multiply);
    fold(16).access(Simd.store).advance(at, SLOT_BYTES);
  });
}

/** `tally(slot, end, tallies)`: counts the ones of each slot, and mixes it into its hashes. */
function tally(): FunctionBody {
  const [slot, end, tallies] = [0, 1, 2];
  const body = new FunctionBody();
  const [bits, hashes, multiplier] = [body.local(), body.local(), body.local()];
  body.words(0x9e3779b1).set(multiplier);
  return body.repeat(slot, end, () => {
    body.get(slot).access(Simd.load).set(bits);
    body.get(tallies).get(bits).simd(Simd.i8CountOnes).simd(Simd.i16AddPairs).simd(Simd.i32AddPairs);
    body.get(tallies).access(Simd.load, Tally.ones).simd(Simd.i32Add).access(Simd.store, Tally.ones);
    body.get(tallies).access(Simd.load, Tally.hashes).get(bits).simd(Simd.xor);
    body.get(multiplier).simd(Simd.i32Multiply).set(hashes);
    body.get(tallies).get(hashes).integer(15).simd(Simd.i32ShiftRight).get(hashes).simd(Simd.xor);
    body.access(Simd.store, Tally.hashes);
    body.advance(slot, SLOT_BYTES).advance(tallies, Tally.bytes);
  });
}

/** `spell(lane, end, pieces, piecesEnd, text)`: writes a row for each lane, and up to 15 stray bytes after the last. */
function spell(): FunctionBody {
  const [lane, end, pieces, piecesEnd, text, piece] = [0, 1, 2, 3, 4, 5];
  const body = new FunctionBody();
  const ones = body.local();
  body.words(0x01010101).set(ones);
  return body.repeat(lane, end, () => {
    body.get(pieces).set(piece);
    body.repeat(piece, piecesEnd, () => {
      body
        .get(text)
        .get(piece)
        .accessScalar(Scalar.i32Load, Piece.word)
        .get(lane)
        .add()
        .access(Simd.load32Splat);
      body.get(piece).access(Simd.load, Piece.byte).simd(Simd.i8Swizzle);
      body.get(piece).access(Simd.load, Piece.bit).simd(Simd.and).get(ones).simd(Simd.i8Min);
      body.get(piece).access(Simd.load, Piece.text).simd(Simd.or).access(Simd.store);
      body.get(piece).accessScalar(Scalar.i32Load, Piece.length).get(text).add().set(text);
      body.advance(piece, Piece.bytes);
    });
    body.advance(lane, Int32Array.BYTES_PER_ELEMENT);
  });
}

export type Routines = Record<"transpose" | "draw" | "scramble" | "tally" | "spell", Routine>;

let instantiate: ((memory: WebAssembly.Memory) => Routines) | undefined;

export function routinesOver(memory: WebAssembly.Memory): Routines {
  instantiate ??= assemble({
    transpose: transpose(),
    draw: draw(),
    scramble: scramble(),
    tally: tally(),
    spell: spell(),
  });
  return instantiate(memory);
}

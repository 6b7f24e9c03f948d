import type { LaneBlock } from "./block.ts";
import { FRAME_LANES, type Side, SLOT_BYTES, SQUARE_BYTES } from "./layout.ts";
import { Piece } from "./routines.ts";

const TEXT_BYTES = 1 << 17;
const ZERO = 0x30;

/** The text of a row, with DIGIT_MARK for each digit. `digits` says which of them each input bit, then each output bit, is. */
export interface RowForm {
  readonly text: string;
  readonly digits: readonly number[];
}

/** By digit: the address of its word in the first lane's rows, and its bit there. */
function sourcesOf({ inputs, outputs }: LaneBlock, digits: readonly number[]): [word: number, bit: number][] {
  const source = ({ rows }: Side, bit: number): [number, number] => [
    rows * SLOT_BYTES + (bit >> 5) * SQUARE_BYTES,
    bit & 31,
  ];
  const sources = new Array<[number, number]>(digits.length);
  digits.forEach((digit, bit) => {
    sources[digit] = bit < inputs.width ? source(inputs, bit) : source(outputs, bit - inputs.width);
  });
  return sources;
}

/** Cuts a row into the pieces that routines.ts describes. */
function cutPieces(text: Uint8Array, sources: readonly [word: number, bit: number][]): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  for (let start = 0, digit = 0; start < text.length;) {
    const piece = new Uint8Array(Piece.bytes);
    let [length, word] = [0, -1];
    for (; length < SLOT_BYTES && start + length < text.length; length++) {
      piece[Piece.text + length] = text[start + length] || ZERO;
      if (text[start + length] !== 0) continue;
      if (word >= 0 && word !== sources[digit][0]) break;
      const [address, bit] = sources[digit++];
      word = address;
      piece[Piece.byte + length] = bit >> 3;
      piece[Piece.bit + length] = 1 << (bit & 7);
    }
    new Int32Array(piece.buffer, Piece.word).set([Math.max(0, word), length]);
    pieces.push(piece);
    start += length;
  }
  return pieces;
}

/** Returns a function that gives the text of the block's rows from `start` up to `end` to `write`, in a reused array. */
export function rowSpeller(
  block: LaneBlock,
  form: RowForm,
  write: (rows: Uint8Array) => void,
): (start: number, end: number) => void {
  const text = new TextEncoder().encode(form.text);
  const pieces = cutPieces(text, sourcesOf(block, form.digits));
  const capacity = Math.ceil(TEXT_BYTES / text.length);
  const table = block.reserve(pieces.length * Piece.bytes);
  const buffer = block.reserve(capacity * text.length + SLOT_BYTES);
  pieces.forEach((piece, i) => new Uint8Array(block.memory.buffer).set(piece, table + i * Piece.bytes));
  return (start, end) => {
    for (let lane = start, held = 0; lane < end;) {
      const rows = Math.min(end - lane, capacity - held, FRAME_LANES - (lane % FRAME_LANES));
      const first = Math.floor(lane / FRAME_LANES) * block.frameBytes + 4 * (lane % FRAME_LANES);
      const tableEnd = table + pieces.length * Piece.bytes;
      block.routines.spell(first, first + 4 * rows, table, tableEnd, buffer + held * text.length);
      lane += rows;
      held += rows;
      if (held < capacity && lane < end) continue;
      write(new Uint8Array(block.memory.buffer, buffer, held * text.length));
      held = 0;
    }
  };
}

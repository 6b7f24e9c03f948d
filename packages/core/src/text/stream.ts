import { formatCount, InputError } from "../support/errors.ts";
import { decodeBytes, detectEncoding, type Encoding, plainText, refuseBinary } from "./decode.ts";

/** A file that is read once, piece by piece, so that it need not fit in memory. No piece may be reused. */
export interface SourceStream {
  readonly name: string;
  readonly chunks: Iterable<Uint8Array>;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

const MAX_LINE_BYTES = 64_000_000;
/** Enough to show the encoding. */
const HEAD_BYTES = 4096;

function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((start, piece) => (joined.set(piece, start), start + piece.length), 0);
  return joined;
}

/** Reads pieces until `isEnough`, and returns them joined, with a stream of all the pieces that follow. */
export function splitHead(
  pieces: Iterable<Uint8Array>,
  isEnough: (latest: Uint8Array) => boolean,
): { head: Uint8Array; rest: Iterable<Uint8Array> } {
  const iterator = pieces[Symbol.iterator]();
  const taken: Uint8Array[] = [];
  for (let next = iterator.next(); !next.done; next = iterator.next()) {
    taken.push(next.value);
    if (isEnough(next.value)) break;
  }
  return { head: joinBytes(taken), rest: { [Symbol.iterator]: () => iterator } };
}

export function* prepend<T>(first: T, rest: Iterable<T>): Generator<T, void> {
  yield first;
  yield* rest;
}

function* toUtf8(chunks: Iterable<Uint8Array>, encoding: Encoding): Generator<Uint8Array, void> {
  const encoder = new TextEncoder();
  const utf16 = encoding.startsWith("utf-16") ? new TextDecoder(encoding) : undefined;
  let spare: Uint8Array = new Uint8Array(0);
  for (const chunk of chunks) {
    const bytes = joinBytes([spare, chunk]);
    const whole = bytes.subarray(0, utf16 ? undefined : bytes.length & ~3);
    spare = bytes.subarray(whole.length);
    yield encoder.encode(utf16 ? utf16.decode(whole, { stream: true }) : decodeBytes(whole, encoding));
  }
}

/** The length of a chunk's whole lines. A carriage return at its very end may yet be followed by a line feed. */
function wholeLength(chunk: Uint8Array): number {
  const afterFeed = chunk.lastIndexOf(LINE_FEED) + 1;
  return afterFeed > 0 ? afterFeed : chunk.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN) + 1;
}

/**
 * A text file as blocks of whole lines, each with its line end, in an encoding in which ASCII stands for itself.
 * `blockText` decodes any run of lines. Throws an InputError for a binary file or an absurdly long line.
 */
export function* lineBlocks({ name, chunks }: SourceStream): Generator<Uint8Array, void> {
  let size = 0;
  const { head, rest } = splitHead(chunks, (chunk) => (size += chunk.length) >= HEAD_BYTES);
  const encoding = detectEncoding(head);
  refuseBinary({ name, bytes: head }, decodeBytes(head.subarray(0, HEAD_BYTES), encoding));
  const all = prepend(head, rest);
  let [unfinished, unfinishedBytes]: [Uint8Array[], number] = [[], 0];
  for (const chunk of encoding === "utf-8" ? all : toUtf8(all, encoding)) {
    const length = wholeLength(chunk);
    if (length > 0) {
      yield joinBytes([...unfinished, chunk.subarray(0, length)]);
      [unfinished, unfinishedBytes] = [[], 0];
    }
    unfinished.push(chunk.subarray(length));
    if ((unfinishedBytes += chunk.length - length) > MAX_LINE_BYTES) {
      throw new InputError(
        `A line is longer than the limit of ${formatCount(MAX_LINE_BYTES)} bytes. Is this the right file?`,
        { file: name },
      );
    }
  }
  if (unfinishedBytes > 0) yield joinBytes([...unfinished, Uint8Array.of(LINE_FEED)]);
}

export function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === CARRIAGE_RETURN;
}

/** Where the line that holds `at` ends, before its line end. */
export function lineEnd(block: Uint8Array, at: number): number {
  while (!isLineEnd(block[at])) at++;
  return at;
}

/** Where the next line starts, given where one ends. */
export function nextLineStart(block: Uint8Array, end: number): number {
  return block[end] === CARRIAGE_RETURN && block[end + 1] === LINE_FEED ? end + 2 : end + 1;
}

export function blockText(bytes: Uint8Array): string {
  return plainText(decodeBytes(bytes, "utf-8"));
}

/** The lines of a block, without their ends. */
export function blockLines(block: Uint8Array): string[] {
  return blockText(block)
    .split(/\r\n|\r|\n/)
    .slice(0, -1);
}

import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { formatCount, InputError, type SourceFile, type SourceStream } from "@tickwave/core";
import { waitForPipe } from "./terminal.ts";

/** For a file that is held whole, after it is uncompressed. A little under the longest string that Node can make. */
const MAX_FILE_BYTES = 500_000_000;
const CHUNK_BYTES = 1 << 16;
const STANDARD_INPUT = 0;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of that path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

/** An operating-system error in plain words. */
export function fileError(action: "read" | "write", path: string, error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action} "${path}": ${REASONS[code] ?? message}.`);
}

/** Fills as much of a new chunk as the file has left. */
function readChunk(descriptor: number): Uint8Array {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let length = 0;
  for (let got = -1; got !== 0 && length < chunk.length;) {
    try {
      got = readSync(descriptor, chunk, length, chunk.length - length, null);
      length += got;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") break;
      if (code !== "EAGAIN") throw error;
      waitForPipe();
    }
  }
  return chunk.subarray(0, length);
}

function* rawChunks(path: string): Generator<Uint8Array, void> {
  let descriptor = STANDARD_INPUT;
  try {
    if (path !== "-") descriptor = openSync(path, "r");
    for (let isFull = true; isFull;) {
      const chunk = readChunk(descriptor);
      isFull = chunk.length === CHUNK_BYTES;
      yield chunk;
    }
  } catch (error) {
    throw fileError("read", path, error);
  } finally {
    if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
  }
}

function tooLarge(path: string, advice: string): InputError {
  return new InputError(
    `Cannot read "${path}": it holds more than the limit of ${formatCount(MAX_FILE_BYTES)} bytes. ${advice}`,
  );
}

function gather(path: string, chunks: Iterable<Uint8Array>, pieces: Uint8Array[] = []): Uint8Array {
  let size = 0;
  for (const chunk of chunks) {
    if ((size += chunk.length) > MAX_FILE_BYTES) throw tooLarge(path, "Is it the right file?");
    pieces.push(chunk);
  }
  return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
}

function gunzip(path: string, bytes: Uint8Array): Uint8Array {
  const { gunzipSync } = createRequire(import.meta.url)("node:zlib") as typeof import("node:zlib");
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES });
  } catch (error) {
    if (error instanceof RangeError)
      throw tooLarge(path, "A stimulus of any length can be piped in from zcat.");
    throw new InputError(`Cannot read "${path}": its gzip data is damaged or cut short.`);
  }
}

/** A gzip file, known by its first two bytes, is uncompressed whole. */
function* plainChunks(path: string): Generator<Uint8Array, void> {
  const chunks = rawChunks(path);
  let isFirst = true;
  for (const chunk of chunks) {
    if (isFirst && chunk[0] === 0x1f && chunk[1] === 0x8b) {
      const bytes = gunzip(path, gather(path, chunks, [chunk]));
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
    } else yield chunk;
    isFirst = false;
  }
}

/** A file to be read piece by piece, and uncompressed if it is gzip; `-` is standard input. */
export function streamSource(path: string): SourceStream {
  return { name: path === "-" ? "standard input" : path, chunks: plainChunks(path) };
}

/** As `streamSource`, but reads the whole file. */
export function readSource(path: string): SourceFile {
  const { name, chunks } = streamSource(path);
  return { name, bytes: gather(path, chunks) };
}

/** In lower case and with its dot, looking through `.gz`. */
export function extensionOf(path: string): string {
  return /\.[^./\\]+$/.exec(path.toLowerCase().replace(/\.gz$/, ""))?.[0] ?? "";
}

/** Whether two paths lead to one regular file. */
export function isSameFile(...paths: [string, string]): boolean {
  if (!paths.every((path) => existsSync(path))) return false;
  const [a, b] = paths.map((path) => statSync(path, { bigint: true }));
  return a.isFile() && a.dev === b.dev && a.ino === b.ino;
}

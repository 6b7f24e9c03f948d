import type { SourceFile } from "../formats/format.ts";
import { InputError } from "../support/errors.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** Longest first, since UTF-32's little-endian mark begins with UTF-16's. */
const BYTE_ORDER_MARKS: readonly (readonly [Encoding, string])[] = [
  ["utf-32le", "\xff\xfe\0\0"],
  ["utf-32be", "\0\0\xfe\xff"],
  ["utf-16le", "\xff\xfe"],
  ["utf-16be", "\xfe\xff"],
];

/** How the binary files begin that people take for text, and what to do about each. */
const BINARY_KINDS: readonly (readonly [start: string, advice: string])[] = [
  ["PK\x03\x04", "This is a spreadsheet workbook or a zip archive, not text. Save it as CSV, or unzip it."],
  ["\xd0\xcf\x11\xe0", "This is an Office document, not text. Save it as CSV."],
  ["MATLAB 5.0 MAT", "This is a binary MAT-file, not text. Save it with writematrix or save -ascii."],
  ["MATLAB 7.3 MAT", "This is a binary MAT-file, not text. Save it with writematrix or save -ascii."],
  ["\x93NUMPY", "This is a binary NumPy file, not text. Save it with numpy.savetxt."],
  ["%PDF-", "This is a PDF document, not text. Copy the data into a plain text file."],
  ["{\\rtf", "This is a rich-text document. Save it as plain text."],
];

/** Windows-1252 from 0x80 to 0x9f. Some Node releases decode that code page as Latin-1, which lacks these. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLE_BYTES = 4096;
const CTRL_Z = "\x1a";

function startsWith(bytes: Uint8Array, start: string): boolean {
  return [...start].every((char, i) => bytes[i] === char.charCodeAt(0));
}

/** The encoding of a file that begins with `head`. "utf-8" also stands for the one-byte code pages. */
export function detectEncoding(head: Uint8Array): Encoding {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(head, mark));
  if (marked) return marked[0];
  // Our files are mostly ASCII, so a wide encoding shows in which bytes of every four are zero.
  const sample = head.subarray(0, SAMPLE_BYTES);
  const isZero = [0, 1, 2, 3].map((lane) => {
    const bytes = sample.filter((_, i) => i % 4 === lane);
    return 2 * bytes.filter((byte) => byte === 0).length > bytes.length ? "0" : "x";
  });
  const patterns: Record<string, Encoding> = {
    x0x0: "utf-16le",
    "0x0x": "utf-16be",
    x000: "utf-32le",
    "000x": "utf-32be",
  };
  return patterns[isZero.join("")] ?? "utf-8";
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => {
    const point = view.getUint32(4 * i, isLittleEndian);
    return point > 0x10ffff ? "\0" : String.fromCodePoint(point);
  }).join("");
}

/** Decodes whole characters, and leaves line ends alone. Bytes that are not UTF-8 are taken as Windows-1252. */
export function decodeBytes(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === "utf-32le" || encoding === "utf-32be") return decodeUtf32(bytes, encoding === "utf-32le");
  if (encoding !== "utf-8") return new TextDecoder(encoding).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!text.includes("\ufffd")) return text;
  // A stray byte does not make a UTF-8 file anything else.
  const [faults, wide] = [/\ufffd/g, /[\x80-\ufffc]/g].map(
    (chars) => text.length - text.replace(chars, "").length,
  );
  if (wide >= faults || startsWith(bytes, "\xef\xbb\xbf")) return text;
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_EXTRAS[char.charCodeAt(0) - 0x80]);
}

/** Makes non-breaking spaces plain, and drops what cannot be seen: zero-width characters and DOS's Ctrl-Z. */
export function plainText(text: string): string {
  return text
    .replaceAll(CTRL_Z, "")
    .replace(/[\u00a0\u2007\u2009\u202f\u3000]/g, " ")
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, "");
}

/** Throws an InputError unless a file that begins with `bytes`, which decode to `text`, is text. */
export function refuseBinary({ name, bytes }: SourceFile, text: string): void {
  const advice = BINARY_KINDS.find(([start]) => startsWith(bytes, start))?.[1];
  if (advice === undefined && !text.includes("\0")) return;
  throw new InputError(advice ?? "This is a binary file, not text. Save it as UTF-8 text.", { file: name });
}

/**
 * A file's text with `\n` line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark.
 * Throws an InputError for a binary file.
 */
export function decodeText(file: SourceFile): string {
  const text = decodeBytes(file.bytes, detectEncoding(file.bytes));
  refuseBinary(file, text);
  return plainText(text).replace(/\r\r\n|\r\n?/g, "\n");
}

/** Shortens a piece of a user's file for a message. */
export function excerpt(text: string, most = 40): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

import { decodeText, InputError, type SourceFile } from "@tickwave/core";

const SNIFFED_BYTES = 1 << 16;

/** What each format's text has near its start. The first that matches wins. */
const SIGNS: readonly (readonly [extension: string, sign: RegExp])[] = [
  [".json", /^\s*\{/],
  [".aag", /^aag \d/],
  [".qasm", /^[ \t]*OPENQASM\b/m],
  [".real", /^[ \t]*\.numvars\b/m],
  [".blif", /^[ \t]*\.(?:model|names|inputs)\b/m],
  [".qca", /^\[(?:VERSION|TYPE:DESIGN)\]/m],
  [".fgl", /<fgl\b/],
  [".v", /^[ \t]*(?:\(\*.*\*\)[ \t]*)?module\s/m],
  [".bench", /^[ \t]*(?:INPUT|OUTPUT)[ \t]*\(/im],
];

/** The extension that a design with none, such as standard input, would have. Throws an InputError if that is unclear. */
export function sniffExtension({ name, bytes }: SourceFile): string {
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "aig ") return ".aig";
  const text = decodeText({ name, bytes: bytes.subarray(0, SNIFFED_BYTES) });
  const found = SIGNS.find(([, sign]) => sign.test(text));
  if (found) return found[0];
  const message =
    bytes.length === 0 ? "It is empty." : "Its format is unclear. Name it, like --design-format v.";
  throw new InputError(message, { file: name });
}

import type { SourceFile } from "../formats/format.ts";

/** A file's text with `\n` line ends. */
export function decodeText({ bytes }: SourceFile): string {
  return new TextDecoder().decode(bytes).replace(/\r\n?/g, "\n");
}

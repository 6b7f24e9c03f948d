import { didYouMean, InputError, listNames } from "../support/errors.ts";
import { decodeText, excerpt } from "../text/index.ts";
import type { SourceFile } from "./format.ts";

/** A netlist to read: its text, or a file, whose name then appears in messages. */
export type NetlistSource = string | SourceFile;

/** The text, with `\n` line ends, and the file's name if there is one. */
export function openSource(source: NetlistSource): { text: string; file: string | undefined } {
  if (typeof source !== "string") return { text: decodeText(source), file: source.name };
  return { text: source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"), file: undefined };
}

/** A file's name without its folder and extensions, which names the design where the format does not. */
export function stemOf(file: string | undefined): string {
  return file?.split(/[\\/]/).at(-1)?.split(".")[0] || "top";
}

/** Quotes a piece of a file for a message, cut short and with control characters made visible. */
export function quoted(text: string): string {
  return JSON.stringify(excerpt(text));
}

/** The module that the user asked for. */
export function pickModule<T>(modules: ReadonlyMap<string, T>, wanted: string): T {
  const found = modules.get(wanted);
  if (found !== undefined) return found;
  const names = [...modules.keys()];
  throw new InputError(
    `There is no module "${wanted}".${didYouMean(wanted, names)} The file has ${listNames(names)}.`,
  );
}

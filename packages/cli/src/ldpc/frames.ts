import { formatBits, type LdpcCode } from "@tickwave/codes";
import {
  decodeText,
  InputError,
  locating,
  readBitRows,
  readNumberRows,
  type SourceFile,
} from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { readSource } from "../io/read.ts";

/** The LLR of a bit that comes with no soft value: that of a binary symmetric channel with p = 0.018. */
const HARD_LLR = 4;

/** So long a run of 0s and 1s is no number. */
const LEAST_WORD_DIGITS = 16;

export interface ReceivedFrame {
  /** One for each column. */
  readonly llrs: ArrayLike<number>;
  /** Set if the frame was written as a word of bits. */
  readonly word?: string;
}

/** Lets an argument such as `-1.5,2,3` pass as a frame, where it would be taken for an option. */
export function acceptNegativeFrames(command: Command): Command {
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) =>
    parseOptions(args.map((arg) => (/^-(?:\.?\d|inf\b)/i.test(arg) ? ` ${arg}` : arg)));
  return command;
}

function holdsWords(file: SourceFile, { sent }: LdpcCode): boolean {
  const digits = Math.max(2, Math.min(sent.length, LEAST_WORD_DIGITS));
  return new RegExp(`^[ \\t"']*(?:0b)?[01]{${digits},}[ \\t"']*$`, "m").test(decodeText(file));
}

function readWordFrames(file: SourceFile, code: LdpcCode): ReceivedFrame[] {
  return readBitRows(file).map(({ line, bits }) => ({
    word: formatBits(bits),
    llrs: locating({ file: file.name, line }, () =>
      code.fullFrame(Array.from(bits, (bit) => (bit ? -HARD_LLR : HARD_LLR))),
    ),
  }));
}

function readLlrFrames(file: SourceFile, code: LdpcCode, context: Context): ReceivedFrame[] {
  const rows = readNumberRows(file, code.sent.length);
  if (rows.length === 0)
    throw new InputError("There is no frame here. Write one a line.", { file: file.name });
  const frames = rows.map(({ line, values }) => ({
    llrs: locating({ file: file.name, line }, () => code.fullFrame(values)),
  }));
  const areBits = rows.every(({ values }) => values.every((value) => value === 0 || value === 1));
  if (areBits && rows.some(({ values }) => values.includes(1) && values.includes(0))) {
    context.warn(
      `Every value in ${file.name} is 0 or 1, and is read as an LLR. If they are bits, write them with no separators.`,
    );
  }
  return frames;
}

/** The frames among the arguments, then those on standard input if one argument is `-`, then those in `input`. */
export function readFrames(
  given: readonly string[],
  input: string | undefined,
  code: LdpcCode,
  context: Context,
): ReceivedFrame[] {
  const typed = given.filter((argument) => argument !== "-");
  const files = [
    ...(typed.length > 0
      ? [{ name: "the arguments", bytes: new TextEncoder().encode(typed.join("\n")) }]
      : []),
    ...(typed.length < given.length ? [readSource("-")] : []),
    ...(input === undefined ? [] : [readSource(input)]),
  ];
  if (files.length === 0)
    throw new InputError(`Give at least one frame of ${code.sent.length} LLRs, or --input FILE.`);
  return files.flatMap((file) =>
    holdsWords(file, code) ? readWordFrames(file, code) : readLlrFrames(file, code, context),
  );
}

import { formatBits, toBits } from "@tickwave/codes";
import { InputError, readBitRows } from "@tickwave/core";
import { readSource } from "../io/read.ts";
import { lostZerosHint } from "../load/code.ts";

/** The words that a command takes. */
export interface WordShape {
  readonly noun: string;
  readonly length: number;
}

function readWordFile(path: string, { noun, length }: WordShape): string[] {
  const file = readSource(path);
  const rows = readBitRows(file);
  if (rows.length === 0)
    throw new InputError(`There is no ${noun} here. Write one a line.`, { file: file.name });
  return rows.map((row) => {
    if (row.bits.length === length) return formatBits(row.bits);
    throw new InputError(
      `This ${noun} has ${row.bits.length} bit${row.bits.length === 1 ? "" : "s"}, but must have ${length}.${lostZerosHint(row, length)}`,
      { file: file.name, line: row.line },
    );
  });
}

/** The words among the arguments, where `-` stands for standard input, then those in `input`. All are checked first. */
export function readWords(given: readonly string[], input: string | undefined, shape: WordShape): string[] {
  if (given.length === 0 && input === undefined) {
    throw new InputError(`Give at least one ${shape.noun} of ${shape.length} bits, or --input FILE.`);
  }
  const words = given.flatMap((word) => {
    if (word === "-") return readWordFile(word, shape);
    return formatBits(toBits(word.replace(/^\s*0b|[\s_,]/g, ""), shape.length, shape.noun));
  });
  return input === undefined ? words : words.concat(readWordFile(input, shape));
}

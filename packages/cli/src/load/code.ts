import { statSync } from "node:fs";
import { basename } from "node:path";
import { BlockCode, codeWarnings, exampleCodeNames, namedCode } from "@tickwave/codes";
import { type BitRow, InputError, locating, readBitRows, type SourceFile } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { readSource } from "../io/read.ts";

export interface CodeFlags {
  readonly parityCheck?: boolean;
}

/** Adds the `<code>` argument, and the option that says how to read it. */
export function addCodeArgument(command: Command): Command {
  return command
    .argument("<code>", "a name such as hamming-7-4, or a file that holds a matrix")
    .option("--parity-check", "the code's matrix file holds H, not G");
}

/** Whether something other than a folder lies at `path`. */
export function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Whether `spec` is meant as the name of a code: it starts as one does, and is no file. */
export function isCodeName(spec: string): boolean {
  const familyOf = (name: string): string => name.toLowerCase().split("-")[0];
  return !isPath(spec) && exampleCodeNames().some((name) => familyOf(name) === familyOf(spec));
}

function isPath(spec: string): boolean {
  return spec === "-" || /[./\\]/.test(spec) || isFile(spec);
}

/** What to add where a row is too short and might have been a number in a spreadsheet. */
export function lostZerosHint({ bits, isPacked }: BitRow, length: number): string {
  const looksLikeNumber = isPacked && (bits[0] === 1 || bits.length === 1);
  return looksLikeNumber && bits.length < length
    ? " If a spreadsheet dropped leading zeros, put them back."
    : "";
}

function readMatrixCode(file: SourceFile, { parityCheck }: CodeFlags): BlockCode {
  const rows = readBitRows(file);
  const longest = rows.reduce((best, row) => (row.bits.length > best.bits.length ? row : best), rows[0]);
  const short = rows.find(({ bits }) => bits.length < longest.bits.length);
  if (short) {
    throw new InputError(
      `This row has ${short.bits.length} entries, but the one on line ${longest.line} has ${longest.bits.length}. ` +
        `All rows must be equally long.${lostZerosHint(short, longest.bits.length)}`,
      { file: file.name, line: short.line },
    );
  }
  const matrix = rows.map(({ bits }) => bits);
  const options = { name: basename(file.name).replace(/(?<=.)(\.[^.]+)?(\.gz)?$/i, "") };
  return locating({ file: file.name }, () =>
    parityCheck ? BlockCode.fromParityCheck(matrix, options) : BlockCode.fromGenerator(matrix, options),
  );
}

/** Loads a `<code>`, by name or from a matrix file, and warns of its flaws. */
export function loadCode(spec: string, flags: CodeFlags, context: Context): BlockCode {
  const isNamed = !isPath(spec);
  const code = isNamed ? namedCode(spec) : readMatrixCode(readSource(spec), flags);
  if (isNamed && flags.parityCheck)
    context.warn("--parity-check has no effect on a code that is given by name.");
  for (const warning of codeWarnings(code)) context.warn(warning);
  return code;
}

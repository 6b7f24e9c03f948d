import { statSync } from "node:fs";
import { basename } from "node:path";
import {
  BlockCode,
  blockCodeOf,
  codeWarnings,
  exampleCodeNames,
  Gf2Matrix,
  LdpcCode,
  namedCode,
  readAlist,
  readQc,
  wimaxCode,
} from "@tickwave/codes";
import { type BitRow, InputError, locating, readBitRows, type SourceFile } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { extensionOf, readSource } from "../io/read.ts";

export interface CodeFlags {
  readonly parityCheck?: boolean;
}

const LDPC_EXAMPLES = ["wimax-576-288", "wimax-576-480"];
const LDPC_READERS = new Map([
  [".alist", readAlist],
  [".qc", readQc],
]);

/** Adds the `<code>` argument, and the option that says how to read it. */
export function addCodeArgument(command: Command): Command {
  return command
    .argument("<code>", "a name such as hamming-7-4, or a file: .alist, .qc, or a matrix as text")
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
  return !isPath(spec) && isOfFamily(spec, [...exampleCodeNames(), ...LDPC_EXAMPLES]);
}

function isOfFamily(spec: string, examples: readonly string[]): boolean {
  const familyOf = (name: string): string => name.toLowerCase().split("-")[0];
  return examples.some((name) => familyOf(name) === familyOf(spec));
}

export function isPath(spec: string): boolean {
  return spec === "-" || /[./\\]/.test(spec) || isFile(spec);
}

/** What to add where a row is too short and might have been a number in a spreadsheet. */
export function lostZerosHint({ bits, isPacked }: BitRow, length: number): string {
  const looksLikeNumber = isPacked && (bits[0] === 1 || bits.length === 1);
  return looksLikeNumber && bits.length < length
    ? " If a spreadsheet dropped leading zeros, put them back."
    : "";
}

function readMatrix(file: SourceFile): Uint8Array[] {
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
  return rows.map(({ bits }) => bits);
}

function nameFrom(path: string): string {
  return basename(path).replace(/(?<=.)(\.[^.]+)?(\.gz)?$/i, "");
}

export function readMatrixCode(file: SourceFile, { parityCheck }: CodeFlags): BlockCode {
  const [matrix, options] = [readMatrix(file), { name: nameFrom(file.name) }];
  return locating({ file: file.name }, () =>
    parityCheck ? BlockCode.fromParityCheck(matrix, options) : BlockCode.fromGenerator(matrix, options),
  );
}

function loadByName(name: string, flags: CodeFlags, context: Context): BlockCode | LdpcCode {
  const code = isOfFamily(name, LDPC_EXAMPLES) ? wimaxCode(name) : namedCode(name, LDPC_EXAMPLES);
  if (flags.parityCheck) context.warn("--parity-check has no effect on a code that is given by name.");
  return code;
}

function loadFromFile(path: string, flags: CodeFlags, context: Context): BlockCode | LdpcCode {
  const [file, readLdpc] = [readSource(path), LDPC_READERS.get(extensionOf(path))];
  return readLdpc ? readLdpc(file, context.warn) : readMatrixCode(file, flags);
}

/** Loads a `<code>`, by name or from a matrix file, as the kind that it is, and warns of a block code's flaws. */
export function loadAnyCode(spec: string, flags: CodeFlags, context: Context): BlockCode | LdpcCode {
  const code = (isPath(spec) ? loadFromFile : loadByName)(spec, flags, context);
  if (code instanceof BlockCode) for (const warning of codeWarnings(code)) context.warn(warning);
  return code;
}

/** Any code as a block code. One that came from a file is named after it. */
export function asBlockCode(code: BlockCode | LdpcCode): BlockCode {
  return code instanceof BlockCode ? code : blockCodeOf(code, nameFrom(code.name));
}

/** Loads any `<code>` as a block code. */
export function loadCode(spec: string, flags: CodeFlags, context: Context): BlockCode {
  return asBlockCode(loadAnyCode(spec, flags, context));
}

/** Loads any `<code>` as checks for the min-sum decoder. A file of H keeps its rows as written, dependent ones too. */
export function loadChecks(spec: string, flags: CodeFlags, context: Context): LdpcCode {
  const checksOf = (name: string, matrix: Gf2Matrix): LdpcCode =>
    new LdpcCode({ name, n: matrix.columns, rows: matrix.ones() });
  if (flags.parityCheck && isPath(spec) && !LDPC_READERS.has(extensionOf(spec))) {
    const file = readSource(spec);
    const rows = readMatrix(file);
    return locating({ file: file.name }, () => checksOf(nameFrom(file.name), Gf2Matrix.fromRows(rows)));
  }
  const code = loadAnyCode(spec, flags, context);
  return code instanceof LdpcCode ? code : checksOf(code.name, code.parityCheck);
}

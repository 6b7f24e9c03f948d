import { locating, type SourceFile } from "@tickwave/core";
import { checkMatrixSize, type LdpcCode } from "../code.ts";
import { quasiCyclicCode, ZERO_BLOCK } from "../quasi-cyclic.ts";
import { IntegerLines } from "./lines.ts";

function readShifts(lines: IntegerLines, row: number, columns: number): readonly number[] {
  const { line, values } = lines.take(`block row ${row}`);
  if (values.length !== columns) {
    throw lines.error(
      line,
      `Block row ${row} has ${values.length} entries, but the header gives ${columns} block columns.`,
    );
  }
  const stray = values.find((shift) => shift < ZERO_BLOCK);
  if (stray === undefined) return values;
  throw lines.error(line, `${stray} is no shift. Write 0 or more, or ${ZERO_BLOCK} for a block of zeros.`);
}

function readSentFlags(lines: IntegerLines, columns: number): boolean[] | undefined {
  if (!lines.peek()) return undefined;
  const { line, values } = lines.take("the puncturing flags");
  if (values.length !== columns || !values.includes(1) || values.some((flag) => flag !== 0 && flag !== 1)) {
    throw lines.error(
      line,
      `After the base matrix only a line of ${columns} flags can follow: 1 for a block that is sent, as some must be, and 0 for a punctured one.`,
    );
  }
  lines.finish("the puncturing flags");
  return values.map((flag) => flag === 1);
}

/** Reads a quasi-cyclic base matrix in AFF3CT's .qc form. Throws an InputError at the line of any fault. */
export function readQc(file: SourceFile): LdpcCode {
  const lines = new IntegerLines(file);
  const header = lines.header(["the block columns", "the block rows", "the block size"], 1);
  const [columns, rows, z] = header.values;
  const place = { file: file.name, line: header.line };
  locating(place, () => checkMatrixSize({ columns: columns * z, rows: rows * z }));
  const shifts = Array.from({ length: rows }, (_, row) => readShifts(lines, row + 1, columns));
  const isSent = readSentFlags(lines, columns);
  return locating(place, () => quasiCyclicCode(file.name, { shifts, z, isSent }));
}

import { InputError, type NumberRow, readNumberRows, type SourceFile } from "@tickwave/core";

/** The lines of a file of whole numbers, taken one after another. Blank lines and comments are passed over. */
export class IntegerLines {
  private readonly rows: readonly NumberRow[];
  private position = 0;

  /** Throws an InputError at the first value that is not a whole number. */
  constructor(private readonly file: SourceFile) {
    this.rows = readNumberRows(file);
    for (const { line, values } of this.rows) {
      const stray = values.find((value) => !Number.isSafeInteger(value));
      if (stray !== undefined)
        throw this.error(line, `${stray} cannot stand here: sizes and indices are whole numbers.`);
    }
  }

  peek(): NumberRow | undefined {
    return this.rows.at(this.position);
  }

  /** Throws an InputError, which names `what` was wanted, at the end of the file. */
  take(what: string): NumberRow {
    const row = this.peek();
    if (!row) throw this.error(this.rows.at(-1)?.line ?? 1, `The file ends before ${what}. Is it cut short?`);
    this.position++;
    return row;
  }

  /** A line of exactly one number, `least` or more, for each of `names`. */
  header(names: readonly string[], least: number): NumberRow {
    const what = `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
    const row = this.take(what);
    if (row.values.length === names.length && row.values.every((value) => value >= least)) return row;
    throw this.error(
      row.line,
      `This line must hold ${names.length} numbers, each ${least} or more: ${what}.`,
    );
  }

  /** Throws an InputError if a line is left after `last`. */
  finish(last: string): void {
    const extra = this.peek();
    if (extra)
      throw this.error(extra.line, `This line comes after ${last}. Remove it, or correct the header.`);
  }

  error(line: number, message: string): InputError {
    return new InputError(message, { file: this.file.name, line });
  }
}

import { basename } from "node:path";
import { InputError, readTable, type TextRow } from "@tickwave/core";
import type { BerJob } from "../campaign/schema.ts";
import { readSource } from "../io/read.ts";

export interface ReferencePoint {
  /** p, or Eb/N0 in decibels. */
  readonly noise: number;
  readonly fer: number | undefined;
  readonly ber: number | undefined;
}

export interface ReferenceCurve {
  readonly name: string;
  readonly points: readonly ReferencePoint[];
}

const NOISE_COLUMNS = { awgn: ["ebn0_db", "ebn0", "Eb/N0", "Eb/N0 (dB)"], bsc: ["p"] };
const RATE_COLUMNS = ["fer", "ber"];

/** Reads error rates from a table with a column `ebn0_db` or `p`, and `fer`, `ber` or both. */
export async function readReferenceCurve(path: string, channel: BerJob["channel"]): Promise<ReferenceCurve> {
  const table = await readTable(readSource(path), [...Object.values(NOISE_COLUMNS).flat(), ...RATE_COLUMNS]);
  const noise = table.column(...NOISE_COLUMNS[channel]);
  const [fer, ber] = RATE_COLUMNS.map((name) => table.findColumn(name));
  if ((fer ?? ber) === undefined || table.rows.length === 0)
    throw new InputError(
      'There are no error rates here. Give them in a column "fer" or "ber".',
      table.placeOf(),
    );

  function rateIn(row: TextRow, column: number | undefined): number | undefined {
    if (column === undefined || row.cells[column] === "") return undefined;
    const rate = table.number(row, column);
    if (rate >= 0 && rate <= 1) return rate;
    throw new InputError(`The error rate ${row.cells[column]} is not from 0 to 1.`, table.placeOf(row));
  }

  const points = table.rows.map((row) => ({
    noise: table.number(row, noise),
    fer: rateIn(row, fer),
    ber: rateIn(row, ber),
  }));
  return { name: basename(table.file), points };
}

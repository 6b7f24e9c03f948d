import { checkMatrixSize, LdpcCode } from "./code.ts";

/** Stands in a base matrix for a block of zeros. */
export const ZERO_BLOCK = -1;

export interface BaseMatrix {
  /** A shift s puts the one of its block's row k in column (k + s) mod `z`. */
  readonly shifts: readonly (readonly number[])[];
  readonly z: number;
  /** For each block column, whether it is sent. Default: all are. */
  readonly isSent?: readonly boolean[];
}

/** Expands a base matrix. Throws an InputError if the result would be past the limits. */
export function quasiCyclicCode(name: string, { shifts, z, isSent = [] }: BaseMatrix): LdpcCode {
  const n = shifts[0].length * z;
  const blocks = shifts.map((row) =>
    row.flatMap((shift, block) => (shift === ZERO_BLOCK ? [] : [{ shift, block }])),
  );
  checkMatrixSize({ columns: n, rows: shifts.length * z, ones: blocks.flat().length * z });
  const offsets = Array.from({ length: z }, (_, k) => k);
  return new LdpcCode({
    name,
    n,
    rows: blocks.flatMap((row) =>
      offsets.map((k) => row.map(({ shift, block }) => block * z + ((k + shift) % z))),
    ),
    punctured: isSent.flatMap((sent, block) => (sent ? [] : offsets.map((k) => block * z + k))),
  });
}

import { didYouMean, InputError } from "@tickwave/core";
import type { LdpcCode } from "./code.ts";
import { quasiCyclicCode, ZERO_BLOCK } from "./quasi-cyclic.ts";

// The base matrices of IEEE 802.16e, for blocks of 96. A smaller block z takes the shift floor(s z / 96).
const LARGEST_Z = 96;
const SMALLEST_Z = 24;
const Z_STEP = 4;
const BLOCK_COLUMNS = 24;

const RATE_1_2 = `
   . 94 73  .  .  .  .  . 55 83  .  .  7  0  .  .  .  .  .  .  .  .  .  .
   . 27  .  .  . 22 79  9  .  .  . 12  .  0  0  .  .  .  .  .  .  .  .  .
   .  .  . 24 22 81  . 33  .  .  .  0  .  .  0  0  .  .  .  .  .  .  .  .
  61  . 47  .  .  .  .  . 65 25  .  .  .  .  .  0  0  .  .  .  .  .  .  .
   .  . 39  .  .  . 84  .  . 41 72  .  .  .  .  .  0  0  .  .  .  .  .  .
   .  .  .  . 46 40  . 82  .  .  . 79  0  .  .  .  .  0  0  .  .  .  .  .
   .  . 95 53  .  .  .  .  . 14 18  .  .  .  .  .  .  .  0  0  .  .  .  .
   . 11 73  .  .  .  2  .  . 47  .  .  .  .  .  .  .  .  .  0  0  .  .  .
  12  .  .  . 83 24  . 43  .  .  . 51  .  .  .  .  .  .  .  .  0  0  .  .
   .  .  .  .  . 94  . 59  .  . 70 72  .  .  .  .  .  .  .  .  .  0  0  .
   .  .  7 65  .  .  .  . 39 49  .  .  .  .  .  .  .  .  .  .  .  .  0  0
  43  .  .  .  . 66  . 41  .  .  . 26  7  .  .  .  .  .  .  .  .  .  .  0`;

// Copies differ in the first entry of the last row, 50 or 68. AFF3CT's matrix has 50.
const RATE_5_6 = `
   1 25 55  . 47  4  . 91 84  8 86 52 82 33  5  0 36 20  4 77 80  0  .  .
   .  6  . 36 40 47 12 79 47  . 41 21 12 71 14 72  0 44 49  0  0  0  0  .
  51 81 83  4 67  . 21  . 31 24 91 61 81  9 86 78 60 88 67 15  .  .  0  0
  50  . 50 15  . 36 13 10 11 20 53 90 29 92 57 30 84 92 11 66 80  .  .  0`;

/**
 * AFF3CT's matrix for this code, on which its published curve was measured, turns every block the other way.
 * That is the same code with the bits of each block reordered, and frames made for that file must decode here.
 */
const MIRRORED = "wimax-576-288";

function variants(): { name: string; rows: string[]; z: number }[] {
  return [RATE_1_2, RATE_5_6].flatMap((table) => {
    const rows = table.trim().split("\n");
    return Array.from({ length: (LARGEST_Z - SMALLEST_Z) / Z_STEP + 1 }, (_, i) => {
      const z = SMALLEST_Z + i * Z_STEP;
      return { name: `wimax-${BLOCK_COLUMNS * z}-${(BLOCK_COLUMNS - rows.length) * z}`, rows, z };
    });
  });
}

/** `wimax-N-K` at rates 1/2 and 5/6, for N from 576 to 2304 in steps of 96. */
export function wimaxCodeNames(): string[] {
  return variants().map(({ name }) => name);
}

/** A WiMAX code by name, such as `wimax-576-480`. Throws an InputError if there is none. */
export function wimaxCode(name: string): LdpcCode {
  const found = variants().find((variant) => variant.name === name.toLowerCase());
  if (!found) {
    throw new InputError(
      `There is no code "${name}".${didYouMean(name, wimaxCodeNames())} In wimax-N-K, N is 576 to 2304 in steps of 96, and K is 1/2 or 5/6 of it.`,
    );
  }
  const { z, rows } = found;
  const shiftOf = (entry: string): number => {
    if (entry === ".") return ZERO_BLOCK;
    const shift = Math.floor((Number(entry) * z) / LARGEST_Z);
    return found.name === MIRRORED ? (z - shift) % z : shift;
  };
  return quasiCyclicCode(found.name, { z, shifts: rows.map((row) => row.trim().split(/ +/).map(shiftOf)) });
}

import { formatCount, InputError, listOf } from "@tickwave/core";
import { BlockCode, checkCodeLength } from "../block/code.ts";
import { Gf2Matrix } from "../gf2/index.ts";
import type { LdpcCode } from "./code.ts";

const FEW_CHECKS = 24;

/** A block code's generator is dense, and its encoder has a gate for about every other entry. */
const MAX_PARITY_ENTRIES = 2_000_000;

/** Whether the code is small enough for its distance to be found, and for a syndrome table to decode it. */
export function hasFewChecks({ n, k }: LdpcCode): boolean {
  return n - k <= FEW_CHECKS;
}

/** The same code, with the same codeword for each message, for the block codes' circuits. Throws an InputError if it is too large. */
export function blockCodeOf(code: LdpcCode, name = code.name): BlockCode {
  checkCodeLength(code.n);
  const entries = code.k * (code.n - code.k);
  if (entries > MAX_PARITY_ENTRIES) {
    throw new InputError(
      `"${code.name}" is too large for block-code circuits: k(n - k) is ${formatCount(entries)}, but the limit is ${formatCount(MAX_PARITY_ENTRIES)}. It can still be encoded in software, and decoded through the check node.`,
    );
  }
  const rows = Array.from({ length: code.rowCount }, (_, row) => [...listOf(code.rows, row)]);
  const message = new Set(code.messageColumns);
  const checkColumns = [...Array(code.n).keys()].filter((column) => !message.has(column));
  return BlockCode.fromParityCheck(Gf2Matrix.fromOnes(code.n, rows), { name, checkColumns });
}

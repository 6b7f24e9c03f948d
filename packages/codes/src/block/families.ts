import { InputError } from "@tickwave/core";
import { Gf2Matrix } from "../gf2/matrix.ts";
import { BlockCode, checkCodeLength } from "./code.ts";
import { binomial, patternsOfWeight } from "./patterns.ts";

function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

/** The fewest check bits that locate one error in a word with `k` message bits. */
export function hammingCheckBits(k: number): number {
  let r = 2;
  while (2 ** r < k + r + 1) r++;
  return r;
}

/** A row for each binary digit, highest first, with a one in each column whose label has that digit. */
function digitRows(labels: readonly number[], digits: number): number[][] {
  return range(digits).map((row) =>
    range(labels.length).filter((i) => (labels[i] >> (digits - 1 - row)) & 1),
  );
}

/**
 * Check bits stand at the powers of two, so that a syndrome is the position of the error, and shortening leaves off
 * the highest positions. Each kind is written as its literature writes it: the plain code from position n down to 1,
 * and the extended code from position 1 up, with overall parity last.
 */
export function hammingCode(k: number, isExtended: boolean): BlockCode {
  const r = hammingCheckBits(k);
  const n = k + r + (isExtended ? 1 : 0);
  const positions = range(n).map((column) => (isExtended ? (column + 1) % n : n - column));
  const rows = digitRows(positions, r);
  if (isExtended) {
    // The sum of the overall check and all the others, in which no other check bit takes part.
    const checksOn = Gf2Matrix.fromOnes(n, rows).combine(rows.map(() => 1));
    rows.push(range(n).filter((column) => checksOn[column] === 0));
  }
  return BlockCode.fromParityCheck(Gf2Matrix.fromOnes(n, rows), {
    name: `hamming-${n}-${k}`,
    firstPosition: isExtended ? "left" : "right",
  });
}

/** `count` distinct columns with `weight` ones each, spread over `r` rows as evenly as can be. */
function balancedColumns(r: number, weight: number, count: number): number[][] {
  const chosen = new Set<number>();
  for (const rows of patternsOfWeight(r, weight)) {
    if (chosen.size < count) chosen.add(rows.reduce((mask, row) => mask | (1 << row), 0));
  }
  const loads = range(r).map((row) => [...chosen].filter((mask) => (mask >> row) & 1).length);
  // While one row is two heavier than another, some column can move a one across without meeting its twin.
  for (;;) {
    const [heavy, light] = [loads.indexOf(Math.max(...loads)), loads.indexOf(Math.min(...loads))];
    if (loads[heavy] - loads[light] <= 1) break;
    const both = (1 << heavy) | (1 << light);
    for (const mask of chosen) {
      if ((mask & both) !== 1 << heavy || chosen.has(mask ^ both)) continue;
      chosen.delete(mask);
      chosen.add(mask ^ both);
      break;
    }
    loads[heavy]--;
    loads[light]++;
  }
  return [...chosen].map((mask) => range(r).filter((row) => (mask >> row) & 1));
}

/** Hsiao's SEC-DED code: the message, then the checks. H has distinct odd columns, the fewest ones, and even rows. */
export function hsiaoCode(n: number, k: number): BlockCode {
  const r = n - k;
  let columns: number[][] = [];
  for (let weight = 3; columns.length < k; weight += 2) {
    columns = columns.concat(
      balancedColumns(r, weight, Math.min(k - columns.length, Number(binomial(r, weight)))),
    );
  }
  const transposed = Gf2Matrix.fromOnes(r, [...columns, ...range(r).map((row) => [row])]);
  return BlockCode.fromParityCheck(transposed.transpose(), { name: `hsiao-${n}-${k}` });
}

/** RM(1, m): a row of ones, then the binary digits of the column's number, highest first. */
export function reedMullerCode(m: number): BlockCode {
  checkCodeLength(2 ** m);
  const columns = range(2 ** m);
  return BlockCode.fromGenerator(Gf2Matrix.fromOnes(2 ** m, [columns, ...digitRows(columns, m)]), {
    name: `rm-1-${m}`,
  });
}

export function repetitionCode(n: number): BlockCode {
  return BlockCode.fromGenerator(["1".repeat(n)], { name: `repetition-${n}` });
}

/** The message as it is: what the other codes are measured against. */
export function uncoded(n: number): BlockCode {
  const identity = Gf2Matrix.fromOnes(
    n,
    range(n).map((row) => [row]),
  );
  return BlockCode.fromGenerator(identity, { name: n === 1 ? "uncoded" : `uncoded-${n}` });
}

/** The message, then a bit that makes the parity even. */
export function parityCode(n: number): BlockCode {
  return BlockCode.fromParityCheck(["1".repeat(n)], { name: `parity-${n}-${n - 1}` });
}

/** The systematic cyclic code of x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1; the extended one adds overall parity. */
export function golayCode(isExtended: boolean): BlockCode {
  const shifts = range(12).map(
    (row) => `${"0".repeat(row)}110001110101`.padEnd(23, "0") + (isExtended ? "1" : ""),
  );
  return BlockCode.fromGenerator(Gf2Matrix.fromRows(shifts).reduce().matrix, {
    name: `golay-${shifts[0].length}-12`,
  });
}

/** Gope's code, with the paper's search from position 1; or with the fourth row that gives it distance 3. */
export function gopeCode(isFixed: boolean): BlockCode {
  const rows = ["1000101", "0100011", "0010111", isFixed ? "0001110" : "0001001"];
  return BlockCode.fromGenerator(
    rows,
    isFixed ? { name: "gope-7-4-fixed" } : { name: "gope-7-4", sharedSyndromes: "leftmost" },
  );
}

/**
 * The code with its first `count` message bits fixed at 0, and as many columns, which are then always 0, left out.
 * Throws an InputError unless a message bit remains.
 */
export function shortenedCode(code: BlockCode, count: number, name?: string): BlockCode {
  if (!Number.isInteger(count) || count < 0 || count >= code.k) {
    throw new InputError(`${code.name} can be shortened by 0 to ${code.k - 1} bits, not by ${count}.`);
  }
  const removed = new Set(code.informationSet.slice(0, count));
  const generator = code.systematicGenerator
    .selectRows(range(code.k).slice(count))
    .selectColumns(range(code.n).filter((column) => !removed.has(column)));
  return BlockCode.fromGenerator(generator, { name });
}

import { didYouMean, InputError } from "@tickwave/core";
import { type BlockCode, checkCodeLength } from "./code.ts";
import {
  golayCode,
  gopeCode,
  hammingCheckBits,
  hammingCode,
  hsiaoCode,
  parityCode,
  reedMullerCode,
  repetitionCode,
  uncoded,
  shortenedCode,
} from "./families.ts";

/** Columns of H are built in 32-bit words. */
const MAX_HSIAO_CHECK_BITS = 24;

interface Family {
  readonly examples: readonly string[];
  /** The member with the numbers in its name, or a sentence on which members exist. */
  build(sizes: readonly number[]): BlockCode | string;
}

const FAMILIES: Readonly<Record<string, Family>> = {
  hamming: {
    examples: ["hamming-7-4", "hamming-8-4", "hamming-12-8", "hamming-15-11"],
    build([n, k]) {
      if (!k) return "Write hamming-N-K, such as hamming-7-4.";
      const plain = k + hammingCheckBits(k);
      if (n === plain || n === plain + 1) return hammingCode(k, n > plain);
      return `For ${k} message bits there are hamming-${plain}-${k} and the extended hamming-${plain + 1}-${k}.`;
    },
  },
  hsiao: {
    examples: ["hsiao-72-64", "hsiao-39-32"],
    build([n, k]) {
      if (!k) return "Write hsiao-N-K, such as hsiao-72-64.";
      const least = hammingCheckBits(k) + 1;
      if (n - k >= least && n - k <= MAX_HSIAO_CHECK_BITS) return hsiaoCode(n, k);
      return `${k} message bits take ${least} to ${MAX_HSIAO_CHECK_BITS} check bits, as in hsiao-${k + least}-${k}.`;
    },
  },
  rm: {
    examples: ["rm-1-3", "rm-1-4"],
    build: ([order, m]) =>
      order === 1 && m >= 1
        ? reedMullerCode(m)
        : "Reed-Muller codes are of the first order: rm-1-M has 2^M bits.",
  },
  repetition: {
    examples: ["repetition-3", "repetition-5"],
    build: ([n, k = 1]) =>
      n >= 1 && k === 1 ? repetitionCode(n) : "Write repetition-N, such as repetition-5.",
  },
  parity: {
    examples: ["parity-9-8"],
    build: ([n, k = n - 1]) =>
      n >= 2 && k === n - 1 ? parityCode(n) : "A parity code has one check bit, as in parity-9-8.",
  },
  golay: {
    examples: ["golay-23-12", "golay-24-12"],
    build([n, k]) {
      if (!(k >= 1 && k <= 12 && (n - k === 11 || n - k === 12))) {
        return "There are golay-23-12, golay-24-12, and their shortenings, such as golay-19-8.";
      }
      return shortenedCode(golayCode(n - k === 12), 12 - k, `golay-${n}-${k}`);
    },
  },
  gope: {
    examples: ["gope-7-4", "gope-7-4-fixed"],
    build: ([n, k]) => (n === 7 && k === 4 ? gopeCode(false) : "There are gope-7-4 and gope-7-4-fixed."),
  },
  uncoded: {
    examples: ["uncoded-4", "uncoded"],
    build: ([n = 1, k = n]) =>
      n >= 1 && k === n ? uncoded(n) : "Write uncoded, or uncoded-N for frames of N bits.",
  },
};

/** Some members of each family. */
export function exampleCodeNames(): string[] {
  return Object.values(FAMILIES).flatMap((family) => family.examples);
}

function suggestion(name: string, otherNames: readonly string[]): string {
  // Keep the user's sizes, and try them on every family whose names have as many.
  const sizes = name.match(/\d+/g) ?? [];
  const respelt = Object.entries(FAMILIES)
    .filter(([, { examples }]) => examples[0].split("-").length === 1 + sizes.length)
    .map(([family]) => [family, ...sizes].join("-"));
  const firsts = Object.values(FAMILIES).map((family) => family.examples[0]);
  return (
    didYouMean(name, [...exampleCodeNames(), ...otherNames, ...respelt]) ||
    ` Codes have names like ${[...firsts, ...otherNames.slice(0, 1)].join(", ")}.`
  );
}

/**
 * A code by its name, in any case: `hamming-7-4`, `hsiao-72-64`, `rm-1-3`, `golay-23-12`...
 * Throws an InputError if there is none, and suggests the nearest, which may be among `otherNames`.
 */
export function namedCode(name: string, otherNames: readonly string[] = []): BlockCode {
  const lower = name.trim().toLowerCase();
  if (lower === "gope-7-4-fixed") return gopeCode(true);
  const [, family = "", numbers = ""] = /^([a-z]+)((?:-\d{1,9}){0,2})$/.exec(lower) ?? [];
  if (!Object.hasOwn(FAMILIES, family)) {
    throw new InputError(`There is no code "${name}".${suggestion(lower, otherNames)}`);
  }
  const sizes = numbers.split("-").slice(1).map(Number);
  checkCodeLength(sizes.at(0) ?? 0);
  const built = FAMILIES[family].build(sizes);
  if (typeof built === "string") throw new InputError(`There is no code "${name}". ${built}`);
  return built;
}

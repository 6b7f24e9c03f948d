import { Random } from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codeWarnings, errorOutcomes } from "./analysis.ts";
import { BlockCode, withError } from "./code.ts";
import { randomCode } from "./codec.fixture.ts";
import { shortenedCode } from "./families.ts";
import { namedCode } from "./names.ts";
import { searchDistance } from "./weights.ts";

const allWords = (length: number) =>
  Array.from({ length: 2 ** length }, (_, value) => value.toString(2).padStart(length, "0"));
const weightOf = (word: string) => word.replaceAll("0", "").length;
const nonZeroWeights = (code: BlockCode) =>
  Object.fromEntries(
    (code.weightDistribution() ?? []).flatMap((count, w) => (count ? [[w, Number(count)]] : [])),
  );

describe("named codes", () => {
  test("the papers' examples", () => {
    const hamming = namedCode("hamming-7-4");
    expect([hamming.encode("1011"), hamming.encode("1000")]).toEqual(["1010101", "1001011"]);
    expect(hamming.syndrome("1011011")).toBe("101");
    expect(hamming.decode("1011011")).toEqual({
      message: "1000",
      codeword: "1001011",
      corrected: true,
      uncorrectable: false,
    });
    const gope = namedCode("gope-7-4");
    expect([gope.encode("1101"), gope.syndrome("1111111")]).toEqual(["1101111", "111"]);
    expect(gope.parityCheck.toStrings()).toEqual(["1010100", "0110010", "1111001"]);
    expect(namedCode("gope-7-4-fixed").encode("1101")).toBe("1101000");
  });

  test("the standard generators", () => {
    expect(namedCode("hamming-8-4").generator.toStrings()).toEqual([
      "11100001",
      "10011001",
      "01010101",
      "11010010",
    ]);
    expect(namedCode("rm-1-3").generator.toStrings()).toEqual([
      "11111111",
      "00001111",
      "00110011",
      "01010101",
    ]);
  });

  test.each([
    ["hamming-3-1", 3, 1, 3],
    ["hamming-12-8", 12, 8, 3],
    ["hamming-13-8", 13, 8, 4],
    ["hamming-16-11", 16, 11, 4],
    ["Hamming-31-26", 31, 26, 3],
    ["hamming-72-64", 72, 64, 4],
    ["hamming-1023-1013", 1023, 1013, 3],
    ["hsiao-39-32", 39, 32, 4],
    ["hsiao-137-128", 137, 128, 4],
    ["rm-1-1", 2, 2, 1],
    ["rm-1-6", 64, 7, 32],
    ["repetition-5", 5, 1, 5],
    ["parity-9-8", 9, 8, 2],
    ["golay-19-8", 19, 8, 7],
    ["gope-7-4", 7, 4, 2],
    ["gope-7-4-fixed", 7, 4, 3],
  ])("%s is a (%i, %i, %i) code", (name, n, k, distance) => {
    expect(namedCode(name)).toMatchObject({ n, k, distance });
  });

  test("the Golay codes have their known weights", () => {
    expect(nonZeroWeights(namedCode("golay-23-12"))).toEqual({
      0: 1,
      7: 253,
      8: 506,
      11: 1288,
      12: 1288,
      15: 506,
      16: 253,
      23: 1,
    });
    expect(nonZeroWeights(namedCode("golay-24-12"))).toEqual({ 0: 1, 8: 759, 12: 2576, 16: 759, 24: 1 });
  });

  test("weights past 2^53 are exact", () => {
    const weights = namedCode("hamming-127-120").weightDistribution() ?? [];
    expect(weights[3]).toBe((127n * 126n) / 6n);
    expect(weights.reduce((sum, count) => sum + count)).toBe(2n ** 120n);
  });

  test("Hsiao's (72,64) has 56 columns of three ones and 8 of five, and even rows", () => {
    const rows = namedCode("hsiao-72-64").parityCheck.ones();
    expect(rows.map((ones) => ones.length)).toEqual(Array(8).fill((8 + 56 * 3 + 8 * 5) / 8));
  });

  test("any code can be shortened", () => {
    expect(shortenedCode(namedCode("rm-1-4"), 1)).toMatchObject({ name: "code-15-4", distance: 8 });
    expect(() => shortenedCode(namedCode("rm-1-4"), 5)).toThrow(
      "rm-1-4 can be shortened by 0 to 4 bits, not by 5.",
    );
  });

  test.each([
    ["haming-31-26", 'Did you mean "hamming-31-26"?'],
    ["hamming74", 'Did you mean "hamming-7-4"?'],
    ["hamming(7,4)", 'Did you mean "hamming-7-4"?'],
    ["hamming-9-4", "For 4 message bits there are hamming-7-4 and the extended hamming-8-4."],
    ["hsiao-71-64", "64 message bits take 8 to 24 check bits, as in hsiao-72-64."],
    ["rm-2-4", "Reed-Muller codes are of the first order"],
    ["rm-1-40", "is too long: the limit is 16,384."],
    ["constructor", "Codes have names like hamming-7-4"],
  ])("%s is refused", (name, reason) => {
    expect(() => namedCode(name)).toThrow(reason);
  });
});

describe("codes of distance 2", () => {
  const countRight = (code: BlockCode) =>
    allWords(4).flatMap((message) =>
      [0, 1, 2, 3, 4, 5, 6].filter((column) => {
        const decoded = code.decode(withError(code.encode(message), [column]));
        return decoded.message === message && decoded.corrected;
      }),
    ).length;

  test("Gope's search corrects 96 of 112, and the repair all", () => {
    expect([countRight(namedCode("gope-7-4")), countRight(namedCode("gope-7-4-fixed"))]).toEqual([96, 112]);
    expect(codeWarnings(namedCode("gope-7-4"))).toEqual([
      "gope-7-4: positions 4 and 7 share a syndrome (001), so the distance is 2. Its decoder always blames position 4.",
    ]);
    expect(codeWarnings(namedCode("gope-7-4-fixed"))).toEqual([]);
  });

  test("any other never guesses", () => {
    const code = BlockCode.fromGenerator(namedCode("gope-7-4").generator);
    expect(errorOutcomes(code, 1)[0]).toMatchObject({ corrected: 5n, detected: 2n, miscorrected: 0n });
    expect(namedCode("parity-5-4").decode("10000")).toMatchObject({ codeword: "10000", uncorrectable: true });
  });
});

describe("any matrix", () => {
  test("analysis agrees with trying every word", () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const code = randomCode(seed, 10);
        const codewords = allWords(code.k).map((message) => code.encode(message));
        const weights = codewords.map(weightOf);
        const distance = Math.min(...weights.slice(1));
        expect(code.distance).toBe(distance);
        expect(searchDistance(code.parityCheck)).toEqual({ least: distance, most: distance });
        expect(code.weightDistribution()?.map(Number)).toEqual(
          Array.from({ length: code.n + 1 }, (_, w) => weights.filter((weight) => weight === w).length),
        );
        expect(codewords.map((word) => code.decode(word).message)).toEqual(allWords(code.k));

        const errors = allWords(code.n).map((word) => ({ weight: weightOf(word), ...code.decode(word) }));
        for (const { weight, corrected, detected, miscorrected, undetected } of errorOutcomes(code)) {
          const count = (accepts: (error: (typeof errors)[0]) => boolean) =>
            BigInt(errors.filter((error) => error.weight === weight && accepts(error)).length);
          expect(corrected).toBe(count((error) => weightOf(error.codeword) === 0));
          expect(detected).toBe(count((error) => error.uncorrectable));
          expect(miscorrected).toBe(count((error) => error.corrected && weightOf(error.codeword) > 0));
          expect(undetected).toBe(count((error) => !error.corrected && !error.uncorrectable));
        }
      }),
    );
  });

  test("dependent rows and unchecked positions are reported", () => {
    const code = BlockCode.fromGenerator(["1110", "1110", "0001"], { name: "mine" });
    expect(codeWarnings(code)).toEqual([
      "mine: row 2 of the matrix is linearly dependent on the rows above, and left out; k is 2.",
      "mine: no check covers position 4, so the distance is 1. An error there goes unseen.",
    ]);
  });

  test("the systematic form is [I | P] where it can be", () => {
    const { systematicGenerator } = BlockCode.fromGenerator(["1101000", "0110100", "0011010", "0001101"]);
    expect(systematicGenerator.toStrings()).toEqual(["1000110", "0100011", "0010111", "0001101"]);
  });

  test("H puts the checks on its identity, or else on the right", () => {
    expect(BlockCode.fromParityCheck(["1001011", "0101110", "0010111"]).informationSet).toEqual([3, 4, 5, 6]);
    expect(BlockCode.fromParityCheck(["11011", "01110", "11001"]).informationSet).toEqual([0, 1]);
    expect(BlockCode.fromParityCheck(["111"], { checkColumns: [1] }).informationSet).toEqual([0, 2]);
  });

  test("a matrix that carries no message is refused", () => {
    expect(() => BlockCode.fromGenerator(["000"])).toThrow("allows no codeword but zero");
    expect(() => BlockCode.fromParityCheck(["10", "01"])).toThrow("allows no codeword but zero");
    expect(() => BlockCode.fromGenerator([])).toThrow("The matrix is empty.");
  });

  test("a distance that is too costly is null, and the code still encodes", () => {
    const random = new Random(1);
    const code = BlockCode.fromGenerator(
      Array.from({ length: 60 }, () => Array.from({ length: 120 }, () => random.bit())),
    );
    expect([code.distance, code.weightDistribution()]).toEqual([null, null]);
    expect(code.syndrome(code.encode("1".repeat(60)))).toBe("0".repeat(60));
    expect(() => code.decode("0".repeat(120))).toThrow(
      "code-120-60 is too large for table decoding: its distance is 7 or more",
    );
  });

  test("correctable errors are listed, or sampled without repeats", () => {
    const golay = namedCode("golay-23-12");
    expect(golay.correctableErrors()).toHaveLength(23 + 253 + 1771);
    expect(new Set(golay.correctableErrors({ count: 500, random: new Random(1) })).size).toBe(500);
  });
});

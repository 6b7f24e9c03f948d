import { Random } from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../../test/support/needs.ts";
import { Gf2Matrix } from "../gf2/index.ts";
import { LdpcCode } from "./code.ts";
import { isCodeword, rowsOf, sharedCode, smallCodes } from "./ldpc.fixture.ts";
import { wimaxCode, wimaxCodeNames } from "./wimax.ts";

function expectSystematic(code: LdpcCode, seed = 1) {
  const random = new Random(seed);
  const message = Array.from({ length: code.k }, () => random.bit());
  const word = code.encode(message);
  expect(isCodeword(code, word)).toBe(true);
  expect(Array.from(code.messageColumns, (column) => word[column])).toEqual(message);
}

test("any matrix encodes, with k = n - rank", () => {
  fc.assert(
    fc.property(smallCodes, fc.nat(), (code, seed) => {
      expect(code.k).toBe(code.n - Gf2Matrix.fromOnes(code.n, rowsOf(code)).rank());
      expectSystematic(code, seed);
    }),
    { numRuns: 500 },
  );
});

test("parity bits go on an identity, wherever it is", () => {
  const rows = [
    [0, 2, 4, 6],
    [1, 2, 5, 6],
    [3, 4, 5, 6],
  ];
  expect([...new LdpcCode({ name: "hamming", n: 7, rows }).messageColumns]).toEqual([2, 4, 5, 6]);
});

test("every WiMAX code has the size in its name, and its message first", () => {
  expect(wimaxCodeNames()).toHaveLength(38);
  for (const name of wimaxCodeNames()) {
    const code = wimaxCode(name);
    expect(`wimax-${code.n}-${code.k}`).toBe(name);
    expect(code.messageColumns.at(-1)).toBe(code.k - 1);
    expectSystematic(code);
  }
  expect(rowsOf(wimaxCode("wimax-2304-1152"))[0]).toEqual([
    96 + 94,
    192 + 73,
    768 + 55,
    864 + 83,
    1152 + 7,
    1248,
  ]);
});

test("faults are named", () => {
  const code = new LdpcCode({ name: "h", n: 3, rows: [[0, 1, 2]], punctured: [2] });
  expect(() => wimaxCode("wimax-576-481")).toThrow(
    'There is no code "wimax-576-481". Did you mean "wimax-576-480"?',
  );
  expect(() => code.encode([1])).toThrow('The message has 1 bits, but "h" takes 2.');
  expect(() => code.encode([1, 2])).toThrow("Bit 1 of the message is 2, not 0 or 1.");
  expect(() => code.fullFrame([1])).toThrow(
    'The frame has 1 LLRs, but "h" takes 2, or 3 with its punctured bits.',
  );
  expect(() => new LdpcCode({ name: "h", n: 3, rows: [[3]] })).toThrow(
    'Row 0 of "h" names column 3, but the columns are 0 to 2.',
  );
  expect(() => new LdpcCode({ name: "h", n: 3, rows: [[1, 1]] })).toThrow(
    'Row 0 of "h" names a column twice.',
  );
});

describe.skipIf(lacks("shared"))("published matrices", () => {
  test.each([
    ["WIMAX_288_576.alist", 576, 288, 1824, 7],
    ["WIMAX_480_576.alist", 576, 480, 1920, 20],
    ["WIFI_540_648.alist", 648, 540, 2376, 22],
    ["CCSDS_64_128.alist", 128, 64, 512, 8],
    ["MACKAY_504_1008.alist", 1008, 504, 3024, 6],
    ["MACKAY_4000_8000.alist", 8000, 4000, 24000, 6],
    ["AR4JA_4096_8192.qc", 10240, 4096, 30720, 6],
  ])("%s is read and encodes", (file, ...sizes) => {
    const code = sharedCode(file);
    expect([code.n, code.k, code.rows.items.length, code.maxDegree]).toEqual(sizes);
    expectSystematic(code);
  });

  test("punctured bits do not count in the rate", () => {
    const code = sharedCode("AR4JA_4096_8192.qc");
    expect([code.rate, code.punctured.length, code.punctured[0]]).toEqual([0.5, 2048, 8192]);
  });

  test.each([
    ["wimax-576-288", "WIMAX_288_576.alist"],
    ["wimax-576-480", "WIMAX_480_576.alist"],
    ["wimax-576-480", "WIMAX_480_576.qc"],
  ])("%s equals %s row for row", (name, file) => {
    expect(rowsOf(wimaxCode(name))).toEqual(rowsOf(sharedCode(file)));
  });
});

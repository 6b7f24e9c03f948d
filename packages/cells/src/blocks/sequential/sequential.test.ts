import {
  type Design,
  fromVector,
  levelProtocol,
  modulesOf,
  streamVectors,
  toVector,
  type Value,
} from "@tickwave/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  binaryCounter,
  dFlipFlop,
  lineDecoder,
  parallelToSerial,
  serialToParallel,
  sram,
  tFlipFlop,
} from "./index.ts";

/** The outputs just before each clock. */
function run(design: Design, rows: readonly Record<string, Value>[]) {
  const protocol = levelProtocol(design);
  const vectors = rows.map((row) => toVector(protocol.inputs, row));
  return Array.from(streamVectors(protocol, vectors), ({ outputs }) => fromVector(protocol.outputs, outputs));
}

const each = (name: string, digits: string) => [...digits].map((digit) => ({ [name]: digit }));

test("flip-flops", () => {
  expect(run(dFlipFlop(), each("d", "1101")).map(({ q, qn }) => q + qn)).toEqual(["01", "10", "10", "01"]);
  expect(
    run(tFlipFlop(), each("t", "10110"))
      .map(({ q }) => q)
      .join(""),
  ).toBe("01101");
});

test.each([
  [2, 4],
  [3, 8],
  [2, 3],
  [3, 7],
  [1, 1],
])("a %i-bit counter counts modulo %i", (bits, modulus) => {
  const step = fc.record({ enable: fc.nat(4).map(Boolean), clear: fc.nat(20).map((value) => value === 7) });
  fc.assert(
    fc.property(fc.array(step, { minLength: 30 }), (rows) => {
      let wanted = 0;
      run(binaryCounter(bits, modulus), rows).forEach(({ count, last }, i) => {
        expect([parseInt(count, 2), last === "1"]).toEqual([wanted, wanted === modulus - 1]);
        wanted = rows[i].clear ? 0 : (wanted + Number(rows[i].enable)) % modulus;
      });
    }),
    { numRuns: 10 },
  );
});

test("the converters put the highest bit first", () => {
  const shifts = [..."110100"].map((serial, i) => ({ serial, shift: i < 4 }));
  expect(run(serialToParallel(4), shifts).at(-1)).toEqual({ word: "1101" });
  const loads = [..."1000000"].map((load) => ({ load, word: "1101" }));
  expect(
    run(parallelToSerial(4), loads)
      .map(({ serial }) => serial)
      .join(""),
  ).toBe("0110100");
});

test.each([1, 2, 3, 4, 5])("a decoder of %i bits raises one line, or none", (bits) => {
  const rows = Array.from({ length: 2 ** bits }, (_, address) => ({ address, enable: 1 }));
  const lines = run(lineDecoder(bits), [...rows, { address: 1, enable: 0 }]).map((row) =>
    parseInt(row.lines, 2),
  );
  expect(lines).toEqual([...rows.map(({ address }) => 2 ** address), 0]);
});

test("the 4-to-16 decoder is five 2-to-4 decoders", () => {
  expect(lineDecoder(4).instances.map(({ of }) => of.name)).toEqual(Array(5).fill("decoder_2_to_4"));
  expect(modulesOf(lineDecoder(4))).toHaveLength(2);
});

test("an SRAM starts with its contents, keeps what is written, and reads 0 where it has no word", () => {
  const memory = sram({ words: 6, width: 3, contents: [5, "011"], firstAddress: 1 });
  const step = fc.record({ address: fc.nat(7), write: fc.boolean(), data: fc.nat(7) });
  fc.assert(
    fc.property(fc.array(step, { minLength: 30 }), (rows) => {
      const words = [0, 5, 3, 0, 0, 0, 0, 0];
      run(memory, rows).forEach(({ word }, i) => {
        const { address, write, data } = rows[i];
        expect(parseInt(word, 2)).toBe(words[address]);
        if (write && address >= 1 && address <= 6) words[address] = data;
      });
    }),
    { numRuns: 20 },
  );
});

test("sizes out of range are refused", () => {
  expect(() => binaryCounter(2, 5)).toThrow(
    "The modulus of a 2-bit counter must be a whole number from 1 to 4, but is 5.",
  );
  expect(() => lineDecoder(40)).toThrow(
    "A decoder's address width must be a whole number from 1 to 16, but is 40.",
  );
  expect(() => sram({ words: 2, width: 2, contents: [4] })).toThrow(
    'The value 4 needs 3 bits, but "word0" has 2.',
  );
});

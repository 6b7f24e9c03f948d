import { cmos } from "@tickwave/cells";
import { type Design, fromVector, levelProtocol, streamVectors, toVector, type Value } from "@tickwave/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BlockCode, withError } from "../block/code.ts";
import { randomCode } from "../block/codec.fixture.ts";
import { namedCode } from "../block/names.ts";
import { allWords } from "../papers/findings.ts";
import { SerialLink } from "./link.ts";
import { receiverCircuit } from "./receiver.ts";
import { transmitterCircuit } from "./transmitter.ts";

/** Runs rows given as a character a clock for each input, and returns each output likewise. */
function waves(design: Design, inputs: Record<string, string>) {
  const protocol = levelProtocol(design);
  const vectors = Array.from(Object.values(inputs)[0], (_, clock) => {
    const values = protocol.inputs.map(({ name }): [string, Value] => [name, inputs[name]?.[clock] ?? 0]);
    return toVector(protocol.inputs, Object.fromEntries(values));
  });
  const rows = Array.from(streamVectors(protocol, vectors), ({ outputs }) =>
    fromVector(protocol.outputs, outputs),
  );
  return (name: string) => rows.map((row) => row[name]);
}

const GOPE = namedCode("gope-7-4");

test("the transmitter sends messages back to back, with gaps between their bits or without", () => {
  const wave = waves(transmitterCircuit(GOPE), {
    validIn: "110110001111000000000",
    serialIn: "111010001111000000000",
  });
  expect(wave("validOut").join("")).toBe("000000111111111111110");
  expect(wave("serialOut").join("")).toBe("000000110111111110000");
  expect(wave("overrun")).not.toContain("1");
});

test("a message that comes too soon is flagged", () => {
  expect(waves(transmitterCircuit(GOPE), { validIn: "1111111100" })("overrun").join("")).toBe("0000000010");
});

test.each([
  [
    "1101111",
    11,
    { syndrome: "000", E1: "1", E: "1", uncorrectable: "0", position: "000", codeword: "1101111" },
  ],
  [
    "1111111",
    14,
    { syndrome: "111", E1: "0", E: "0", uncorrectable: "0", position: "011", codeword: "1101111" },
  ],
  [
    "0000110",
    18,
    { syndrome: "110", E1: "0", E: "1", uncorrectable: "1", position: "111", codeword: "0000110" },
  ],
])("the receiver is done with %s at clock %i, ignoring bits while it is busy", (word, clock, wanted) => {
  const wave = waves(receiverCircuit(GOPE), { validIn: "1".repeat(20), serialIn: word.padEnd(20, "1") });
  expect([wave("done").indexOf("1"), wave("ready").indexOf("1", 7)]).toEqual([clock, clock]);
  expect(Object.fromEntries(Object.keys(wanted).map((name) => [name, wave(name)[clock]]))).toEqual(wanted);
});

test.each(["hamming-7-4", "hamming-8-4", "rm-1-3", "repetition-3"])(
  "a link for %s corrects every single error",
  (name) => {
    const code = namedCode(name);
    const link = new SerialLink(code, { technology: name === "hamming-8-4" ? cmos : undefined });
    for (const message of allWords(code.k)) {
      for (let position = 0; position <= code.n; position++) {
        const sent = code.encode(message);
        const result = link.send(message, position > 0 ? [position - 1] : []);
        expect(result).toMatchObject({ sent, codeword: sent, message, position, uncorrectable: false });
      }
    }
  },
);

test("with any code, the search ends at the first column of H that equals the syndrome, or flags the word", () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(), fc.nat(), (seed, value, noise) => {
      const code = randomCode(seed, 9);
      fc.pre(code.n > code.k);
      const errors = [...Array(code.n).keys()].filter((column) => (noise >> (2 * column)) % 4 === 0);
      const { syndrome, position, uncorrectable } = new SerialLink(code).send(
        allWords(code.k)[value % 2 ** code.k],
        errors,
      );
      expect(syndrome).toBe(code.syndrome(withError("0".repeat(code.n), errors)));
      const found = syndrome.includes("1")
        ? code.parityCheck.transpose().toStrings().indexOf(syndrome) + 1
        : 0;
      expect([position, uncorrectable]).toEqual([found, found === 0 && syndrome.includes("1")]);
    }),
    { numRuns: 30 },
  );
});

test("rewriting the SRAMs changes the code, and changes it back", () => {
  const link = new SerialLink(GOPE);
  const results = ["gope-7-4-fixed", "gope-7-4"].map((name) => {
    link.load(namedCode(name));
    return link.send("1101", [6]);
  });
  expect(results).toMatchObject([
    { sent: "1101000", position: 7, message: "1101" },
    { sent: "1101111", position: 4, message: "1100" },
  ]);
});

test("what does not fit is refused", () => {
  expect(() => transmitterCircuit(namedCode("hsiao-72-64"))).toThrow(
    "A transmitter stores every codeword, so it takes k up to 12 and n up to 64, but hsiao-72-64 has k = 64 and n = 72.",
  );
  expect(() => receiverCircuit(BlockCode.fromGenerator(["10", "01"]))).toThrow("code-2-2 has no check bits");
  expect(() => new SerialLink(GOPE).load(namedCode("hamming-7-4"))).toThrow(
    "hamming-7-4 does not fit a link built for gope-7-4.",
  );
  expect(() => new SerialLink(GOPE).send("1101", [7])).toThrow(
    "There is no column 7 to invert. Give one from 0 to 6.",
  );
});

import {
  countCells,
  type Design,
  exhaustiveVectors,
  extractLogic,
  fromVector,
  levelProtocol,
  nodeOf,
  streamVectors,
} from "@tickwave/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  correctorCircuit,
  decoderCircuit,
  encoderCircuit,
  positionDecoderCircuit,
  syndromeCircuit,
} from "./circuits.ts";
import { BlockCode, withError } from "./code.ts";
import { randomCode } from "./codec.fixture.ts";
import { namedCode } from "./names.ts";

/** The simulated outputs for every input, by that input. */
function truthTable(design: Design) {
  const protocol = levelProtocol(design);
  const rows = streamVectors(protocol, exhaustiveVectors(protocol.inputs));
  return new Map(
    Array.from(rows, ({ inputs, outputs }) => [
      Object.values(fromVector(protocol.inputs, inputs))[0],
      fromVector(protocol.outputs, outputs),
    ]),
  );
}

function expectCircuitsToMatch(code: BlockCode) {
  for (const [message, { codeword }] of truthTable(encoderCircuit(code)))
    expect(codeword).toBe(code.encode(message));
  const tables = [syndromeCircuit, correctorCircuit, decoderCircuit].map((build) => truthTable(build(code)));
  const words = [...tables[0].keys()];
  const simulated = words.map((word) =>
    tables.flatMap((table) => Object.values(table.get(word) ?? {})).join(),
  );
  const modelled = words.map((word) => {
    const { codeword, message, corrected, uncorrectable } = code.decode(word);
    return [code.syndrome(word) || "0", codeword, message, Number(corrected), Number(uncorrectable)].join();
  });
  expect(simulated).toEqual(modelled);
}

test.each([
  ["hamming-7-4", 5],
  ["hamming-8-4", 6],
  ["rm-1-3", 8],
])("the encoder of %s has %i XORs, two deep", (name, count) => {
  const encoder = encoderCircuit(namedCode(name));
  const { network, outputs } = extractLogic(encoder);
  expect(countCells(encoder)).toEqual({ xor2: count });
  expect(Math.max(...outputs[0].bits.map((bit) => network.depthOf(nodeOf(bit))))).toBe(2);
});

test.each(["gope-7-4", "rm-1-3", "parity-5-4", "repetition-1", "repetition-6", "repetition-7", "golay-13-2"])(
  "the circuits of %s match the model on every word",
  (name) => expectCircuitsToMatch(namedCode(name)),
);

test("so do those of codes with no checks, with a zero column, and at random", () => {
  expectCircuitsToMatch(BlockCode.fromGenerator(["110", "011", "001"]));
  expectCircuitsToMatch(BlockCode.fromGenerator(["10110", "00011"]));
  fc.assert(
    fc.property(fc.nat(), (seed) => expectCircuitsToMatch(randomCode(seed, 10))),
    { numRuns: 40 },
  );
});

test.each(["golay-23-12", "golay-24-12", "rm-1-4"])(
  "the position decoder of %s is right on every syndrome",
  (name) => {
    const code = namedCode(name);
    const zero = "0".repeat(code.n);
    const errors = [[], ...code.correctableErrors()].map((error) => withError(zero, error));
    const errorOf = new Map(errors.map((error) => [code.syndrome(error), error]));
    const design = positionDecoderCircuit(code);
    for (const [syndrome, outputs] of truthTable(design)) {
      const error = errorOf.get(syndrome) ?? zero;
      expect(Object.values(outputs).join()).toBe(
        [error, Number(error !== zero), Number(!errorOf.has(syndrome))].join(),
      );
    }
    expect(design.instances.length).toBeLessThan(2500);
  },
);

test("a code too large for a table keeps its encoder and syndrome", () => {
  const code = namedCode("rm-1-6");
  expect(() => decoderCircuit(code)).toThrow(
    "rm-1-6 is too large for table decoding: it corrects up to 15 errors in 64 bits, which is more than the limit of 100,000 error patterns.",
  );
  expect(truthTable(encoderCircuit(code)).get("1000000")).toEqual({ codeword: "1".repeat(64) });
  expect(syndromeCircuit(code).ports.map(({ nets }) => nets.length)).toEqual([64, 57]);
});

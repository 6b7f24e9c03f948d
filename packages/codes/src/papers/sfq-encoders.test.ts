import { sfq } from "@tickwave/cells";
import { circuit, xor } from "@tickwave/core";
import { expect, test } from "vitest";
import { encoderCircuit, namedCode } from "../block/index.ts";
import { sfqEncodersPaper } from "./sfq-encoders.ts";

test("every finding is as documented", async () => {
  const findings = await sfqEncodersPaper.reproduce();
  expect(findings.filter(({ asDocumented }) => !asDocumented)).toEqual([]);
  expect(findings.filter(({ verdict }) => verdict === "agrees").map(({ ours }) => ours)).toEqual([
    "4 bits to 7",
    "4 bits to 8",
    "4 bits to 8",
    "1",
    "up to 3",
  ]);
});

test.each([
  ["hamming-7-4", 171],
  ["hamming-8-4", 191],
  ["rm-1-3", 215],
])("the %s encoder takes at most %i junctions, however its XORs are written", (name, budget) => {
  const code = namedCode(name);
  const unshared = circuit("chains", { message: code.k }, ({ message }) => ({
    codeword: code.generator
      .transpose()
      .toStrings()
      .map((column) => message.filter((_, row) => column[row] === "1").reduce((sum, each) => xor(sum, each))),
  }));
  for (const design of [encoderCircuit(code), unshared])
    expect(sfq.cost(sfq.map(design)).metrics.junctions).toBeLessThanOrEqual(budget);
});

import { loadWord, type QuantumCircuit, quantumCircuitCost, runShots, stateFidelity } from "@tickwave/cells";
import { Random } from "@tickwave/core";
import { expect, test } from "vitest";
import { type BlockCode, withError } from "../block/code.ts";
import { randomCode } from "../block/codec.fixture.ts";
import { namedCode } from "../block/names.ts";
import { quantumCorrector, quantumGenerator } from "./index.ts";

const countsFor = (circuit: QuantumCircuit, word: string) => runShots(loadWord(circuit, word)).counts;

test("for Hamming(7,4) the circuits have the paper's registers and gates", () => {
  const code = namedCode("hamming-7-4");
  expect(quantumCircuitCost(quantumGenerator(code)).cells).toEqual({ cx: 9, measure: 7 });
  const published = quantumCorrector(code);
  expect(published.qubitRegisters.map(({ name, size }) => name + size).join(" ")).toBe(
    "qp3 qd4 qch3 qb1 qe8 qxc3",
  );
  expect(quantumCircuitCost(published).cells).toEqual({ x: 91, cx: 36, ccx: 16, reset: 22, measure: 7 });
  expect(quantumCircuitCost(quantumCorrector(code, { repaired: true })).cells).toEqual({
    x: 91,
    cx: 22,
    ccx: 16,
    reset: 8,
    measure: 7,
  });
  // X on D5, D7, P1, P2 and P4.
  const loading = loadWord(published, "1011011").operations.slice(0, 5);
  expect(loading.map(({ qubits }) => qubits[0]).sort()).toEqual([0, 1, 2, 4, 6]);
});

const named = ["hamming-8-4", "rm-1-3", "hamming-15-11", "hsiao-72-64", "golay-23-12"].map((name) =>
  namedCode(name),
);
const random = Array.from({ length: 12 }, (_, seed) => randomCode(seed, 9));

test.each([...named, ...random])("$name gets the same pair of circuits", (code: BlockCode) => {
  const draw = new Random(1, code.name);
  const message = `1${Array.from({ length: code.k - 1 }, () => draw.bit()).join("")}`;
  const codeword = code.encode(message);
  expect(countsFor(quantumGenerator(code), message)).toEqual({ [codeword]: 1024 });

  const [published, repaired] = [false, true].map((repaired) => quantumCorrector(code, { repaired }));
  for (const error of [[], ...code.correctableErrors({ count: code.n > 20 ? 1 : 4, random: draw })]) {
    expect(countsFor(published, withError(codeword, error))).toEqual({ [codeword]: 1024 });
    const pair = (flips: readonly number[]) => ({
      [withError("0".repeat(code.n), flips)]: 1,
      [withError(codeword, flips)]: [0, 1] as const,
    });
    expect(stateFidelity(repaired, pair([]), { input: pair(error) })).toBeCloseTo(1, 12);
    if (code.k < code.n)
      expect(stateFidelity(published, pair([]), { input: pair(error) })).toBeCloseTo(0.5, 12);
  }
});

import {
  bit,
  circuit,
  constantCell,
  type Design,
  DesignDraft,
  dff,
  gateCell,
  MAJORITY,
  MUX,
  NOT,
  Random,
} from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyCircuit, anyGate, circuitOver, signatureOf, simulatedRows } from "./circuits.fixture.ts";
import { reversibleCircuitOf, reversibleDesign } from "./design.ts";
import { readReal } from "./formats/real-read.ts";
import { writeReal } from "./formats/real-write.ts";
import { stepsOf } from "./gates.ts";
import { fuseGates } from "./synthesis/fuse.ts";
import { reversible } from "./technology.ts";

const XORS = [gateCell("xor", 2), gateCell("xnor", 3), NOT];
const ALL = [
  ...XORS,
  ...XORS,
  gateCell("and", 2),
  gateCell("nor", 3),
  gateCell("nand", 2),
  MUX,
  MAJORITY,
  constantCell(0),
  constantCell(1),
];

/** Its outputs may be constants, inputs or repeats. */
function randomLogic(seed: number, cells: typeof ALL, inputs: number, gates: number): Design {
  const random = new Random(seed);
  const draft = new DesignDraft("random");
  const nets = [...draft.input("clk"), ...draft.input("a", [0, inputs - 2])];
  const pick = () => nets[random.below(nets.length)];
  for (let made = 0; made < gates; made++) {
    const cell = cells[random.below(cells.length)];
    nets.push(...draft.place(cell, cell.inputPins.map(pick)));
  }
  const width = 1 + random.below(inputs + 2);
  draft.output("y", Array.from({ length: width }, pick), [width, 1]);
  return draft.finish();
}

describe("any feed-forward logic maps", () => {
  test.each([
    ["small", ALL, 4, 14, 15],
    ["middling", ALL, 9, 40, 25],
    ["wide", ALL, 30, 300, 15],
    ["linear", XORS, 12, 60, 15],
  ])("%s logic keeps its function and ports, cleaned or not", (_, cells, inputs, gates, runs) => {
    for (let seed = 0; seed < runs; seed++) {
      const source = randomLogic(seed, cells, inputs, gates);
      const mapped = reversible.map(source, { uncompute: seed % 2 === 1 });
      expect(signatureOf(mapped)).toEqual(signatureOf(source));
      if (inputs > 4) continue;
      const saved = reversibleDesign(readReal(writeReal(reversibleCircuitOf(mapped))));
      expect(simulatedRows(saved)).toEqual(simulatedRows(mapped));
    }
  });

  test("uncomputing leaves no garbage but the inputs, and those as they were", () => {
    const source = randomLogic(3, ALL, 8, 80);
    const [plain, cleaned] = [false, true].map((uncompute) => reversible.map(source, { uncompute }));
    expect(reversible.cost(plain).metrics.garbage).toBeGreaterThan(8);
    expect(reversible.cost(cleaned).metrics.garbage).toBe(8);
    const lines = reversibleCircuitOf(cleaned);
    const outputs = lines.inputs.map((port) => ({ ...port, name: `${port.name}_out` }));
    for (const row of simulatedRows(reversibleDesign({ ...lines, outputs })))
      expect(row.slice(9)).toBe(row.slice(0, 8));
  });

  test("an invertible linear map is done in place, in far fewer gates than elimination takes", () => {
    const random = new Random(5);
    const gates = Array.from({ length: 2000 }, () => {
      const control = random.below(24);
      return { kind: "toffoli", lines: [control, (control + 1 + random.below(23)) % 24] } as const;
    });
    const source = reversibleDesign(circuitOver(24, gates));
    const mapped = reversible.map(source);
    expect(signatureOf(mapped)).toEqual(signatureOf(source));
    expect(reversible.cost(mapped).metrics).toMatchObject({ constants: 0, garbage: 0 });
    expect(reversible.cost(mapped).metrics.quantumCost).toBeLessThan(0.8 * (24 ** 2 / 2));
  });

  test("an XOR made of NANDs is one Feynman gate", () => {
    const draft = new DesignDraft("nands");
    const nand = (...inputs: number[]) => draft.place(gateCell("nand", 2), inputs)[0];
    const [a, b] = draft.input("a", [1, 0]);
    const both = nand(a, b);
    draft.output("y", [nand(nand(a, both), nand(b, both))]);
    expect(reversible.cost(reversible.map(draft.finish())).cells).toEqual({ "rev.feynman": 1 });
  });

  test("a reversible design maps again", () => {
    fc.assert(
      fc.property(anyCircuit, (lines) => {
        const source = reversibleDesign(lines);
        expect(simulatedRows(reversible.map(source))).toEqual(simulatedRows(source));
      }),
      { numRuns: 10 },
    );
  });

  test("a flip-flop is refused, with the reason", () => {
    const source = circuit("held", { clk: bit, d: bit }, ({ clk, d }) => ({ q: dff(d, clk) }));
    expect(() => reversible.map(source)).toThrow(
      '"held" has 1 flip-flop or latch, but a reversible circuit has no memory',
    );
  });
});

test("pairing gates never changes what they do", () => {
  fc.assert(
    fc.property(fc.array(anyGate, { minLength: 10, maxLength: 30 }), (gates) => {
      const steps = gates.flatMap(stepsOf);
      const [before, after] = [steps, fuseGates(steps, 6)].map((each) =>
        signatureOf(reversibleDesign(circuitOver(6, each))),
      );
      expect(after).toEqual(before);
    }),
  );
});

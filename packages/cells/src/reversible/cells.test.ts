import {
  and,
  bit,
  BOLTZMANN,
  circuit,
  DesignDraft,
  type Level,
  levelOps,
  ps,
  Simulator,
  X,
  xor,
  Z,
} from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gateOn, reversibleCell, reversibleCells, reversibleLibrary } from "./cells.ts";
import { findCollision } from "./checks.ts";
import { invertCircuit } from "./circuit.ts";
import { anyCircuit, anyGate, circuitOver, simulatedRows } from "./circuits.fixture.ts";
import { reversibleCircuitOf, reversibleDesign } from "./design.ts";
import { feynmanGate, gateQuantumCost, invertGates, toffoliGate } from "./gates.ts";
import { reversible } from "./technology.ts";

const outputsOf = (rows: string[]) => rows.map((row) => row.split(" ")[1]).join(" ");
const { FEYNMAN, NOT } = reversibleCells;

describe("cells", () => {
  test.each([
    ["NOT", "1 0"],
    ["FEYNMAN", "00 01 11 10"],
    ["SWAP", "00 10 01 11"],
    ["DOUBLE_FEYNMAN", "000 001 010 011 111 110 101 100"],
    ["TOFFOLI", "000 001 010 011 100 101 111 110"],
    ["FREDKIN", "000 001 010 011 100 110 101 111"],
    ["PERES", "000 001 010 011 110 111 101 100"],
    ["INVERSE_PERES", "000 001 010 011 111 110 100 101"],
  ] as const)("%s has its truth table", (name, table) => {
    const cell = reversibleCells[name];
    const design = reversibleDesign(circuitOver(cell.inputPins.length, [gateOn(cell, [0, 1, 2])!]));
    expect(outputsOf(simulatedRows(design))).toBe(table);
  });

  test("a negative control fires on 0, and the cell is found again by its name", () => {
    const gate = toffoliGate([0, 1], 2, [0]);
    expect(outputsOf(simulatedRows(reversibleDesign(circuitOver(3, [gate]))))).toBe(
      "000 001 011 010 100 101 110 111",
    );
    expect(reversibleLibrary.find("rev.toffoli3_np")).toBe(reversibleCell(gate));
    expect(reversibleLibrary.find("rev_toffoli3_np")).toBe(reversibleCell(gate));
    expect(reversibleLibrary.find("rev.toffoli3_npp")).toBeUndefined();
  });

  test("a wide gate's quick evaluation equals its logic, in four states", () => {
    const anyLevels = fc.array(fc.constantFrom<Level>(0, 1, 1, 1, X, Z), { minLength: 6, maxLength: 6 });
    fc.assert(
      fc.property(anyGate, anyLevels, (gate, levels) => {
        const { behaviour, logic } = reversibleCell(gate);
        const inputs = levels.slice(0, gate.lines.length);
        fc.pre(behaviour.kind === "gate" && behaviour.evaluate !== undefined);
        expect(inputs.map((_, output) => behaviour.evaluate!(Uint8Array.from(inputs), output))).toEqual(
          logic!(levelOps, inputs),
        );
      }),
    );
  });

  test("a change takes 50 ps for each unit of cost, as static timing says", () => {
    const design = reversibleDesign(circuitOver(3, [feynmanGate(0, 1), toffoliGate([0, 1], 2)]));
    const simulator = new Simulator(design);
    for (const input of "abc") simulator.set(input, 0);
    simulator.run(ps(1000));
    simulator.set("a", 1);
    simulator.runUntil(() => simulator.read("c_out") === "1");
    expect(simulator.now).toBe(ps(1300));
    const { latency, minPeriod } = reversible.timing(design);
    expect(latency).toBe(ps(300));
    expect(minPeriod).toBeGreaterThan(latency);
  });

  test("Toffoli gates cost what Maslov's table says", () => {
    const costs = (spare: number) =>
      [3, 4, 5, 6, 7, 8, 9, 10, 11].map((size) =>
        gateQuantumCost({ kind: "toffoli", lines: [...Array(size).keys()] }, size + spare),
      );
    expect(costs(0)).toEqual([5, 13, 29, 61, 125, 253, 509, 1021, 2045]);
    expect(costs(1)).toEqual([5, 13, 29, 52, 80, 100, 128, 152, 176]);
    expect(costs(8)).toEqual([5, 13, 26, 38, 50, 62, 74, 86, 98]);
  });
});

describe("inversion", () => {
  test("any circuit is undone by its inverse", () => {
    fc.assert(
      fc.property(anyCircuit, (forward) => {
        const both = reversibleDesign({
          ...forward,
          gates: [...forward.gates, ...invertCircuit(forward).gates],
        });
        return simulatedRows(both).every((row) => row.slice(0, 6) === row.slice(7));
      }),
      { numRuns: 30 },
    );
    expect(invertGates([{ kind: "v", lines: [0, 1] }])).toEqual([{ kind: "vDagger", lines: [0, 1] }]);
  });

  test("the inverse takes the outputs and the garbage back to the inputs", () => {
    const source = circuit("and", { a: bit, b: bit }, ({ a, b }) => ({ y: and(a, b) }));
    const inverse = invertCircuit(reversibleCircuitOf(reversible.map(source, { uncompute: true })));
    expect(inverse.inputs.map(({ name }) => name)).toEqual(["y", "a_garbage", "b_garbage"]);
    expect(simulatedRows(reversibleDesign(inverse))).toEqual(
      expect.arrayContaining(["000 00", "001 01", "010 10", "111 11"]),
    );
  });
});

describe("checks", () => {
  test("fan-out is refused", () => {
    const draft = new DesignDraft("forked");
    const [a] = draft.input("a");
    for (const name of ["y", "z"]) draft.output(name, draft.place(NOT, [a]));
    expect(() => reversible.cost(draft.finish())).toThrow(
      /Net "a" has 2 readers.*copy it onto a constant 0 with a Feynman gate/,
    );
  });

  test("feedback is refused", () => {
    const draft = new DesignDraft("looped");
    const [[a], back, y] = [draft.input("a"), draft.net("back"), draft.net()];
    draft.add(FEYNMAN, [a, back, y, back]);
    draft.output("y", [y]);
    expect(() => reversible.protocol(draft.finish())).toThrow(
      '"looped" has a feedback loop: "back" -> "back". A reversible circuit allows no feedback.',
    );
  });

  test("a cell that loses information is refused, and two inputs that it confuses are found", () => {
    const lossy = circuit("lossy", { a: bit, b: bit }, ({ a, b }) => ({ y: xor(a, b) }));
    expect(() => reversibleCircuitOf(lossy)).toThrow(/is a xor2 cell, which is not reversible/);
    expect(findCollision(lossy)).toEqual(["01", "10"]);
    expect(findCollision(reversibleDesign(circuitOver(3, [toffoliGate([0, 1], 2)])))).toBeUndefined();
  });

  test("a gate on one line twice is refused", () => {
    expect(() => reversibleDesign(circuitOver(2, [feynmanGate(1, 1)]))).toThrow(
      'uses line "b" twice, so it cannot be undone',
    );
  });

  test("a line that is marked as restored must be", () => {
    const lines = [{ name: "a" }, { name: "t", constant: 0, restored: true }] as const;
    expect(() => reversibleDesign({ ...circuitOver(1, [feynmanGate(0, 1)]), lines })).toThrow(
      'On input 1, line "t" of "test" is marked as restored, but does not end at 0.',
    );
  });
});

test("each garbage line costs kT ln 2", () => {
  const design = reversible.map(circuit("and", { a: bit, b: bit }, ({ a, b }) => ({ y: and(a, b) })));
  expect(reversible.cost(design).metrics).toMatchObject({
    gates: 1,
    constants: 1,
    garbage: 2,
    bitsErased: 2,
    depth: 1,
  });
  expect(reversible.cost(design).metrics.landauerEnergy / 2.871e-21).toBeCloseTo(2, 3);
  expect(reversible.cost(design, { temperature: 4 }).metrics.energy / BOLTZMANN).toBeCloseTo(8 * Math.LN2, 9);
});

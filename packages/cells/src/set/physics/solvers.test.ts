import { ELEMENTARY_CHARGE, flatten, ns, Random, SECONDS_PER_FS } from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../../../test/support/needs.ts";
import { SET_GATES } from "../cells.ts";
import { DeviceSweep } from "../devices/sweep.ts";
import { devicesOf } from "../models/devices.ts";
import { wiringOf } from "../models/wiring.ts";
import { chain, referenceDevice, referenceRows, relativeError } from "../set.fixture.ts";
import { SOLVERS } from "../settings.ts";
import { NetworkDraft } from "./draft.ts";
import { FastSolver } from "./fast-solver.ts";
import { DenseInverse } from "./inverse.ts";
import type { DeviceElement } from "./network.ts";
import { RateBins } from "./rate-bins.ts";
import { orthodoxRate, STEPS_PER_KT, thermalCeiling } from "./rate.ts";
import type { TunnelSolver } from "./solver.ts";
import { createSolver } from "./solvers.ts";

const AF = 1e-18;

function biasedSolver(
  name: (typeof SOLVERS)[number],
  elements: readonly DeviceElement[],
  volts: Record<string, number>,
  kelvin: number,
) {
  const draft = new NetworkDraft();
  const nodes = new Map(Object.keys(volts).map((source) => [source, draft.node("source")]));
  draft.place(elements, nodes);
  const solver = createSolver(name, draft.finish(), kelvin, new Random(1));
  Object.values(volts).forEach((value, node) => solver.setSource(node, value));
  return solver;
}

/** Into the circuit from node 0, by counting electrons. */
function countedCurrent(solver: TunnelSolver, jumps: number) {
  solver.advance(Infinity, jumps);
  return (solver.electrons[0] * ELEMENTARY_CHARGE) / (solver.time * SECONDS_PER_FS);
}

/** The furthest that any of a solver's potentials is from the exact one for its charges. */
function worstPotentialError(solver: TunnelSolver) {
  const { network } = solver;
  const inverse = new DenseInverse(network);
  const exact = new Float64Array(network.nodeCount);
  network.isSource.forEach((isSource, node) =>
    isSource
      ? inverse.moveSource(exact, node, solver.potential(node))
      : inverse.addCharge(exact, node, -solver.electrons[node]),
  );
  return Math.max(
    ...Array.from(network.islands, (island) => Math.abs(solver.potential(island) - exact[island])),
  );
}

function array(junctions: number, stray: number): DeviceElement[] {
  const node = (i: number) => (i === 0 ? "d" : i === junctions ? "gnd" : `i${i}`);
  return Array.from({ length: junctions }, (_, i) => [
    { from: node(i), to: node(i + 1), capacitance: AF, resistance: 1e6 },
    { from: node(i), to: "gnd", capacitance: stray },
  ]).flat();
}

test("the rate obeys detailed balance, and never passes its tabulated ceiling", () => {
  fc.assert(
    fc.property(fc.double({ min: -60, max: 60, noNaN: true }), (gain) => {
      expect(orthodoxRate(gain, 1) / orthodoxRate(-gain, 1) / Math.exp(gain)).toBeCloseTo(1, 12);
      const ceiling = Math.max(gain, 0) + thermalCeiling((Math.abs(gain) * STEPS_PER_KT) | 0);
      expect(ceiling * (1 + 1e-15)).toBeGreaterThanOrEqual(orthodoxRate(gain, 1));
    }),
  );
  expect([orthodoxRate(0, 2), orthodoxRate(3, 0), orthodoxRate(-3, 0)]).toEqual([2, 3, 0]);
});

test("bins draw each item in proportion to its rounded weight, even after a weight too great to sum exactly", () => {
  const bins = new RateBins(4);
  bins.move(1, bins.binFor(1e30));
  [0, 1.2, 3, 100].forEach((weight, item) => item > 0 && bins.move(item, bins.binFor(weight)));
  const counts = [0, 0, 0, 0];
  for (let i = 0; i < 135; i++) counts[bins.draw({ uniform: () => (i + 0.5) / 135 })]++;
  expect(counts).toEqual([1, 2, 4, 128]);
});

describe.each(SOLVERS)("the %s solver", (name) => {
  test("gives a lone junction Ohm's law", () => {
    const solver = biasedSolver(
      name,
      [{ from: "d", to: "gnd", capacitance: AF, resistance: 1e6 }],
      { d: 0.01, gnd: 0 },
      77,
    );
    expect(relativeError(countedCurrent(solver, 100_000), 1e-8)).toBeLessThan(0.02);
    expect(relativeError(solver.heat, 0.01 * solver.electrons[0])).toBeLessThan(1e-9);
  });

  test("is blockaded at 0 K", () => {
    const solver = biasedSolver(name, array(2, AF), { d: 0.01, gnd: 0 }, 0);
    solver.advance(ns(1e6));
    expect([solver.jumps, solver.time]).toEqual([0, ns(1e6)]);
  });

  test("agrees with the master equation on random arrays", () => {
    const size = fc.integer({ min: 3, max: 30 }).map((tenths) => (tenths * AF) / 10);
    fc.assert(
      fc.property(
        fc.array(size, { minLength: 8, maxLength: 8 }),
        fc.integer({ min: 0, max: 60 }),
        (sizes, temperature) => {
          const elements = array(4, 0)
            .map((element, i) => ({ ...element, capacitance: sizes[i] }))
            .filter(({ from, to }) => from !== to);
          const [{ currents }] = new DeviceSweep(
            { name: "array", elements },
            { sources: { d: 0.6 }, temperature },
          );
          const counted = countedCurrent(
            biasedSolver(name, elements, { d: 0.6, gnd: 0 }, temperature),
            40_000,
          );
          expect(relativeError(counted, currents.d)).toBeLessThan(0.02);
        },
      ),
      { numRuns: 5 },
    );
  });

  test.skipIf(lacks("shared"))("counts the symmetric transistor's currents within 2%", async () => {
    const { elements } = await referenceDevice("symmetric");
    const rows = referenceRows("transistor.csv").filter(
      (row) => row.device === "symmetric" && Math.abs(+row.current_nA) > 0.1,
    );
    for (const row of rows.filter((_, i) => i % 6 === 0)) {
      const solver = biasedSolver(
        name,
        elements,
        { d: +row.vd_mV / 1e3, g: +row.vg_mV / 1e3, gnd: 0 },
        +row.T_K,
      );
      expect(relativeError(countedCurrent(solver, 100_000), +row.current_nA * 1e-9)).toBeLessThan(0.02);
    }
  });
});

describe("the fast solver's potentials", () => {
  test("stay within 2 µV of the exact ones in logic, however long it runs", () => {
    const netlist = flatten(
      chain([SET_GATES.XOR, SET_GATES.NOT, SET_GATES.NAND, SET_GATES.AND3, SET_GATES.NOR, SET_GATES.OR]),
    );
    const { vdd, inputs } = wiringOf(netlist);
    const solver = new FastSolver(devicesOf(netlist).network, 4.2, new Random(1));
    solver.setSource(vdd, 0.074);
    for (let edge = 1; edge <= 300; edge++) {
      solver.setSource(inputs[0], (edge % 2) * 0.074);
      solver.advance(edge * ns(30));
      if (edge % 50 === 1) expect(worstPotentialError(solver)).toBeLessThan(2e-6);
    }
    expect(solver.jumps).toBeGreaterThan(50_000);
  });

  test("hold in a long array, where a charge is felt from end to end", () => {
    const solver = biasedSolver("fast", array(120, 1e-4 * AF), { d: 12, gnd: 0 }, 4.2);
    solver.advance(Infinity, 2_000);
    expect(worstPotentialError(solver)).toBeLessThan(2e-6);
  });
});

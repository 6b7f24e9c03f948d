import {
  bit,
  circuit,
  connect,
  dff,
  instantiate,
  named,
  not,
  ns,
  type Params,
  place,
  Simulator,
  wire,
  xor,
} from "@tickwave/core";
import { describe, expect, test } from "vitest";
import { SET_GATES } from "../cells.ts";
import { deviceCell } from "../devices/cell.ts";
import { PRIMITIVE_ELEMENTS } from "../gates/primitives.ts";
import { alone, chain, mismatches } from "../set.fixture.ts";
import { singleElectron } from "../technology.ts";

const { NOT, NAND, XOR } = SET_GATES;
const MODELS: [string, Params][] = [
  ["the fast solver", {}],
  ["the reference solver", { solver: "reference" }],
  ["gate level", { gateLevel: true }],
];

function toggling(design = chain([NOT, NAND, NOT]), settings: Params = {}, seed = 1) {
  const simulator = new Simulator(design, { settings, seed });
  for (let edge = 0; edge < 6; edge++) simulator.set("a", edge % 2, edge * ns(20));
  return simulator;
}

describe.each(MODELS)("with %s", (_, settings) => {
  test("a run is the same however it is cut up or probed", () => {
    const [whole, stepped, probed] = [0, 1, 2].map(() => toggling(undefined, settings));
    const [wholeY, steppedY, probedY] = [whole, stepped, probed].map((simulator) => simulator.probe("y"));
    whole.run(ns(120));
    stepped.runUntil(() => false, ns(120));
    for (const { name } of probed.gauges) probed.probe(name);
    for (let time = 0; time <= 120; time += 0.5) probed.run(ns(time));
    expect(wholeY.values).toEqual([1, 0, 1, 0, 1, 0]);
    expect([steppedY.times, probedY.times]).toEqual([wholeY.times, wholeY.times]);
    expect([stepped.events, probed.events]).toEqual([whole.events, whole.events]);
  });

  test("a snapshot taken in mid-switch replays exactly", () => {
    const simulator = toggling(undefined, settings);
    const y = simulator.probe("y");
    simulator.run(ns(20.5));
    const snapshot = simulator.snapshot();
    const finish = () => {
      simulator.run(ns(120));
      return [[...y.times], simulator.events, simulator.totals()];
    };
    const first = finish();
    simulator.restore(snapshot);
    expect(finish()).toEqual(first);
  });

  test("a run with no end time ends once the levels are still", () => {
    const simulator = toggling(undefined, settings);
    simulator.run();
    expect(simulator.read("y")).toBe("0");
    expect(simulator.now).toBeLessThan(ns(150));
  });

  test("a forced net overrides its gate, until it is released", () => {
    const design = circuit("two", { a: bit }, ({ a }) => ({
      y: place(NOT, [named("m", place(NOT, [a])[0])])[0],
    }));
    const simulator = toggling(design, settings);
    const seen = [1, 2, 3, 4, 5, 6].map((period) => {
      if (period === 2) simulator.force("m", 1);
      if (period === 4) simulator.release("m");
      if (period === 5) simulator.force("m", 0);
      simulator.runBefore(period * ns(20));
      return simulator.read("y");
    });
    expect(seen.join("")).toBe("000111");
  });

  test("a hand-drawn latch holds, and neutral gates can stand on either side", () => {
    const design = circuit("latch", { set: bit, reset: bit }, ({ set, reset }) => {
      const qn = wire();
      const [q] = place(NAND, [not(set), qn]);
      connect(qn, place(NAND, [not(reset), q])[0]);
      return { y: not(qn) };
    });
    const simulator = new Simulator(design, { settings });
    const seen = ["10", "00", "01", "00"].map(([set, reset], step) => {
      simulator.set("set", set);
      simulator.set("reset", reset);
      simulator.runBefore((step + 1) * ns(100));
      return simulator.read("y");
    });
    expect(seen.join("")).toBe("1100");
  });

  test("an input that becomes unknown is reported", () => {
    const simulator = toggling(undefined, settings);
    simulator.set("a", "x", ns(30));
    simulator.run(ns(35));
    expect(simulator.violations.map(({ message }) => message)).toEqual([
      '"a" is x or z, but a single-electron input needs a voltage. It is held at 0 V.',
    ]);
  });
});

describe("at device level", () => {
  test("every tunnelling event is counted and can be traced", () => {
    const simulator = toggling(alone(NOT));
    const junctions = [1, 2, 3, 4].map((junction) => simulator.probe(`u.J${junction}.passed`));
    const [electrons, voltage] = ["y.electrons", "y.voltage"].map((name) => simulator.probe(name));
    simulator.run(ns(39));
    const { jumps } = simulator.totals();
    expect(junctions.reduce((sum, { times }) => sum + times.length, 0)).toBe(jumps);
    expect(simulator.events).toBe(jumps + simulator.activity("a") + simulator.activity("y"));
    // 74 mV on 100 aF is 46 electrons.
    expect(Math.min(...electrons.values)).toBeCloseTo(-46, -0.7);
    expect([voltage.unit, Math.max(...voltage.values) > 0.07, voltage.values.at(-1)! < 0.007]).toEqual([
      "V",
      true,
      true,
    ]);
  });

  test("the first vector too is worked out by the electrons", () => {
    const simulator = new Simulator(alone(XOR));
    simulator.set("a", 1);
    simulator.set("b", 0);
    const y = simulator.probe("y");
    simulator.run(ns(20));
    expect([y.values, y.times[1] > ns(1)]).toEqual([[0, 1], true]);
  });

  test("electrons go on jumping at rest in a run that has an end", () => {
    const simulator = toggling(alone(NOT));
    simulator.run();
    const before = simulator.events;
    simulator.run(simulator.now + ns(20_000));
    expect((simulator.events - before) / 20_000).toBeCloseTo(0.027, 2);
  });

  const XOR_LOGIC = circuit("xor", { a: bit, b: bit }, ({ a, b }) => ({ y: xor(a, b) }));
  const DFF_LOGIC = circuit("dff", { d: bit, clk: bit }, ({ d, clk }) => ({ q: dff(d, clk) }));

  test.each([XOR_LOGIC, DFF_LOGIC])("$name works at 4.2 K and fails at 77 K", (design) => {
    expect(mismatches(design, { vectors: 300 })).toBe(0);
    expect(
      mismatches(design, { vectors: 40, period: ns(16), settings: { temperature: 77 } }),
    ).toBeGreaterThan(4);
  });

  test("offset charge is drawn for each chip, and enough of it breaks some", () => {
    const failing = (offsetCharge: number) =>
      Array.from({ length: 20 }, (_, seed) =>
        mismatches(XOR_LOGIC, { vectors: 12, settings: { offsetCharge }, seed }),
      ).filter(Boolean).length;
    expect(failing(0.03)).toBe(0);
    expect(failing(0.12)).toSatisfy((count: number) => count > 1 && count < 20);
  });

  test("a user's network is a cell, coupled to the gates around it", () => {
    const inverter = deviceCell(
      { name: "mine", elements: PRIMITIVE_ELEMENTS.not },
      { inputs: ["a"], outputs: ["y"] },
    );
    const design = chain([NOT, inverter, NOT]);
    const simulator = toggling(design);
    const y = simulator.probe("y");
    simulator.run();
    expect(y.values).toEqual([1, 0, 1, 0, 1, 0]);
    expect(singleElectron.cost(design).metrics).toMatchObject({ junctions: 12, islands: 9 });
    expect(() => toggling(design, { gateLevel: true })).toThrow(
      "is a mine cell, which is drawn as junctions",
    );
  });

  test("a pair of junctions with a source of its own passes electrons", () => {
    const elements = [
      { from: "d", to: "i", capacitance: 1e-18, resistance: 1e6 },
      { from: "i", to: "gnd", capacitance: 1e-18, resistance: 1e6 },
    ];
    const cell = deviceCell({ name: "pair", elements }, { sources: { d: 0.2 } });
    const simulator = new Simulator(circuit("top", {}, () => instantiate(cell, {}, { name: "u" })));
    const passed = simulator.probe("u.J1.passed");
    simulator.run(ns(1));
    expect(passed.values.at(-1)).toBeLessThan(-100);
    expect(() => deviceCell({ name: "pair", elements }, { inputs: ["dd"] })).toThrow(
      '"pair" has no node "dd". Did you mean "d"?',
    );
  });
});

describe("gate level", () => {
  test.each<Params>([{ temperature: 77 }, { temperature: 0 }, { vdd: 0.062 }, { vdd: 0.086 }])(
    "is refused where the devices fail: %o",
    (settings) => {
      expect(() => toggling(alone(NOT), { ...settings, gateLevel: true })).toThrow(
        /^"alone" has no gate delays, since the gates do not switch reliably at /,
      );
    },
  );

  test("is refused with offset charge", () => {
    expect(() => toggling(alone(NOT), { gateLevel: true, offsetCharge: 0.1 })).toThrow(
      "Offset charge acts on islands",
    );
  });

  test("follows the run's delay spread", () => {
    const delayWith = (scale: number) => {
      const simulator = new Simulator(alone(NOT), { settings: { gateLevel: true }, delayScale: [scale] });
      simulator.set("a", 1);
      simulator.run();
      return simulator.now;
    };
    expect(delayWith(3)).toBe(3 * delayWith(1));
  });
});

test.each([
  [{ temperature: -1 }, "The temperature must be a number from 0 to 1000 K, but is -1 K."],
  [{ vdd: 74 }, "The supply voltage must be a number from 0 to 1 V, but is 74 V."],
  [{ offsetCharge: "big" }, 'The offset charge must be a number from 0 to 1 e, but is "big".'],
  [{ solver: "quick" }, 'There is no single-electron solver "quick". Choose fast or reference.'],
])("the setting %o is refused", (settings, message) => {
  expect(() => toggling(alone(NOT), settings)).toThrow(message);
});

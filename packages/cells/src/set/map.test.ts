import { readFileSync } from "node:fs";
import {
  and,
  bit,
  circuit,
  connect,
  constant,
  countCells,
  type Design,
  dff,
  exhaustiveVectors,
  extractLogic,
  flatten,
  latch,
  logicCells,
  majority,
  mux,
  named,
  nand,
  type Level,
  levelOps,
  randomVectors,
  simulatorFor,
  streamVectors,
  netlistFormats,
  nor,
  not,
  ns,
  or,
  Random,
  type Signal,
  wire,
  xnor,
  xor,
} from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks, shared } from "../../../../test/support/needs.ts";
import { technologies } from "../technologies.ts";
import { SET_GATES } from "./cells.ts";
import { MAX_LOAD } from "./mapping/fan-out.ts";
import { wiringOf } from "./models/wiring.ts";
import { alone, mismatches, relativeError } from "./set.fixture.ts";
import { singleElectron } from "./technology.ts";

const GATE_LEVEL = { gateLevel: true };
const formatOf = (extension: string) =>
  netlistFormats.find(({ extensions }) => extensions.includes(extension))!;

/** Gates, and flip-flops with feedback, wired at random. */
function randomDesign(seed: number, gates: number): Design {
  const random = new Random(seed);
  return circuit("random", { clk: bit, x: 4 }, ({ clk, x }) => {
    const state = wire(3);
    const signals = [...x, ...state, constant(random.bit())];
    const pick = () => signals[random.below(signals.length)];
    const makers: ((a: Signal, b: Signal, c: Signal) => Signal)[] = [
      and,
      or,
      nand,
      nor,
      xor,
      xnor,
      majority,
      mux,
      (a) => not(a),
    ];
    for (let gate = 0; gate < gates; gate++)
      signals.push(makers[random.below(makers.length)](pick(), pick(), pick()));
    for (const q of state)
      connect(q, dff(pick(), clk, { init: random.bit(), enable: random.bit() ? pick() : undefined }));
    return { y: [pick(), pick(), ...signals.slice(-3)] };
  });
}

test.each(Object.values(SET_GATES))(
  "$name computes its logic at device level, within its stated delay",
  (cell) => {
    const design = alone(cell);
    const protocol = singleElectron.protocol(design, { period: cell.delay!.rise });
    const vectors = Array.from(randomVectors(protocol.inputs, 60, 1), (vector) => vector.slice());
    for (const { inputs, outputs } of streamVectors(protocol, vectors))
      expect([...outputs]).toEqual(cell.logic!(levelOps, [...inputs] as Level[]));
  },
);

test.each([
  ["gate level", GATE_LEVEL, 60, 40],
  ["device level", {}, 6, 15],
])("random sequential logic behaves as its source at %s", (_, settings, numRuns, vectors) => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      expect(mismatches(randomDesign(seed, 20), { vectors, settings })).toBe(0);
    }),
    { numRuns },
  );
});

describe.each([
  ["gate level", GATE_LEVEL],
  ["device level", {}],
])("registers at %s", (_, settings) => {
  test.each([dff, latch].flatMap((make) => ["", "r", "s", "rs"].map((controls) => ({ make, controls }))))(
    "$make.name with the controls $controls",
    ({ make, controls }) => {
      const design = circuit(
        "register",
        { clk: bit, d: bit, enable: bit, r: bit, s: bit },
        ({ clk, d, enable, r, s }) => ({
          q: make(d, clk, {
            enable,
            init: 1,
            reset: controls.includes("r") ? r : undefined,
            set: controls.includes("s") ? s : undefined,
          }),
        }),
      );
      // Letting go of reset and set at once is a race, so reset is let go first.
      const random = new Random(1);
      let [r, s] = [0, 0];
      const vectors = Array.from({ length: 50 }, () => {
        [r, s] = r && s ? [0, 1] : [+(random.below(5) === 0), r && !s ? 0 : +(random.below(5) === 0)];
        return Uint8Array.of(random.bit(), random.bit(), r, s);
      });
      expect(mismatches(design, { vectors, settings })).toBe(0);
    },
  );

  test("a register on a gated clock still takes the data from before the edge", () => {
    const design = circuit("gated", { clk: bit, d: bit, on: 3 }, ({ clk, d, on }) => {
      const late = on.reduce((clock, enable) => nor(not(clock), nor(enable, d)), clk);
      return { q: dff(dff(d, clk, { init: 0 }), late, { init: 0 }) };
    });
    expect(mismatches(design, { vectors: 30, settings })).toBe(0);
  });

  test("a ripple counter counts", () => {
    const design = circuit("ripple", { clk: bit }, ({ clk }) => {
      const count = wire(3);
      count.forEach((q, i) => connect(q, dff(not(q), i === 0 ? clk : not(count[i - 1]), { init: 1 })));
      return { count };
    });
    expect(mismatches(design, { vectors: 12, settings })).toBe(0);
  });
});

test("constants, unused inputs, wires and repeated outputs keep their ports", () => {
  const design = circuit("odd", { clk: bit, a: 2, unused: bit }, ({ clk, a }) => {
    const both = and(clk, a[0]);
    return { fixed: [constant(0), constant(1)], same: a[1], inverse: not(a[1]), twice: [both, both] };
  });
  const shape = ({ ports }: Design) =>
    ports.map(({ name, direction, range }) => ({ name, direction, range }));
  expect(shape(singleElectron.map(design))).toEqual(shape(design));
  const vectors = Array.from(exhaustiveVectors(flatten(design).inputs), (vector) => vector.slice());
  expect(mismatches(design, { vectors })).toBe(0);
});

test.each([
  [and, "set.AND"],
  [or, "set.OR"],
  [nand, "set.NAND"],
  [nor, "set.NOR"],
  [xor, "set.XOR"],
  [xnor, "set.XNOR"],
])("a lone gate becomes one cell (%#)", (gate, name) => {
  const mapped = singleElectron.map(circuit("gate", { a: bit, b: bit }, ({ a, b }) => ({ y: gate(a, b) })));
  expect(countCells(mapped)).toEqual({ "set.IN": 2, [name]: 1, "set.OUT": 1 });
});

test.each([9, 30, 100, 700])("a fan-out of %i, in both polarities, is buffered", (loads) => {
  const design = circuit("wide", { a: bit, b: bit, x: loads }, ({ a, b, x }) => {
    const common = named("common", xor(a, b));
    return { y: x.map((each, i) => nand(each, i % 3 === 0 ? not(common) : common)) };
  });
  const mapped = singleElectron.map(design);
  const wiring = wiringOf(flatten(mapped));
  expect(Math.max(...wiring.stages.map(({ output }) => wiring.readersOf(output).length))).toBeLessThanOrEqual(
    MAX_LOAD,
  );
  expect(countCells(mapped)["set.NOT"]).toBeLessThan(loads / 3);
  expect(mismatches(design, { vectors: 6, settings: { gateLevel: loads > 30 } })).toBe(0);
});

test.each([".json", ".v"])("a mapped design survives %s, and can be mapped again", async (extension) => {
  const source = randomDesign(3, 20);
  const format = formatOf(extension);
  const mapped = singleElectron.map(source);
  const bytes = new TextEncoder().encode([...(await format.write!(mapped))].join(""));
  const read = await format.read!({ name: `saved${extension}`, bytes }, { library: technologies.library });
  expect([technologies.of(read), countCells(read)]).toEqual([singleElectron, countCells(mapped)]);
  const inits = (design: Design) => extractLogic(design).registers.map(({ init }) => init);
  expect([inits(read), inits(singleElectron.map(read))]).toEqual([inits(source), inits(source)]);
});

describe("timing and cost", () => {
  const adder = circuit("adder", { a: 4, b: 4 }, ({ a, b }) => {
    const carries = [constant(0)];
    a.forEach((_, i) => carries.push(majority(a[i], b[i], carries[i])));
    return { sum: [...a.map((_, i) => xor(a[i], b[i], carries[i])), carries[4]] };
  });

  test("the devices work at the shortest period, and fail at a fifth of it", () => {
    const { minPeriod, criticalPath } = singleElectron.timing(singleElectron.map(adder));
    expect(criticalPath.at(-1)?.time).toBe(minPeriod);
    expect(mismatches(adder, { vectors: 100, period: minPeriod })).toBe(0);
    expect(mismatches(adder, { vectors: 50, period: Math.round(minPeriod / 5) })).toBeGreaterThan(0);
  });

  test("the estimated energy is near the heat of a run", () => {
    const protocol = singleElectron.protocol(singleElectron.map(adder));
    const simulator = simulatorFor(protocol);
    const vectors = [...streamVectors(protocol, randomVectors(protocol.inputs, 50, 1), simulator)].length;
    const heat = singleElectron.energyPerVector!(simulator, { vectors, period: protocol.period });
    expect(relativeError(singleElectron.cost(protocol.design).metrics.energy, heat)).toBeLessThan(0.25);
  });

  test("results say which model ran, and where the gates fail", () => {
    const design = alone(SET_GATES.XOR);
    const notes = (settings = {}) => singleElectron.protocol(design, { settings }).notes!.join("\n");
    expect(notes()).toMatch(/^Device level: .* by the fast solver, at 4.2 K and 74 mV/);
    expect(notes(GATE_LEVEL)).toMatch(/^Gate level/);
    expect(notes({ temperature: 77 })).toContain(
      "The gates do not switch reliably at 77 K and 74 mV: expect wrong outputs.",
    );
    expect(
      singleElectron.protocol(design, { period: ns(40), settings: { temperature: 77 } }).notes,
    ).toContain("The gates do not switch reliably at 77 K and 74 mV: expect wrong outputs.");
    expect(notes({ offsetCharge: 0.1 })).toContain("Offset charge can slow a gate or stop it");
    expect(notes()).not.toMatch(/wrong outputs|Offset charge/);
    const { metrics, notes: costNotes } = singleElectron.cost(design, { temperature: 77 });
    expect([metrics.junctions, metrics.islands, metrics.energy]).toEqual([32, 24, undefined]);
    expect(costNotes.at(-1)).toBe(
      "There is no delay or energy, since the gates do not switch reliably at 77 K and 74 mV.",
    );
    expect(singleElectron.protocol(design, { period: ns(7) }).period).toBe(ns(7));
  });
});

test.skipIf(lacks("shared")).each([
  ["iscas89/s27.v", {}, 60],
  ["iscas85/c499.v", {}, 3],
  ["iscas89/s1423.v", GATE_LEVEL, 60],
])("%s behaves as its source, with %o", async (name, settings, vectors) => {
  const design = await formatOf(".v").read!(
    { name, bytes: readFileSync(shared("netlists", name)) },
    { library: logicCells },
  );
  expect(mismatches(design, { vectors, settings })).toBe(0);
});

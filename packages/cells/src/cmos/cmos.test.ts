import {
  and,
  bit,
  buf,
  circuit,
  connect,
  constant,
  countCells,
  defineCell,
  type Design,
  dff,
  instantiate,
  latch,
  levelProtocol,
  majority,
  mux,
  named,
  nand,
  nor,
  not,
  ns,
  or,
  type Protocol,
  ps,
  Random,
  randomVectors,
  type Signal,
  simulatorFor,
  streamVectors,
  tristate,
  wire,
  xor,
} from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gatedClock } from "./registered.ts";
import { cmos } from "./technology.ts";

function run(protocol: Protocol, count = 60) {
  const simulator = simulatorFor(protocol, { init: 0 });
  const vectors = randomVectors(protocol.inputs, count, 1);
  const rows = Array.from(streamVectors(protocol, vectors, simulator), ({ outputs }) => outputs.join(""));
  return { rows, violations: simulator.violations.map(({ message }) => message) };
}

/** The mapped design, at its shortest period, behaves as the source does. Returns its timing. */
function expectFaithful(source: Design) {
  const mapped = cmos.map(source);
  const timing = cmos.timing(mapped);
  expect(run(cmos.protocol(mapped, { period: timing.minPeriod }))).toEqual(run(levelProtocol(source)));
  expect(timing.slack).toBeGreaterThanOrEqual(0);
  return timing;
}

/** Gates, and flip-flops of several kinds with feedback. */
function randomDesign(seed: number) {
  const random = new Random(seed);
  return circuit("random", { clk: bit, a: 4 }, ({ clk, a }) => {
    const state = wire(1 + random.below(4));
    return { y: grow(clk, [...a, ...state], state) };
  });

  function grow(clk: Signal, pool: Signal[], state: readonly Signal[]) {
    const pick = () => pool[random.below(pool.length)];
    const some = () => Array.from({ length: 1 + random.below(7) }, pick);
    const gates = [
      ...[and, nand, or, nor, xor].map((gate) => () => gate(...some())),
      () => mux(pick(), pick(), pick()),
      () => majority(pick(), pick(), constant(random.bit())),
    ];
    const registers = [
      () => dff(pick(), clk),
      () => dff(pick(), clk, { enable: pick(), init: 1 }),
      () => dff(pick(), gatedClock(clk, pick())),
      () => latch(latch(pick(), not(clk)), clk),
      () => dff(xor(dff(pick(), clk), state[0]), clk),
    ];
    for (let i = 0; i < 15; i++) pool.push(gates[random.below(gates.length)]());
    for (const q of state) connect(q, registers[random.below(registers.length)]());
    return [...pool.slice(-4), dff(pick(), clk)];
  }
}

describe("mapping", () => {
  test("random sequential logic keeps its behaviour at the shortest period", () => {
    fc.assert(fc.property(fc.nat(), (seed) => void expectFaithful(randomDesign(seed))));
  });

  test("ports survive, however they are wired", () => {
    const source = circuit("odd", { clk: bit, a: 3, unused: bit }, ({ clk, a }) => {
      const both = named("both", and(clk, a[0]));
      return { same: a, one: constant(1), twice: [both, both] };
    });
    const mapped = cmos.map(source);
    const shape = ({ ports }: Design) => ports.map(({ name, direction, range }) => [name, direction, range]);
    expect(shape(mapped)).toEqual(shape(source));
    expect(mapped.attributes).toEqual({ technology: "cmos" });
    expectFaithful(source);
  });

  test("wide gates become trees, and the source's delays go", () => {
    const source = circuit("wide", { a: 16 }, ({ a }) => ({ y: or(...a, { delay: ns(5) }) }));
    expect(countCells(cmos.map(source))).toEqual({ or4: 5 });
    expect(expectFaithful(source).latency).toBe(ps(2 * 38));
  });

  test("a tri-state bus floats and conflicts as before", () => {
    const source = circuit("bus", { a: 2, en: 2 }, ({ a, en }) => {
      const y = wire();
      for (const i of [0, 1]) connect(y, tristate(a[i], en[i]));
      return { y };
    });
    expectFaithful(source);
    expect(new Set(run(cmos.protocol(cmos.map(source))).rows).size).toBe(4);
  });

  test("inputs wait for the falling edge if they reach something that is open until then", () => {
    const gated = circuit("bare", { clk: bit, en: bit, d: bit }, ({ clk, en, d }) => ({
      q: dff(d, and(clk, en)),
    }));
    const latched = circuit("open", { clk: bit, d: bit }, ({ clk, d }) => ({ q: latch(d, clk) }));
    for (const source of [gated, latched])
      expect(expectFaithful(source).notes.join()).toContain('after "clk" falls');
  });

  test("a cell with no function is refused by name", () => {
    const cell = defineCell({
      name: "noise",
      inputs: {},
      outputs: { y: "level" },
      onStart: (self) => self.drive("y", 1),
    });
    const source = circuit("top", {}, () => instantiate(cell, {}, { name: "u1" }));
    expect(() => cmos.map(source)).toThrow(
      '"u1" is a noise cell, which has no Boolean function to build in CMOS.',
    );
  });
});

describe("static timing, on neutral cells with their own delays", () => {
  const flop = { delay: ps(50), setup: ps(20), hold: ps(5), init: 0 } as const;

  function expectTight(design: Design, minPeriod: number) {
    expect(cmos.timing(design).minPeriod).toBe(minPeriod);
    const slow = run(cmos.protocol(design, { period: 4 * minPeriod }));
    expect(slow.violations).toEqual([]);
    expect(run(cmos.protocol(design, { period: minPeriod }))).toEqual(slow);
    expect(run(cmos.protocol(design, { period: minPeriod - 1 }))).not.toEqual(slow);
    expect(cmos.timing(design, { period: minPeriod - 1 }).slack).toBeLessThan(0);
  }

  test("gates alone: outputs are read strictly before the next vector", () => {
    const design = circuit("chain", { a: bit, b: bit }, ({ a, b }) => ({
      y: xor(not(a, { name: "first", delay: ps(10) }), b, { name: "second", delay: ps(25) }),
    }));
    expectTight(design, ps(35) + 1);
    expect(cmos.timing(design)).toMatchObject({
      latency: ps(35),
      criticalPath: [
        { instance: "first", cell: "not", time: ps(10) },
        { instance: "second", cell: "xor2", time: ps(35) },
      ],
    });
  });

  test("between flip-flops: clock to output, logic and setup, less the skew", () => {
    const design = circuit("pipe", { clk: bit, d: bit }, ({ clk, d }) => ({
      q: dff(not(dff(d, clk, flop), { delay: ps(100) }), buf(clk, { delay: ps(15) }), flop),
    }));
    expectTight(design, ps(50 + 100 + 20 - 15));
    expect(cmos.timing(design, { period: ps(200) })).toMatchObject({
      slack: 0,
      latency: ps(2 * 200 - 5 + 15 + 50),
    });
  });

  test("a falling-edge flip-flop has half a period", () => {
    const design = circuit("half", { clk: bit, d: bit }, ({ clk, d }) => ({
      q: dff(buf(dff(d, clk, flop), { delay: ps(30) }), not(clk), flop),
    }));
    expectTight(design, ps(2 * (50 + 30 + 20)));
  });

  test("logic borrows time through a latch", () => {
    const design = circuit("borrow", { clk: bit, d: bit }, ({ clk, d }) => {
      const late = buf(dff(d, clk, flop), { delay: ps(100) });
      return { q: dff(buf(latch(late, not(clk), flop), { delay: ps(10) }), clk, flop) };
    });
    expectTight(design, ps(50 + 100 + 50 + 10 + 20));
  });

  test("a ripple counter settles through every stage", () => {
    const design = circuit("ripple", { clk: bit }, ({ clk }) => {
      const q = wire(3);
      q.forEach((own, i) => connect(own, dff(not(own), i === 0 ? clk : q[i - 1], flop)));
      return { q };
    });
    expectTight(design, ps(150) + 1);
  });

  test("skew past the hold time leaves no period", () => {
    const design = circuit("race", { clk: bit, d: bit }, ({ clk, d }) => ({
      q: dff(named("early", dff(d, clk, flop)), buf(clk, { delay: ps(48) }), { ...flop, name: "second" }),
    }));
    const { minPeriod, slack, notes } = cmos.timing(design);
    expect([minPeriod, slack]).toEqual([Infinity, -ps(3)]);
    expect(notes).toContain('"early" can change 3 ps too soon for "second" to hold it.');
    expect(run(cmos.protocol(design, { period: ns(1) })).violations).not.toEqual([]);
  });

  test("a loop of gates is refused, but can be mapped and run", () => {
    const source = circuit("hold", { s: bit, r: bit }, ({ s, r }) => {
      const q = wire();
      connect(q, and(or(s, q), r));
      return { q };
    });
    expect(() => cmos.timing(cmos.map(source))).toThrow('"hold" has a feedback loop');
    expect(run(cmos.protocol(cmos.map(source))).rows).toContain("1");
  });
});

describe("cost", () => {
  const inverter = cmos.map(circuit("inverter", { a: bit }, ({ a }) => ({ y: not(a) })));

  test("energy follows the simulated activity", () => {
    const protocol = cmos.protocol(inverter, { period: ns(1) });
    const simulator = simulatorFor(protocol);
    Array.from(
      streamVectors(
        protocol,
        [0, 1, 1, 0].map((level) => Uint8Array.of(level)),
        simulator,
      ),
    );
    const femtojoules = 1e15 * cmos.energyPerVector(simulator, { vectors: 4, period: ns(1) });
    // Three changes, each at one pin and inside two transistors, and 8 nW for 1 ns.
    expect(femtojoules).toBeCloseTo((3 * (0.75 + 0.2)) / 4 + 0.008, 9);
  });

  test("counts transistors, and says what is assumed", () => {
    const { cells, metrics, notes } = cmos.cost(inverter);
    expect([cells, metrics.transistors, metrics.area]).toEqual([{ not: 1 }, 2, 0.4e-12]);
    expect(metrics.energy * 1e15).toBeCloseTo(0.95 / 2, 1);
    expect(notes[0]).toContain("assumed");
  });
});

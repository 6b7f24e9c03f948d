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
  instantiate,
  latch,
  levelProtocol,
  majority,
  mux,
  nor,
  not,
  or,
  randomVectors,
  readDesignJson,
  readVerilog,
  type Signal,
  wire,
  writeDesignJson,
  writeVerilog,
  xor,
} from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks, shared } from "../../../../test/support/needs.ts";
import { answersOf, tableOf } from "./qca.fixture.ts";
import { qcaMagnetic, qcaMolecular as qca } from "./technology.ts";

/** Streams the same vectors through the source, on the ordinary kernel, and through its QCA form. */
function expectSameRows(source: Design, mapped: Design, count = 24) {
  const protocol = qca.protocol(mapped);
  const vectors = () => randomVectors(protocol.inputs, count, 1);
  const { rows, simulator } = answersOf(protocol, vectors());
  expect(rows).toEqual(answersOf(levelProtocol(source), vectors(), { init: 0 }).rows);
  expect(simulator.violations).toEqual([]);
  expect(protocol.period).toBe(1000);
}

type Step = (operands: Signal[], clk: Signal) => Signal;
const STEPS: Step[] = [
  ([a, b]) => and(a, b),
  ([a, b, c]) => nor(a, b, c),
  ([a, b]) => xor(a, b),
  ([a, b, c]) => xor(a, b, c),
  ([a, b, c]) => majority(a, b, c),
  ([a, b, c]) => mux(a, b, c),
  ([a]) => not(a),
  ([a], clk) => dff(a, clk),
  ([a], clk) => dff(dff(a, clk), clk),
  ([a], clk) => dff(a, clk, { init: 1 }),
];

const pick = fc.nat(1000);
const designs = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...STEPS), pick, pick, pick), { maxLength: 40, size: "max" }),
    fc.array(pick, { minLength: 1 }),
  )
  .map(([steps, outputs]) =>
    circuit("random", { clk: bit, a: 4 }, ({ clk, a }) => {
      const signals = [constant(0), constant(1), dff(a[0], clk), ...a];
      const recent = (back: number) => signals[signals.length - 1 - (back % Math.min(signals.length, 12))];
      for (const [step, ...operands] of steps) signals.push(step(operands.map(recent), clk));
      return { y: outputs.map(recent) };
    }),
  );

test("any feed-forward logic keeps its rows, registers included, with three phases or four", () => {
  fc.assert(
    fc.property(designs, fc.constantFrom(3, 4), (source, phases) =>
      expectSameRows(source, qca.map(source, { phases })),
    ),
    { numRuns: 300 },
  );
});

test("a register's reset and set are kept", () => {
  const source = circuit("reset", { clk: bit, d: bit, reset: bit, set: bit }, ({ clk, d, reset, set }) => ({
    q: [dff(d, clk, { reset }), dff(d, clk, { set })],
  }));
  expectSameRows(source, qca.map(source), 100);
});

test("a mapped design survives JSON and Verilog, and can be mapped again", async () => {
  const part = circuit("part", { clk: bit, a: 2 }, ({ clk, a }) => ({
    y: xor(a[0], dff(a[1], clk, { init: 1 })),
  }));
  const source = circuit("top", { clk: bit, a: 2, unused: bit }, ({ clk, a }) => {
    const { y } = instantiate(part, { clk, a }, { name: "inner" });
    return { y, again: y, straight: a[0], one: constant(1) };
  });
  const [mapped, options] = [qca.map(source, { phases: "3" }), { library: qca.library }];
  for (const copy of [
    await readDesignJson(writeDesignJson(mapped), options),
    readVerilog(writeVerilog(mapped), options),
  ]) {
    expectSameRows(source, copy);
    expectSameRows(source, qca.map(copy, { phases: 4 }));
    expect(qca.cost(copy)).toEqual(qca.cost(mapped));
  }
});

test("a data port may be named clk", () => {
  const mapped = qca.map(circuit("gate", { clk: bit, b: bit }, ({ clk, b }) => ({ y: and(clk, not(b)) })));
  expect(tableOf(mapped).table).toBe("0 0 1 0");
});

test("a full adder is three voters, however it is written", () => {
  const ports = { a: bit, b: bit, c: bit } as const;
  const plain = circuit("plain", ports, ({ a, b, c }) => ({
    s: xor(a, b, c),
    carry: or(and(a, b), and(c, xor(a, b))),
  }));
  const ofNors = circuit("nors", ports, ({ a, b, c }) => {
    const half = (x: Signal, y: Signal, neither = nor(x, y)) => [
      neither,
      nor(nor(x, neither), nor(y, neither)),
    ];
    const [neither, same] = half(a, b);
    const [other, s] = half(same, c);
    return { s, carry: nor(neither, other) };
  });
  for (const source of [plain, ofNors]) {
    const mapped = qca.map(source);
    expect(countCells(mapped)).toMatchObject({ "qca.maj": 3, "qca.inv": 2 });
    expect(tableOf(mapped).table).toBe("00 10 10 01 10 01 01 11");
  }
});

test("inverters are pushed through voters until they cancel", () => {
  const source = circuit("dual", { a: 3 }, ({ a }) => ({
    y: not(majority(not(a[0]), not(a[1]), or(not(a[2]), not(a[0])))),
  }));
  expect(countCells(qca.map(source))).not.toHaveProperty(["qca.inv"]);
});

test("a delay line is one cell, and costs as many events as a short one", () => {
  const run = (length: number) => {
    const source = circuit("line", { clk: bit, d: bit }, ({ clk, d }) => ({
      q: Array.from({ length }).reduce<Signal>((signal) => dff(signal, clk), d),
    }));
    const mapped = qca.map(source);
    const pulse = Array.from({ length: 3000 }, (_, k) => Uint8Array.of(Number(k === 1)));
    const { rows, simulator } = answersOf(qca.protocol(mapped), pulse);
    expect(rows.indexOf("1")).toBe(1 + length);
    return [countCells(mapped), simulator.events];
  };
  expect(run(2000)).toEqual(run(1));
});

test("the presets differ in their clock alone", () => {
  const mapped = qcaMagnetic.map(circuit("one", { a: 2 }, ({ a }) => ({ y: and(a[0], a[1]) })));
  expect(qcaMagnetic.timing(mapped)).toMatchObject({ minPeriod: 10e6, latency: 5e6, slack: 0 });
  expect(qca.timing(mapped, { period: 800 })).toMatchObject({ minPeriod: 1000, latency: 400, slack: -50 });
  expect(() => qca.protocol(mapped, { settings: { phases: "3" } })).toThrow(
    'The zones of "one" are drawn for 4 phases, not 3. Leave --phases out, or map its source again.',
  );
});

test.each<[string, (clk: Signal, d: Signal) => Signal]>([
  ['Register "r" is a latch.', (clk, d) => latch(d, clk, { name: "r" })],
  [
    'Register "r" has an enable, which feeds its value back.',
    (clk, d) => dff(d, clk, { name: "r", enable: d }),
  ],
  ['Register "r" has a gated, inverted or second clock.', (clk, d) => dff(d, not(clk), { name: "r" })],
  ['The clock "clk" of "bad" is also used as data', (clk, d) => and(clk, dff(d, clk))],
  [
    '"bad" has a feedback loop: ',
    (clk, d) => {
      const q = wire();
      connect(q, dff(xor(q, d), clk));
      return q;
    },
  ],
])("refuses: %s", (message, build) => {
  expect(() => qca.map(circuit("bad", { clk: bit, d: bit }, ({ clk, d }) => ({ q: build(clk, d) })))).toThrow(
    message,
  );
});

describe.skipIf(lacks("shared"))("ISCAS", () => {
  const load = (path: string) => readVerilog(readFileSync(shared("netlists", path), "utf8"));

  test.each(["c432", "c499", "c880", "c7552"])("%s takes a vector every cycle", (name) => {
    const source = load(`iscas85/${name}.v`);
    expectSameRows(source, qca.map(source));
  });

  test("s27 is refused for its loop", () => {
    expect(() => qca.map(load("iscas89/s27.v"))).toThrow(
      /has a feedback loop: "\w+" -> .* QCA mapping takes feed-forward logic only/,
    );
  });
});

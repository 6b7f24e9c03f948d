import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  and,
  bit,
  circuit,
  connect,
  type Design,
  dff,
  exhaustiveVectors,
  latch,
  levelProtocol,
  nor,
  not,
  Random,
  randomVectors,
  type Row,
  simulatorFor,
  streamVectors,
  tristate,
  wire,
  xor,
} from "../index.ts";
import { flipFlops, randomDesign, shapes } from "./designs.fixture.ts";
import { Evaluation } from "./evaluation.ts";
import { summariseOutputs } from "./summary.ts";

const textOf = (rows: Iterable<Row>) =>
  Array.from(rows, ({ inputs, outputs }) => `${inputs.join("")} ${outputs.join("")}`);

/** Returns why the evaluation was timed, if it was. */
function expectKernelRows(design: Design, count: number, init?: 0 | 1) {
  const protocol = levelProtocol(design);
  const evaluation = new Evaluation(protocol, { init });
  const timed = streamVectors(
    protocol,
    randomVectors(protocol.inputs, count, 5),
    simulatorFor(protocol, { init }),
  );
  expect(textOf(evaluation.rows({ random: count, seed: 5 }))).toEqual(textOf(timed));
  return evaluation.timedBecause;
}

describe("the rows equal the kernel's", () => {
  test("on random gates and random vectors", () => {
    const property = fc.property(shapes, fc.integer({ min: 1, max: 300 }), (shape, count) => {
      expect(expectKernelRows(randomDesign(shape), count)).toBeUndefined();
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("with enables, asynchronous controls and start values", () => {
    const property = fc.property(shapes, flipFlops, fc.constantFrom(0, 1), (shape, registers, init) => {
      const design = randomDesign({ ...shape, gates: shape.gates % 60, registers });
      expect(expectKernelRows(design, 60, init)).toBeUndefined();
    });
    fc.assert(property, { numRuns: 100 });
  });

  test("where one register resets another", () => {
    const design = circuit("chain", { clk: bit, rst: bit, a: bit, b: bit }, ({ clk, rst, a, b }) => ({
      y: dff(b, clk, { reset: dff(a, clk, { set: rst }) }),
    }));
    expect(expectKernelRows(design, 200, 0)).toBeUndefined();
  });

  test("over several blocks, and for every vector in order", () => {
    const design = circuit("mix", { a: 5, b: bit, c: 7 }, ({ a, b, c }) => ({
      y: a.map((each, i) => xor(each, and(b, c[i]))),
    }));
    expectKernelRows(design, 5_000);
    const protocol = levelProtocol(design);
    expect(textOf(new Evaluation(protocol).rows("exhaustive"))).toEqual(
      textOf(streamVectors(protocol, exhaustiveVectors(protocol.inputs))),
    );
  });

  test("for vectors with x and z among the rest", () => {
    const protocol = levelProtocol(randomDesign({ seed: 3, inputs: 37, outputs: 45, gates: 100 }));
    const random = new Random(1);
    const vectors = Array.from(randomVectors(protocol.inputs, 2_500, 1), (vector) =>
      vector.map((level) => (random.below(100) === 0 ? 2 + level : level)),
    );
    expect(textOf(new Evaluation(protocol).rows(vectors))).toEqual(textOf(streamVectors(protocol, vectors)));
  });

  const ports = { clk: bit, a: bit, b: bit } as const;
  test.each([
    [
      circuit("t", ports, ({ a, b }) => ({ y: tristate(a, b) })),
      0,
      "bufif1 cell, which has no Boolean function",
    ],
    [
      circuit("t", ports, ({ clk, a }) => ({ y: dff(a, clk, { name: "r" }) })),
      undefined,
      'register "r" has no start value',
    ],
    [circuit("t", ports, ({ clk, a }) => ({ y: latch(a, clk) })), 0, "it has latches"],
    [
      circuit("t", ports, ({ clk, a }) => ({ y: dff(a, not(clk)) })),
      0,
      "not on the rising edge of one clock",
    ],
    [circuit("t", ports, ({ clk, a, b }) => ({ y: dff(a, clk, { reset: and(a, b) }) })), 0, "may glitch"],
  ] as const)("by falling back on it: %#", (design, init, reason) => {
    expect(expectKernelRows(design, 50, init)).toContain(reason);
  });
});

test("a loop of gates is refused with its path", () => {
  const design = circuit("sr", { s: bit, r: bit }, ({ s, r }) => {
    const q = wire();
    connect(q, nor(r, nor(s, q)));
    return { q };
  });
  expect(() => new Evaluation(levelProtocol(design))).toThrow(/"sr" has a feedback loop: .*"q"/);
});

test("x into compiled registers is refused", () => {
  const design = circuit("r", { clk: bit, a: 2 }, ({ clk, a }) => ({ y: dff(a, clk, { init: 0 }) }));
  const rows = new Evaluation(levelProtocol(design)).rows([Uint8Array.of(0, 1), Uint8Array.of(1, 2)]);
  expect(() => [...rows]).toThrow('Vector 1 has x on "a[1]", but compiled registers hold only 0 and 1.');
});

describe("a summary", () => {
  const protocol = levelProtocol(randomDesign({ seed: 1, inputs: 40, outputs: 40, gates: 30 }));
  const summaryOf = (source: Parameters<Evaluation["run"]>[0], over = protocol) => {
    const evaluation = new Evaluation(over);
    return summariseOutputs(evaluation.block, evaluation.run(source));
  };

  test.each([1, 127, 130, 2_048, 4_099])(
    "counts just the %i vectors asked for, however they come",
    (count) => {
      const ones = new Array(40).fill(0);
      for (const { outputs } of streamVectors(protocol, randomVectors(protocol.inputs, count, 2)))
        outputs.forEach((level, i) => (ones[i] += level));
      const summary = summaryOf({ random: count, seed: 2 });
      expect(summary).toMatchObject({ vectors: count, ones });
      expect(summaryOf(randomVectors(protocol.inputs, count, 2))).toEqual(summary);
    },
  );

  test("has a checksum that tells apart where a lone 1 is, and none if a bit is unknown", () => {
    const wires = levelProtocol(circuit("wires", { a: 2 }, ({ a }) => ({ y: a })));
    const lone = (place: number, level: number) =>
      Array.from({ length: 300 }, (_, row) =>
        Uint8Array.of(0, 1).map((i) => (2 * row + i === place ? level : 0)),
      );
    const checksums = Array.from({ length: 600 }, (_, place) => summaryOf(lone(place, 1), wires).checksum);
    expect(new Set(checksums).size).toBe(600);
    expect(summaryOf(lone(7, 3), wires)).toMatchObject({
      ones: [0, 0],
      unknowns: [0, 1],
      checksum: undefined,
    });
  });
});

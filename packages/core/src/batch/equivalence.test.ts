import fc from "fast-check";
import { expect, test } from "vitest";
import {
  and,
  bit,
  type Bus,
  circuit,
  constant,
  type Design,
  dff,
  levelProtocol,
  nand,
  not,
  or,
  readAiger,
  simulatorFor,
  streamVectors,
  toVector,
  writeAiger,
  xor,
} from "../index.ts";
import { randomDesign, shapes } from "./designs.fixture.ts";
import { checkEquivalence, type Equivalence } from "./equivalence.ts";
import { bitNames } from "./matching.ts";

/** Replays the counter-example on the kernel. */
function expectRealDifference(a: Design, b: Design): Equivalence {
  const result = checkEquivalence(a, b);
  expect(result.equivalent).toBe(false);
  const { inputs, output, levels } = result.counterExample!;
  const found = [a, b].map((design) => {
    const protocol = levelProtocol(design);
    const vectors = inputs.map((values) => toVector(protocol.inputs, values));
    const last = [...streamVectors(protocol, vectors, simulatorFor(protocol, { init: 0 }))].at(-1)!;
    return last.outputs[bitNames(protocol.outputs).indexOf(output)];
  });
  expect(found).toEqual(levels);
  expect(levels[0]).not.toBe(levels[1]);
  return result;
}

const zero = (width: number) => circuit("zero", { a: width }, () => ({ y: constant(0) }));
const detector = (width: number, test: (a: Bus) => Bus) =>
  circuit("detector", { a: width }, ({ a }) => ({ y: and(...test(a)) }));

test("a design equals its AND-inverter graph, in which buses are lost", () => {
  const property = fc.property(shapes, fc.boolean(), (shape, hasRegisters) => {
    const design = randomDesign({ ...shape, registers: hasRegisters ? [{ enable: true }, {}] : [] });
    expect(
      checkEquivalence(design, readAiger(writeAiger(design)), { vectors: 2_000, cycles: 8 }).equivalent,
    ).toBe(true);
  });
  fc.assert(property, { numRuns: 15 });
});

test("ports are matched by name, not by place", () => {
  const first = circuit("f", { a: bit, b: bit }, ({ a, b }) => ({ x: and(a, not(b)), y: or(a, b) }));
  const second = circuit("g", { b: bit, spare: bit, a: bit }, ({ a, b }) => ({
    y: nand(not(a), not(b)),
    x: and(not(b), a),
  }));
  expect(checkEquivalence(first, second)).toEqual({
    equivalent: true,
    method: "exhaustive",
    vectors: 4,
    cycles: 1,
  });
  const third = circuit("h", { a: bit, c: bit }, ({ a, c }) => ({ x: a, y: c }));
  expect(() => checkEquivalence(first, third)).toThrow(
    'Only the first design has input "b". Ports are matched by name.',
  );
  const fewer = circuit("h", { a: bit, b: bit }, ({ a, b }) => ({ y: or(a, b) }));
  expect(() => checkEquivalence(fewer, first)).toThrow('Only the second design has output "x".');
});

test("one vector in a million is found exhaustively", () => {
  const needle = detector(20, (a) => a.map((signal, i) => (i % 3 === 0 ? not(signal) : signal)));
  expect(expectRealDifference(zero(20), needle).method).toBe("exhaustive");
});

test.each<[string, (a: Bus) => Bus]>([
  ["all ones", (a) => a],
  ["a lone one", (a) => a.map((signal, i) => (i === 555 ? signal : not(signal)))],
  ["forty ones and a zero", (a) => a.slice(0, 41).map((signal, i) => (i === 0 ? not(signal) : signal))],
])("%s is found among 600 inputs", (_, pattern) => {
  expect(expectRealDifference(detector(600, pattern), zero(600)).method).toBe("random");
});

test("a difference that takes a long spell without a reset comes with its whole run", () => {
  const line = (isBroken: boolean) =>
    circuit("line", { clk: bit, rst: bit, a: bit }, ({ clk, rst, a }) => {
      for (let i = 0; i < 40; i++) a = dff(a, clk, { reset: rst });
      return { y: isBroken ? xor(a, a) : a };
    });
  const { method, counterExample } = expectRealDifference(line(false), line(true));
  expect([method, counterExample!.inputs.length]).toEqual(["sequences", 41]);
});

test("each design is clocked by its own clock", () => {
  const first = circuit("f", { clk: bit, a: bit }, ({ clk, a }) => ({ y: dff(a, clk) }));
  const second = circuit("g", { a: bit, CK: bit }, ({ CK, a }) => ({ y: not(dff(not(a), CK, { init: 1 })) }));
  expect(checkEquivalence(first, second).equivalent).toBe(true);
  expect(
    checkEquivalence(
      first,
      circuit("h", { a: bit }, ({ a }) => ({ y: a })),
    ).equivalent,
  ).toBe(false);
});

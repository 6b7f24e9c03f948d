import { expect, test } from "vitest";
import {
  and,
  bit,
  circuit,
  connect,
  dff,
  exhaustiveVectors,
  fromVector,
  levelProtocol,
  not,
  type Protocol,
  ps,
  simulatorFor,
  streamVectors,
  toVector,
  type Vector,
  wire,
  xor,
} from "../index.ts";

function table(protocol: Protocol, vectors: Iterable<Vector>) {
  return Array.from(
    streamVectors(protocol, vectors, simulatorFor(protocol, { init: 0 })),
    ({ inputs, outputs }) =>
      [
        ...Object.values(fromVector(protocol.inputs, inputs)),
        ...Object.values(fromVector(protocol.outputs, outputs)),
      ].join(" "),
  );
}

const slowAnd = circuit("c", { a: 2, b: bit }, ({ a, b }) => ({
  y: and(a[1], not(b, { delay: ps(30) }), { delay: ps(20) }),
}));

test("the default period is round, and long enough", () => {
  const protocol = levelProtocol(slowAnd);
  expect(protocol.period).toBe(ps(100));
  expect(table(protocol, exhaustiveVectors(protocol.inputs)).join(", ")).toBe(
    "00 0 0, 00 1 0, 01 0 0, 01 1 0, 10 0 1, 10 1 0, 11 0 1, 11 1 0",
  );
});

test("a period that is too short gives stale answers", () => {
  const protocol = levelProtocol(slowAnd, { period: ps(40) });
  expect(
    table(
      protocol,
      [0, 0, 1, 1].map((b) => toVector(protocol.inputs, { a: 2, b })),
    ),
  ).toEqual(["10 0 x", "10 0 1", "10 1 1", "10 1 0"]);
});

test("the clock is found and driven, and outputs are read just before it rises", () => {
  const toggle = circuit("toggle", { t: bit, ck: bit }, ({ t, ck }) => {
    const q = wire();
    connect(q, dff(xor(q, t), ck));
    return { q };
  });
  const protocol = levelProtocol(toggle);
  expect(
    table(
      protocol,
      [1, 0, 1, 1].map((t) => toVector(protocol.inputs, { t })),
    ),
  ).toEqual(["1 0", "0 1", "1 1", "1 0"]);
});

test("two possible clocks are not guessed between", () => {
  const design = circuit("two", { d: bit, p: bit, q: bit }, ({ d, p, q }) => ({ y: dff(dff(d, p), q) }));
  expect(() => levelProtocol(design)).toThrow(
    'Several inputs of "two" reach clock pins: "p", "q". Name the clock (--clock).',
  );
  expect(levelProtocol(design, { clock: "q" }).inputs.map(({ name }) => name)).toEqual(["d", "p"]);
});

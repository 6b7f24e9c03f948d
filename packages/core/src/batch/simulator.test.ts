import { expect, test } from "vitest";
import {
  and,
  bit,
  circuit,
  connect,
  type Design,
  dff,
  fromVector,
  latch,
  levelProtocol,
  not,
  randomVectors,
  simulatorFor,
  streamVectors,
  wire,
} from "../index.ts";
import { randomDesign } from "./designs.fixture.ts";
import { BatchSimulator } from "./simulator.ts";

const ports = { clk: bit, a: 2 } as const;

function toggler(clock: Parameters<typeof not>[0]) {
  const q = wire();
  connect(q, dff(not(q), clock));
  return q;
}

test.each<[string, Design]>([
  [
    "enables",
    randomDesign({ seed: 2, inputs: 4, outputs: 30, gates: 20, registers: [{ enable: true }, {}, {}] }),
  ],
  [
    "resets",
    randomDesign({ seed: 4, inputs: 4, outputs: 30, gates: 20, registers: [{ reset: true, set: true }, {}] }),
  ],
  ["latches", circuit("t", ports, ({ clk, a }) => ({ y: latch(latch(a, clk), not(clk)) }))],
  ["a gated clock", circuit("t", ports, ({ clk, a }) => ({ y: [dff(a[0], and(clk, a[1]))] }))],
  ["a ripple counter", circuit("t", ports, ({ clk }) => ({ y: [toggler(toggler(toggler(clk)))] }))],
])("each lane is a machine of its own, with %s", (_, design) => {
  const [lanes, cycles] = [131, 20];
  const protocol = levelProtocol(design);
  const runs = Array.from({ length: lanes }, (_, seed) => {
    const rows = streamVectors(
      protocol,
      randomVectors(protocol.inputs, cycles, seed),
      simulatorFor(protocol, { init: 0 }),
    );
    return Array.from(rows, (row) => ({
      ...fromVector(protocol.inputs, row.inputs),
      ...fromVector(protocol.outputs, row.outputs),
    }));
  });
  const batch = new BatchSimulator(design, { lanes, init: 0 });
  for (let cycle = 0; cycle < 2 * cycles; cycle++) {
    if (cycle === cycles) batch.restart();
    batch.set(
      "a",
      runs.map((run) => run[cycle % cycles].a),
    );
    batch.step();
    expect(batch.read("y")).toEqual(runs.map((run) => BigInt(`0b${run[cycle % cycles].y}`)));
  }
});

test("misuse is refused", () => {
  const design = circuit("t", ports, ({ clk, a }) => ({ y: dff(a[0], clk, { name: "r" }) }));
  expect(() => new BatchSimulator(design)).toThrow(
    'In "t", register "r" has no start value, and lanes cannot hold x.',
  );
  expect(() => new BatchSimulator(design, { lanes: 0 })).toThrow("There cannot be 0 lanes.");
  const batch = new BatchSimulator(design, { init: 1 });
  expect(() => batch.set("a", "1x")).toThrow('"a" is given 1x, but lanes hold only 0 and 1.');
  expect(() => batch.set("a", [1])).toThrow('"a" is given 1 values, but there are 128 lanes.');
  expect(() => batch.read("Y")).toThrow('There is no output "Y". Did you mean "y"?');
});

test("registers that never rest are reported", () => {
  const design = circuit("ring", { open: bit }, ({ open }) => {
    const q = wire();
    connect(q, latch(not(q), open, { init: 0 }));
    return { q };
  });
  expect(() => new BatchSimulator(design).step()).toThrow(
    'The registers of "ring" keep changing one another.',
  );
});

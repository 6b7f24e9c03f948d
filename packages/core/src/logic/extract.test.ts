import fc from "fast-check";
import { expect, test } from "vitest";
import {
  and,
  bit,
  circuit,
  connect,
  dff,
  extractLogic,
  type Level,
  levelOps,
  LogicNetwork,
  named,
  nodeOf,
  not,
  Simulator,
  wire,
} from "../index.ts";
import { designOf, gatePlans, INPUT_COUNT } from "../kernel/random-design.fixture.ts";

test("every net's literal has the value at which the timed simulation settles", () => {
  const booleanPlans = gatePlans.map((plans) => plans.filter(({ cell }) => cell.logic));
  fc.assert(
    fc.property(booleanPlans, fc.nat(2 ** INPUT_COUNT - 1), (plans, vector) => {
      const design = designOf(plans);
      const { network, literalOfNet } = extractLogic(design);
      const sim = new Simulator(design);
      const values: Level[] = [0];
      const valueOf = (literal: number) => (values[nodeOf(literal)] ^ (literal & 1)) as Level;
      for (let node = 1; node < network.size; node++) {
        const kind = network.kindOf(node);
        const [a, b, c] = network.operandsOf(node).map(valueOf);
        if (kind === "and" || kind === "xor") values.push(levelOps[kind]([a, b]));
        else
          values.push(
            kind === "majority" ? levelOps.majority(a, b, c) : (((vector >> (node - 1)) & 1) as Level),
          );
        if (kind === "input") sim.set(`n${node - 1}`, values[node]);
      }
      sim.run();
      expect(Array.from(literalOfNet, valueOf)).toEqual(Array.from(sim.levels));
    }),
    { numRuns: 300 },
  );
});

test("equal nodes are made once, however large the network grows, and wide gates are balanced", () => {
  const network = new LogicNetwork();
  const inputs = Array.from({ length: 1_024 }, () => network.input());
  const parity = network.xor(inputs);
  const { size } = network;
  expect(network.xor([network.not(inputs[0]), ...inputs.slice(1)])).toBe(network.not(parity));
  expect([network.size, network.depthOf(nodeOf(parity))]).toEqual([size, 10]);
});

test("a register cuts a loop, and a loop without one is named", () => {
  const looped = (isRegistered: boolean) =>
    circuit("c", { a: bit, clk: bit }, ({ a, clk }) => {
      const back = wire();
      const inner = named("inner", not(and(a, back)));
      connect(back, isRegistered ? dff(inner, clk, { init: 1 }) : inner);
      return {};
    });
  expect(extractLogic(looped(true)).registers).toMatchObject([
    { init: 1, latch: false, enable: 1, reset: 0 },
  ]);
  expect(() => extractLogic(looped(false))).toThrow(/"c" has a feedback loop: "_n3" -> "inner" -> "_n3"\./);
});

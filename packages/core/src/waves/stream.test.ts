import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import {
  DesignDraft,
  type LevelProtocol,
  levelProtocol,
  registerCell,
  type SimulatorOptions,
  simulatorFor,
  streamBatched,
  streamVectors,
  type Vector,
} from "../index.ts";
import { type GatePlan, gatePlans, INPUT_COUNT } from "../kernel/random-design.fixture.ts";
import { WaveEngine } from "./engine.ts";

afterEach(() => vi.restoreAllMocks());

const inertialPlans = gatePlans.map((plans) =>
  plans
    .filter(({ cell }) => cell.logic)
    .map((plan) => ({
      ...plan,
      delay: { rise: plan.delay.rise % 10_000, fall: plan.delay.fall % 10_000, transport: false },
    })),
);

const registerPlans = fc.array(
  fc.record({
    d: fc.nat(),
    enable: fc.option(fc.nat()),
    delay: fc.record({ rise: fc.constantFrom(0, 1_000, 2_500), fall: fc.constantFrom(0, 2_000) }),
    params: fc.record({ setup: fc.constantFrom(0, 0, 3_000), hold: fc.constantFrom(0, 0, 0, 1_500) }),
  }),
  { minLength: 1, maxLength: 4 },
);

type RegisterPlan = typeof registerPlans extends fc.Arbitrary<(infer Plan)[]> ? Plan : never;

/** Gates read the inputs, the registers and earlier gates; registers read anything. Every net is an output. */
function designOf(gates: GatePlan[], registers: RegisterPlan[], clocksAreData = false) {
  const draft = new DesignDraft("random");
  const nets = [...draft.input("a", [INPUT_COUNT - 1, 0]), ...registers.map(() => draft.net())];
  for (const { cell, sources, delay } of gates) {
    nets.push(
      ...draft.place(
        cell,
        cell.inputPins.map((_, i) => nets[sources[i] % nets.length]),
        { delay },
      ),
    );
  }
  const [clock] = registers.length > 0 && !clocksAreData ? draft.input("clk") : [];
  registers.forEach(({ d, enable, delay, params }, i) => {
    const enables = enable === null ? [] : [nets[enable % nets.length]];
    draft.add(
      registerCell({ enable: enable !== null }),
      [nets[d % nets.length], clock ?? nets[i % 2], ...enables, nets[INPUT_COUNT + i]],
      { delay, params },
    );
  });
  draft.output("y", nets, [nets.length - 1, 0]);
  return draft.finish();
}

/** Now and then with an x, which the kernel must take over for. */
const vectorLists = fc.array(
  fc
    .tuple(fc.nat(2 ** INPUT_COUNT - 1), fc.nat(60))
    .map(([bits, luck]) => Uint8Array.of(luck === 30 ? 2 : bits & 1, (bits >> 1) & 1, bits >> 2)),
  { minLength: 20, maxLength: 90, size: "max" },
);

function outcome(
  stream: typeof streamVectors,
  protocol: LevelProtocol,
  vectors: Vector[],
  options: SimulatorOptions,
) {
  const sim = simulatorFor(protocol, options);
  const probes = protocol.design.nets.map((name) => sim.probe(name));
  const rows = Array.from(
    stream(protocol, vectors, sim),
    ({ index, inputs, outputs }) => `${index} ${inputs.join("")} ${outputs.join("")}`,
  );
  const { now, events, violations } = sim;
  // The kernel must be left able to go on.
  sim.set("a", 5);
  sim.run();
  const waves = probes.map(({ times, values }) => `${times} ${values}`);
  return { rows, now, events, violations, waves, activity: Array.from(sim.netActivity) };
}

/** Checks the property, and returns how many batches waves took and how many they handed back. */
function compareEngines(cases: fc.Arbitrary<{ protocol: LevelProtocol; options: SimulatorOptions }>) {
  const run = vi.spyOn(WaveEngine.prototype, "run");
  fc.assert(
    fc.property(cases, vectorLists, ({ protocol, options }, vectors) => {
      expect(outcome(streamBatched, protocol, vectors, options)).toEqual(
        outcome(streamVectors, protocol, vectors, options),
      );
    }),
    { numRuns: 250 },
  );
  const taken = run.mock.results.filter(({ value }) => value).length;
  return { taken, refused: run.mock.results.length - taken };
}

test("waves equal the kernel on combinational logic, at periods that it does and does not settle in", () => {
  const periods = fc.constantFrom(undefined, 4_000, 9_001, 20_000);
  const { taken, refused } = compareEngines(
    fc.tuple(inertialPlans, periods, fc.boolean()).map(([gates, period, isSpread]) => ({
      protocol: levelProtocol(designOf(gates, []), { period }),
      options: isSpread ? { delayScale: gates.map((_, i) => 0.9 + i / 70) } : {},
    })),
  );
  expect(taken).toBeGreaterThan(200);
  expect(refused).toBeGreaterThan(20);
});

test("waves equal the kernel through flip-flops, violations included", () => {
  const clocks = fc.constantFrom(
    {},
    { period: 100_001, clockAt: 99_000 },
    { period: 90_000, clockAt: 30_000 },
    { period: 14_000 },
  );
  const { taken } = compareEngines(
    fc
      .tuple(inertialPlans, registerPlans, clocks, fc.constantFrom(...([0, 1, "x"] as const)))
      .map(([gates, registers, clock, init]) => ({
        protocol: levelProtocol(designOf(gates, registers), clock),
        options: { init },
      })),
  );
  expect(taken).toBeGreaterThan(150);
});

test("waves equal the kernel where the clocks are columns of the vectors", () => {
  const slowed = (gates: GatePlan[]) =>
    gates.map((gate) => ({
      ...gate,
      delay: { ...gate.delay, rise: gate.delay.rise + 1, fall: gate.delay.fall + 1 },
    }));
  const { taken } = compareEngines(
    fc.tuple(fc.oneof(inertialPlans, inertialPlans.map(slowed)), registerPlans).map(([gates, registers]) => ({
      protocol: levelProtocol(designOf(gates, registers, true), { clock: false }),
      options: { init: 0 },
    })),
  );
  expect(taken).toBeGreaterThan(100);
});

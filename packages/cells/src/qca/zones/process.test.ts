import {
  bit,
  circuit,
  flatten,
  named,
  not,
  type Params,
  place,
  randomVectors,
  type Signal,
  Simulator,
  simulatorFor,
  streamVectors,
  valueAt,
  type Waveform,
  xor,
} from "@tickwave/core";
import { expect, test } from "vitest";
import { qcaCells } from "../cells.ts";
import { answersOf, tableOf } from "../qca.fixture.ts";
import { qcaMolecular as qca } from "../technology.ts";

const wire = (a: Signal, params?: Params) => place(qcaCells.wire, [a], { params })[0];
const and = (a: Signal, b: Signal) =>
  place(qcaCells.majority, [a, b, ...place(qcaCells.fixed0, [])], { name: "gate" })[0];

/** Zone 0 is a wire, and zone 1 an inverter. */
const inverter = circuit("inverter", { a: bit }, ({ a }) => ({
  y: place(qcaCells.inverter, [named("mid", wire(a))])[0],
}));
const parity = qca.map(circuit("parity", { a: 6 }, ({ a }) => ({ y: xor(...a) })));

/** One character for each phase. */
const drawn = (waveform: Waveform, phases: number, characters = "01xz") =>
  Array.from({ length: phases }, (_, phase) => characters[valueAt(waveform, 250 * phase + 125)]).join("");

test("a value moves one zone a phase, and a net is null except while its zone holds", () => {
  const simulator = new Simulator(inverter);
  const [mid, y, zone0, zone1] = ["mid", "y", "qca.zone0", "qca.zone1"].map((name) => simulator.probe(name));
  simulator.set("a", 1, 0);
  simulator.set("a", 0, 1000);
  simulator.run(4000);
  expect(drawn(zone0, 16, "SHRr")).toBe("SHRrSHRrSHRrSHRr");
  expect(drawn(mid, 16)).toBe("z1zzz0zzz0zzz0zz");
  expect(drawn(zone1, 16, "SHRr")).toBe("rSHRrSHRrSHRrSHR");
  expect(drawn(y, 16)).toBe("zz0zzz1zzz1zzz1z");
  expect(zone0.states).toEqual(["switch", "hold", "release", "relax"]);
});

test("three phases have no time to relax", () => {
  const simulator = new Simulator(inverter, { settings: { phases: 3, period: 1500 } });
  const y = simulator.probe("y");
  simulator.set("a", 0);
  simulator.run(2999);
  expect(simulator.gauges.map(({ states }) => states?.length)).toEqual([3, 3, 3]);
  expect([y.times, y.values]).toEqual([
    [0, 1000, 1500, 2500],
    [3, 1, 3, 1],
  ]);
});

test("an input counts only as its zone's switch phase ends", () => {
  const simulator = new Simulator(inverter);
  for (const [level, time] of [
    [0, 0],
    [1, 250],
    [0, 1249],
  ])
    simulator.set("a", level, time);
  simulator.run();
  expect([simulator.read("y"), simulator.activity("y")]).toEqual(["1", 1]);
});

test("a run comes to rest, and does not depend on what is probed", () => {
  const run = (isProbed: boolean) => {
    const simulator = new Simulator(parity);
    for (let net = 0; isProbed && net < simulator.netlist.netCount; net++) simulator.watchNet(net, () => {});
    [5, 63, 8].forEach((value, k) => simulator.set("a", value, 7000 * k));
    simulator.run();
    return [
      simulator.read("y"),
      simulator.now,
      simulator.events,
      Array.from(simulator.levels),
      Array.from(simulator.netActivity),
    ];
  };
  expect(run(false)[0]).toBe("1");
  expect(run(true)).toEqual(run(false));
});

test("an inner net can be forced and released", () => {
  const simulator = new Simulator(inverter);
  simulator.force("mid", 0);
  simulator.set("a", 1);
  simulator.run();
  expect(simulator.read("y")).toBe("1");
  simulator.release("mid");
  simulator.run();
  expect(simulator.read("y")).toBe("0");
});

test.each([1100, 1300, 1600, 1800])("a snapshot at %i fs replays the same waveform", (time) => {
  const simulator = new Simulator(parity);
  const y = simulator.probe("y");
  [1, 3, 7, 7, 2].forEach((value, k) => simulator.set("a", value, 1000 * k));
  simulator.run(time + 3000);
  const snapshot = simulator.snapshot();
  const finish = () => (simulator.run(9000), [simulator.events, drawn(y, 36)]);
  const first = finish();
  simulator.restore(snapshot);
  expect(finish()).toEqual(first);
});

test("ordinary gates share the timeline, and never see the null state", () => {
  const mixed = circuit("mixed", { a: bit }, ({ a }) => ({
    y: not(named("mid", wire(not(a))), { delay: 10 }),
  }));
  const simulator = new Simulator(mixed);
  const [, y] = ["mid", "y"].map((name) => simulator.probe(name));
  simulator.set("a", 1);
  simulator.run(5000);
  expect([y.times, y.values]).toEqual([[260], [1]]);
});

test("a crossing keeps its wires apart, even in different cycles", () => {
  const design = circuit("cross", { a: bit, b: bit }, ({ a, b }) => {
    const [ya, yb] = place(qcaCells.crossing, [wire(a), wire(b, { length: 9 })]);
    return { ya, yb };
  });
  expect(tableOf(design)).toMatchObject({ table: "00 01 10 11", violations: [], protocol: { depth: 2 } });
});

test("paths that reach a gate in different cycles are reported, and do mix vectors", () => {
  const design = circuit("skewed", { a: bit, b: bit }, ({ a, b }) => ({
    y: and(named("early", wire(a)), named("late", wire(b, { length: 5 }))),
  }));
  const message =
    'gate (qca.maj) has unbalanced paths: "late" reaches input b 1 cycle after "early" reaches input a, ' +
    "so it mixes different vectors. Add 4 zones of wire before input a.";
  expect(tableOf(design)).toMatchObject({
    table: "0 0 0 1",
    violations: [{ kind: "unbalanced", instance: "gate", message }],
  });
  // Each b meets the a of the next vector.
  expect(tableOf(design, { settings: { holdCycles: 1 } }).table).toBe("0 1 0 1");
  expect(qca.timing(design)).toMatchObject({ minPeriod: Infinity, notes: expect.arrayContaining([message]) });
});

test("data cannot skip a zone", () => {
  const design = circuit("gap", { a: bit }, ({ a }) => ({ y: wire(wire(a), { zone: 2 }) }));
  const { table, violations } = tableOf(design);
  expect(table).toBe("2 2");
  expect(violations[0].message).toContain(
    "is in zone 2, but its input a comes from zone 0, which no longer holds",
  );
  expect(() => new Simulator(circuit("bad", { a: bit }, ({ a }) => ({ y: wire(a, { zone: 4 }) })))).toThrow(
    'The zone of "_g0" is 4. Give a whole number from 0 to 3.',
  );
});

test.each([3, 4])("with %i phases, a period just short of the preset's fails", (phases) => {
  expect(tableOf(inverter, { period: 1000, settings: { phases } })).toMatchObject({
    table: "1 0",
    violations: [],
  });
  const { table, violations } = tableOf(inverter, { period: 999, settings: { phases } });
  expect(table).toBe("2 2");
  expect(violations[0].message).toMatch(
    /^_g0 \(qca.wire\) needs .* to switch at .*, but a phase of the clock lasts .* Use a longer period\.$/,
  );
});

test("slow cells and jitter use up the margin of a longer period", () => {
  const protocol = qca.protocol(parity, { period: 1200 });
  const failures = (options: object) =>
    answersOf(protocol, randomVectors(protocol.inputs, 200, 1), options).simulator.violationCount;
  const scaled = (factor: number) => ({ delayScale: flatten(parity).instances.map(() => factor) });
  expect([failures(scaled(1.2)), failures({ jitter: 5 })]).toEqual([0, 0]);
  expect(failures(scaled(1.21))).toBeGreaterThan(0);

  // The margin of 50 fs is two standard deviations, past which lie 2.3% of switchings.
  const single = qca.protocol(
    circuit("one", { a: bit }, ({ a }) => ({ y: wire(a) })),
    { period: 1200 },
  );
  const simulator = simulatorFor(single, { jitter: 25 });
  const toggling = Array.from({ length: 10_000 }, (_, k) => Uint8Array.of(k % 2));
  const unknown = Array.from(streamVectors(single, toggling, simulator), ({ outputs }) => outputs[0]).filter(
    (level) => level > 1,
  );
  expect(unknown.length).toBe(simulator.violationCount);
  expect(unknown.length / 10_000).toBeCloseTo(0.0228, 2);
});

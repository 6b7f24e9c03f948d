import { expect, test } from "vitest";
import { bit, circuit, defineCell, instantiate, ps, Simulator } from "../index.ts";

const geiger = defineCell({
  name: "geiger",
  inputs: {},
  outputs: { click: "pulse" },
  state: () => ({ left: 20 }),
  onStart: (cell) => cell.wakeAfter(0),
  onWake(cell, state) {
    cell.pulse("click");
    if (--state.left > 0) cell.wakeAfter(1 + cell.random.below(ps(10)));
  },
});

function counters(names: string[], seed: number) {
  const design = circuit("c", {}, () =>
    Object.fromEntries(names.map((name) => [name, instantiate(geiger, {}, { name }).click])),
  );
  const sim = new Simulator(design, { seed });
  return { sim, a: sim.probe("a"), b: sim.probe("b") };
}

test("each instance draws from a stream of its own, whatever the order of declaration", () => {
  const runs = [counters(["a", "b"], 1), counters(["b", "a"], 1), counters(["a", "b"], 2)];
  for (const { sim } of runs) sim.run();
  expect(runs[0].a.times).toHaveLength(20);
  expect(runs[0].a.times).toEqual(runs[1].a.times);
  expect(runs[0].a.times).not.toEqual(runs[0].b.times);
  expect(runs[0].a.times).not.toEqual(runs[2].a.times);
});

test("a snapshot holds a cell's state, alarm and random stream", () => {
  const { sim, a } = counters(["a", "b"], 1);
  sim.run(ps(30));
  const snapshot = sim.snapshot();
  sim.run();
  const times = [...a.times];
  sim.restore(snapshot);
  expect(a.times.length).toBeLessThan(times.length);
  sim.run();
  expect(a.times).toEqual(times);
});

test("a cell sees simultaneous inputs together, and can report a violation", () => {
  const arbiter = defineCell({
    name: "arbiter",
    inputs: { a: "pulse", b: "pulse" },
    outputs: { last: "level" },
    delay: ps(1),
    onInput(cell) {
      if (cell.changed("a") && cell.changed("b")) cell.reportViolation("tie", "both at once");
      else cell.drive("last", cell.changed("b") ? 1 : 0);
    },
  });
  const sim = new Simulator(
    circuit("c", { a: bit, b: bit }, (inputs) => instantiate(arbiter, inputs, { name: "u" })),
  );
  const last = sim.probe("last");
  sim.pulse("a", [ps(10), ps(30)]);
  sim.pulse("b", [ps(20), ps(30)]);
  sim.run();
  expect(last).toMatchObject({ times: [ps(11), ps(21)], values: [0, 1] });
  expect(sim.violations).toEqual([{ kind: "tie", time: ps(30), instance: "u", message: "both at once" }]);
});

test("logic alone makes a four-state gate", () => {
  const halfAdder = defineCell({
    name: "half",
    inputs: { a: "level", b: "level" },
    outputs: { sum: "level", carry: "level" },
    logic: (ops, inputs) => [ops.xor(inputs), ops.and(inputs)],
  });
  const sim = new Simulator(circuit("c", { a: bit, b: bit }, (inputs) => instantiate(halfAdder, inputs)));
  sim.set("a", 0);
  sim.run();
  expect([sim.read("sum"), sim.read("carry")]).toEqual(["x", "0"]);
});

test.each([
  [0, 'Time stands still at 0 ps, as "u" keeps waking with no delay.'],
  [5, "after the limit of 1,000 events"],
])("a cell that wakes for ever, every %i fs, is stopped", (delay, message) => {
  const wake = (cell: { wakeAfter(delay: number): void }) => cell.wakeAfter(delay);
  const insomniac = defineCell({ name: "insomniac", inputs: {}, outputs: {}, onStart: wake, onWake: wake });
  const design = circuit("c", {}, () => instantiate(insomniac, {}, { name: "u" }));
  expect(() => new Simulator(design, { eventLimit: 1_000 }).run()).toThrow(message);
});

import { expect, test } from "vitest";
import {
  bit,
  circuit,
  dff,
  latch,
  ps,
  type RegisterOptions,
  Simulator,
  type SimulatorOptions,
} from "../index.ts";

const INPUTS = { d: bit, clk: bit, en: bit, reset: bit } as const;

/** Plays `"10 d=1"` steps, in picoseconds, from all inputs low but `en`. */
function play(
  make: typeof dff,
  options: RegisterOptions,
  steps: string[],
  simulatorOptions?: SimulatorOptions,
) {
  const design = circuit("c", INPUTS, ({ d, clk, en, reset }) => ({
    q: make(d, clk, { name: "r", enable: en, reset, ...options }),
  }));
  const sim = new Simulator(design, simulatorOptions);
  const q = sim.probe("q");
  for (const step of ["0 d=0", "0 clk=0", "0 en=1", "0 reset=0", ...steps]) {
    const [time, port, value] = step.split(/[ =]/);
    sim.set(port, value, ps(Number(time)));
  }
  sim.run();
  return { sim, q: q.times.map((time, i) => `${time / 1000}:${"01xz"[q.values[i]]}`).join(" ") };
}

test("a flip-flop samples on enabled rising edges, and resets at once", () => {
  const steps = ["5 d=1", "10 clk=1", "15 d=0", "20 clk=0", "25 en=0", "30 clk=1", "40 reset=1"];
  expect(play(dff, { delay: ps(2) }, steps).q).toBe("12:1 42:0");
});

test("a register starts at its own value, else the run's, else x", () => {
  expect(play(dff, {}, []).q).toBe("");
  expect(play(dff, {}, [], { init: 1 }).q).toBe("0:1");
  expect(play(dff, { init: 0 }, [], { init: 1 }).q).toBe("0:0");
});

test("an unknown enable or reset counts as off, as in Verilog's `if`", () => {
  expect(play(dff, { init: 1 }, ["5 en=x", "6 reset=x", "10 clk=1"]).q).toBe("0:1");
});

test("a latch follows while its gate is high", () => {
  expect(play(latch, {}, ["10 clk=1", "12 d=1", "20 clk=0", "25 d=0"]).q).toBe("10:0 12:1");
});

test("setup and hold are legal exactly on their edges", () => {
  expect(play(dff, { setup: ps(4), hold: ps(2) }, ["6 d=1", "10 clk=1", "12 d=0"]).sim.violations).toEqual(
    [],
  );
});

test("a violation gives both edges and the shortfall", () => {
  const { sim } = play(dff, { setup: ps(4), hold: ps(2) }, ["7 d=1", "10 clk=1", "11.5 d=0"]);
  expect(sim.violations.map(({ message }) => message)).toEqual([
    "r (dffer): d changes at 7 ps, 3 ps before the clock edge at 10 ps, but its setup time is 4 ps: 1 ps short.",
    "r (dffer): d changes at 11.5 ps, 1.5 ps after the clock edge at 10 ps, but its hold time is 2 ps: 0.5 ps short.",
  ]);
  expect(sim.violations[1]).toMatchObject({
    kind: "hold",
    time: ps(11.5),
    instance: "r",
    shortfall: ps(0.5),
  });
});

test("data is not checked while the register is disabled or reset", () => {
  for (const control of ["1 en=0", "1 reset=1"]) {
    expect(
      play(dff, { setup: ps(4), hold: ps(2) }, [control, "9 d=1", "10 clk=1", "11 d=0"]).sim.violationCount,
    ).toBe(0);
  }
});

test("a latch is checked as it closes", () => {
  const { sim } = play(latch, { setup: ps(4) }, ["9 d=1", "10 clk=1", "18 d=0", "20 clk=0"]);
  expect(sim.violations).toMatchObject([{ kind: "setup", time: ps(20), shortfall: ps(2) }]);
});

test("stopOnViolation ends the run at the first", () => {
  const { sim } = play(dff, { setup: ps(4), hold: ps(2) }, ["7 d=1", "10 clk=1", "11 d=0"], {
    stopOnViolation: true,
  });
  expect([sim.stopped, sim.now, sim.violationCount]).toEqual([true, ps(10), 1]);
});

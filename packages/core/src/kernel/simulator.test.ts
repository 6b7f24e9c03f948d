import { describe, expect, test } from "vitest";
import {
  and,
  bit,
  buf,
  circuit,
  connect,
  dff,
  named,
  nand,
  not,
  ps,
  Simulator,
  tristate,
  wire,
  xor,
} from "../index.ts";

const changes = (waveform: { times: readonly number[]; values: readonly number[] }) =>
  waveform.times.map((time, i) => `${time / 1000}:${"01xz"[waveform.values[i]]}`).join(" ");

describe("delays", () => {
  const pulses = (delay: { rise: number; fall: number; transport?: boolean }) => {
    const sim = new Simulator(circuit("c", { a: bit }, ({ a }) => ({ y: buf(a, { delay }) })));
    const y = sim.probe("y");
    for (const [time, level] of [
      [0, 0],
      [100, 1],
      [103, 0],
      [200, 1],
      [220, 0],
    ])
      sim.set("a", level, ps(time));
    sim.run();
    return changes(y);
  };

  test("an inertial delay swallows a pulse shorter than itself", () => {
    expect(pulses({ rise: ps(10), fall: ps(8) })).toBe("8:0 210:1 228:0");
  });

  test("a transport delay passes it", () => {
    expect(pulses({ rise: ps(10), fall: ps(8), transport: true })).toBe("8:0 110:1 111:0 210:1 228:0");
  });

  test("a transport change that overtakes another replaces it", () => {
    expect(pulses({ rise: ps(10), fall: ps(5), transport: true })).toBe("5:0 210:1 225:0");
  });

  test("a hazard shows as a glitch", () => {
    const sim = new Simulator(
      circuit("c", { a: bit }, ({ a }) => ({ y: and(a, not(a, { delay: ps(5) }), { delay: ps(2) }) })),
    );
    const y = sim.probe("y");
    sim.set("a", 0);
    sim.set("a", 1, ps(50));
    sim.run();
    expect(changes(y)).toBe("2:0 52:1 57:0");
    expect(sim.now).toBe(ps(57));
  });
});

test("a shift register with no delays moves one stage an edge, even through a buffered clock", () => {
  const design = circuit("shift", { d: bit, clk: bit }, ({ d, clk }) => {
    const first = dff(d, clk);
    return { q: [first, dff(first, buf(buf(clk)))] };
  });
  const sim = new Simulator(design, { init: 0 });
  sim.set("d", 1);
  sim.set("clk", 0);
  sim.set("clk", 1, ps(10));
  sim.run();
  expect(sim.read("q")).toBe("01");
});

describe("oscillation", () => {
  const ring = (delay: number) => {
    const design = circuit("ring", { en: bit }, ({ en }) => {
      const back = wire();
      const a = named("a", nand(en, back, { delay }));
      connect(back, named("c", not(named("b", not(a, { delay })), { delay })));
      return { y: buf(a) };
    });
    const sim = new Simulator(design, { eventLimit: 10_000 });
    sim.set("en", 0);
    sim.set("en", 1, ps(100));
    return sim;
  };

  test("a zero-delay loop stops with its nets named", () => {
    expect(() => ring(0).run(ps(200))).toThrow(
      /zero-delay loop oscillates at 100 ps: "a" -> "b" -> "c" -> "a"/,
    );
  });

  test("a free-running ring stops at the limit, unless the run has an end", () => {
    expect(() => ring(ps(1)).run()).toThrow(/limit of 10,000 events.*"a", "b", "c" keep changing/);
    const sim = ring(ps(1));
    sim.run(ps(30_100));
    expect(sim.activity("a")).toBe(10_001);
  });

  test("deep logic with no delays is not mistaken for a loop", () => {
    const design = circuit("deep", { a: bit }, ({ a }) => {
      let y = a;
      for (let i = 0; i < 3_000; i++) y = xor(y, a);
      return { y };
    });
    const sim = new Simulator(design);
    sim.set("a", 0);
    sim.set("a", 1, 5);
    sim.run();
    expect(sim.read("y")).toBe("1");
  });
});

describe("control", () => {
  const inverter = circuit("c", { a: bit }, ({ a }) => ({
    y: not(named("m", buf(a, { delay: ps(2) })), { delay: ps(3) }),
  }));

  test("step runs one instant, and runUntil stops as soon as its condition holds", () => {
    const sim = new Simulator(inverter);
    sim.set("a", 1, ps(1));
    sim.set("a", 0, ps(50));
    expect([sim.step(), sim.now]).toEqual([true, ps(1)]);
    expect([sim.runUntil(() => sim.read("y") === "0"), sim.now]).toEqual([true, ps(6)]);
    expect([sim.runUntil(() => sim.read("y") === "1", ps(40)), sim.now]).toEqual([false, ps(40)]);
    expect([sim.runUntil(() => false), sim.now, sim.step()]).toEqual([false, ps(55), false]);
    expect([sim.events, sim.activity("y")]).toEqual([6, 2]);
  });

  test("a forced net ignores its driver, and takes its level again on release", () => {
    const sim = new Simulator(inverter);
    const y = sim.probe("y");
    sim.set("a", 0);
    sim.run(ps(10));
    sim.force("m", 1);
    sim.set("a", "x", ps(20));
    sim.run(ps(30));
    sim.release("m");
    sim.run();
    expect(changes(y)).toBe("5:1 13:0 33:x");
  });

  test("misuse is named", () => {
    const sim = new Simulator(inverter);
    sim.run(ps(10));
    expect(() => sim.set("A", 1)).toThrow('"c" has no net "A". Did you mean "a"?');
    expect(() => sim.set("y", 1)).toThrow('"y" is not an input. Use force()');
    expect(() => sim.set("a", 5)).toThrow('The value 5 needs 3 bits, but "a" has 1.');
    expect(() => sim.pulse("a")).toThrow('"a" carries levels, not pulses.');
    expect(() => sim.set("a", 1, ps(5))).toThrow("5 ps is past: the run is at 10 ps.");
    expect(() => sim.run(20_000.5)).toThrow("whole number of femtoseconds");
  });

  test("time ends with an error, not with rounding", () => {
    const sim = new Simulator(inverter);
    sim.set("a", 1, Number.MAX_SAFE_INTEGER - 10);
    expect(() => sim.run()).toThrow("simulated time ends at about 9 s");
  });

  test("late in time, events are still a femtosecond apart", () => {
    const sim = new Simulator(
      circuit("c", { a: bit }, ({ a }) => ({ y: not(not(a, { delay: 1 }), { delay: 2 }) })),
    );
    const y = sim.probe("y");
    const late = 9e15;
    for (const step of [0, 1, 2]) sim.set("a", step % 2, late + 5 * step);
    sim.run();
    expect(y.times.map((time) => time - late)).toEqual([3, 8, 13]);
  });

  test("delayScale stretches each instance by its own factor", () => {
    const sim = new Simulator(inverter, { delayScale: [2, 0.5] });
    sim.set("a", 1);
    sim.run();
    expect(sim.now).toBe(ps(5.5));
  });

  test("jitter has the asked spread, and follows the seed", () => {
    const errors = (seed: number) => {
      const sim = new Simulator(
        circuit("c", { a: bit }, ({ a }) => ({ y: buf(a, { delay: ps(10) }) })),
        { jitter: 500, seed },
      );
      const y = sim.probe("y");
      for (let i = 0; i < 4_000; i++) sim.set("a", i % 2, ps(100 * i));
      sim.run();
      return y.times.map((time, i) => time - ps(100 * i + 10));
    };
    expect(Math.hypot(...errors(1)) / Math.sqrt(4_000) / 500).toBeCloseTo(1, 1);
    expect(errors(1)).toEqual(errors(1));
    expect(errors(1)).not.toEqual(errors(2));
  });
});

test("a tri-state bus floats, carries its one driver, or is unknown when two fight", () => {
  const design = circuit("bus", { d: 2, en: 2 }, ({ d, en }) => {
    const y = wire();
    for (const i of [0, 1]) connect(y, tristate(d[i], en[i]));
    return { y };
  });
  const sim = new Simulator(design);
  sim.set("d", "10");
  const seen = ["00", "01", "10", "11"].map((enables) => {
    sim.set("en", enables);
    sim.run();
    return sim.read("y");
  });
  expect(seen).toEqual(["z", "0", "1", "x"]);
});

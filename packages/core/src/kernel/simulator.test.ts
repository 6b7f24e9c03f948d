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

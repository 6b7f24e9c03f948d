import fc from "fast-check";
import { expect, test } from "vitest";
import { type Design, Simulator, type SimulatorOptions } from "../index.ts";
import { gateFunction } from "./gate-tables.ts";
import {
  designOf,
  type GatePlan,
  gatePlans,
  INPUT_COUNT,
  inputChanges,
  sourcesOf,
} from "./random-design.fixture.ts";

interface Change {
  time: number;
  net: number;
  level: number;
}

/** The simulation rules, written as plainly as possible, with one list for a queue. */
function simulatePlainly(plans: GatePlan[], stimulus: Change[]) {
  const levels = new Array<number>(INPUT_COUNT + plans.length).fill(2);
  const headedFor = [...levels];
  const waves = levels.map(() => ({ times: [] as number[], values: [] as number[] }));
  let pending = [...stimulus];
  let events = 0;
  while (pending.length > 0) {
    const now = Math.min(...pending.map(({ time }) => time));
    const before = [...levels];
    while (pending.some(({ time }) => time === now)) {
      for (const { time, net, level } of pending) {
        if (time !== now || levels[net] === level) continue;
        levels[net] = level;
        events++;
      }
      pending = pending.filter(({ time }) => time !== now);
      plans.forEach((plan, gate) => {
        const net = INPUT_COUNT + gate;
        const level = gateFunction(plan.cell)(
          Uint8Array.from(sourcesOf(plan, gate), (source) => levels[source]),
          0,
        );
        if (level === headedFor[net]) return;
        headedFor[net] = level;
        const { rise, fall, transport } = plan.delay;
        const time = now + [fall, rise, Math.min(rise, fall), Math.min(rise, fall)][level];
        pending = pending.filter((change) => change.net !== net || (transport && change.time < time));
        pending.push({ time, net, level });
      });
    }
    levels.forEach((level, net) => {
      if (level === before[net]) return;
      waves[net].times.push(now);
      waves[net].values.push(level);
    });
  }
  return { waves, events };
}

function start(design: Design, stimulus: Change[], options?: SimulatorOptions) {
  const sim = new Simulator(design, options);
  const probes = design.nets.map((name) => sim.probe(name));
  for (const { net, level, time } of stimulus) sim.setNet(net, level, time);
  const finish = () => {
    sim.run();
    return {
      waves: probes.map(({ times, values }) => ({ times: [...times], values: [...values] })),
      events: sim.events,
    };
  };
  return { sim, finish };
}

test("every waveform and the event count follow the rules", () => {
  fc.assert(
    fc.property(gatePlans, inputChanges, (plans, stimulus) => {
      expect(start(designOf(plans), stimulus).finish()).toEqual(simulatePlainly(plans, stimulus));
    }),
    { numRuns: 300 },
  );
});

test("the order of declaration changes nothing, even with jitter", () => {
  fc.assert(
    fc.property(gatePlans, inputChanges, fc.constantFrom(0, 300), (plans, stimulus, jitter) => {
      const reversed = designOf(plans, [...plans.keys()].reverse());
      expect(start(reversed, stimulus, { jitter }).finish()).toEqual(
        start(designOf(plans), stimulus, { jitter }).finish(),
      );
    }),
  );
});

test("a run goes on from a snapshot as it did the first time", () => {
  fc.assert(
    fc.property(gatePlans, inputChanges, fc.nat(40_000), (plans, stimulus, pause) => {
      const { sim, finish } = start(designOf(plans), stimulus);
      sim.run(pause);
      const snapshot = sim.snapshot();
      const first = finish();
      expect(first).toEqual(simulatePlainly(plans, stimulus));
      for (let again = 0; again < 2; again++) {
        sim.force("n0", 1);
        sim.run();
        sim.restore(snapshot);
        expect(sim.now).toBe(pause);
        expect(finish()).toEqual(first);
      }
    }),
  );
});

import { expect, test } from "vitest";
import { ps, recordSignals, selectSignals, Simulator } from "../index.ts";
import { pulseLine } from "../stimulus/stimulus.fixture.ts";

test("recording stops at its limit, and says from when it is not whole", () => {
  const simulator = new Simulator(pulseLine());
  const recorded = recordSignals(simulator, selectSignals(simulator), 3);
  simulator.pulse("a", [ps(10), ps(30), ps(50)]);
  simulator.run();
  expect(recorded.waves.map(({ bits }) => bits[0].times)).toEqual([[ps(10), ps(30)], [ps(17)]]);
  expect(recorded.cutAt).toBe(ps(37));
});

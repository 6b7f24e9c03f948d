import { technologies } from "@tickwave/cells";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LdpcCode } from "../code.ts";
import { decodeAll, noisyFrames, smallCodes } from "../ldpc.fixture.ts";
import { SCHEDULES } from "../options.ts";
import { scalarDecoder } from "../scalar.ts";
import { wimaxCode } from "../wimax.ts";
import { checkNodeFor, simulatedDecoder } from "./decoder.ts";

const wimax = wimaxCode("wimax-576-480");

test("noisy WiMAX frames decode through the QCA node as in the model, and share its pipeline", () => {
  const frames = noisyFrames(wimax, 3, 0.49);
  const expected = decodeAll(scalarDecoder(wimax, { arithmetic: "fixed" }), frames);
  expect(expected.some(({ iterations, converged }) => iterations > 1 && converged)).toBe(true);
  const decoder = simulatedDecoder(wimax, technologies.get("qca"));
  expect(decodeAll(decoder, frames)).toEqual(expected);

  const { simulator, cycles, busyCycles } = decoder.lastRun!;
  expect(simulator.violationCount).toBe(0);
  expect(busyCycles).toBe(expected.reduce((sum, { iterations }) => sum + (iterations * 1920) / 4, 0));
  expect(busyCycles / cycles).toBeGreaterThan(0.8);
});

test("any matrix, schedule and stopping rule gives the model's results", () => {
  const anyOptions = fc.record({
    schedule: fc.constantFrom(...SCHEDULES),
    iterations: fc.nat(3),
    earlyStop: fc.boolean(),
  });
  fc.assert(
    fc.property(smallCodes, anyOptions, (code, options) => {
      const frames = noisyFrames(code, 3, 1);
      const settings = { ...options, arithmetic: "fixed", width: 5, maxDegree: 12 } as const;
      expect(decodeAll(simulatedDecoder(code, technologies.get("cmos"), settings), frames)).toEqual(
        decodeAll(scalarDecoder(code, settings), frames),
      );
    }),
    { numRuns: 15 },
  );
});

test("the results come from the simulation: too fast a clock spoils them", () => {
  const cmos = technologies.get("cmos");
  const frames = noisyFrames(wimax, 1, 0.48);
  const options = { arithmetic: "fixed", iterations: 1 } as const;
  const expected = decodeAll(scalarDecoder(wimax, options), frames);
  const safe = simulatedDecoder(wimax, cmos, options);
  const hurried = simulatedDecoder(wimax, cmos, { ...options, period: Math.round(safe.protocol.period / 8) });
  expect(decodeAll(safe, frames)).toEqual(expected);
  expect(() => decodeAll(hurried, frames)).toThrow(/of the check node's output "\w+" is unknown/);
});

test("degree 22 gets a wider node, unless the paper's is asked for", () => {
  const code = new LdpcCode({ name: "wide", n: 22, rows: [[...Array(22).keys()]] });
  expect(checkNodeFor(code).maxDegree).toBe(24);
  expect(() => checkNodeFor(code, { maxDegree: 20 })).toThrow(
    `"wide" has checks of degree 22, but the paper's node takes at most 20: 4 edges for each of its 5 stages.`,
  );
});

test("a technology that cannot take the node says what was being built", () => {
  expect(() => simulatedDecoder(wimax, technologies.get("reversible"))).toThrow(
    /^Min-sum decoding goes through the check node, a clocked pipeline made for QCA and CMOS, and it cannot be built in reversible: .* has no memory/,
  );
});

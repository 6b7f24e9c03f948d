import { cmos, sfq, technologies } from "@tickwave/cells";
import {
  bit,
  circuit,
  type Design,
  dff,
  fromVector,
  gateCell,
  ps,
  readVerilog,
  type Technology,
  xor,
} from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decoderCircuit, encoderCircuit } from "../block/circuits.ts";
import { randomCode } from "../block/codec.fixture.ts";
import { namedCode } from "../block/names.ts";
import { type CompareOptions, compareTechnologies } from "./compare.ts";
import type { TechnologyResult } from "./result.ts";

const hamming = namedCode("hamming-7-4");

function inOne(
  technology: Technology,
  subject: Parameters<typeof compareTechnologies>[0],
  options?: CompareOptions,
) {
  return compareTechnologies(subject, { technologies: [technology], ...options })
    .technologies[0] as TechnologyResult;
}

/** CMOS, but in designs of that name the last XOR is an OR. */
function faulty(name: RegExp): Technology {
  const spoil = (design: Design): Design => {
    const victim = design.instances.findLast(({ of }) => of === gateCell("xor", 2));
    const instances = design.instances.map((each) =>
      each === victim ? { ...each, of: gateCell("or", 2) } : each,
    );
    return { ...design, instances };
  };
  return { ...cmos, map: (design) => (name.test(design.name) ? spoil(cmos.map(design)) : cmos.map(design)) };
}

/** The words that reach the decoder, seen from inside its protocol. */
function receivedWords(subject: typeof hamming, options?: CompareOptions) {
  const words: string[] = [];
  const spy: Technology = {
    ...cmos,
    protocol(design) {
      const { inputs, outputs, period, depth, attach } = cmos.protocol(design);
      return {
        ...{ design, inputs, outputs, period, depth },
        attach(simulator) {
          const cycle = attach(simulator);
          return (index, vector, answer) => {
            if (vector && inputs[0].name === "received") words.push(fromVector(inputs, vector).received);
            cycle(index, vector, answer);
          };
        },
      };
    },
  };
  inOne(spy, subject, options);
  return words;
}

describe("a code", () => {
  test("hamming-7-4 is perfect, so its decoder sees every 7-bit word once", () => {
    const words = receivedWords(hamming);
    expect([words.length, new Set(words).size]).toEqual([128, 128]);
  });

  test("a sample has every correctable error before any comes again, and follows the seed", () => {
    const code = namedCode("hsiao-72-64");
    const words = receivedWords(code, { vectors: 73 });
    expect(new Set(words.map((word) => code.syndrome(word))).size).toBe(73);
    expect(receivedWords(code, { vectors: 73 })).toEqual(words);
    expect(receivedWords(code, { vectors: 73, seed: 2 })).not.toEqual(words);
  });

  test("the figures are those of the encoder and the decoder, by themselves", () => {
    const parts = [encoderCircuit(hamming), decoderCircuit(hamming)].map((part) => sfq.map(part));
    const [costs, timings] = [
      parts.map((part) => sfq.cost(part).metrics),
      parts.map((part) => sfq.timing(part)),
    ];
    const result = inOne(sfq, hamming);
    expect(result.metrics.junctions).toBe(costs[0].junctions + costs[1].junctions);
    expect(result.latency).toBe(timings[0].latency + timings[1].latency);
    expect(result.minPeriod).toBe(Math.max(timings[0].minPeriod, timings[1].minPeriod));
    expect(result.throughput * result.minPeriod * 1e-15).toBeCloseTo(4);
  });

  test.each([
    [/encoder/, /^Vector \d+: [01]{4} was encoded as [01]{7}, not [01]{7}\.$/],
    [
      /decoder/,
      /^Vector \d+: [01]{4} with errors in columns \d was decoded as [01]{4}, corrected 1, uncorrectable 0\.$/,
    ],
  ])("a wrong gate in the %s is found", (part, wording) => {
    const result = inOne(faulty(part), hamming);
    expect(result).toMatchObject({ passed: false, firstFailure: expect.stringMatching(wording) });
    expect(result.mismatches).toBeGreaterThan(0);
  });

  test("random codes pass in every technology", () => {
    const passes = (seed: number) => {
      const options = { vectors: 24, seed, settings: { gateLevel: true } };
      for (const result of compareTechnologies(randomCode(seed, 8), options).technologies)
        expect(result).toMatchObject({ vectors: 24, mismatches: 0, violations: 0 });
    };
    fc.assert(fc.property(fc.nat(), passes), { numRuns: 4 });
  });
});

describe("a design", () => {
  const parity = circuit("parity", { a: 3 }, ({ a }) => ({ y: xor(xor(a[0], a[1]), a[2]) }));
  const pipeline = circuit("pipeline", { a: bit, clk: bit, b: bit }, ({ a, b, clk }) => ({
    y: dff(xor(dff(a, clk), dff(b, clk)), clk),
  }));

  test("an OR for an XOR is wrong on just the two vectors that give it 1 and 1", () => {
    expect(inOne(faulty(/parity/), parity)).toMatchObject({
      vectors: 8,
      mismatches: 2,
      firstFailure: expect.stringMatching(/^Vector \d: "y" is 1, not 0\.$/),
    });
  });

  test("registers are clocked, whatever becomes of the clock port", () => {
    const { technologies: results } = compareTechnologies(pipeline, { vectors: 40, clock: "clk" });
    expect(results.filter(({ reason }) => reason).map(({ tech }) => tech)).toEqual(["sfq", "reversible"]);
    for (const result of results.filter(({ reason }) => !reason))
      expect(result).toMatchObject({ vectors: 40, mismatches: 0 });
    expect(inOne(faulty(/pipeline/), pipeline).passed).toBe(false);
  });

  test.each(technologies.all)("one that is already in $name goes to all the others", (technology) => {
    const settings = { gateLevel: true };
    for (const result of compareTechnologies(technology.map(parity), { settings }).technologies)
      expect(result).toMatchObject({ vectors: 8, mismatches: 0, violations: 0 });
  });

  test("a clock that is too fast shows as violations", () => {
    const hasty: Technology = { ...sfq, protocol: (design) => sfq.protocol(design, { period: ps(6) }) };
    const result = inOne(hasty, parity);
    expect(result.violations).toBeGreaterThan(0);
    expect(result.passed).toBe(false);
  });

  test("a loop of gates gives every technology a reason", () => {
    const latch = readVerilog("module sr(input s, r, output q); nor (q, r, p); nor (p, s, q); endmodule");
    for (const { reason } of compareTechnologies(latch).technologies) expect(reason).toMatch(/loop/);
  });

  test("one with no outputs is refused", () => {
    expect(() => compareTechnologies(circuit("sink", { a: bit }, () => ({})))).toThrow(
      '"sink" has no outputs, so there is nothing to check.',
    );
  });
});

describe("the budget", () => {
  test("cuts a run short at the same place each time, and says so", () => {
    const result = inOne(sfq, hamming, { eventBudget: 5_000 });
    expect(result.vectors).toBeLessThan(64);
    expect(result.mismatches).toBe(0);
    expect(result.notes[0]).toBe(
      `The budget of 5,000 events allowed ${result.vectors} of the 128 vectors (--vectors overrides it). Every correctable error was still tried.`,
    );
    expect(inOne(sfq, hamming, { eventBudget: 5_000 })).toEqual(result);
    expect(inOne(sfq, hamming, { eventBudget: 1 }).notes[0]).toMatch(
      /allowed 1 of .* too few for all 7 correctable errors/,
    );
  });

  test("gives way to a count of vectors", () => {
    expect(inOne(sfq, hamming, { eventBudget: 1, vectors: 300 })).toMatchObject({
      vectors: 300,
      mismatches: 0,
    });
    expect(() => inOne(sfq, hamming, { vectors: 0 })).toThrow("must be a whole number, 1 or more, but is 0.");
  });
});

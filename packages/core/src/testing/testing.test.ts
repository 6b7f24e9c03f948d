import { describe, expect, test } from "vitest";
import { and, bit, circuit, not, ps, xor } from "../index.ts";
import { pulseLine } from "../stimulus/stimulus.fixture.ts";
import { ExpectationError, expectTruthTable, TestBench } from "./index.ts";

describe("pulses", () => {
  const pulsed = (...times: number[]) => {
    const bench = new TestBench(pulseLine());
    bench.pulse("a", times.map(ps));
    return bench;
  };

  test("are checked on any net, within a tolerance", () => {
    const bench = pulsed(10, 30);
    bench.expectPulses("middle", [ps(13.5), ps(33.5)]);
    bench.expectPulses("q", [ps(17.1), ps(36.9)], { within: ps(0.1) });
    expect(() => bench.expectPulses("q", [ps(17.101), ps(37)], { within: ps(0.1) })).toThrow(
      ExpectationError,
    );
    expect(() => bench.expectPulses("q", [ps(17)])).toThrow("+ 37 ps");
    expect(() => bench.expectPulses("q", [ps(17), ps(37), ps(37)])).toThrow("- 37 ps");
  });

  test("a failure reads as a diff, with a picture", () => {
    expect(() => pulsed(10, 30).expectPulses("q", [ps(17), ps(36)]))
      .toThrow(`"q" does not pulse as expected (- expected, + found):
  17 ps
- 36 ps
+ 37 ps

   |0 ps     |10 ps    |20 ps    |30 ps    |40 ps
a  ──────────┴───────────────────┴──────────
q  ─────────────────┴───────────────────┴───`);
  });

  test("violations are expected, or not, even on a bench that nobody ran", () => {
    pulsed(10, 30).expectNoViolations();
    expect(() => pulsed(10, 12).expectNoViolations()).toThrow(
      /^Expected no violations, but found \d:\n.*first/,
    );
    expect(
      pulsed(10, 12).expectViolation({ kind: "window", instance: "first", time: ps(12) }).shortfall,
    ).toBe(ps(3));
    expect(() => pulsed(10, 12).expectViolation({ time: ps(11) })).toThrow(
      "Expected a violation at 11 ps, but found only:",
    );
    expect(() => pulsed(10).expectViolation({ kind: "window" })).toThrow(
      "Expected a window violation, but found none.",
    );
  });
});

describe("levels", () => {
  const hazard = () => {
    const bench = new TestBench(
      circuit("c", { a: bit }, ({ a }) => ({ y: and(a, not(a, { delay: ps(5) }), { delay: ps(2) }) })),
    );
    bench.set("a", 0);
    bench.set("a", 1, ps(50));
    return bench;
  };

  test("transitions include glitches", () => {
    hazard().expectTransitions("y", [
      [ps(2), 0],
      [ps(52), 1],
      [ps(57), 0],
    ]);
    expect(() => hazard().expectTransitions("y", [], { from: ps(50) })).toThrow("\n+ 52 ps  1\n+ 57 ps  0\n");
    expect(() =>
      hazard().expectTransitions(
        "y",
        [
          [ps(52), 0],
          [ps(57), 0],
        ],
        { from: ps(50) },
      ),
    ).toThrow("\n- 52 ps  0\n+ 52 ps  1\n  57 ps  0\n");
  });

  test("a signal has settled only once it is known and still", () => {
    hazard().expectSettledBy("y", ps(57), 0);
    expect(() => hazard().expectSettledBy("y", ps(56))).toThrow(
      '"y" has not settled by 56 ps: it changes to 0 at 57 ps.',
    );
    expect(() => hazard().expectSettledBy("y", ps(60), 1)).toThrow('"y" is 0 at 60 ps, not 1.');
    expect(() => new TestBench(hazard().netlist.design).expectSettledBy("y", ps(60))).toThrow(
      "it is still x",
    );
  });

  test("levels are not mistaken for no pulses", () => {
    expect(() => hazard().expectPulses("y", [])).toThrow('"y" carries no pulses.');
  });
});

describe("truth tables", () => {
  const half = circuit("half", { a: bit, b: bit }, ({ a, b }) => ({
    sum: [xor(a, b, { delay: ps(10) }), and(a, b)],
  }));

  test("wrong answers are listed", () => {
    expectTruthTable(half, ({ a, b }) => ({ sum: a + b }));
    expect(() => expectTruthTable(half, ({ a, b }) => ({ sum: a | b }))).toThrow(
      '"half" answers 1 of 4 vectors wrongly (- expected, + found):\n- a=1 b=1 -> sum=01\n+ a=1 b=1 -> sum=10',
    );
  });

  test("they are timed", () => {
    expect(() => expectTruthTable(half, ({ a, b }) => ({ sum: a + b }), { period: ps(8) })).toThrow(
      "vectors wrongly",
    );
  });

  test("a model must name real outputs", () => {
    expect(() => expectTruthTable(half, () => ({ sun: 0 }))).toThrow(
      'There is no output "sun". Did you mean "sum"?',
    );
    expect(() => expectTruthTable(half, () => ({}))).toThrow("nothing to check");
  });
});

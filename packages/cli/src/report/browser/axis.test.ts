import fc from "fast-check";
import { expect, test } from "vitest";
import { TimeAxis } from "./axis.ts";

const PIXELS = 50;

test("stretches tile the view, hide no change in a plain one, and are bounded by the pixels", () => {
  const gaps = fc.array(fc.oneof(fc.nat(3), fc.nat(400)), { maxLength: 600, size: "max" });
  const check = (steps: number[], from: number, span: number) => {
    let time = 0;
    const times = Float64Array.from(steps, (step) => (time += step));
    const stretches = [...new TimeAxis(from, from + span, 0, PIXELS).stretches(times)];
    expect(stretches[0].left).toBe(0);
    expect(stretches.at(-1)?.right).toBeCloseTo(PIXELS);
    expect(stretches.length).toBeLessThanOrEqual(2 * PIXELS + 3);
    stretches.forEach((stretch, i) => {
      if (i > 0) expect(stretch.from).toBe(stretches[i - 1].to);
      if (!stretch.isDense)
        expect(times.filter((each) => each > stretch.from && each < stretch.to)).toHaveLength(0);
    });
  };
  fc.assert(fc.property(gaps, fc.nat(5_000), fc.integer({ min: 1, max: 50_000 }), check));
});

test("ticks are round, and never finer than a femtosecond", () => {
  expect(new TimeAxis(130, 1130, 0, 1000).ticks(150)).toEqual([200, 400, 600, 800, 1000]);
  expect(new TimeAxis(0, 3, 0, 1000).ticks(50)).toEqual([0, 1, 2, 3]);
});

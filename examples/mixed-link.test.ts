import { countCells } from "tickwave";
import { expect, test } from "vitest";
import { code, mixedLink, runLink } from "./mixed-link.ts";

test("one design holds SFQ cells, converters, the cable and CMOS", () => {
  expect(countCells(mixedLink(0))).toMatchObject({ "sfq.XOR": 6, "sfq.SFQDC": 8, cable: 8, dff: 16 });
});

test("a quiet cable delivers every codeword", () => {
  const { deliveries, violations } = runLink(200, 0);
  expect([deliveries.length, violations]).toEqual([200, 0]);
  for (const { sent, ...rest } of deliveries) {
    expect(rest).toEqual({
      received: code.encode(sent),
      message: sent,
      corrected: false,
      uncorrectable: false,
    });
  }
});

test("on a noisy cable single errors are corrected, and double errors flagged", () => {
  const { deliveries, violations } = runLink(1000, 0.02);
  const withErrors = (count: number) =>
    deliveries.filter(
      ({ sent, received }) =>
        Array.from(code.encode(sent)).filter((level, i) => level !== received[i]).length === count,
    );
  expect(violations).toBe(0);
  // A bit is wrong when one of two samples is, so 8 q (1 - q)^7 of the words have one error, for q = 2 p (1 - p).
  expect(withErrors(1).length / 1000).toBeCloseTo(0.237, 1);
  expect(withErrors(2).length).toBeGreaterThan(10);
  for (const each of withErrors(1))
    expect(each).toMatchObject({ message: each.sent, corrected: true, uncorrectable: false });
  for (const each of withErrors(2)) expect(each).toMatchObject({ corrected: false, uncorrectable: true });
});

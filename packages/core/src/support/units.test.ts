import fc from "fast-check";
import { expect, test } from "vitest";
import {
  formatQuantity,
  formatTime,
  parsePeriod,
  parseQuantity,
  parseRange,
  parseTime,
  Random,
} from "../index.ts";

test("quantities are read without rounding, and need their unit", () => {
  expect([parseQuantity("74mV", "V"), parseQuantity("4.2 K", "K"), parseQuantity("0", "V")]).toEqual([
    0.074, 4.2, 0,
  ]);
  expect([parseTime("6.5ps"), parseTime("4.35us"), parsePeriod("20GHz")]).toEqual([
    6_500, 4_350_000_000, 50_000,
  ]);
  expect(() => parseQuantity("74", "V")).toThrow(
    '"74" is not a quantity in V, with its unit. Write it like 74mV.',
  );
  expect(() => parseQuantity("4.2mV", "K")).toThrow("not a quantity in K");
  expect(() => parseTime("0.5fs")).toThrow("whole number of femtoseconds");
  expect(() => parseTime("10s")).toThrow("simulated time ends at about 9 s");
  expect(() => parsePeriod("0GHz")).toThrow("not a usable period");
});

test("a printed time reads back exactly", () => {
  expect([0, 400, 6_500, 1_000_001].map(formatTime)).toEqual(["0 ps", "0.4 ps", "6.5 ps", "1.000001 ns"]);
  fc.assert(fc.property(fc.maxSafeNat(), (time) => parseTime(formatTime(time)) === time));
});

test("quantities print with the nearest prefix", () => {
  expect([0.074, 999.99, 1e-6, -2.5e-19].map((value) => formatQuantity(value, "V"))).toEqual([
    "74 mV",
    "1 kV",
    "1 µV",
    "-250 zV",
  ]);
});

test("ranges include both ends", () => {
  expect(parseRange("-0.3:0.3:0.1,7", Number)).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 7]);
  expect(() => parseRange("1:0:1", Number)).toThrow('"1:0:1" is not a range.');
  expect(() => parseRange("0:1:1e-9", Number)).toThrow("the limit is 100,000");
});

test("random streams differ by key, and have the right moments", () => {
  const draws = (...keys: (string | number)[]) => {
    const random = new Random(1, ...keys);
    return Array.from({ length: 20_000 }, () => random.normal());
  };
  const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
  const [first, second] = [draws("chunk", 0), draws("chunk", 1)];
  expect(draws("chunk", 0)).toEqual(first);
  expect(mean(first)).toBeCloseTo(0, 1);
  expect(mean(first.map((value) => value ** 2))).toBeCloseTo(1, 1);
  expect(mean(first.map((value, i) => value * second[i]))).toBeCloseTo(0, 1);
});

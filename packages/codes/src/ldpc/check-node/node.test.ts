import { technologies } from "@tickwave/cells";
import { modulesOf } from "@tickwave/core";
import { expect, test } from "vitest";
import { countMismatches, randomChecks, timed, untimed } from "./node.fixture.ts";
import { checkNode } from "./node.ts";

const node = checkNode();
const upTo = (most: number) => Array.from({ length: most }, (_, i) => i + 1);

test.each([4, 8, 12, 16, 20, 6, 7, 19])(
  "the gates equal the model on 10,000 back-to-back checks of degree %i",
  (degree) => {
    expect(countMismatches(node, randomChecks(node, 10_000, [degree]), untimed(node))).toBe(0);
  },
);

test.each([
  ["qca", 2000],
  ["cmos", 300],
])("in %s with timing, the degree can change at each of %i checks", (name, count) => {
  expect(
    countMismatches(node, randomChecks(node, count, upTo(20)), timed(node, technologies.get(name))),
  ).toBe(0);
});

test.each([
  { maxDegree: 22, width: 8, messageWidth: 8, alpha: 1 },
  { maxDegree: 4, width: 3, messageWidth: 2, alpha: 0.5 },
  { maxDegree: 40, width: 6, messageWidth: 5, alpha: 0.75 },
  { maxDegree: 8, width: 12, messageWidth: 10, alpha: 0.9375 },
])("a node of %j equals its model", (options) => {
  const other = checkNode(options);
  const scale = (minimum: number) =>
    Math.min(2 ** (options.messageWidth - 1) - 1, Math.ceil(options.alpha * minimum));
  expect(
    countMismatches(other, randomChecks(other, 1000, upTo(other.maxDegree)), untimed(other), scale),
  ).toBe(0);
});

test("a check with more edges than the node takes comes out wrong", () => {
  expect(countMismatches(node, randomChecks(node, 100, [24]), untimed(node))).toBeGreaterThan(0);
});

test("the blocks are the paper's", () => {
  const count = (parent: string, child: string) =>
    modulesOf(node.design)
      .find(({ name }) => name === parent)!
      .instances.filter(({ of }) => of.name === child).length;
  expect([count("cmp4", "cmp2"), count("tme", "cmp4"), count("hold_mux_14", "dff")]).toEqual([
    5,
    5,
    4 * 14 + 3,
  ]);
  for (const block of ["subtractor", "compare_select", "normaliser", "adder", "delay_8x4"]) {
    expect(count("check_node", block)).toBe(4);
  }
});

test("an alpha that no shift gives is refused", () => {
  expect(() => checkNode({ alpha: 0.825 })).toThrow(
    "cannot take an alpha of 0.825. Use 0.5, 0.75, 0.875, 0.9375 or 1.",
  );
});

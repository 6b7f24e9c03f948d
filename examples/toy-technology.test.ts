import { bit, circuit, compareTechnologies, dff, majority, namedCode, technologies, xor } from "tickwave";
import { expect, test } from "vitest";
import { relay } from "./toy-technology.ts";

test("once registered, it is compared beside the built-in technologies", () => {
  technologies.register(relay);
  const comparison = compareTechnologies(namedCode("hamming-7-4"), { vectors: 16 });
  expect(comparison.technologies.map(({ tech }) => tech)).toEqual([
    ...["cmos", "sfq", "qca-magnetic", "qca-molecular", "set", "reversible"],
    "relay",
  ]);
  expect(comparison.technologies.at(-1)).toMatchObject({ vectors: 16, mismatches: 0, passed: true });
});

test("a full adder takes the gates and the time that were worked out by hand", () => {
  const adder = circuit("adder", { a: bit, b: bit, c: bit }, ({ a, b, c }) => ({
    sum: xor(a, b, c),
    carry: majority(a, b, c),
  }));
  // Two XORs of four NANDs, three deep each, and a majority of six.
  expect(compareTechnologies(adder, { technologies: [relay] }).technologies).toMatchObject([
    { vectors: 8, mismatches: 0, cells: { "relay.NAND": 14 }, metrics: { relays: 56 }, latency: 60e6 },
  ]);
});

test("what it cannot take becomes its reason", () => {
  const delay = circuit("delay", { d: bit, clk: bit }, ({ d, clk }) => ({ q: dff(d, clk) }));
  expect(compareTechnologies(delay, { technologies: [relay] }).technologies).toEqual([
    { tech: "relay", passed: true, reason: '"delay" has registers, but these relays have no memory.' },
  ]);
});

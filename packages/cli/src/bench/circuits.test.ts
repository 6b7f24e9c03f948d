import { BatchSimulator, extractLogic } from "@tickwave/core";
import { expect, test } from "vitest";
import { multiplier, randomLogic } from "./circuits.ts";

test("the multiplier multiplies", () => {
  const pairs = Array.from({ length: 1_024 }, (_, i) => [i >> 5, i & 31]);
  const batch = new BatchSimulator(multiplier(5), { lanes: pairs.length });
  ["a", "b"].forEach((name, side) =>
    batch.set(
      name,
      pairs.map((pair) => pair[side]),
    ),
  );
  batch.step();
  expect(batch.read("product")).toEqual(pairs.map(([a, b]) => BigInt(a * b)));
});

test("the random logic is not dead, so a compiler cannot drop it", () => {
  const { network, outputs } = extractLogic(randomLogic(2_000, 1));
  expect(network.usedBy(outputs[0].bits).filter(Boolean).length).toBeGreaterThan(2_000);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { planXors, sharedXors } from "./xor-network.ts";

/** A bit is the set of inputs that it sums, with the depth of its gate. */
const symbolic = {
  constant: () => ({ mask: 0n, depth: 0 }),
  xor: ([a, b]: readonly { mask: bigint; depth: number }[]) => ({
    mask: a.mask ^ b.mask,
    depth: Math.max(a.depth, b.depth) + 1,
  }),
};

test("every sum is right, at the least depth, with no more gates than unshared", () => {
  const problems = fc
    .oneof(fc.integer({ min: 1, max: 12 }), fc.constant(300))
    .chain((count) =>
      fc.tuple(fc.constant(count), fc.array(fc.subarray([...Array(count).keys()]), { maxLength: 12 })),
    );
  fc.assert(
    fc.property(problems, ([count, sums]) => {
      const inputs = Array.from({ length: count }, (_, i) => ({ mask: 1n << BigInt(i), depth: 0 }));
      const outputs = sharedXors(symbolic, inputs, sums);
      expect(outputs.map(({ mask }) => mask)).toEqual(
        sums.map((sum) => sum.reduce((mask, i) => mask | (1n << BigInt(i)), 0n)),
      );
      const least = Math.ceil(Math.log2(Math.max(1, ...sums.map((sum) => sum.length))));
      expect(Math.max(0, ...outputs.map(({ depth }) => depth))).toBe(least);
      const unshared = sums.reduce((total, sum) => total + Math.max(0, sum.length - 1), 0);
      expect(planXors(count, sums).gates.length).toBeLessThanOrEqual(unshared);
    }),
  );
});

test("a term is not shared where that would add depth", () => {
  // A chain would take three gates, but be three deep.
  const plan = planXors(4, [
    [0, 1],
    [0, 1, 2],
    [0, 1, 2, 3],
  ]);
  expect([plan.gates.length, plan.depth]).toEqual([4, 2]);
});

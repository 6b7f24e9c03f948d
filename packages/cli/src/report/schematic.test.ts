import { bit, circuit, instantiate, not } from "@tickwave/core";
import { expect, test } from "vitest";
import { schematicBlock } from "./schematic.ts";

const chain = (length: number) =>
  circuit("chain", { a: bit }, ({ a }) => ({
    y: Array.from({ length }).reduce<typeof a>((signal) => not(signal), a),
  }));

const twice = (length: number) =>
  circuit("twice", { a: bit }, ({ a }) => {
    const half = chain(length);
    return instantiate(half, { a: instantiate(half, { a }, { name: "first" }).y }, { name: "second" });
  });

test("a small design is drawn flat, with a box for each cell and a wire for each joint", async () => {
  const { svg } = (await schematicBlock("", twice(2))) as { svg: string };
  expect([svg.match(/>not</g)?.length, svg.match(/class="edge"/g)?.length]).toEqual([4, 5]);
});

test("a large one shows its top module", async () => {
  expect(await schematicBlock("", twice(200))).toMatchObject({
    svg: expect.stringContaining(">second: chain<"),
    caption: expect.stringMatching(/^The top module only: "twice" has 400 cells/),
  });
});

test("a large flat one gets the reason", async () => {
  expect(await schematicBlock("", chain(1000))).toMatchObject({
    notes: [
      '"chain" has 1,000 cells, and a schematic is drawn for at most 250 cells and ports with 500 wires.',
    ],
  });
});

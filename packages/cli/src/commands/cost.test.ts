import { expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { formatMetric } from "../io/metrics.ts";

test("a technology gives cells and metrics in SI units", async () => {
  const { stdout } = await tickwave(
    "cost",
    "hamming-7-4:encoder",
    "--tech",
    "sfq",
    "--dc-outputs",
    "--format",
    "json",
  );
  expect(JSON.parse(stdout)).toMatchObject({
    cells: { "sfq.XOR": 5, "sfq.DFF": 8, "sfq.SPLIT": 20, "sfq.SFQDC": 7 },
    metrics: { junctions: 227, area: 7.84e-8 },
  });
});

test("neutral logic is only counted", async () => {
  const { status, stdout } = await tickwave("cost", "hamming-7-4:encoder", "--format", "csv");
  expect([status, stdout]).toEqual([0, "kind,name,value,unit\ncell,xor2,5,\n"]);
});

test.each([
  [7.84e-8, "0.0784 mm²"],
  [2.8e-9, "2,800 µm²"],
  [4e-16, "400 nm²"],
])("an area of %d m² is printed as %s", (area, text) => {
  expect(formatMetric(area, "m²")).toBe(text);
});

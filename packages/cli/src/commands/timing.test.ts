import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { lacks, shared } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";

async function timing(...args: string[]) {
  const { status, stdout, stderr } = await tickwave("timing", ...args, "--format", "json");
  return { status, stderr, ...JSON.parse(stdout) };
}

test("a mapped encoder passes at the period reported", async () => {
  expect(await timing("hamming-8-4:encoder", "--tech", "sfq")).toMatchObject({
    status: 0,
    minPeriod: 19_000,
    period: 19_000,
    slack: 0,
    simulation: { vectors: 200, reference: "logic", mismatches: 0, violations: 0 },
  });
});

test("neutral gates are timed by their own delays", async () => {
  const file = scratch().write(
    "gates.v",
    "`timescale 1ps/1fs\nmodule m(input a, b, output y); wire n; xor #30 g(n, a, b); not #20 h(y, n); endmodule",
  );
  const fine = await timing(file);
  expect(fine).toMatchObject({ status: 0, latency: 50_000, stderr: "" });
  expect(fine.criticalPath.map(({ instance }: { instance: string }) => instance)).toEqual(["g", "h"]);
  const hurried = await timing(file, "--period", "40ps");
  expect(hurried.status).toBe(1);
  expect(hurried.simulation.mismatches).toBeGreaterThan(0);
});

test("a design with registers is checked against a slow run, and one with no delays gets a warning", async () => {
  const text = "module m(input d, clk, output reg q); always @(posedge clk) q <= q ^ d; endmodule";
  expect(await timing(scratch().write("toggle.v", text))).toMatchObject({
    status: 0,
    stderr: 'warning: "m" has no delays. Give it some, or map it with --tech.\n',
    simulation: { reference: "slow run", mismatches: 0 },
  });
});

test("unbalanced paths fail in simulation, though every rule is met", async () => {
  const text = `module m(input a, b, clk, output q);
    THmitll_SPLIT s(clk, c1, c2); THmitll_DFF u(a, c1, n); THmitll_AND2 g(n, b, c2, q); endmodule`;
  const { status, slack, stderr } = await timing(scratch().write("unbalanced.v", text));
  expect([status, slack]).toEqual([1, 0]);
  expect(stderr).toMatch(/^"m" fails at [\d.]+ ps: \d+ of 200 vectors came out wrong\.\n$/);
});

test("where no period is safe, the shortest is null in JSON and empty in CSV", async () => {
  const file = scratch().write(
    "clash.v",
    "module m(input a, b, output q); THmitll_MERGE u(a, b, q); endmodule",
  );
  expect(await timing(file)).toMatchObject({ status: 1, minPeriod: null });
  const { stdout } = await tickwave("timing", file, "--format", "csv", "--vectors", "0");
  expect(stdout).toBe(
    "minPeriod,period,latency,slack,vectors,mismatches,violations\n,10200,9000,-2300,0,0,0\n",
  );
});

describe.skipIf(lacks("shared"))("the hand-drawn Hamming encoder", () => {
  const file = shared("sfq", "golden", "hamming84.v");

  test("passes at 20 ps", async () => {
    expect(await timing(file, "--period", "50GHz")).toMatchObject({
      status: 0,
      period: 20_000,
      passed: true,
    });
  });

  test("fails at 16 ps, where data slip a cycle", async () => {
    const { status, slack, stderr } = await timing(file, "--period", "16ps");
    expect([status, slack]).toEqual([1, -3_000]);
    expect(stderr).toMatch(
      /fails at 16 ps: the shortest period is 19 ps; \d+ of 200 .* slips into a later cycle\.\n$/,
    );
  });
});

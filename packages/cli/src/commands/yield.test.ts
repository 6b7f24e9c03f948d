import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { scratch } from "../../../../test/support/scratch.ts";
import { jsonOf, refusalOf, words } from "../campaign/campaign.fixture.ts";
import { expectBinomial, q } from "../campaign/normal.fixture.ts";

const pointsOf = async (line: string, ...more: string[]) =>
  (await jsonOf("yield", ...words(line), ...more, "--workers", "1")).points;

describe("four inverters of 10 ps in a row", () => {
  function chain(delay = "#10") {
    const gates = ["b, a", "c, b", "d, c", "y, d"].map((pins) => `not ${delay} (${pins});`).join(" ");
    return scratch().write(
      "chain.v",
      `\`timescale 1ps/1ps\nmodule chain(input a, output y); wire b, c, d; ${gates} endmodule`,
    );
  }
  const threeEdges = () => ["--stimulus", scratch().write("edges.csv", "a\n0\n1\n0\n")];

  test("under spread, a chip is good if its four delays fit the period", async () => {
    for (const { period, good, chips } of await pointsOf(
      chain(),
      ...threeEdges(),
      ...words("--spread 10% --period 38ps:44ps:2ps --chips 600"),
    ))
      expectBinomial(good, chips, q((40_000 - period) / 2_000));
  });

  test("under jitter, each edge is a new chance to fail", async () => {
    const [{ good, chips, spread }] = await pointsOf(
      chain(),
      ...threeEdges(),
      ...words("--jitter 1ps --period 42ps --chips 1000"),
    );
    expect(spread).toBe(0);
    expectBinomial(good, chips, q(-1) ** 3);
  });

  test("with neither, the yield steps at the path's delay, and rates are periods too", async () => {
    const points = await pointsOf(chain(), ...words("--spread 0 --period 20GHz:30GHz:10GHz --chips 10"));
    expect(points).toMatchObject([
      { period: 50_000, yield: 1, interval: [expect.closeTo(0.72, 2), 1] },
      { period: 33_333, yield: 0, interval: [0, expect.closeTo(0.28, 2)] },
    ]);
  });

  test("it is said when there are no delays to vary", async () => {
    expect((await tickwave("yield", chain(""), "--chips", "1")).stderr).toContain(
      'Spread and jitter have no effect on "chain"',
    );
    expect((await tickwave("yield", chain(), "--chips", "1")).stderr).toBe("");
  });
});

test("on the SFQ link each code saves some flawed chips, and the report says what is varied", async () => {
  const { path } = scratch();
  const flags = words("--spread 0,0.25 --period 30ps --chips 60 --random 32 --workers 1 --plot");
  const { points, notes } = await jsonOf(
    "yield",
    "sfq-link",
    ...flags,
    path("a.svg"),
    "--html",
    path("a.html"),
  );
  const atSpread = (spread: number) => points.filter((point: { spread: number }) => point.spread === spread);
  expect(atSpread(0)).toMatchObject(
    words("uncoded-4 hamming-7-4 hamming-8-4 rm-1-3").map((design) => ({ design, tech: "sfq", yield: 1 })),
  );
  for (const { flawless, good } of atSpread(0.25).slice(1)) {
    expect(good).toBeGreaterThan(flawless);
    expect(flawless).toBeGreaterThan(0);
  }
  expect(notes.join()).toContain("This varies delays, not analog parameters");
  for (const file of ["a.svg", "a.html"]) expect(readFileSync(path(file), "utf8")).toContain(">rm-1-3<");
});

test("single-electron logic fails with offset charge, and with heat", async () => {
  const nand = scratch().write("nand.v", "module m(input a, b, output y); nand (y, a, b); endmodule");
  const flags = words("--tech set --period 20ns --chips 6 --random 8");
  const charged = await pointsOf(nand, ...flags, "--offset-charge", "0,0.5");
  const heated = await pointsOf(nand, ...flags, "--temperature", "4.2K,300K");
  expect(charged[1].settings).toEqual({ offsetCharge: 0.5 });
  for (const [mild, harsh] of [charged, heated]) expect([mild.good, harsh.good < 4]).toEqual([6, true]);
});

test.each([
  ["sfq-link --spread 10", "Write ten per cent as 0.1 or 10%."],
  ["sfq-link --period 30", "is not a quantity in s"],
  ["sfq-link --period 1ps:1ns:0.05ps", "The number of points is"],
  ["hamming-7-4:decoder --code hamming-7-4", "is a decoder, so nothing stands behind it"],
  ["rm-1-6 --tech sfq", "too large for table decoding"],
])("refuses %s", async (line, message) => {
  expect(await refusalOf("yield", ...words(line))).toContain(message);
});

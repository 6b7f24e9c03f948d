import { technologies } from "@tickwave/cells";
import { expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";

test("every cell is listed, or those of one technology", async () => {
  const names = async (...flags: string[]) =>
    JSON.parse((await tickwave("cells", "--format", "json", ...flags)).stdout).cells.map(
      ({ name }: { name: string }) => name,
    );
  expect(await names()).toEqual(technologies.library.cells.map(({ name }) => name));
  expect(await names("--tech", "sfq")).toEqual(technologies.get("sfq").library.cells.map(({ name }) => name));
  expect((await tickwave("cells", "--tech", "sfq")).stdout).toMatch(
    /^sfq\.JTL +3\.5 ps +Josephson transmission line$/m,
  );
});

test.each(["sfq.DFF", "SFQ.dff", "THmitll_DFF"])("%s is described from its record", async (name) => {
  const { stdout } = await tickwave("cells", name);
  expect(stdout).toMatch(/^sfq\.DFF: D flip-flop\n[^]*junctions 7[^]*\n1 +clk +0 +q after 6\.3 ps\n/);
});

test("a short name finds its cell, unless several technologies have one", async () => {
  expect((await tickwave("cells", "jtl")).stdout).toMatch(/^sfq\.JTL: /);
  expect((await tickwave("cells", "DFF")).stderr).toContain(
    '"DFF" could be "dff" or "sfq.DFF" or "set.DFF".',
  );
});

test("a misspelt cell gets a suggestion", async () => {
  expect(await tickwave("cells", "sfq.SPLT")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "sfq.SPLIT"?'),
  });
});

import { statSync } from "node:fs";
import { parseTime } from "@tickwave/core";
import type { Browser, Locator } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { lacks } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";
import { launchBrowser, openReport, save, savedLabels, statusOf } from "./page.fixture.ts";

const MARKUP = "</script><b>";
const ESCAPES = String.raw`a"\N&amp;<!--`;
const FORMULA = "=1+2";
const ODD_NAMES = `module \\${MARKUP} (input \\${MARKUP} , \\${ESCAPES} , output \\${FORMULA} );
  and #1 \\${MARKUP}g (\\${FORMULA} , \\${MARKUP} , \\${ESCAPES} );
endmodule`;
const XOR_BUS = "`timescale 1ns/1ps\nmodule g(input [1:0] a, output y); xor #1 (y, a[0], a[1]); endmodule";

async function viewOf(card: Locator) {
  const [from, to, cursor] = (await statusOf(card)).split(/ to |; cursor at /).map(parseTime);
  return { from, to, span: to - from, cursor };
}

/** The label that follows a signal's name in a saved view: its value at the cursor. */
function valueOf(labels: string[], name: string) {
  return labels[labels.indexOf(name) + 1];
}

describe.skipIf(lacks("chromium"))("in a browser", () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function report(args: string[], width?: number) {
    const path = scratch().path("report.html");
    const { status, stdout, stderr } = await tickwave(...args, "--html", path);
    expect(stderr).toContain(`Wrote ${path}.`);
    return { status, stdout, path, ...(await openReport(browser, path, width)) };
  }

  test("a comparison draws each technology in its own terms, and saves its tables and figures", async () => {
    const { page, problems, card, stdout } = await report([
      "compare",
      "hamming-7-4",
      "--vectors",
      "16",
      "--format",
      "csv",
    ]);
    expect(await save(card("Comparison"))).toEqual({ name: "comparison.csv", text: stdout });
    expect(await savedLabels(card("Top clock rate"))).toEqual(
      expect.arrayContaining(["qca-molecular", "1 THz"]),
    );
    const open = async (name: string) => {
      await page.getByRole("tab", { name, exact: true }).click();
      await statusOf(card("Waveforms of the encoder"));
      return savedLabels(card("Waveforms of the encoder"));
    };
    expect(valueOf(await open("sfq"), "clk")).toMatch(/^\d+ pulses$/);
    expect(await savedLabels(card("Schematic of the encoder"))).toContain("SPLIT");
    expect((await save(card("Cells"))).name).toBe("sfq-cells.csv");
    const zones = await open("qca-molecular");
    expect([0, 1, 2, 3].map((zone) => valueOf(zones, `qca.zone${zone}`)).sort()).toEqual([
      "hold",
      "relax",
      "release",
      "switch",
    ]);
    expect(valueOf(await open("set"), "codeword[0].electrons")).toMatch(/^-?\d+ \[-?\d+, -?\d+\]$/);
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(problems).toEqual([]);
  });

  test("the viewer zooms, pans, reads values at its cursor and opens buses", async () => {
    const design = scratch().write("g.v", XOR_BUS);
    const { page, problems, card } = await report(["sim", design, "--exhaustive", "--period", "10ns"]);
    const waves = card("Waveforms");
    const canvas = waves.locator("canvas");
    const pixels = () => canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());
    const press = (name: string) => waves.getByRole("button", { name }).click();
    expect(await statusOf(waves)).toBe("0 ps to 40 ns; cursor at 20 ns");
    const before = await pixels();
    await press("Zoom in");
    expect(await statusOf(waves)).toBe("10 ns to 30 ns; cursor at 20 ns");
    expect(await pixels()).not.toBe(before);

    const { x, y, width } = (await canvas.boundingBox())!;
    await page.mouse.move(x + width / 2, y + 40);
    await page.mouse.wheel(0, -240);
    await expect.poll(async () => Math.round((await viewOf(waves)).span / 1e3)).toBe(10_000);
    const zoomed = await viewOf(waves);
    await page.mouse.down();
    await page.mouse.move(x + width / 4, y + 40, { steps: 3 });
    await page.mouse.up();
    const panned = await viewOf(waves);
    expect(panned.from).toBeGreaterThan(zoomed.from + zoomed.span / 5);
    expect(panned.cursor).toBe(zoomed.cursor);

    await press("Fit");
    await canvas.click({ position: { x: width - 100, y: 40 } });
    expect((await viewOf(waves)).cursor).toBeGreaterThan(parseTime("35ns"));
    // The last change is y falling, 1 ns after a became 11; the one before is a itself.
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("ArrowLeft");
    expect(await statusOf(waves)).toBe("0 ps to 40 ns; cursor at 30 ns");
    await canvas.click({ position: { x: 20, y: 40 } });
    const labels = await savedLabels(waves);
    expect(["▾ a", "a[1]", "y"].map((name) => valueOf(labels, name))).toEqual(["11", "1", "1"]);
    expect(problems).toEqual([]);
  });

  test("a click on a violation shows it", async () => {
    const { problems, card, status, stdout } = await report([
      "sim",
      "hamming-7-4:encoder",
      "--tech",
      "sfq",
      "--random",
      "200",
      "--period",
      "12ps",
      "--format",
      "json",
    ]);
    const { time } = JSON.parse(stdout).violations[40];
    await card("Waveforms").locator(".violations button").nth(40).click();
    const { from, to, cursor } = await viewOf(card("Waveforms"));
    expect([status, cursor, from < time && time < to]).toEqual([1, time, true]);
    expect((await save(card("Violations"))).text.split("\n")[41]).toMatch(new RegExp(`^${time},`));
    expect(problems).toEqual([]);
  });

  test("names stay text in a simulation's page, schematic, waveforms and CSV", async () => {
    const { page, problems, card } = await report([
      "sim",
      scratch().write("odd.v", ODD_NAMES),
      "--exhaustive",
    ]);
    expect(await page.locator("h1").innerText()).toBe(MARKUP);
    expect(await page.locator("b").count()).toBe(0);
    for (const title of ["Waveforms", "Schematic"])
      expect(await savedLabels(card(title))).toEqual(expect.arrayContaining([MARKUP, ESCAPES, FORMULA]));
    expect((await save(card("Activity"))).text).toContain(`\n'${FORMULA},`);
    expect(problems).toEqual([]);
  });

  test("names stay text in every technology's schematic", async () => {
    const { page, problems, card } = await report(["compare", scratch().write("odd.v", ODD_NAMES)]);
    const tabs = await page.getByRole("tab").all();
    expect(tabs).toHaveLength(6);
    for (const tab of tabs) {
      await tab.click();
      expect((await savedLabels(card("Schematic"))).join(" ")).toContain(MARKUP);
    }
    expect(await page.locator("b").count()).toBe(0);
    expect(problems).toEqual([]);
  });

  test("a million transitions make a small page, and a drawing no larger than its pixels", async () => {
    const design = scratch().write("g.v", XOR_BUS);
    const { path, problems, card } = await report(["sim", design, "--random", "700000", "--format", "csv"]);
    const counts = (await save(card("Activity"))).text.trim().split("\n").slice(1);
    expect(counts.reduce((sum, line) => sum + Number(line.split(",")[3]), 0)).toBeGreaterThan(1e6);
    expect(statSync(path).size).toBeLessThan(2e6);
    await card("Waveforms").getByRole("button", { name: "Fit" }).click();
    expect((await viewOf(card("Waveforms"))).to).toBe(700_000 * parseTime("2ns"));
    expect((await save(card("Waveforms"))).text.length).toBeLessThan(200_000);
    expect(problems).toEqual([]);
  });
});

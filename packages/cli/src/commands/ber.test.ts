import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { lacks } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";
import { compareWithPublished, PUBLISHED_CURVES } from "../ber/published.fixture.ts";
import { jsonOf, refusalOf, words } from "../campaign/campaign.fixture.ts";
import { expectBinomial, q } from "../campaign/normal.fixture.ts";

const pointsOf = async (line: string, ...more: string[]) =>
  (await jsonOf("ber", ...words(line), ...more, "--workers", "1")).points;

/** The chance of two or more errors in n bits, which is when a perfect single-error code fails. */
const twoOrMore = (n: number, p: number) => 1 - (1 - p) ** n - n * p * (1 - p) ** (n - 1);

describe("closed forms", () => {
  test.each([
    [7, 4],
    [15, 11],
  ])("Hamming(%i,%i) over a BSC, with the points in the order asked", async (n, k) => {
    const points = await pointsOf(`hamming-${n}-${k} --channel bsc --p 0.1,0,0.01 --max-frames 100001`);
    for (const [i, p] of [0.1, 0, 0.01].entries()) {
      const { frames, frameErrors, bitErrors, fer, ber } = points[i];
      expect([frames, fer, ber]).toEqual([100_001, frameErrors / frames, bitErrors / (k * frames)]);
      expectBinomial(frameErrors, frames, Math.max(0, twoOrMore(n, p)));
    }
    expect(points[1].ferInterval[1]).toBeGreaterThan(3 / 100_001);
  });

  test("Hamming(7,4) has the bit error rate that its weights give", async () => {
    const [{ ber, berInterval }] = await pointsOf("hamming-7-4 --p 0.05 --max-frames 2e5");
    // By the weight of the error: the wrong bits left after decoding, summed over all such errors, for each of 7 positions.
    const exact = [0, 0, 9, 19, 16, 12, 7, 1].reduce(
      (sum, bits, weight) => sum + bits * 0.05 ** weight * 0.95 ** (7 - weight),
      0,
    );
    expect(Math.abs(ber - exact)).toBeLessThan(berInterval[1] - berInterval[0]);
  });

  test("uncoded BPSK follows the Q function", async () => {
    for (const { ebn0, frames, bitErrors } of await pointsOf(
      "uncoded-16 --channel awgn --ebn0 -2:8:2 --max-frames 5e4",
    ))
      expectBinomial(bitErrors, 16 * frames, q(Math.sqrt(2 * 10 ** (ebn0 / 10))));
  });

  test("a code pays for its rate in Gaussian noise", async () => {
    const [{ frames, frameErrors }] = await pointsOf("hamming-7-4 --ebn0 4dB --max-frames 1e5");
    expectBinomial(frameErrors, frames, twoOrMore(7, q(Math.sqrt(2 * (4 / 7) * 10 ** 0.4))));
  });

  test.each(["hsiao-72-64", "wimax-576-480", "wimax-576-480 --arithmetic fixed", "golay-23-12 --soft"])(
    "hopeless noise gives a coin toss, never zero: %s",
    async (code) => {
      for (const channel of ["--p 0.5", "--ebn0 -60"]) {
        const [{ fer, ber }] = await pointsOf(`${code} ${channel} --max-frames 200`);
        expect(fer).toBeGreaterThan(0.98);
        expect(Math.abs(ber - 0.5)).toBeLessThan(0.05);
      }
    },
  );
});

test.skipIf(lacks("shared")).each(PUBLISHED_CURVES)("$name follows its published curve", async (curve) => {
  const points = await compareWithPublished(curve, 0.01, "--workers", "1");
  expect(points.length).toBeGreaterThan(9);
  expect(points.filter(({ deviations }) => Math.abs(deviations) > 3.5)).toEqual([]);
});

test("a point stops soon after its errors, whatever other points there are", async () => {
  const [point] = await pointsOf("hamming-7-4 --p 0.01 --frame-errors 300");
  expect(point.frameErrors).toBeGreaterThanOrEqual(300);
  expect(point.frameErrors).toBeLessThan(330);
  expect((await pointsOf("hamming-7-4 --p 0.2,0.01 --frame-errors 300"))[1]).toEqual(point);
});

test("a matrix file gives its named code's counts, as G or as H", async () => {
  const { write } = scratch();
  const flags = words("--p 0.2 --max-frames 5000");
  const named = await pointsOf("repetition-3", ...flags);
  expect(await pointsOf(write("g.txt", "1 1 1\n"), ...flags)).toEqual(named);
  expect(await pointsOf(write("h.txt", "110\n011\n"), "--parity-check", ...flags)).toEqual(named);
});

describe("--tech", () => {
  test.each(["cmos", "sfq", "qca", "set --gate-level", "reversible"])(
    "gives the software's counts in %s",
    async (tech) => {
      const line = "hamming-8-4 --p 0.1 --max-frames 150";
      expect(await pointsOf(`${line} --tech ${tech}`)).toEqual(await pointsOf(line));
    },
  );

  test("gives the fixed-point model's counts through the check node", async () => {
    const line = "hamming-7-4 --soft --ebn0 1 --max-frames 40 --iterations 3";
    expect(await pointsOf(`${line} --tech cmos`)).toEqual(await pointsOf(`${line} --arithmetic fixed`));
  });

  test("shows the errors of a circuit that is clocked too fast, and fails", async () => {
    const { status, stdout, stderr } = await tickwave(
      ...words("ber hamming-7-4 --p 0 --max-frames 64 --tech sfq --period 12ps --format json"),
    );
    expect(JSON.parse(stdout).points[0].frameErrors).toBeGreaterThan(0);
    expect([status, stderr]).toEqual([1, expect.stringContaining("timing rules")]);
  });
});

test("its own CSV serves as a reference, in the table, the plot and the page", async () => {
  const { write, path } = scratch();
  const args = words("ber hamming-7-4 --p 0.1,1e-9 --max-frames 1000");
  const reference = write("<old>.csv", (await tickwave(...args, "--format", "csv")).stdout);
  const { stdout } = await tickwave(
    ...args,
    "--reference",
    reference,
    "--plot",
    path("a.svg"),
    "--html",
    path("a.html"),
  );
  expect(stdout).toMatch(/^0\.1 +1,000 +\d+ +(\S+) .* \1$/m);
  for (const file of ["a.svg", "a.html"])
    expect(readFileSync(path(file), "utf8")).toMatch(
      /Triangles are upper bounds.*Reference: &lt;old&gt;\.csv/s,
    );
  expect(await refusalOf("ber", "uncoded", "--ebn0", "1", "--reference", reference)).toContain(
    'There is no column "ebn0_db"',
  );
});

test.each([
  ["hamming-7-4", "Say how noisy the channel is"],
  ["hamming-7-4 --channel awgn --p 0.1", "Say how noisy the channel is"],
  ["hamming-7-4 --p 5", "--p: 5 is not a probability from 0 to 1."],
  ["hamming-7-4 --p 0.1 --max-frames 0", '--max-frames: "0" is not a whole number, 1 or more.'],
  ["hamming-7-4 --p 0.1 --alpha 0.5", "--alpha is for min-sum decoding"],
  ["hamming-7-4 --p 0.1 --period 1ns", "--period times a simulated circuit."],
  ["hamming-7-4 --p 0.1 --plot a.png", "--plot draws SVG"],
  ["hamming-7-4 --p 0.1 --plot no/such/folder.svg", "there is no such file or folder"],
  ["hamming-7-4 --p 0.1 -o out.json", "--output names a shard's file."],
])("refuses %s", async (line, message) => {
  expect(await refusalOf("ber", ...words(line))).toContain(message);
});

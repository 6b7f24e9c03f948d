import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { lacks, ROOT, shared } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";

const ALL = ["cmos", "sfq", "qca-magnetic", "qca-molecular", "set", "reversible"];
const GENERATOR = "1 0 0 1 1 0\n0 1 0 1 0 1\n0 0 1 0 1 1\n";

async function rowsOf(...args: string[]) {
  const { status, stdout, stderr } = await tickwave("compare", ...args, "--format", "json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout).technologies as Record<string, unknown>[];
}

function expectClean(rows: Record<string, unknown>[], vectors: number) {
  for (const row of rows) {
    expect(row).toMatchObject({ vectors, mismatches: 0, metrics: { energy: expect.any(Number) } });
    for (const key of ["events", "latency", "period"])
      expect(row[key], `${row.tech} ${key}`).toBeGreaterThan(0);
  }
}

test("hamming-7-4 gives a table, its caveats and progress", async () => {
  const { status, stdout, stderr } = await tickwave("compare", "hamming-7-4");
  const [header, ...lines] = stdout.split("\n");
  expect(status).toBe(0);
  expect(header.split(/ {2,}/).join()).toBe(
    "technology,cells,area,latency,top clock,throughput,energy/word,vectors,mismatches",
  );
  ALL.forEach((name, i) => expect(lines[i]).toMatch(new RegExp(`^${name} .* 128 +0$`)));
  for (const caveat of ["Cooling is left out.", "The CMOS library is assumed", "Device level:"])
    expect(stdout).toContain(caveat);
  expect(lines.filter((line) => line.length > 120)).toEqual([]);
  expect(stderr).toBe(ALL.map((name, i) => `[${i + 1}/6] ${name}\n`).join(""));
});

test("hsiao-72-64 has every error corrected", async () => {
  expectClean(await rowsOf("hsiao-72-64", "--gate-level", "--vectors", "73"), 73);
});

test.each(["g.txt", "G.CSV", "matrix"])("a file %s is a code's matrix", async (name) => {
  // 8 messages, each with no error and with 6 single errors.
  const [row] = await rowsOf(scratch().write(name, GENERATOR), "--tech", "sfq");
  expect(row).toMatchObject({
    vectors: 56,
    mismatches: 0,
    parts: [{ name: "encoder" }, { name: "decoder" }],
  });
});

test("a code's part, and a netlist with no extension, are designs", async () => {
  const { write } = scratch();
  expectClean(await rowsOf(`${write("g.txt", GENERATOR)}:encoder`, "--tech", "cmos"), 8);
  expectClean(
    await rowsOf(
      write("gate", "module g(input a, b, output y);\nand (y, a, b);\nendmodule"),
      "--tech",
      "cmos",
    ),
    4,
  );
});

describe.skipIf(lacks("shared"))("ISCAS circuits", () => {
  test("c499", async () => {
    const rows = await rowsOf(shared("netlists/iscas85/c499.v"), "--vectors", "6");
    expect(rows.map(({ tech }) => tech)).toEqual(ALL);
    expectClean(rows, 6);
  });

  test("s27 runs where feedback is allowed, and has a reason elsewhere", async () => {
    const path = shared("netlists/iscas89/s27.v");
    const rows = await rowsOf(path, "--vectors", "50");
    const ran = rows.filter(({ reason }) => reason === undefined);
    expect(ran.map(({ tech }) => tech)).toEqual(["cmos", "set"]);
    expectClean(ran, 50);
    for (const row of rows.filter(({ reason }) => reason))
      expect(row).toMatchObject({
        reason: expect.stringContaining("feedback"),
        vectors: 0,
        latency: null,
        metrics: {},
      });
    expect((await tickwave("compare", path, "--tech", "cmos,sfq")).stdout).toMatch(
      /^sfq +"s27" has a feedback loop/m,
    );
  });
});

test("--tech picks and orders, and settings reach their technology", async () => {
  const { stdout } = await tickwave(
    ...[
      "compare",
      "hamming-7-4",
      "--tech",
      "reversible, QCA",
      "--tech",
      "sfq",
      "--bias-voltage",
      "5.2mV",
      "--format",
      "csv",
    ],
  );
  const rows = parse(stdout, { columns: true, cast: true }) as Record<string, unknown>[];
  expect(rows.map(({ tech }) => tech)).toEqual(["reversible", "qca-molecular", "sfq"]);
  const [usual] = await rowsOf("hamming-7-4", "--tech", "sfq");
  expect(Number(rows[2].energy) / (usual.metrics as { energy: number }).energy).toBeCloseTo(2);
});

test("a mismatch exits with 1, and is still reported", async () => {
  const page = scratch().path("report.html");
  const { status, stderr } = await tickwave(
    ...[
      "compare",
      "hamming-7-4:encoder",
      "--tech",
      "cmos,set",
      "--offset-charge",
      "0.5",
      "--vectors",
      "8",
      "--html",
      page,
    ],
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/^set fails: \d of 8 vectors wrong, 0 violations\. Vector \d: "codeword\[\d\]" is/m);
  expect(readFileSync(page, "utf8")).toContain("Fails in set");
});

test("--plugin adds a technology", () => {
  const command = [join(ROOT, "packages/cli/src/bin.ts"), "compare", "hamming-7-4", "--tech", "cmos,relay"];
  const { status, stdout } = spawnSync(
    process.execPath,
    ["--import", "tsx", ...command, "--plugin", "examples/toy-technology.ts"],
    { cwd: ROOT, encoding: "utf8" },
  );
  expect(stdout).toMatch(/^relay .* 128 +0$/m);
  expect(status).toBe(0);
});

test.each([
  [["haming-7-4"], 'Did you mean "hamming-7-4"?'],
  [["hamming-7-4", "--tech", "sfq,cmso"], 'There is no technology "cmso". Did you mean "cmos"?'],
  [["hamming-7-4", "--vectors", "0"], '--vectors: "0" is not a whole number, 1 or more.'],
  [
    ["hamming-7-4", "--html", "no/such/folder.html"],
    'Cannot write "no/such/folder.html": there is no such file or folder.',
  ],
  [["missing.v"], 'Cannot read "missing.v"'],
])("%j is refused before any work", async (args, message) => {
  const { status, stderr } = await tickwave("compare", ...args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: /)]);
  expect(stderr).toContain(message);
});

test("the report never replaces an input, and a failed run leaves none", async () => {
  const { write, path } = scratch();
  const matrix = write("g.txt", GENERATOR);
  expect((await tickwave("compare", `${matrix}:encoder`, "--html", matrix)).stderr).toContain(
    "--html would overwrite",
  );
  expect(readFileSync(matrix, "utf8")).toBe(GENERATOR);
  await tickwave("compare", "missing.v", "--html", path("report.html"));
  expect(existsSync(path("report.html"))).toBe(false);
});

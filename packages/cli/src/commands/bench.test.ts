import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { lacks, ROOT } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";

const ADDER =
  "module add(input [39:0] a, input \\b+ , output [1:0] y); xor (y[0], a[39], \\b+ ); and (y[1], a[0], \\b+ ); endmodule";
const COUNTER =
  "module count(input a, clk, output reg [1:0] q); always @(posedge clk) q <= {q[1] ^ (q[0] & a), q[0] ^ a}; endmodule";

/** Suites start the program again, so it must be a process of its own. */
function bench(args: string[], path = process.env.PATH) {
  const bin = join(ROOT, "packages/cli/src/bin.ts");
  const flags = ["--seconds", "0.02", "--format", "json"];
  return spawnSync(process.execPath, ["--import", "tsx", bin, "bench", ...args, ...flags], {
    cwd: ROOT,
    encoding: "utf8",
    env: { ...process.env, PATH: path },
  });
}

function figuresOf({ status, stdout, stderr }: ReturnType<typeof bench>) {
  expect(status, stderr).toBe(0);
  const figures: { subject: string; metric: string; value: number }[] = JSON.parse(stdout).figures;
  for (const { value } of figures) expect(value).toBeGreaterThan(0);
  return Object.fromEntries(figures.map(({ subject, metric, value }) => [`${subject}: ${metric}`, value]));
}

describe.skipIf(lacks("iverilog"))("beside Icarus", () => {
  test("a user's files get rates, memory and ratios", () => {
    const { write } = scratch();
    const figures = figuresOf(bench([write("add.v", ADDER), write("count.v", COUNTER)]));
    expect(Object.keys(figures)).toEqual(
      expect.arrayContaining(["add.v: kernel", "count.v: waves", "add.v: peak memory of sim"]),
    );
    const [first, second] = ["add.v", "count.v"].map(
      (name) => figures[`${name}: sim`] / figures[`${name}: Icarus`],
    );
    expect(figures["geometric mean, all: sim / Icarus"] / Math.sqrt(first * second)).toBeCloseTo(1);
  });

  test("answers that differ fail the run", () => {
    const { folder, write } = scratch();
    chmodSync(write("vvp", "#!/bin/sh\nsleep 0.05; echo 12"), 0o755);
    const { status, stdout, stderr } = bench(
      [write("add.v", ADDER), "--suite", "icarus"],
      `${folder}:${process.env.PATH}`,
    );
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/On add.v, Tickwave and Icarus differ in answer 0: [01]{2} against 12\./);
  });
});

test.skipIf(lacks("verilator"))("eval runs beside Verilator", () => {
  const figures = figuresOf(bench([scratch().write("add.v", ADDER), "--suite", "eval"]));
  expect(figures["add.v: eval / Verilator"]).toBe(
    figures["add.v: eval --summary"] / figures["add.v: Verilator"],
  );
});

test("a run is saved, and compared with", async () => {
  const { path, write } = scratch();
  const args = ["bench", "--suite", "sfq", "--seconds", "0.02"];
  expect((await tickwave(...args, "--save", path("run.json"))).stdout).toMatch(
    / pulses\/s\n.*at most 1\.5x: /,
  );
  const run = JSON.parse(readFileSync(path("run.json"), "utf8"));
  expect(run).toMatchObject({ format: "tickwave-bench", version: 1 });
  run.figures[0].value = 1_234;
  const { stdout } = await tickwave(...args, "--compare", write("old.json", JSON.stringify(run)));
  expect(stdout).toMatch(/saved +now \/ saved\n.* 1\.23 k pulses\/s +\d+x\n/);
});

test("a simulator that is not installed is noted", () => {
  const { stdout } = bench(["hamming-7-4:encoder", "--suite", "icarus"], scratch().folder);
  expect(JSON.parse(stdout)).toMatchObject({
    figures: [],
    notes: ["Icarus Verilog is not installed, so it was not run."],
  });
});

test("bad usage is refused before anything runs", async () => {
  const { write, path } = scratch();
  const design = write("add.v", ADDER);
  for (const [args, words] of [
    [["--suite", "icarsu"], 'There is no suite "icarsu". Did you mean "icarus"?'],
    [["--seconds", "0"], '--seconds: "0" is not a number above 0'],
    [["--compare", design], "add.v: This is not a saved benchmark run."],
    [["--compare", write("new.json", '{"format":"tickwave-bench","version":2}')], "saved in version 2"],
    [
      ["--compare", write("cut.json", '{"format":"tickwave-bench","version":1}')],
      "The figures of this run are damaged.",
    ],
    [["--save", path("no/run.json")], "there is no such file or folder"],
    [[design, "--save", design], "--save would overwrite"],
    [[write("tie.v", "module tie(output y); assign y = 0; endmodule")], '"tie.v" cannot be measured'],
  ] as const) {
    const { status, stderr } = await tickwave("bench", ...args);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: /)]);
    expect(stderr).toContain(words);
  }
});

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { technologies } from "@tickwave/cells";
import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { lacks, ROOT } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";

const ADDER = `\`timescale 1ps/1fs
module adder(input [1:0] a, input b, output [2:0] sum);
  wire carry;
  xor #10 (sum[0], a[0], b);
  and #5 (carry, a[0], b);
  xor #10 (sum[1], a[1], carry);
  and #5 (sum[2], a[1], carry);
endmodule`;
const SUMS = "a,b,sum\n00,0,000\n00,1,001\n01,0,001\n01,1,010\n10,0,010\n10,1,011\n11,0,011\n11,1,100\n";
const TOGGLE = "module toggle(input clk, input t, output reg q); always @(posedge clk) q <= q ^ t; endmodule";
const RING = "`timescale 1ps/1ps\nmodule ring(input en, output y); nand #5 (y, en, y); endmodule";
const JTL = "module line(input a, output q); THmitll_JTL j(.a(a), .q(q)); endmodule";

const vcdOf = (name: string, changes: string) =>
  `$timescale 1ps $end $var wire 1 ! ${name} $end $enddefinitions $end\n${changes}\n`;

/** Runs `sim` on a Verilog design, and a stimulus if one is given. */
function sim(verilog: string, stimulus: string | Uint8Array | undefined, ...flags: string[]) {
  const folder = scratch();
  const given = stimulus === undefined ? [] : ["--stimulus", folder.write("stimulus", stimulus)];
  return tickwave("sim", folder.write("design.v", verilog), ...given, ...flags);
}

function spawnSim(args: string[], input?: string | Uint8Array) {
  const [tsx, bin] = [join(ROOT, "node_modules/.bin/tsx"), join(ROOT, "packages/cli/src/bin.ts")];
  return spawnSync(tsx, [bin, "sim", ...args], { input, encoding: "utf8" });
}

describe("vectors", () => {
  test("a CSV result has a row a vector, and can be fed back in", async () => {
    expect(await sim(ADDER, undefined, "--exhaustive", "--format", "csv")).toEqual({
      status: 0,
      stdout: SUMS,
      stderr: "",
    });
    expect(await sim(ADDER, SUMS, "--format", "csv")).toEqual({ status: 0, stdout: SUMS, stderr: "" });
  });

  test.each(technologies.all.map(({ name }) => name))("in %s, row k still answers vector k", async (tech) => {
    expect(await sim(ADDER, SUMS, "--tech", tech, "--format", "csv")).toMatchObject({
      status: 0,
      stdout: SUMS,
    });
  });

  test("a long run is right across buffers, from gzipped UTF-16 too", async () => {
    const { stdout } = await sim(ADDER, undefined, "--random", "20000", "--format", "csv");
    const rows = stdout
      .trimEnd()
      .split("\n")
      .slice(1)
      .map((row) => row.split(",").map((cell) => parseInt(cell, 2)));
    expect([rows.length, rows.filter(([a, b, sum]) => a + b !== sum)]).toEqual([20_000, []]);
    const packed = gzipSync(Buffer.from(`\ufeff${stdout}`, "utf16le"));
    expect(JSON.parse((await sim(ADDER, packed, "--format", "json")).stdout).rows).toHaveLength(20_000);
  });

  test("JSON has the rows, the events and the violations", async () => {
    expect(JSON.parse((await sim(ADDER, "a,b\n11,1\n", "--format", "json")).stdout)).toMatchObject({
      rows: [{ inputs: { a: "11", b: "1" }, outputs: { sum: "100" } }],
      // Each of the seven nets leaves x once.
      events: 7,
      period: 20_000,
      violations: [],
    });
  });

  test("the clock is driven, unless it is a column", async () => {
    const flags = ["--init", "0", "--format", "csv"];
    expect((await sim(TOGGLE, "t\n1\n0\n1\n1\n", ...flags)).stdout).toBe("t,q\n1,0\n0,1\n1,1\n1,0\n");
    const clocked = "clk,t,q\n0,1,0\n1,1,1\n1,1,1\n0,1,1\n1,1,0\n";
    expect((await sim(TOGGLE, clocked, ...flags)).stdout).toBe(clocked);
  });

  test("--until ends the run, and a period that may be too short is warned of", async () => {
    const { stdout, stderr } = await sim(ADDER, SUMS, "--period", "15ps", "--until", "50ps");
    expect(stdout).toMatch(/\n3 vectors at a period of 15 ps: \d+ events in 50 ps/);
    expect(stderr).toContain("The longest path takes 15 ps, but the period is 15 ps");
  });

  test("a name cannot start a spreadsheet formula, and still reads back", async () => {
    const design = "module m(input \\=a , output \\@y,z ); not (\\@y,z , \\=a ); endmodule";
    const rows = `'=a,"'@y,z"\n0,1\n1,0\n`;
    expect((await sim(design, rows, "--format", "csv")).stdout).toBe(rows);
    expect((await sim(design, vcdOf("\\=a", "0!"), "--format", "csv")).stdout).toBe(
      `time,signal,value\n0,"'@y,z",1\n`,
    );
  });
});

describe("exact times", () => {
  test("pulses are listed, and a violation exits with 1", async () => {
    const stimulus = vcdOf("a", "#0 0! #10 1! #12 0! #30 1!");
    const { status, stdout, stderr } = await sim(JTL, stimulus, "--format", "csv");
    expect([status, stdout]).toEqual([1, "time,signal,value\n13500,q,pulse\n33500,q,pulse\n"]);
    expect(stderr).toMatch(/^violation: j .* 12 ps/);
    const stopped = JSON.parse((await sim(JTL, stimulus, "--stop-on-violation", "--format", "json")).stdout);
    expect(stopped).toMatchObject({
      changes: [],
      time: 12_000,
      violations: [{ kind: "window", time: 12_000, instance: "j" }],
    });
  });

  test("our VCD replays to the same VCD", async () => {
    const { path } = scratch();
    await sim(ADDER, undefined, "--random", "50", "--probe", "car*", "--vcd", path("1.vcd"));
    await sim(
      ADDER,
      readFileSync(path("1.vcd")),
      "--until",
      "1ns",
      "--probe",
      "carry",
      "--vcd",
      path("2.vcd"),
    );
    expect(readFileSync(path("1.vcd"), "utf8")).toContain(" carry $end");
    expect(readFileSync(path("2.vcd"), "utf8")).toBe(readFileSync(path("1.vcd"), "utf8"));
  });

  test.skipIf(lacks("iverilog"))("a VCD from Icarus replays to the changes that Icarus saw", async () => {
    const { path, write } = scratch();
    // One bit changes at a time, since in Icarus the slices of a bus reach a gate in different delta cycles.
    const bench = `module tb; reg [2:0] in = 0; wire [2:0] out; integer seed = 1;
      adder dut(in[2:1], in[0], out);
      initial begin $dumpfile("${path("i.vcd")}"); $dumpvars; repeat (300) #7.001 in = in ^ (1 << {$random(seed)} % 3); end
      always @(out) $strobe("%0t,sum,%b", $realtime, out);
    endmodule`;
    execFileSync("iverilog", ["-o", path("tb"), write("tb.v", `${ADDER}\n${bench}`)]);
    const seen = new Set(execFileSync("vvp", [path("tb")], { encoding: "utf8" }).match(/^[1-9]\d*,.*/gm));
    const { stdout } = await sim(ADDER, readFileSync(path("i.vcd")), "--format", "csv");
    expect(seen.size).toBeGreaterThan(100);
    expect(stdout.trimEnd().split("\n").slice(1)).toEqual([...seen]);
  });

  test("an oscillator exits with 1 and keeps its VCD, unless the run has an end", async () => {
    const { path } = scratch();
    const stimulus = vcdOf("en", "0! #10 1!");
    const endless = await sim(
      RING,
      stimulus,
      "--event-limit",
      "100",
      "--vcd",
      path("r.vcd"),
      "--format",
      "json",
    );
    expect([endless.status, JSON.parse(endless.stdout).error]).toEqual([
      1,
      expect.stringContaining('"y" keep changing'),
    ]);
    expect(readFileSync(path("r.vcd"), "utf8")).toContain('#15000\n0"\n#20000\n1"\n');
    expect((await sim(RING, "en\n0\n1\n", "--event-limit", "100")).status).toBe(1);
    expect((await sim(RING, stimulus, "--until", "30ps", "--wave")).status).toBe(0);
  });

  test("a design with no stimulus still runs", async () => {
    const { status, stdout, stderr } = await sim(
      "module m(input a, output y); assign y = a | 1'b1; endmodule",
      undefined,
      "--format",
      "csv",
    );
    expect([status, stdout]).toEqual([0, "time,signal,value\n0,y,1\n"]);
    expect(stderr).toBe('warning: Nothing drives "a". Give --stimulus FILE, --random N or --exhaustive.\n');
  });
});

describe("files", () => {
  test("a bad row prints no result and leaves no VCD", async () => {
    const vcd = scratch().path("w.vcd");
    const { status, stdout, stderr } = await sim(ADDER, "a,b\n1,1\n2,1\n", "--vcd", vcd);
    expect([status, stdout, existsSync(vcd)]).toEqual([2, "", false]);
    expect(stderr).toContain('stimulus:3: "2" is no value for "a".');
  });

  test("an input file is not overwritten, and damaged gzip is named", async () => {
    const { write } = scratch();
    const [design, vcd] = [write("L.V", JTL), write("s.vcd", vcdOf("a", ""))];
    expect((await tickwave("sim", design, "--stimulus", vcd, "--vcd", vcd)).stderr).toContain(
      "--vcd would overwrite",
    );
    expect((await sim(ADDER, gzipSync(SUMS).subarray(0, 20))).stderr).toContain(
      "its gzip data is damaged or cut short",
    );
  });

  test("a format is sniffed, or given by a flag", async () => {
    const { write } = scratch();
    const flags = ["--exhaustive", "--format", "csv"];
    expect(spawnSim(["-", ...flags], gzipSync(ADDER)).stdout).toBe(SUMS);
    expect((await tickwave("sim", write("a.txt", ADDER), "--design-format", "v", ...flags)).stdout).toBe(
      SUMS,
    );
    expect((await tickwave("sim", write("a", "hello"), ...flags)).stderr).toContain("Its format is unclear.");
  }, 60_000);

  test("a TypeScript design runs from a CommonJS folder with no node_modules", () => {
    const { write } = scratch();
    write("package.json", '{"type": "commonjs"}');
    write(
      "parts.cjs",
      'const { bit, circuit, not } = require("tickwave");\nexports.inverter = circuit("inv", { a: bit }, ({ a }) => ({ y: not(a) }));',
    );
    const path = write(
      "top.ts",
      'import { circuit } from "tickwave/core";\nimport parts from "./parts.cjs";\nexport const inverter: unknown = await parts.inverter;\nexport const other = circuit("other", { a: 2 }, ({ a }) => ({ y: a }));',
    );
    expect(
      spawnSim([path, "--top", "inverter", "--tech", "sfq", "--exhaustive", "--format", "csv"]).stdout,
    ).toBe("a,y\n0,1\n1,0\n");
    expect(spawnSim([path]).stderr).toContain(
      'It exports several designs: "inverter", "other". Choose one (--top).',
    );
  }, 60_000);
});

import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { lacks, shared } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";

const HALF = "module half(input a, b, output s, c); xor (s, a, b); and (c, a, b); endmodule";

async function expectRowsOfSim(...args: string[]) {
  const [ours, sims] = [
    await tickwave("eval", ...args, "--format", "csv"),
    await tickwave("sim", ...args, "--format", "csv"),
  ];
  expect([ours.status, sims.status]).toEqual([0, 0]);
  expect(ours.stdout).toBe(sims.stdout);
  return ours;
}

describe.skipIf(lacks("shared"))("on public circuits", () => {
  test.each([
    ["iscas85/c6288.v", "--random", "300"],
    ["iscas85/c7552.v", "--random", "2500", "--seed", "9"],
    ["iscas89/s1423.v", "--random", "2500", "--init", "1"],
    ["bench/b01.bench", "--random", "100", "--init", "0"],
    ["epfl/ctrl.blif", "--exhaustive"],
  ])("%s gives the rows of sim", async (path, ...flags) => {
    expect((await expectRowsOfSim(shared("netlists", path), ...flags)).stderr).toBe("");
  });

  test("the EPFL multiplier multiplies", async () => {
    const { stdout } = await tickwave(
      "eval",
      shared("netlists/epfl/multiplier.aig"),
      "--random",
      "300",
      "--format",
      "csv",
    );
    const [header, ...rows] = stdout
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    const valueOf = (row: string[], bus: string) =>
      BigInt(
        `0b${row
          .filter((_, column) => header[column].startsWith(bus))
          .reverse()
          .join("")}`,
      );
    expect(rows).toHaveLength(300);
    for (const row of rows) expect(valueOf(row, "f")).toBe(valueOf(row, "a") * valueOf(row, "b"));
  });

  test("registers with no start value give the x of sim, and a note", async () => {
    const { stdout, stderr } = await expectRowsOfSim(shared("netlists/iscas89/s1423.v"), "--random", "20");
    expect(stdout).toContain(",x");
    expect(stderr).toMatch(
      /^note: This ran on the slower, timed simulation, because register .* \(--init gives it one\)/,
    );
  });
});

test.each(["cmos", "sfq", "qca", "reversible"])(
  "a design mapped to %s gives the rows of sim",
  async (tech) => {
    expect((await expectRowsOfSim("hamming-7-4:decoder", "--exhaustive", "--tech", tech)).stdout).toContain(
      "\n1001010,1000,",
    );
  },
);

test("wide buses print as in sim, in every format", async () => {
  const args = ["hsiao-72-64:decoder", "--random", "700"];
  await expectRowsOfSim(...args);
  const both = (format: string) =>
    Promise.all(
      ["eval", "sim"].map(async (command) => (await tickwave(command, ...args, "--format", format)).stdout),
    );
  const [ours, sims] = (await both("json")).map((text) => JSON.parse(text));
  expect(ours).toMatchObject({ rows: sims.rows, vectors: 700, engine: "compiled" });
  const tables = (await both("table")).map((text) => text.split("\n\n"));
  expect(tables[0]).toEqual([tables[1][0], "700 vectors.\n"]);
});

test("x and z in a table give what sim gives, and are counted apart", async () => {
  const { write } = scratch();
  const args = [write("half.v", HALF), "--stimulus", write("in.csv", "b,a\nx,0\n1,1\n1,z\n0,1\n")];
  expect((await expectRowsOfSim(...args)).stdout).toBe("a,b,s,c\n0,x,x,0\n1,1,0,1\nz,1,x,x\n1,0,1,0\n");
  expect(JSON.parse((await tickwave("eval", ...args, "--summary", "--format", "json")).stdout)).toMatchObject(
    {
      checksum: null,
      outputs: [
        { output: "s", ones: 1, unknown: 2 },
        { output: "c", ones: 1, unknown: 1 },
      ],
    },
  );
});

test("a table that drives the clock itself gives the rows of sim", async () => {
  const { write } = scratch();
  const design = write(
    "r.v",
    "module r(input clk, d, output reg q); always @(posedge clk) q <= d; endmodule",
  );
  await expectRowsOfSim(
    design,
    "--init",
    "0",
    "--stimulus",
    write("in.csv", "clk,d\n0,1\n1,1\n1,0\n0,0\n1,0\n"),
  );
});

test.each([
  "module m(output y); assign y = 1'b1; endmodule",
  "module m(input a); endmodule",
  "module m(input a, output y, z); assign y = a; assign z = ~a; endmodule",
])("%s gives the rows of sim", async (text) => {
  const design = scratch().write("m.v", text);
  await expectRowsOfSim(design, "--exhaustive");
  await expectRowsOfSim(design, "--random", "3");
  expect((await tickwave("eval", design, "--random", "3", "--summary")).stdout).toMatch(
    /3 vectors, checksum 0x\w{8}\.\n$/,
  );
});

test("the checksum is that of the function, whatever its cells", async () => {
  const summary = async (...flags: string[]) =>
    (
      await tickwave(
        "eval",
        "hamming-8-4:decoder",
        "--random",
        "5000",
        "--summary",
        "--format",
        "csv",
        ...flags,
      )
    ).stdout;
  expect(await summary("--tech", "sfq")).toBe(await summary());
  expect(await summary("--seed", "2")).not.toBe(await summary());
});

test("bad stimulus is refused", async () => {
  const { write } = scratch();
  const refusal = async (...args: string[]) => {
    const { status, stdout, stderr } = await tickwave("eval", ...args);
    expect([status, stdout]).toEqual([2, ""]);
    return stderr;
  };
  const half = write("half.v", HALF);
  const vcd = write(
    "in.vcd",
    "$timescale 1ps $end $var wire 1 ! a $end $var wire 1 # b $end $enddefinitions $end\n",
  );
  expect(await refusal(half)).toContain("Give --stimulus FILE, --random N or --exhaustive.");
  expect(await refusal(half, "--stimulus", vcd)).toContain("is a VCD file, and eval knows no times.");
  expect(await refusal(half, "--stimulus", write("in.csv", "a,b\n0,1\n1,7\n"))).toContain("in.csv:3: ");
  expect(await refusal("hsiao-72-64:encoder", "--exhaustive")).toContain("64 input bits are too many");
});

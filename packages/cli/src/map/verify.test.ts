import { readFileSync } from "node:fs";
import { technologies } from "@tickwave/cells";
import { type Design, netlistFormats, readVerilog, writeVerilog } from "@tickwave/core";
import { afterEach, expect, test, vi } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { scratch } from "../../../../test/support/scratch.ts";

const GATE = "module m(input a, b, output y); xor (y, a, b); endmodule";
const DELAYED = "module m(input clk, a, b, output reg y); always @(posedge clk) y <= a & b; endmodule";

afterEach(() => void vi.restoreAllMocks());

/** Makes a technology map `wrong`, whatever it is given. */
function breakMapper(tech: string, wrong: string) {
  const mapped = technologies.get(tech).map(readVerilog(wrong));
  vi.spyOn(technologies.get(tech), "map").mockReturnValue(mapped);
}

/** Maps over a file that exists already, and tells whether that was replaced. */
async function map(source: string, name: string, ...flags: string[]) {
  const { write } = scratch();
  const output = write(name, "old");
  const { status, stderr } = await tickwave("map", write("in.v", source), "-o", output, ...flags);
  return { status, stderr, isWritten: readFileSync(output, "utf8") !== "old" };
}

test.each([
  [GATE, "out.v", "sfq", "Checked the file against the source on all 4 vectors."],
  [GATE, "out.svg", "qca", "Checked the design that it shows against the source on all 4 vectors."],
  [DELAYED, "out.blif", "", "Checked the file against the source on 1,024 random runs of 256 cycles."],
  [DELAYED, "out.json", "qca", "by timed simulation of 256 random vectors, because"],
  [
    "module m(input [1:0] a, output [0:1] y); assign y = {a[0] & ~a[1], a[1]}; endmodule",
    "out.real",
    "reversible",
    "matched by order",
  ],
  [
    "module m(input [40:0] a, output y); assign y = &a; endmodule",
    "out.aag",
    "",
    "on 262,144 random and corner vectors.",
  ],
  [
    "module m(input a, e, output y); bufif1 (y, a, e); endmodule",
    "out.v",
    "",
    "bufif1 cell, which has no Boolean function.",
  ],
  [
    "module m(output y); not #1 (y, y); endmodule",
    "out.v",
    "",
    'Not checked: No output of "m" is ever 0 or 1',
  ],
  ["module m(input e, output y); nand (y, e, y); endmodule", "out.v", "", "Not checked: A zero-delay loop"],
])("it says how it checked: %#", async (source, name, tech, words) => {
  const { stderr, ...rest } = await map(source, name, ...(tech ? ["--tech", tech] : []));
  expect(stderr).toContain(words);
  expect(rest).toEqual({ status: 0, isWritten: true });
});

test("a broken mapper is caught, unless the check is turned off", async () => {
  breakMapper("sfq", GATE.replace("xor", "or"));
  const { stderr, ...rest } = await map(GATE, "out.v", "--tech", "sfq");
  expect(stderr).toContain('because it differs from the source: output "y" is 1, not 0, for\n  a=1 b=1\n');
  expect(rest).toEqual({ status: 1, isWritten: false });
  expect(await map(GATE, "out.v", "--tech", "sfq", "--no-verify")).toMatchObject({
    status: 0,
    isWritten: true,
  });
});

test.each([
  ["qca", DELAYED.replace("&", "|"), /output "y" is 1, not 0, for(\n {2}cycle \d+: a=. b=.)+\n/],
  [
    "cmos",
    DELAYED.replace("y <= a & b", "y <= a & b & ~y"),
    /output "y" is 0, not 1, for(\n {2}cycle \d: a=1 b=1){2}/,
  ],
  ["cmos", DELAYED.replace("reg y", "reg z").replace("y <=", "z <="), /its ports differ.* output "y"/],
])("a mapper to %s that breaks a clocked design is caught", async (tech, wrong, words) => {
  breakMapper(tech, wrong);
  const { stderr, ...rest } = await map(DELAYED, "out.json", "--tech", tech);
  expect(stderr).toMatch(words);
  expect(rest).toEqual({ status: 1, isWritten: false });
});

test.each([
  ["xnor", "it differs from the source"],
  ["xyz", "it cannot be read back"],
  ["wire r; nand (r, a, r); xor", "it fails where the source does not"],
])("a writer that puts %s for xor is caught", async (gate, words) => {
  vi.spyOn(netlistFormats[0], "write").mockImplementation(async (design: Design) => [
    writeVerilog(design).replace("xor", gate),
  ]);
  expect(await map(GATE, "out.v")).toMatchObject({
    status: 1,
    isWritten: false,
    stderr: expect.stringContaining(words),
  });
});

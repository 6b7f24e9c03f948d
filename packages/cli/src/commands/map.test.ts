import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { scratch } from "../../../../test/support/scratch.ts";

const sim = async (...design: string[]) =>
  (await tickwave("sim", ...design, "--exhaustive", "--format", "csv")).stdout;

test.each([
  ["mapped.v", ["--tech", "sfq"]],
  ["mapped.json", ["--tech", "sfq", "--ptl", "--dc-outputs"]],
  ["converted.v", []],
])("%s answers as its source does", async (name, flags) => {
  const file = scratch().path(name);
  expect(await tickwave("map", "hamming-7-4:encoder", ...flags, "-o", file)).toMatchObject({
    status: 0,
    stdout: "",
  });
  const answers = await sim(file);
  expect(answers).toContain("\n1000,1001011\n");
  expect(answers).toBe(await sim("hamming-7-4:encoder"));
});

test("a design that is refused leaves no file", async () => {
  const { write, path } = scratch();
  const latch = write(
    "sr.v",
    "module sr(input s, r, output q); wire p; nor (q, r, p); nor (p, s, q); endmodule",
  );
  const { status, stderr } = await tickwave("map", latch, "--tech", "sfq", "-o", path("out.v"));
  expect([status, existsSync(path("out.v"))]).toEqual([2, false]);
  expect(stderr).toContain('"sr" has a feedback loop');
});

test("an unknown extension is refused with a suggestion", async () => {
  const { status, stderr } = await tickwave("map", "hamming-7-4:encoder", "-o", scratch().path("out.blf"));
  expect([status, stderr.includes('Did you mean ".blif"?')]).toEqual([2, true]);
});

test("a format that is only read is said to be", async () => {
  const { status, stderr } = await tickwave("map", "hamming-7-4:encoder", "-o", scratch().path("out.aig"));
  expect(status).toBe(2);
  expect(stderr).toContain(".aig files are only read. Use one of .v,");
});

test("reversible gates are written to BLIF as plain logic", async () => {
  const { write, path } = scratch();
  const half = write("half.v", "module half(input a, b, output s, c); assign {c, s} = a + b; endmodule");
  expect((await tickwave("map", half, "--tech", "reversible", "-o", path("half.blif"))).status).toBe(0);
  expect(await sim(path("half.blif"))).toBe("a,b,s,c\n0,0,0,0\n0,1,1,0\n1,0,1,0\n1,1,0,1\n");
});

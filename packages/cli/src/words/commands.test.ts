import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { scratch } from "../../../../test/support/scratch.ts";

const fine = (stdout: string) => ({ status: 0, stdout, stderr: "" });

describe.each([[[]], [["--tech", "cmos"]], [["--tech", "sfq"]]])("with %j", (tech) => {
  test("the papers' examples hold", async () => {
    expect(await tickwave("encode", "hamming-7-4", "1011", "1000", ...tech)).toEqual(
      fine("1010101\n1001011\n"),
    );
    expect(await tickwave("decode", "hamming-7-4", "1011011", "1001011", ...tech)).toEqual(
      fine("1000 corrected\n1000 ok\n"),
    );
    const gope = await tickwave("encode", "gope-7-4", "1101", ...tech);
    expect(gope).toMatchObject({ status: 0, stdout: "1101111\n" });
    expect(gope.stderr).toContain("warning: gope-7-4: positions 4 and 7 share a syndrome");
  });

  test("a double error is flagged, and is no failure of the design", async () => {
    expect(await tickwave("decode", "hamming-8-4", "00100001", "--format", "csv", ...tech)).toEqual(
      fine("received,message,corrected,uncorrectable\n00100001,1000,0,1\n"),
    );
  });

  test("a generator that is not systematic gives message x G, and the message back", async () => {
    const files = scratch();
    const matrix = files.write(
      "g.txt",
      "\uFEFFG = [1 1 0 1 0 0 0; 0 1 1 0 1 0 0;\r\n0 0 1 1 0 1 0; 0 0 0 1 1 0 1];\r\n",
    );
    expect(await tickwave("encode", matrix, "1100", ...tech)).toEqual(fine("1011100\n"));
    const words = files.write("words.csv", "received\r\n1011100\r\n\r\n1011101\r\n");
    expect(await tickwave("decode", matrix, "--input", words, ...tech)).toEqual(
      fine("1100 ok\n1100 corrected\n"),
    );
  });
});

test("a period that is too short prints what the circuit gave, and exits 1", async () => {
  const { status, stdout, stderr } = await tickwave(
    "encode",
    "hamming-7-4",
    "0000",
    "1000",
    "--tech",
    "cmos",
    "--period",
    "20ps",
  );
  expect([status, stdout.includes("1001011")]).toEqual([1, false]);
  expect(stderr).toMatch(/mismatch: message 2, 1000, gives "[01x]+", but should give "1001011"\./);
});

test("code describes a matrix file, as G or as H", async () => {
  const path = scratch().write("h.csv", "1,0,1,0,1,0,1\n0,1,1,0,0,1,1\n0,0,0,1,1,1,1\n");
  const describeAs = async (...flags: string[]) =>
    JSON.parse((await tickwave("code", path, "--format", "json", ...flags)).stdout) as unknown;
  expect(await describeAs()).toMatchObject({ name: "h", n: 7, k: 3, d: 4 });
  expect(await describeAs("--parity-check")).toMatchObject({
    n: 7,
    k: 4,
    d: 3,
    weights: [1, 0, 0, 7, 7, 0, 0, 1],
  });
  expect((await tickwave("cost", `${path}:syndrome`, "--parity-check")).stdout).toMatch(/xor2 +8\n/);
});

test("code describes one that has no table decoder", async () => {
  const { status, stdout } = await tickwave("code", "rm-1-6");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^d +32$/m);
  expect(stdout).toContain("rm-1-6 is too large for table decoding");
});

test.each([
  [["encode", "hamming-7-4", "101"], 'The message "101" has 3 bits, but must have 4.'],
  [["decode", "hamming-7-4", "10110l1"], 'The word "10110l1" holds "l". Write it with 0 and 1 only.'],
  [["encode", "hamming-7-4"], "Give at least one message of 4 bits, or --input FILE."],
  [["encode", "hamming-7-4", "1000", "--period", "1ns"], "Choose its technology with --tech."],
  [["code", "golai-23-12"], 'There is no code "golai-23-12". Did you mean "golay-23-12"?'],
  [["code", "missing.txt"], 'Cannot read "missing.txt": there is no such file or folder.'],
  [["decode", "rm-1-6", "0"], "rm-1-6 is too large for table decoding"],
  [["cost", "hamming-7-4:decodr"], 'A code has no part "decodr". Did you mean "decoder"?'],
  [["cost", "hamming-7-4"], "Name a part of it, as in hamming-7-4:encoder."],
])("%j is refused", async (args, reason) => {
  const { status, stdout, stderr } = await tickwave(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(reason);
});

test("a bad line is refused by its number, before anything is printed", async () => {
  const files = scratch();
  const refusal = async (...args: string[]) => {
    const { status, stdout, stderr } = await tickwave(...args);
    expect([status, stdout]).toEqual([2, ""]);
    return stderr;
  };
  const encode = (text: string) => refusal("encode", "hamming-7-4", "--input", files.write("w.txt", text));
  expect(await encode("1000\n\n101\n")).toContain(
    "w.txt:3: This message has 3 bits, but must have 4. If a spreadsheet",
  );
  expect(await encode("10x0\n1000\n")).toContain('w.txt:1: "10x0" is not binary.');
  expect(await encode("")).toContain("There is no message here.");
  expect(await refusal("code", files.write("g.txt", "1 0 1\n0 1\n"))).toContain(
    "g.txt:2: This row has 2 entries, but the one on line 1 has 3.",
  );
  expect(await refusal("code", files.write("g.txt", ""))).toContain("g.txt: The matrix is empty.");
});

import { readFileSync } from "node:fs";
import { Random } from "@tickwave/core";
import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { lacks, shared } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";

const HAMMING_ALIST =
  "7 3\n3 4\n3 2 2 2 1 1 1\n4 4 4\n1 2 3\n1 2\n1 3\n2 3\n1\n2\n3\n1 2 3 5\n1 2 4 6\n1 3 4 7\n";

async function output(...args: string[]) {
  const { status, stdout, stderr } = await tickwave(...args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

/** A random message, and a file with `count` noisy frames of its codeword's first `sent` bits. */
async function noisyFile(code: string, k: number, sigma: number, count = 1, sent = Infinity) {
  const random = new Random(4);
  const message = Array.from({ length: k }, () => random.bit()).join("");
  const bits = [...(await output("encode", code, message)).trim()].slice(0, sent);
  const frame = () =>
    bits.map((bit) => ((2 * (1 - 2 * Number(bit) + sigma * random.normal())) / sigma ** 2).toFixed(3));
  return {
    message,
    path: scratch().write("frames.txt", Array.from({ length: count }, () => frame().join(" ")).join("\n")),
  };
}

test("code describes an LDPC code", async () => {
  const described = JSON.parse(await output("code", "WiMAX-576-288", "--format", "json"));
  expect(described).toMatchObject({ n: 576, k: 288, d: null, edges: 1824, checkDegrees: { 6: 192, 7: 96 } });
  const alist = scratch().write("hamming.ALIST", HAMMING_ALIST);
  expect(JSON.parse(await output("code", alist, "--format", "json"))).toMatchObject({ n: 7, k: 4, d: 3 });
});

test("a noisy frame decodes alike in software and through the QCA node", async () => {
  const { message, path } = await noisyFile("wimax-576-480", 480, 0.47);
  const decode = (...flags: string[]) => output("decode", "wimax-576-480", "--input", path, ...flags);
  expect(await decode()).toBe(`${message} corrected\n`);
  expect(await decode("--schedule", "flooding")).toBe(`${message} corrected\n`);
  expect(await decode("--iterations", "0")).toMatch(/^[01]{480} uncorrectable\n$/);
  const posteriors = await decode("--soft", "--arithmetic", "fixed");
  expect(posteriors).toMatch(/^(-?\d+ ){575}-?\d+\n$/);
  expect(await decode("--soft", "--tech", "qca", "--paper-node")).toBe(posteriors);
});

test("many frames come out in the order in which they went in", async () => {
  const { path } = await noisyFile("wimax-576-480", 480, 0.5, 300);
  const decode = (file: string) =>
    output("decode", "wimax-576-480", "--soft", "--arithmetic", "fixed", "--input", file);
  const firstFew = (text: string) => `${text.split("\n").slice(0, 20).join("\n")}\n`;
  expect(firstFew(await decode(path))).toBe(
    await decode(scratch().write("few.txt", firstFew(readFileSync(path, "utf8")))),
  );
});

test("--soft takes a matrix's rows as written, and frames as arguments in any form", async () => {
  const twice = scratch().write("h.txt", "111\n111\n");
  const flags = ["--parity-check", "--soft", "--alpha", "1", "--iterations", "1"];
  // The first row gives 2, 2, 9, and its repeat adds 2 to each.
  for (const frame of [["-2 4 11"], ["-2,4,11"], ["-2", "4", "11"], ["[-2.0, 4.0, 11.0]"]]) {
    expect(await output("decode", twice, ...flags, ...frame)).toBe("4 4 11\n");
  }
});

test("a small .alist is a block code too, with the same codewords", async () => {
  const alist = scratch().write("hamming.alist", HAMMING_ALIST);
  expect(await output("encode", alist, "1000", "0110")).toBe("1000111\n0110011\n");
  expect(await output("encode", alist, "1000", "0110", "--tech", "qca")).toBe("1000111\n0110011\n");
  expect(await output("decode", alist, "1000110", "0110011")).toBe("1000 corrected\n0110 ok\n");
  expect(await output("cost", `${alist}:corrector`)).toContain("xor");
});

test("the check node is a design", async () => {
  expect(JSON.parse(await output("cost", "wimax-576-480:check-node", "--format", "json")).cells.dff).toBe(
    262,
  );
});

test("a node that is clocked too fast fails the run", async () => {
  const { status, stderr } = await tickwave(
    "decode",
    "hamming-7-4",
    "--soft",
    "--tech",
    "qca",
    "--period",
    "100fs",
    "1 2 3 4 5 6 7",
  );
  expect(status).toBe(1);
  expect(stderr).toContain("violation: ");
});

test.each([
  [["wimax-576-481", "1"], 'Did you mean "wimax-576-480"?'],
  [["wimx-576-480", "1"], 'Did you mean "wimax-576-480"?'],
  [["wimax-576-480"], "Give at least one frame of 576 LLRs, or --input FILE."],
  [["wimax-576-480", "1 2 3"], 'The frame has 3 LLRs, but "wimax-576-480" takes 576.'],
  [["parity-3-2", "--soft", "1 nan 3"], '"nan" is not a number.'],
  [
    ["parity-3-2", "--alpha", "1", "101"],
    '--alpha is for min-sum decoding, but "parity-3-2" is decoded by syndrome. Add --soft.',
  ],
  [["parity-3-2", "--soft", "--alpha", "2", "101"], "Alpha is 2, but must be above 0 and at most 1."],
  [["parity-3-2", "--soft", "--paper-node", "101"], "--paper-node sizes a simulated check node."],
  [
    ["parity-3-2", "--soft", "--tech", "qca", "--arithmetic", "float", "101"],
    "The check node works in fixed point.",
  ],
])("decode %j is refused", async (args, message) => {
  expect(await tickwave("decode", ...args)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("flags and frames that are probably slips get a warning", async () => {
  expect((await tickwave("decode", "parity-3-2", "--soft", "--llr-scale", "2", "1 0 1")).stderr).toBe(
    "warning: Every value in the arguments is 0 or 1, and is read as an LLR. If they are bits, write them with no separators.\n" +
      "warning: --llr-scale has no effect without --arithmetic fixed.\n",
  );
});

describe.skipIf(lacks("shared"))("published matrices", () => {
  test("degree 22 gets a wider node, or a message if the paper's is asked for", async () => {
    const wifi = shared("ldpc", "matrices", "WIFI_540_648.alist");
    const args = [
      "decode",
      wifi,
      "--input",
      (await noisyFile(wifi, 540, 0.45)).path,
      "--soft",
      "--iterations",
      "2",
    ];
    expect(await output(...args, "--tech", "qca")).toBe(await output(...args, "--arithmetic", "fixed"));
    expect(await tickwave(...args, "--tech", "qca", "--paper-node")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("has checks of degree 22, but the paper's node takes at most 20"),
    });
  });

  test("a punctured code decodes from the bits that were sent", async () => {
    const ar4ja = shared("ldpc", "matrices", "AR4JA_4096_8192.qc");
    const { message, path } = await noisyFile(ar4ja, 4096, 0.7, 1, 8192);
    expect(await output("decode", ar4ja, "--input", path)).toBe(`${message} corrected\n`);
  });
});

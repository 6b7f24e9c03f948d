import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { scratch } from "../../../../test/support/scratch.ts";

const HEAD = 'OPENQASM 2.0;\ninclude "qelib1.inc";\n';
const BELL = `${HEAD}qreg q[2]; creg a[1]; creg b[2];\nh q[0]; cx q[0],q[1]; measure q[0] -> a[0]; measure q[1] -> b[1];\n`;
const ROOTS =
  ".variables a b c\n.constants --1\n.begin\nv a c\nt2 -a b\nv+ b c\nv+ b c\nt2 -a b\nv a c\n.end\n";

async function json(...args: string[]) {
  const { status, stdout, stderr } = await tickwave(...args, "--format", "json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe("sim", () => {
  test("prints a histogram, with counts keyed as Qiskit does", async () => {
    const file = scratch().write("bell.QASM", BELL);
    const result = await json("sim", file, "--shots", "1000", "--seed", "4");
    expect(result).toMatchObject({ registers: ["b", "a"], shots: 1000, events: 4, violations: [] });
    expect(Object.keys(result.counts)).toEqual(["00 0", "10 1"]);
    expect(result.counts["00 0"] + result.counts["10 1"]).toBe(1000);
    expect((await tickwave("sim", file, "--exact")).stdout.split("\n")).toEqual([
      "b a   probability",
      `00 0  0.500000000  ${"█".repeat(40)}`,
      `10 1  0.500000000  ${"█".repeat(40)}`,
      "",
    ]);
    const noisy = await json("sim", file, "--exact", "--readout", "0.1");
    expect(noisy.probabilities["10 0"]).toBeCloseTo(0.09, 12);
  });

  test("measures every qubit of a circuit that measures none", async () => {
    const { stdout, stderr } = await tickwave(
      "sim",
      scratch().write("x.qasm", `${HEAD}qreg q[3]; x q[0];`),
      "--format",
      "csv",
    );
    expect(stdout).toBe("outcome,count\n001,1024\n");
    expect(stderr).toContain('"x" measures nothing, so every qubit is measured at the end.');
  });

  test("runs Narula's examples, and any logic, on the quantum simulator", async () => {
    for (const part of ["narula-generator", "encoder"])
      expect((await json("sim", `hamming-7-4:${part}`, "--load", "1000")).counts).toEqual({ 1001011: 1024 });
    const file = scratch().path("corrector.qasm");
    await tickwave("map", "hamming-7-4:narula-corrector", "--load", "1011011", "-o", file);
    expect((await json("sim", file, "--shots", "1")).counts).toEqual({ 1001011: 1 });
    expect((await json("cost", file)).metrics).toMatchObject({ qubits: 22, resets: 22 });
  });

  test.each([
    [["--exhaustive"], 'has the gate "h", so it is not classical reversible logic.'],
    [["--shots", "5", "--random", "5"], "cannot be used with option"],
    [["--shots", "5", "--tech", "sfq"], "A quantum circuit is made of reversible gates, not sfq cells."],
    [["--bit-flip", "2"], '--bit-flip: "2" is not a probability from 0 to 1.'],
    [["--load", "101"], '"101" is no word for this circuit, which takes 2 digits 0 or 1.'],
  ])("refuses %j", async (flags, message) => {
    const { status, stderr } = await tickwave("sim", scratch().write("bell.qasm", BELL), ...flags);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});

describe("map", () => {
  test.each(["json", "v", "real", "qasm"])(
    "V gates, a constant and a negative control survive .%s",
    async (extension) => {
      const folder = scratch();
      const [source, copy] = [folder.write("roots.real", ROOTS), folder.path(`copy.${extension}`)];
      expect((await tickwave("map", source, "-o", copy)).status).toBe(0);
      const table = async (file: string) =>
        (await tickwave("sim", file, "--exhaustive", "--format", "csv")).stdout;
      expect(await table(copy)).toBe("a,b,a_out,b_out,c\n0,0,0,0,0\n0,1,0,1,1\n1,0,1,0,0\n1,1,1,1,1\n");
    },
  );

  test.each(["json", "v", "real"])("a cleaned decoder keeps its cost in .%s", async (extension) => {
    const mapping = ["hamming-31-26:decoder", "--tech", "reversible", "--uncompute"];
    const file = scratch().path(`decoder.${extension}`);
    await tickwave("map", ...mapping, "-o", file);
    const { cells, metrics } = await json("cost", ...mapping);
    expect(metrics.garbage).toBe(31);
    expect(await json("cost", file)).toMatchObject({ cells, metrics });
  });

  test("draws a circuit that is not classical", async () => {
    const folder = scratch();
    await tickwave("map", folder.write("bell.qasm", BELL), "-o", folder.path("bell.txt"));
    expect(readFileSync(folder.path("bell.txt"), "utf8")).toBe(
      "q[0] ──[H]──●──[M a[0]]──\nq[1] ───────⊕──[M b[1]]──\n",
    );
  });
});

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks, shared } from "../../../../../test/support/needs.ts";
import { anyCircuit, circuitOver, simulatedRows } from "../circuits.fixture.ts";
import { reversibleCircuitOf, reversibleDesign } from "../design.ts";
import { toQuantumCircuit } from "../quantum/classical.ts";
import { outcomeProbabilities } from "../quantum/run.ts";
import { reversible } from "../technology.ts";
import { readReal } from "./real-read.ts";
import { writeReal } from "./real-write.ts";

const FILES =
  "ham3_103 ham7_106 ham15_108 hwb4_51 rd32-v0_67 decod24-v1_42 3_17_15 4mod5-v0_19 rd53_negative";
const real = (header: string, gates: string) => `.variables a b c\n${header}\n.begin\n${gates}\n.end\n`;
const designOf = (text: string) => reversibleDesign(readReal(text, "x.real"));

describe.skipIf(lacks("shared"))("RevLib's circuits", () => {
  test.each(FILES.split(" "))("%s has its table and cost, also after a write and a read", (name) => {
    const read = (file: string) => readFileSync(shared("reversible", "real", file), "utf8");
    const expected = JSON.parse(read("expected.json"))[`${name}.real`];
    const circuit = readReal(read(`${name}.real`));
    const design = reversibleDesign(circuit);
    const rows = simulatedRows(design);
    const published = Object.entries<string>(expected.rows ?? expected.sample_rows);
    expect(published.filter((row) => rows[parseInt(row[0], 2)] !== row.join(" "))).toEqual([]);
    if (published.length < rows.length) {
      const digest = createHash("sha256")
        .update(`${rows.join("\n")}\n`)
        .digest("hex");
      expect(Object.values(expected)).toContain(digest);
    }
    const { lines, constants, garbage, gates, recomputed_quantum_cost: quantumCost } = expected;
    expect(reversible.cost(design).metrics).toMatchObject({ lines, constants, garbage, gates, quantumCost });
    expect(readReal(writeReal(reversibleCircuitOf(design)))).toEqual(circuit);
    const quantum = toQuantumCircuit(circuit);
    for (const [input, output] of published)
      expect(outcomeProbabilities(quantum, { input })).toEqual({ [output]: 1 });
  });
});

describe("reading and writing", () => {
  test("any circuit survives", () => {
    fc.assert(
      fc.property(
        anyCircuit,
        (circuit) => void expect(readReal(writeReal(circuit), "test.real")).toEqual(circuit),
      ),
    );
  });

  test("outputs take their labels if those are names of their own, and else their lines' names", () => {
    const names = (header: string) =>
      readReal(real(`.constants --0\n${header}`, "")).outputs.map(({ name }) => name);
    expect(names(".outputs g sum carry\n.garbage 1--")).toEqual(["sum", "carry"]);
    expect(names(".outputs a b c")).toEqual(["a_out", "b_out", "c"]);
    expect(names("")).toEqual(["a_out", "b_out", "c"]);
  });

  test("swaps put outputs in order where no order of the lines can", () => {
    const straight = circuitOver(4, []);
    const crossed = { ...straight, outputs: [1, 2, 0, 3].map((line) => straight.outputs[line]) };
    expect(simulatedRows(designOf(writeReal(crossed)))).toEqual(simulatedRows(reversibleDesign(crossed)));
  });

  test("case, tabs, CRLF and comments change nothing", () => {
    const untidy = "# é\r\n.NUMVARS 3\r\n.Variables\ta  b c \r\n\r\n.BEGIN\r\nT3 -a\tb c # x\r\n.END";
    expect(readReal(untidy)).toEqual(readReal(real("", "t3 -a b c")));
  });

  test.each([
    [real("", "t2 a bb"), 'x.real:4: "bb" is not in .variables. Did you mean "b"?'],
    [real("", "t3 a b"), "x.real:4: t3 takes 3 lines, but is given 2."],
    [real("", "p a b"), "x.real:4: This Peres gate takes 3 lines, but is given 2."],
    [real("", "t2 a a"), 'x.real:4: This Toffoli gate uses line "a" twice'],
    [real("", "t2 a -b"), "x.real:4: This Toffoli gate has a negative target."],
    [real("", "h1 a"), 'x.real:4: "h1" is no gate.'],
    [real(".numvars 99999999999", ""), "x.real:2: .numvars is 99999999999, but .variables names 3 lines."],
    [
      real(".constants -0", ""),
      'x.real:2: .constants is "-0", but needs one of 0 1 - for each of the 3 lines.',
    ],
    [real(".garbge ---", ""), 'x.real:2: ".garbge" is no header of a RevLib file. Did you mean ".garbage"?'],
    [".variables a a\n.begin\n.end", 'x.real:1: Two lines are named "a".'],
    [".variables a\n.begin\nt1 a", "x.real: There is no .end. Check that the file is whole."],
    [real("", "v a b"), 'On input 100, line "b" of "x" is left between 0 and 1 by V gates at the output.'],
    [
      real("", "v a b\nt2 b c\nv+ a b"),
      "when gate 2, a Toffoli gate, reads it. That needs the quantum simulator",
    ],
  ])("%j is refused", (text, message) => {
    expect(() => designOf(text)).toThrow(message);
  });

  test("a garbage line may end between 0 and 1, and the quantum simulator takes any", () => {
    expect(simulatedRows(designOf(real(".garbage -1-", "v a b")))).toContain("101 11");
    const half = toQuantumCircuit(readReal(real("", "v a b")));
    expect(outcomeProbabilities(half, { input: "100" })).toEqual({ "100": 0.5, "110": 0.5 });
  });
});

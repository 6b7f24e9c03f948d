import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { sfqCells } from "@tickwave/cells";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";
import {
  bit,
  circuit,
  countCells,
  type Design,
  InputError,
  logicCells,
  place,
  Random,
  Simulator,
} from "../index.ts";
import { benchmark, fileOf, REGISTERS, signature, yosys } from "./formats.fixture.ts";
import type { SourceFile } from "./format.ts";
import {
  netlistFormats,
  readBench,
  readBlif,
  readVerilog,
  writeAiger,
  writeBench,
  writeBlif,
  writeDesignJson,
  writeVerilog,
} from "./index.ts";

function read(file: SourceFile) {
  const format = netlistFormats.find(({ extensions }) => extensions.some((each) => file.name.endsWith(each)));
  return format!.read!(file, { library: logicCells });
}

const portNames = ({ ports }: Design) => ports.map(({ name }) => name);

const COUNTER = `module counter(input clk, input en, input [1:0] n, output reg [2:0] q = 3'b101, output one, output [1:0] same);
  always @(posedge clk) if (en) q <= q + n;
  assign one = 1, same = {en, en};
endmodule`;

describe.skipIf(lacks("shared"))("public benchmarks", () => {
  test.each(["v", "blif", "aig"])("the EPFL adder adds, from .%s", async (extension) => {
    const sim = new Simulator(await read(benchmark(`epfl/adder.${extension}`)));
    const bits = [...Array(128).keys()];
    const operand = fc.bigInt(0n, 2n ** 128n - 1n);
    const adds = (a: bigint, b: bigint) => {
      for (const i of bits)
        for (const [name, value] of Object.entries({ a, b }))
          sim.set(`${name}[${i}]`, (value >> BigInt(i)) & 1n);
      sim.run();
      return BigInt(`0b${sim.read("cOut")}${bits.map((i) => sim.read(`f[${127 - i}]`)).join("")}`) === a + b;
    };
    fc.assert(fc.property(operand, operand, adds), { numRuns: 30, examples: [[2n ** 128n - 1n, 1n]] });
  });

  test("EPFL's ctrl is one function in all three formats", async () => {
    const [verilog, ...others] = await Promise.all(
      ["v", "blif", "aig"].map((each) => read(benchmark(`epfl/ctrl.${each}`))),
    );
    for (const other of others) expect(signature(other, 20)).toEqual(signature(verilog, 20));
  });

  test("b01 has the cells that its header counts, and a clock", () => {
    const design = readBench(benchmark("bench/b01.bench"));
    expect(portNames(design)).toEqual(["LINE1", "LINE2", "clk", "OUTP_REG", "OVERFLW_REG"]);
    expect(countCells(design)).toMatchObject({ dff: 5, not: 10, or2: 1 });
  });

  test.skipIf(lacks("yosys-abc")).each(["b01", "b17_C"])("%s is what ABC takes it for", async (name) => {
    const { write, path, folder } = scratch();
    const source = benchmark(`bench/${name}.bench`);
    write("in.bench", source.bytes);
    const script =
      "read in.bench; zero; write_blif out.blif; strash; write_aiger -s out.aig; if -K 4; write_bench out.bench";
    execFileSync("yosys-abc", ["-c", script], { cwd: folder });
    for (const out of ["out.blif", "out.aig", "out.bench"]) {
      expect(signature(await read(fileOf(out, readFileSync(path(out)))), 20)).toEqual(
        signature(readBench(source), 20),
      );
    }
  });
});

test.skipIf(lacks("yosys")).each([
  ["blif", "write_blif"],
  ["blif", "write_blif -icells -conn -cname -attr"],
  ["aig", "dffunmap; aigmap; write_aiger -symbols"],
  ["aag", "dffunmap; aigmap; write_aiger -ascii -symbols"],
])("Yosys's .%s from %s", async (extension, command) => {
  // Only `.latch` and AIGER carry start values.
  const source = extension === "blif" ? COUNTER.replace(" = 3'b101", "") : COUNTER;
  const design = await read(fileOf(`out.${extension}`, yosys(source, `synth -auto-top; ${command} out`)));
  expect(signature(design, 12)).toEqual(signature(readVerilog(source), 12));
});

describe("BLIF", () => {
  const HIERARCHY = `.model top # the first is the top
    .inputs a \\
       b
    .outputs y a zero
    .subckt stage x=a w=b q=y
    .names zero
    .end
    .model stage
    .inputs x w
    .outputs q
    .names x w n
    11 0
    .latch n q 1
    .exdc
    .names x n
    1 1
    .end`;

  test("models, covers of zeros, and a clock that is implied inside", () => {
    const design = readBlif(HIERARCHY);
    const verilog =
      "module t(input a, b, clk, output reg y = 1, output a_out, zero); always @(posedge clk) y <= ~(a & b); assign a_out = a, zero = 0; endmodule";
    expect(portNames(design)).toEqual(["a", "b", "clk", "y", "a_out", "zero"]);
    expect(signature(design, 4)).toEqual(signature(readVerilog(verilog), 4));
  });

  test.each([
    ["11 0", "1 0", 't.blif:12: "1 0" is no row of "n". It needs 2 of 0, 1 and -'],
    ["w=b", "W=b", 't.blif:5: "stage" has no port "W". Did you mean "w"?'],
    [".latch n", ".latch m", 't.blif:13: Net "_g0.m" has no driver'],
    [".latch n q 1", ".subckt top", 't.blif:13: Model "top" contains itself: "top" -> "stage" -> "top".'],
  ])("refuses %s changed to %s", (from, to, message) => {
    expect(() => readBlif(fileOf("t.blif", HIERARCHY.replace(from, to)))).toThrow(message);
  });
});

test.each([
  [
    "t.bench",
    "INPUT(a)\nOUTPUT(y)\ny = NAMD(a, a)",
    't.bench:3: There is no gate "NAMD". Did you mean "NAND"?',
  ],
  ["t.bench", "INPUT(a)\nOUTPUT(y)\ny = AND(a, b)", 't.bench:3: Net "b" has no driver'],
  ["t.bench", "INPUT(a)\nOUTPUT(y)\n", 't.bench:2: Net "y" has no driver'],
  [
    "t.aig",
    "aig 4000000000 4000000000 0 0 0\n",
    'The AIGER header "aig 4000000000 4000000000 0 0 0" has 4,000,000,000 nets',
  ],
  ["t.aig", "aig 40000000 40000000 0 0 0\n", "has more inputs than the limit of 1,000,000."],
  ["t.aig", "aig 9000000 0 0 0 9000000\n", "promises more than the file holds."],
  ["t.aag", "aag 2 1 0 1 0\n2\n4\n", "t.aag:3: Literal 4 is used, but no input, latch or gate defines it."],
])("%s is refused with its culprit: %#", async (name, text, message) => {
  await expect(read(fileOf(name, text))).rejects.toThrow(message);
});

describe("writers of plain logic", () => {
  const writers = [
    ["blif", writeBlif],
    ["bench", writeBench],
    ["aag", writeAiger],
  ] as const;

  test.each(writers)(".%s reads back as the same function", async (extension, write) => {
    const design = readVerilog(extension === "bench" ? COUNTER.replace(" = 3'b101", "") : COUNTER);
    expect(signature(await read(fileOf(`t.${extension}`, write(design))), 12)).toEqual(signature(design, 12));
  });

  test.each(writers)(".%s refuses what it would lose", (_, write) => {
    const pulses = circuit("pulses", { a: bit }, ({ a }) => ({ y: place(sfqCells.JTL, [a])[0] }));
    expect(() => write(pulses)).toThrow(
      'cannot hold a sfq.JTL cell. Write "pulses" as Verilog (.v) or JSON (.json).',
    );
    expect(() => write(readVerilog(REGISTERS))).toThrow("cannot hold a latch, or an asynchronous reset");
  });
});

describe("a damaged file is read or refused, and never crashes", () => {
  const counter = readVerilog(COUNTER.replace(" = 3'b101", ""));
  const macros =
    "`timescale 1ns/1ps\n`define W 3\n`ifdef W\nmodule w #(parameter N = `W) (input [N-1:0] a, output y); (* k *) nand #(1.5, N) g[0:0] (y, a[N-1 -: 1], ^{2{a}}); endmodule\n`endif\n";
  const samples = {
    "registers.v": REGISTERS,
    "macros.v": `${macros}module t(a, y); input [1:0] a; output y; w #(.N(2)) u(.a(a << 1), .y(y)); endmodule`,
    "written.v": writeVerilog(counter),
    "t.json": writeDesignJson(counter),
    "t.blif": writeBlif(counter),
    "t.bench": writeBench(counter),
    "t.aag": writeAiger(counter),
    "t.aig": "aig 5 2 1 1 2\n10 1\n9\n\x02\x02\x01\x07i0 a\nc\nnote\n",
  };

  function damaged(bytes: Uint8Array, random: Random) {
    const [at, from] = [random.below(bytes.length), random.below(bytes.length)];
    const splice = (inserted: Iterable<number>, removed: number) =>
      Uint8Array.from([...bytes.subarray(0, at), ...inserted, ...bytes.subarray(at + removed)]);
    const harms = [
      () => bytes.subarray(0, at),
      () => splice([random.below(256)], 1),
      () => splice([], 1 + random.below(12)),
      () => splice(bytes.subarray(from, from + 1 + random.below(12)), random.below(3)),
      () => splice(new TextEncoder().encode("99999999999"), 0),
    ];
    return harms[random.below(harms.length)]();
  }

  test.each(Object.entries(samples))("%s", async (name, text) => {
    const { bytes } = fileOf(name, text);
    const random = new Random(5, name);
    await read({ name, bytes });
    let refused = 0;
    for (let trial = 0; trial < 300; trial++) {
      await read({ name, bytes: damaged(bytes, random) }).catch((error: unknown) => {
        if (!(error instanceof InputError) || error.file !== name) throw error;
        refused++;
      });
    }
    expect(refused).toBeGreaterThan(50);
  });
});

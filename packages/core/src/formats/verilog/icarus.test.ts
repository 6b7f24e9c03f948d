import { describe, expect, test } from "vitest";
import { lacks } from "../../../../../test/support/needs.ts";
import { decodeText, ns, Random } from "../../index.ts";
import {
  benchmark,
  expectSameAsIcarus,
  fileOf,
  icarusTransitions,
  randomSteps,
  REGISTERS,
  transitions,
  yosys,
} from "../formats.fixture.ts";
import { readVerilog } from "./read.ts";

/** Gives every gate a rise and a fall delay, and the flip-flop a delay. */
function withDelays(verilog: string) {
  const random = new Random(1);
  const delay = () => 1 + random.below(40);
  const timed = verilog.replace(
    /^\s*(and|nand|or|nor|xor|xnor|not|buf) /gm,
    (gate) => `${gate}#(${delay()},${delay()}) `,
  );
  return `\`timescale 1ps/1ps\n${timed.replace("Q <= D", "Q <= #17 D").replace("reg Q;", "reg Q = 0;")}`;
}

describe.skipIf(lacks("shared", "iverilog"))("every output transition equals Icarus's", () => {
  test.each<readonly [string, number]>([
    ...["c17", "c432", "c499", "c880", "c7552"].map((name) => [`iscas85/${name}.v`, 60] as const),
    ["iscas85/c6288.v", 10],
    ...["s27", "s1423", "s5378"].map((name) => [`iscas89/${name}.v`, 100] as const),
    ["iscas89/s38417.v", 30],
  ])("%s", (path, vectors) => {
    const verilog = withDelays(decodeText(benchmark(path)));
    const design = readVerilog(verilog);
    const steps = randomSteps(design, vectors, ns(10), path.includes("89/") ? ["CK"] : []);
    expect(expectSameAsIcarus(verilog, design, steps)).toBeGreaterThan(10);
  });
});

function randomExpression(random: Random, depth: number): string {
  const pick = (choices: string) => choices.split(" ")[random.below(choices.split(" ").length)];
  const inner = () => randomExpression(random, depth - 1);
  const sized = () =>
    pick("a b s t u[2:5] a[3:1] b[9] u[4+:2] a[3-:2] 3'd5 4'sb1010 P P[2:1] u[s[1:0]+3'd2]");
  if (depth === 0) return random.below(6) === 0 ? pick("1 6 N") : sized();
  const binary = () => pick("+ - & | ^ ~^ == != < <= > >= && ||");
  const forms = [
    () => `(${inner()} ${binary()} ${inner()})`,
    () => `(${inner()} ${binary()} ${inner()} ${binary()} ${inner()})`,
    () => `(${inner()} ${pick("<< >> >>> <<<")} ${pick("1 3 a[1:0] u")})`,
    () => `(${pick("~ - ! & | ^ ~& ~| ~^ $signed $unsigned")}(${inner()}))`,
    () => `(${inner()} ? ${inner()} : ${sized()} ? ${inner()} : ${inner()})`,
    () => `{${sized()}, {2{${sized()}}}, ${sized()} ${binary()} ${sized()}}`,
  ];
  return forms[random.below(forms.length)]();
}

/** Compares a module, as the kernel and Icarus each read it. */
function compare(verilog: string, vectors: number, period: number, clocks?: string[]) {
  const design = readVerilog(verilog);
  expect(expectSameAsIcarus(verilog, design, randomSteps(design, vectors, period, clocks))).toBeGreaterThan(
    vectors,
  );
}

describe.skipIf(lacks("iverilog"))("reads as Icarus does", () => {
  test("random expressions, with Verilog's widths and signs", () => {
    const random = new Random(3);
    const outputs = Array.from({ length: 250 }, (_, i) => `y${i}`);
    compare(
      `module expressions #(parameter [3:0] P = 4'hb, parameter N = -3) (input [3:0] a, input [12:7] b, input [0:6] u,
          input signed [2:0] s, input signed [5:0] t, ${outputs.map((y) => `output [${random.below(9)}:0] ${y}`).join(", ")});
        ${outputs.map((y) => `assign ${y} = ${randomExpression(random, 1 + random.below(3))};`).join("\n")}
      endmodule`,
      40,
      1000,
    );
  });

  test("hierarchy, parameters, arrays, macros and delays", () => {
    compare(
      `\`timescale 1ns / 10ps
      \`define WIDTH 4
      \`define SLOW (0.3:0.456:0.9) // typical
      \`ifdef MISSING
        this is never read ' "
      \`elsif WIDTH
      (* keep *) module stage #(parameter W = 2, D = 0.1) (input [W-1:0] a, input en, output [W-1:0] y);
        localparam HALF = W / 2, LATE = D * 2 + 1 / 2;
        wire [HALF-1:0] low = a[HALF-1:0];
        // Icarus delays an array's outputs as one vector, so the delay is outside it.
        nand #(D, LATE) (gated, en, a[0]);
        xor g[W-1:0] (y, {a[W-1:HALF], low}, gated);
      endmodule
      \`else
        nor this
      \`endif
      module top(a, \\e.n , y, z, bus, pair, tied, fast);
        input [\`WIDTH-1:0] a; input \\e.n ;
        output [0:3] y; output [3:0] z; output bus, tied, fast; output [1:0] pair;
        supply1 vdd; supply0 gnd;
        stage #(.W(\`WIDTH), .D(0.25)) wide (.a(a), .en(\\e.n ), .y(y));
        stage narrow [1:0] (a, implied, z);
        not #\`SLOW (implied, other, a[0]), second (fast, a[1]);
        buf #(0.014, 0.025) (pair[0], pair[1], other);
        bufif1 #(0.1, 0.2, 0.3) (bus, a[2], a[3]);
        assign #(0.11, 0.21, 0.05) bus = a[1] ? a[0] : 1'bz;
        assign #(0.5, 0.7) tied = vdd & ~gnd & a[2] | \`WIDTH'd0 != 0;
      endmodule`,
      200,
      ns(0.4),
    );
  });

  test("registers", () => compare(REGISTERS, 300, 1000, ["clk"]));

  test("latches, falling edges, and a delay longer than the clock period", () => {
    compare(
      `\`timescale 1ps/1ps
      module stores(input clk, input d, input clear, output reg open, shut, fall, slow);
        wire #3 late = d;
        initial begin fall = 1; slow = 0; end
        always @(clk or late) if (clk) open <= #2 late;
        always @* if (clear) shut = 0; else if (!clk) shut = late;
        always @(negedge clk) fall <= late;
        always @(posedge clk) slow <= #45 late;
      endmodule`,
      100,
      20_000,
      ["clk"],
    );
  });
});

describe.skipIf(lacks("iverilog", "yosys"))("reads what Yosys writes", () => {
  const source = `${REGISTERS}
    module top(input clk, rst, rst_n, en, set, input [3:0] d, input [0:1] op, output [3:0] count, output [11:0] rest, output reg [5:2] result);
      registers inner(clk, rst, rst_n, en, set, d, count, rest[1:0], rest[2], rest[3], rest[4], rest[8:5], rest[9], rest[11:10]);
      always @* case (op) 0: result = d * count; 1: result = d - count; default: result = d >> count[1:0]; endcase
    endmodule`;
  // Yosys may resolve an x either way, so the comparison starts once the registers are known.
  const known = (changes: string[][]) =>
    changes.map((each) => each.filter((change) => parseInt(change) > 20_000));

  test.each([
    "synth -auto-top; write_verilog out",
    "synth -flatten -top top; write_verilog -noattr out",
    "synth -top top; abc -g cmos4; write_verilog -noexpr out",
    "synth -flatten -top top; abc -lut 4; write_verilog -noattr out",
  ])("%s", (script) => {
    const design = readVerilog(fileOf("out.v", yosys(source, script)));
    const steps = randomSteps(design, 150, 1000, ["clk"]);
    expect(known(transitions(design, steps))).toEqual(known(icarusTransitions(source, design, steps)));
  });
});

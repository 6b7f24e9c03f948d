import { technologies } from "@tickwave/cells";
import { describe, expect, test } from "vitest";
import { countCells, type Design, ns, ps, Simulator } from "../../index.ts";
import { fileOf } from "../formats.fixture.ts";
import { readVerilog } from "./read.ts";

const { library } = technologies;
const read = (text: string, top?: string) => readVerilog(fileOf("t.v", text), { library, top });

/** A module whose body starts on line 2. */
const withBody = (body: string) => `module t(input a, clk, input [3:0] bus, output y);\n${body}\nendmodule\n`;

function warningsOf(text: string) {
  const warnings: string[] = [];
  readVerilog(fileOf("t.v", text), { library, warn: (message) => warnings.push(message) });
  return warnings;
}

function outputFor(design: Design, a: number) {
  const sim = new Simulator(design);
  sim.set("a", a);
  sim.run();
  return sim.read("y");
}

describe("delays", () => {
  const delaysOf = (text: string) => read(text).instances.map(({ of, delay }) => [of.name, delay]);

  test("are rounded to the precision, and go on the last gate of an expression", () => {
    expect(
      delaysOf("`timescale 1ns/100ps\n" + withBody("assign #(0.25, 1:2.04:3) y = ~(a & clk) | bus[0];")),
    ).toEqual([
      ["nand2", undefined],
      ["or2", { rise: ps(300), fall: ns(2) }],
    ]);
  });

  test("are in ns, with a warning, where there is no timescale", () => {
    expect(delaysOf(withBody("buf #1.5 (y, a);"))).toEqual([["buf", { rise: ns(1.5), fall: ns(1.5) }]]);
    expect(warningsOf(withBody("buf #1 (y, a);"))).toEqual([
      "t.v:2: No `timescale comes before this module, so its delays are taken as ns.",
    ]);
    expect(warningsOf(withBody("buf (y, a);"))).toEqual([]);
  });

  test("can be given to library cells, with setup and hold times", () => {
    const text =
      "`timescale 1ps/1fs\n" +
      withBody("dff #(.RISE(3), .SETUP(2), .INIT(1)) u(a, clk, n); mux #(1, 2) v(a, n, clk, y);");
    expect(read(text).instances).toMatchObject([
      { delay: { rise: 3000, fall: 3000 }, params: { setup: 2000, init: 1 } },
      { delay: { rise: 1000, fall: 2000 } },
    ]);
  });

  test("a specify block gives setup and hold times, and its path delays a warning", () => {
    const text = `\`timescale 1ps/1ps
      module t(input d, clk, output reg q);
        always @(posedge clk) q <= d;
        specify specparam S = 5; $setup(d, posedge clk, S); $hold(posedge clk, d, 2); (clk => q) = 3; endspecify
      endmodule`;
    expect(read(text).instances[0].params).toEqual({ setup: ps(5), hold: ps(2) });
    expect(warningsOf(text)).toEqual([expect.stringContaining("t.v:4: Path delays")]);
  });
});

describe("modules", () => {
  const inverter = (name: string) => `module ${name}(input a, output y); not (y, a); endmodule\n`;

  test("a user's module wins over a neutral cell, but a model of a technology's cell does not", () => {
    expect(countCells(read(inverter("mux") + withBody("mux u(a, y);")))).toEqual({ not: 1 });
    const model = `module THmitll_DFF_v3p0_extracted(a, clk, q); input a, clk; output q; integer state;
      always @(posedge a or negedge a) case (state) 0: $display("%m", 1.5e3); endcase endmodule\n`;
    expect(countCells(read(model + withBody("THmitll_DFF_v3p0_extracted u(a, clk, y);")))).toEqual({
      "sfq.DFF": 1,
    });
  });

  test.each([
    ["a test bench uses it", "p", "module bench; p dut(a, y); endmodule\n" + inverter("p")],
    ["it is called top", "top", inverter("top")],
    [
      "it alone has modules inside",
      "p",
      `module p(input a, output y); r u(a, y); endmodule\n${inverter("r")}`,
    ],
  ])("of two unused modules, one is the top, with a warning, if %s", (_, top, text) => {
    expect(read(inverter("spare") + text).name).toBe(top);
    expect(warningsOf(inverter("spare") + text)).toEqual([
      `t.v: Any of "spare", "${top}" could be the top module. "${top}" is taken; --top chooses another.`,
    ]);
  });

  test("the top is the one that only a test bench uses, or is named after the file", () => {
    const bench = "module bench; reg a; inner dut(a, y); initial begin #5 $finish; end endmodule\n";
    expect(read(bench + inverter("inner")).name).toBe("inner");
    expect(read(inverter("other") + inverter("t")).name).toBe("t");
    expect(() => read(inverter("p") + inverter("q"))).toThrow(
      'Any of "p", "q" could be the top module. Choose one with --top.',
    );
    expect(read(inverter("p") + inverter("q"), "q").name).toBe("q");
    expect(() => read(inverter("core"), "Core")).toThrow(
      't.v: There is no module "Core". Did you mean "core"?',
    );
  });

  test("instances with the same parameters share a module, and a name may be declared after its use", () => {
    const design =
      read(`module t(a, y); input a; output y; w #(2) u({a, a}, n[0]), v({a, a}, n[1]); w #(1) x(n[1], y); wire [1:0] n; endmodule
      module w #(N = 1) (input [N-1:0] a, output y); assign y = &a; endmodule`);
    expect(new Set(design.instances.map(({ of }) => of)).size).toBe(2);
    expect(outputFor(design, 1)).toBe("1");
  });

  test("an implicit wire may be used before the line that drives it", () => {
    expect(outputFor(read(withBody("wire w = ~late;\nassign y = w==1'd1?late:w;\nnot (late, a);")), 0)).toBe(
      "0",
    );
  });

  test("inout ports join a tri-state bus", () => {
    const design = read(`module pad(input en, d, inout p); assign p = en ? d : 1'bz; endmodule
      module t(input a, output y); pad high(a, 1, y), low(!a, 0, y); endmodule`);
    expect([outputFor(design, 0), outputFor(design, 1)]).toEqual(["0", "1"]);
  });

  test("an assignment that drops bits is warned of", () => {
    expect(warningsOf(withBody("assign y = bus;"))).toEqual([
      't.v:2: "y" takes 1 bits here, but is assigned 4. The highest are dropped.',
    ]);
  });
});

describe("refusals give the line and the culprit", () => {
  test.each([
    ["and g(y, a, loose);", 't.v:2: Net "loose" has no driver, but is read by "g.b".'],
    ["wire unused;", 't.v:1: Net "y" has no driver, but is read by "output y".'],
    ["not p(y, a);\nnot q(y, clk);", 't.v:3: Net "y" has 2 drivers: "p", "q".'],
    ["not p(y, a);\nnot q(clk, a);", 't.v:3: Input "clk" is also driven by "q".'],
    ["\nmux u(.s(a), .a(a), .y(y));", 't.v:3: Net "u.b" has no driver'],
    [
      "mux u(bus, a, a, y);",
      't.v:2: Port "s" of "mux" has a width of 1, but is given 4 bits in instance "u".',
    ],
    ["mux u(a, a, y);", 't.v:2: "mux" has 4 ports ("s", "a", "b", "y"), but 3 are connected here.'],
    ["mux u(.S(a));", 't.v:2: "mux" has no port "S". Did you mean "s"?'],
    ["mux u(a, a, a, ~y);", "t.v:2: Only a net, a part of a bus, or a concatenation of those can be driven."],
    [
      "THmitll_DF u(a, clk, y);",
      't.v:2: There is no module or cell "THmitll_DF". Did you mean "THmitll_DFF"?',
    ],
    ["THmitll_JTL u(a, n);\nTHmitll_JTL v(a, y);", 't.v:3: Net "a" has 2 readers: "u.a", "v.a".'],
    ["t again(a, clk, bus, y);", 't.v:2: Module "t" contains itself: "t" -> "t".'],
    ["not g(y, a), g(n, a);", 't.v:2: There are two instances named "g" in "t".'],
    ["assign y = bus[4];", 't.v:2: "bus" has no bit 4: it is declared as [3:0].'],
    ["assign y = |bus[0:1];", 't.v:2: "bus" has no part [0:1]: it is declared as [3:0].'],
    ["assign y = clock;", 't.v:2: "clock" is not declared in "t". Did you mean "clk"?'],
    ["assign y = 2'b12;", `t.v:2: The number "2'b12" is malformed.`],
    ["wire [2:0] bus;", 't.v:2: "bus" is declared as [3:0], and again as [2:0].'],
    ["not (y, a)\nnot (n, a);", 't.v:3: Expected "," or ";", but found "not".'],
    ["/* open", "t.v:2: This comment has no closing */."],
    ['`include "cells.v"', 't.v:2: `include "cells.v" is not followed. Expand the file first: iverilog -E'],
    ["pmos (y, a, clk);", 't.v:2: "pmos" needs drive strengths'],
    ["`define LOOP `LOOP\nassign y = `LOOP;", "t.v:3: The macro `LOOP contains itself."],
  ])("%s", (body, message) => expect(() => read(withBody(body))).toThrow(message));

  test.each([
    ["reg r;\nalways @* r = a & clk;", "t.v:3: An always block with no clock"],
    ["reg r;\nalways @(posedge clk)\ncase (a) 0: r <= 1; endcase", 't.v:4: "case"'],
    ["reg r, s;\nalways @(posedge clk) begin r = a; s = r; end", "t.v:3: A block that reads what it assigns"],
    [
      "reg r;\nalways @(posedge clk or posedge a) if (!a) r <= 0; else r <= 1;",
      "t.v:3: A block on several edges",
    ],
    ["reg r;\nalways #5 r = ~r;", 't.v:3: An always block with no "@"'],
    ["reg [7:0] memory [0:3];", 't.v:2: The array "memory"'],
    ["genvar i;\nfor (i = 0; i < 2; i = i + 1) begin end", 't.v:3: "for"'],
    ["function f; input x; f = x; endfunction", "t.v:2: A function"],
    ["assign y = a * bus;", 't.v:2: "*" on signals'],
  ])("behavioural: %s", (body, message) => {
    expect(() => read(withBody(body))).toThrow(message);
    expect(() => read(withBody(body))).toThrow(
      'Convert it with: yosys -p "synth -auto-top; write_verilog netlist.v" t.v',
    );
  });

  const doubling = Array.from({ length: 60 }, (_, i) => `\`define M${i + 1} \`M${i} \`M${i}`).join("\n");
  test.each([
    ["wire [2000000000:0] wide;", 'Bus "wide" has 2,000,000,001 bits, but the limit is 1,000,000.'],
    ["wire [99999999999999999999999:0] wide;", 'Bus "wide" has'],
    ["assign y = {1000000000{a}};", "The replication {1000000000{...}} has 1,000,000,000 bits"],
    ["assign y = {1000{{1000{{1000{a}}}}}};", "The replication {1000{...}} has 1,000,000,000 bits"],
    ["assign y = 4000000000'b1;", `The number "4000000000'b1" has 4,000,000,000 bits`],
    ["assign y = bus[0 +: 2000000000];", 'A part of "bus" has 2,000,000,000 bits'],
    [`wire [999999:0] ${[..."bcdefghijklm"].join()};`, 'With bus "k", module "t" has over 10,000,000 nets'],
    ["not many[999999999:0] (y, a);", 'The array "many" has 1,000,000,000 instances'],
    [`assign y = ${"{999999{a}} | ".repeat(20)}a;`, "This statement works on over 5,000,000 bits"],
    [`\`define M0 ;\n${doubling}\n\`M60`, "The macro `M60 expands too far."],
    [`assign y = ${"(".repeat(100_000)}a;`, "t.v:2: This expression is nested over 500 deep"],
    [`assign y = ${"~ ".repeat(100_000)}a;`, "t.v:2: This expression is nested over 500 deep"],
    [`always @(posedge clk) ${"begin ".repeat(100_000)}`, "t.v:2: Statements are nested over 500 deep"],
  ])("absurd sizes: %#", (body, message) => expect(() => read(withBody(body))).toThrow(message));

  test("a hierarchy that multiplies, or is too deep", () => {
    const levels = (count: number, body: (child: string) => string) =>
      Array.from({ length: count }, (_, i) => `module m${i + 1}(input a); ${body(`m${i}`)} endmodule\n`).join(
        "",
      ) + "module m0(input a); endmodule";
    expect(() => read(levels(40, (child) => `${child} u[9:0] (a);`))).toThrow(
      'Module "m7" has 11,111,110 instances',
    );
    expect(() => read(levels(1000, (child) => `${child} u(a);`))).toThrow(
      'Module "m1000" has 1,001 levels of hierarchy',
    );
    expect(read(levels(999, (child) => `${child} u(a);`)).name).toBe("m999");
  });
});

describe("long is not deep", () => {
  test("a chain of 100,000 gates", () => {
    const gates = Array.from({ length: 100_000 }, (_, i) => `not (n${i + 1}, n${i});`).join("\n");
    expect(outputFor(read(withBody(`buf (n0, a), (y, n100000);\n${gates}`)), 1)).toBe("1");
  });

  test.each([
    [`${"a ^ ".repeat(10_000)}a`, "1"],
    [`${"a + ".repeat(9_999)}a`, "0"],
    [`${"!a ? clk : ".repeat(10_000)}a`, "1"],
    [`${"(a & ".repeat(249)}a${")".repeat(249)}`, "1"],
    [`${"a[".repeat(499)}0${"]".repeat(499)}`, "x"],
    [`${"{".repeat(499)}a${"}".repeat(499)}`, "1"],
  ])("an expression with many operands: %#", (expression, value) => {
    expect(outputFor(read(withBody(`assign y = ${expression};`)), 1)).toBe(value);
  });
});

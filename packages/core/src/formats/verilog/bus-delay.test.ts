import { describe, expect, test } from "vitest";
import { lacks } from "../../../../../test/support/needs.ts";
import { assignDelays, type Design, flatten, ps, Random, settlingTime, Simulator } from "../../index.ts";
import { expectSameAsIcarus, signature, transitions } from "../formats.fixture.ts";
import { readDesignJson, writeDesignJson } from "../json.ts";
import { readVerilog } from "./read.ts";
import { writeVerilog } from "./write.ts";

const moduleOf = (body: string) =>
  `\`timescale 1ps/1ps\nmodule m(input [2:0] a, b, input s, output [2:0] y, z);\n${body}\nendmodule`;

/** One input bit changes at a time, often before the last change has come out. */
function busySteps(levels = 2) {
  const random = new Random(11);
  let [time, bits] = [0, new Array<number>(7).fill(0)];
  return Array.from({ length: 600 }, () => {
    const step = { time, bits };
    time += ps(1 + random.below(9));
    bits = bits.with(random.below(7), random.below(levels));
    return step;
  });
}

describe.skipIf(lacks("iverilog"))("a delayed bus has Icarus's transitions, as read and as written", () => {
  test.each<readonly [string, number]>([
    ["assign #7 y = a, z = b;", 4],
    ["assign #(9, 4) y = a; assign #(3, 8, 13) z = b;", 4],
    ["assign #(6, 0) y = a; assign #(0, 0, 5) z = b;", 4],
    ["assign #(5, 8) y = a & ~b; assign #6 z = s ? a : b;", 2],
    ["assign #7 {z[0], y} = a + b; assign #4 z[2:1] = b[1:0];", 2],
    ["assign #(4, 2) y = 3'b101; assign #3 z = a;", 2],
    ["wire [2:0] #(4, 6) w = a ^ b; assign #5 y = w; assign #(3, 2) z = {y[0], w[1], s};", 2],
    ["assign #(4, 6, 3) y = s ? a : 3'bz; assign #5 y = s ? 3'bz : b; assign z = y;", 2],
    ["assign #6 y = a; and #3 (z[0], y[0], s); xor #(2, 5) (z[1], y[1], y[2]); assign #6 z[2] = a[0];", 2],
  ])("%s", (body, levels) => {
    const design = readVerilog(moduleOf(body), { warn: (message) => expect.unreachable(message) });
    expect(expectSameAsIcarus(moduleOf(body), design, busySteps(levels))).toBeGreaterThan(50);
    expectSameAsIcarus(writeVerilog(design), design, busySteps(levels));
  });
});

describe("a delayed bus", () => {
  const body = "assign #(9, 4) y = a ^ b; assign #3 z = y;";
  const design = readVerilog(moduleOf(body));
  const run = (each: Design) => transitions(each, busySteps());

  test("survives JSON and Verilog", async () => {
    expect(run(await readDesignJson(writeDesignJson(design)))).toEqual(run(design));
    expect(run(readVerilog(writeVerilog(design)))).toEqual(run(design));
  });

  test("keeps its logic, and counts in the settling time", () => {
    expect(signature(design)).toEqual(signature(readVerilog(moduleOf("assign y = a ^ b, z = y;"))));
    expect(settlingTime(flatten(design))).toBe(ps(12));
  });

  test("lets every change through with a transport delay", () => {
    const delayed = (text: string) =>
      assignDelays(readVerilog(moduleOf(text)), () => ({ rise: ps(20), fall: ps(20), transport: true }));
    const bus = delayed("assign #1 {z, y} = {b, a};");
    const bits = [0, 1, 2].map((bit) => `assign #1 y[${bit}] = a[${bit}], z[${bit}] = b[${bit}];`);
    expect(run(bus)).toEqual(run(delayed(bits.join(""))));
    expect(run(readVerilog(writeVerilog(bus)))).toEqual(run(bus));
  });

  test("is restored with the value that was on its way", () => {
    const sim = new Simulator(readVerilog(moduleOf("assign #10 y = a, z = b;")));
    sim.set("a", 5);
    sim.run(ps(4));
    const snapshot = sim.snapshot();
    sim.set("a", 2);
    sim.run();
    sim.restore(snapshot);
    sim.set("a", 2);
    sim.run();
    expect([sim.read("y"), sim.now]).toEqual(["010", ps(14)]);
  });

  test("that feeds itself is delayed bit by bit, with a warning, and can still be evaluated", () => {
    const warnings: string[] = [];
    const ripple = "assign #2 z = y;\nassign #1 y = a | b & {y[1:0], s};";
    const looped = readVerilog(moduleOf(ripple), { warn: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringMatching(/4: This bus feeds itself/)]);
    expect(signature(looped)).toEqual(signature(readVerilog(moduleOf(ripple.replace(/#\d/g, "")))));
  });
});

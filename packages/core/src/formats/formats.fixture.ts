import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { shared } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";
import {
  type Design,
  extractLogic,
  flatten,
  isInverted,
  LEVEL_CHARS,
  nodeOf,
  Random,
  Simulator,
} from "../index.ts";
import { bitName } from "../netlist/design.ts";

export const fileOf = (name: string, content: string | Uint8Array) => ({
  name,
  bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
});

export const benchmark = (path: string) => fileOf(path, readFileSync(shared("netlists", path)));

/** From `time` on, the inputs' bits in port order, each port lowest bit first. A pulse is a toggle. */
export interface Step {
  readonly time: number;
  readonly bits: readonly number[];
}

/** A random vector each period. Inputs named in `clocks` rise in the middle of it. */
export function randomSteps(design: Design, count: number, period: number, clocks: readonly string[] = []) {
  const random = new Random(7);
  const isClock = flatten(design).inputs.flatMap(({ name, nets }) => nets.map(() => clocks.includes(name)));
  return Array.from({ length: count }, (_, i): Step[] => {
    const bits = isClock.map((clock) => (clock ? 0 : random.bit()));
    const risen = { time: i * period + period / 2, bits: bits.map((bit, at) => (isClock[at] ? 1 : bit)) };
    return [{ time: i * period, bits }, ...(clocks.length > 0 ? [risen] : [])];
  }).flat();
}

/** For each output bit, `time:level` at the end of every instant in which it changed. */
export function transitions(design: Design, steps: readonly Step[]) {
  const sim = new Simulator(design);
  const { inputs, outputs, carriesPulses } = sim.netlist;
  const probes = outputs.flatMap((port) => port.nets.map((_, bit) => sim.probe(bitName(port, bit))));
  const nets = inputs.flatMap((port) => port.nets);
  steps.forEach(({ time, bits }, step) =>
    nets.forEach((net, i) => {
      if (!carriesPulses[net]) sim.setNet(net, bits[i], time);
      else if (bits[i] !== (steps[step - 1]?.bits[i] ?? 0)) sim.pulseNet(net, time);
    }),
  );
  sim.run();
  return probes.map(({ kind, times, values }) => [
    ...(kind === "pulse" ? ["0:0"] : []),
    ...times.map((time, i) => `${time}:${LEVEL_CHARS[values[i]]}`),
  ]);
}

function testBench(design: Design, steps: readonly Step[]) {
  const widths = { input: 0, output: 0 };
  const connections = design.ports.map(({ direction, nets }) => {
    const low = widths[direction];
    return `${direction}s[${(widths[direction] += nets.length) - 1}:${low}]`;
  });
  const changes = steps.map(
    ({ time, bits }, i) =>
      `#(64'd${time - (steps[i - 1]?.time ?? 0)}) inputs <= ${bits.length}'b${bits
        .map((bit) => LEVEL_CHARS[bit])
        .reverse()
        .join("")};`,
  );
  return `\`timescale 1fs/1fs
    module bench;
      reg [${widths.input - 1}:0] inputs;
      wire [${widths.output - 1}:0] outputs;
      \\${design.name} dut(${connections.join(", ")});
      initial $monitor("@ %0d %b", $time, outputs);
      initial begin ${changes.join("\n")} end
    endmodule`;
}

/** As `transitions`, from Icarus Verilog running `verilog`, whose top module has the ports of `design`. */
export function icarusTransitions(verilog: string, design: Design, steps: readonly Step[]) {
  const { write, path } = scratch();
  const files = [write("design.v", verilog), write("bench.v", testBench(design, steps))];
  execFileSync("iverilog", ["-s", "bench", "-o", path("run"), ...files], { stdio: "pipe" });
  const log = execFileSync("vvp", ["-n", path("run")], { encoding: "utf8", maxBuffer: 2 ** 28 });
  const changes: string[][] = [];
  for (const [, time, word] of log.matchAll(/^@ (\d+) (\w+)$/gm)) {
    [...word].reverse().forEach((level, bit) => {
      if (level !== ((changes[bit] ??= []).at(-1)?.at(-1) ?? "x")) changes[bit].push(`${time}:${level}`);
    });
  }
  return changes;
}

/** Asserts that Icarus, running `verilog`, and the kernel, running `design`, agree. Returns the number of transitions. */
export function expectSameAsIcarus(verilog: string, design: Design, steps: readonly Step[]) {
  const ours = transitions(design, steps);
  expect(ours).toEqual(icarusTransitions(verilog, design, steps));
  return ours.flat().length;
}

/** Each output bit's values over `cycles` clock cycles of 32 random runs at once, by name. Registers start at their `init`, or 0. */
export function signature(design: Design, cycles = 1) {
  const { network, inputs, outputs, registers } = extractLogic(design);
  const words = new Int32Array(network.size);
  const read = (literal: number) => words[nodeOf(literal)] ^ (isInverted(literal) ? -1 : 0);
  const results: Record<string, number[]> = {};
  let state = registers.map(({ init }): number => (init ? -1 : 0));
  for (let cycle = 0; cycle < cycles; cycle++) {
    registers.forEach(({ q }, i) => (words[nodeOf(q)] = state[i]));
    for (const port of inputs)
      port.bits.forEach(
        (literal, bit) => (words[nodeOf(literal)] = new Random(cycle, bitName(port, bit)).bits()),
      );
    for (let node = 1; node < network.size; node++) {
      const [a, b, c] = network.operandsOf(node).map(read);
      const kind = network.kindOf(node);
      if (kind !== "input")
        words[node] = kind === "and" ? a & b : kind === "xor" ? a ^ b : (a & b) | (a & c) | (b & c);
    }
    for (const port of outputs)
      port.bits.forEach((literal, bit) => (results[bitName(port, bit)] ??= []).push(read(literal)));
    state = registers.map(({ q, d, enable }) => (read(enable) & read(d)) | (~read(enable) & read(q)));
  }
  return results;
}

/** Runs a Yosys script on `verilog`, and returns the file that the script writes as `out`. */
export function yosys(verilog: string, script: string) {
  const { write, path, folder } = scratch();
  execFileSync("yosys", ["-q", "-p", script, write("in.v", verilog)], { cwd: folder, stdio: "pipe" });
  return readFileSync(path("out"));
}

/** Registers of every kind that `always` can describe, with logic round them. */
export const REGISTERS = `
  module registers(input clk, input rst, input rst_n, input en, input set, input [3:0] d,
      output reg [3:0] count = 4'd9, output reg [1:0] plain, output reg low, output reg both,
      output reg blocking, output reg [3:0] shifted, output reg kept = 1, output reg [1:0] preset);
    always @(posedge clk) if (rst) count <= 0; else if (en) count <= count + 1;
    always @(posedge clk) plain <= d[3:2] ^ d[1:0];
    always @(posedge clk or negedge rst_n) begin
      if (!rst_n) begin low <= 1'b0; preset <= 2'b10; end
      else begin
        low <= d[0];
        if (en) preset <= d[1:0];
        kept <= d[2];
      end
    end
    always @(posedge clk, posedge rst) if (rst == 1'b1) both <= 1; else if (set) both <= d[1]; else if (en) both <= ~both;
    always @(posedge clk) begin : shift
      shifted <= {shifted[2:0], d[0]};
      if (set & en) shifted[1] <= 1'b0;
    end
    always @(posedge clk) blocking = &d;
  endmodule`;

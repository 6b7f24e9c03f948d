/* eslint-disable no-restricted-globals */
import { Simulator } from "../../kernel/simulator.ts";
import { Random } from "../../support/random.ts";
import type { SourceFile } from "../format.ts";
import { readVerilog } from "./read.ts";

const GOAL_RATIO = 15;
const GOAL_MEGABYTES = 1000;
const LINES_PER_CHUNK = 10_000;

/** XOR gates with delays, each on two earlier nets, and the level of the last when both inputs are 1. */
function generate(gates: number): { file: SourceFile; expected: number } {
  const random = new Random(1);
  const levels = new Uint8Array(gates + 2).fill(1);
  const bytes = new Uint8Array(100 * gates);
  let length = 0;
  const append = (text: string): void =>
    void (length += new TextEncoder().encodeInto(text, bytes.subarray(length)).written);
  append("`timescale 1ps/1ps\nmodule large_design(input n0, n1, output y);\n");
  for (let first = 2; first < levels.length; first += LINES_PER_CHUNK) {
    const lines = Array.from({ length: LINES_PER_CHUNK }, (_, i) => {
      const [net, a, b] = [first + i, random.below(first + i), random.below(first + i)];
      levels[net] = levels[a] ^ levels[b];
      return `wire n${net};\nxor #(${1 + random.below(40)}, ${1 + random.below(40)}) g${net} (n${net}, n${a}, n${b});\n`;
    });
    append(lines.join(""));
  }
  append(`assign y = n${gates + 1};\nendmodule\n`);
  return { file: { name: "large.v", bytes: bytes.subarray(0, length) }, expected: levels[gates + 1] };
}

/** Each size is loaded once, as a command would: repeated loads would add up in the peak memory. */
function secondsToLoad(gates: number): number {
  const { file, expected } = generate(gates);
  const start = process.cpuUsage();
  const sim = new Simulator(readVerilog(file));
  const { user, system } = process.cpuUsage(start);
  const seconds = (user + system) / 1e6;
  for (const input of ["n0", "n1"]) sim.set(input, 1);
  sim.run();
  if (sim.read("y") !== String(expected))
    throw new Error(`The design of ${gates} gates gives the wrong output.`);
  console.log(`${gates} gates load in ${seconds.toFixed(2)} s of CPU time`);
  return seconds;
}

const [small, large] = [100_000, 1_000_000].map(secondsToLoad);
console.log(
  `Ten times the gates take ${(large / small).toFixed(1)}x the time (goal: at most ${GOAL_RATIO}x)`,
);
console.log(
  `Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1000)} MB (goal: under ${GOAL_MEGABYTES} MB)`,
);

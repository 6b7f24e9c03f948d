import { type LevelProtocol, type Port, ps, widthOf } from "@tickwave/core";
import { MODULE } from "./subjects.ts";

/** The design under test on signals of our own naming, and a concatenation of those of any ports, the first leftmost. */
function harness(
  { design }: Pick<LevelProtocol, "design">,
  inputKind: "reg" | "wire",
): { lines: string[]; join(ports: readonly Port[]): string } {
  const names = new Map(design.ports.map(({ name }, i) => [name, `p${i}`]));
  const declarations = design.ports.map(
    ({ direction, nets }, i) => `${direction === "input" ? inputKind : "wire"} [${nets.length - 1}:0] p${i};`,
  );
  return {
    lines: [...declarations, `${MODULE} circuit(${[...names.values()].join(",\n")});`],
    join: (ports) => `{${ports.map(({ name }) => names.get(name)).join(",\n")}}`,
  };
}

/**
 * Drives `count` vectors from a file as `protocol` does, and prints a line of outputs for each.
 * The outputs are joined only to be printed, so that their glitches cost Icarus nothing more.
 */
export function icarusTestbench(protocol: LevelProtocol, vectorsPath: string, count: number): string {
  const { inputs, outputs, clock, clockAt, period } = protocol;
  const { lines, join } = harness(protocol, "reg");
  const wait = (time: number): string => `#${(time / ps(1)).toFixed(3)}`;
  const show = `$display("%b", ${join(outputs)});`;
  const rise = clock && `${join([clock])} = 1; ${join([clock])} <= ${wait(Math.floor(period / 2))} 0;`;
  return [
    "`timescale 1ps/1fs",
    "module testbench;",
    ...lines,
    `reg [${widthOf(inputs) - 1}:0] vectors [0:${count - 1}];`,
    "integer i;",
    "initial begin",
    `  $readmemb(${JSON.stringify(vectorsPath)}, vectors);`,
    clock ? `  ${join([clock])} = 0;` : "",
    `  for (i = 0; i < ${count}; i = i + 1) begin`,
    `    ${join(inputs)} = vectors[i];`,
    clock ? `    ${wait(clockAt)} ${show} ${rise} ${wait(period - clockAt)};` : `    ${wait(period)} ${show}`,
    "  end",
    "  $finish(0);",
    "end",
    "endmodule\n",
  ].join("\n");
}

/** Gathers the ports into the buses `in` and `out`, with their bits in the order of a Vector. */
export function verilatorTop(protocol: Pick<LevelProtocol, "design" | "inputs" | "outputs">): string {
  const { inputs, outputs } = protocol;
  const { lines, join } = harness(protocol, "wire");
  return [
    "`timescale 1ps/1fs",
    `module top(input [${widthOf(inputs) - 1}:0] in, output [${widthOf(outputs) - 1}:0] out);`,
    ...lines,
    `assign ${join(inputs.toReversed())} = in;`,
    `assign out = ${join(outputs.toReversed())};`,
    "endmodule\n",
  ].join("\n");
}

/**
 * A program that evaluates `argv[1]` random vectors, and prints their outputs folded into one word.
 * With a second argument it prints every vector and answer instead, lowest bit first, to be checked.
 */
export function verilatorProgram(inputBits: number, outputBits: number): string {
  return String.raw`#include <cstdio>
#include <cstdlib>
#include <cstring>
#include "Vtop.h"

template <class Words> void print(const Words& words, int bits, char end) {
  for (int bit = 0; bit < bits; bit++) putchar('0' + (words[bit / 32] >> bit % 32 & 1));
  putchar(end);
}

int main(int argc, char** argv) {
  Vtop top;
  uint32_t in[${Math.ceil(inputBits / 32)}] = {}, out[${Math.ceil(outputBits / 32)}] = {}, folded = 0;
  uint64_t state = 1;
  for (long long left = atoll(argv[1]); left > 0; left--) {
    for (uint32_t& word : in) word = (state = state * 6364136223846793005u + 1) >> 32;
    in[${Math.ceil(inputBits / 32) - 1}] &= ${2 ** (((inputBits - 1) % 32) + 1) - 1}u;
    memcpy(&top.in, in, sizeof top.in);
    top.eval();
    memcpy(out, &top.out, sizeof top.out);
    for (uint32_t word : out) folded ^= word;
    if (argc > 2) print(in, ${inputBits}, ' '), print(out, ${outputBits}, '\n');
  }
  if (argc == 2) printf("%x\n", folded);
}
`;
}

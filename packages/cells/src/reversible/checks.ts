import { type Design, extractLogic, InputError, type LogicOps, Random } from "@tickwave/core";
import { linesLeftToRight, type ReversibleCircuit } from "./circuit.ts";
import { applyGate, GATE_KINDS, isRootOfNot, linesRead } from "./gates.ts";
import { networkTables, tableOps, variableTable } from "./tables.ts";

/** Up to this many inputs every word is tried; past it, a seeded sample. */
const EXHAUSTIVE_INPUTS = 16;
const SAMPLED_WORDS = 4096;
const MAX_COLLISION_INPUTS = 20;

/** The values of each input over the words to try, one word a bit. */
function trialTables(inputCount: number): { ops: LogicOps<bigint>; tables: bigint[] } {
  const inputs = Array.from({ length: inputCount }, (_, input) => input);
  if (inputCount <= EXHAUSTIVE_INPUTS)
    return {
      ops: tableOps(2 ** inputCount),
      tables: inputs.map((input) => variableTable(input, inputCount)),
    };
  const random = new Random(1, "reversible checks");
  const sample = (): bigint => {
    let table = 0n;
    for (let bit = 0; bit < SAMPLED_WORDS; bit += 32) table = (table << 32n) | BigInt(random.bits() >>> 0);
    return table;
  };
  return { ops: tableOps(SAMPLED_WORDS), tables: inputs.map(sample) };
}

/**
 * Runs the circuit, and throws an InputError if V gates leave a control or an output between 0 and 1,
 * or a line that is marked as restored is not.
 */
export function checkValues({ name, lines, gates, inputs, outputs }: ReversibleCircuit): void {
  if (!gates.some(isRootOfNot) && !lines.some((line) => line.restored)) return;
  const inputLines = linesLeftToRight(inputs).reverse();
  const { ops, tables } = trialTables(inputLines.length);
  const values = lines.map(({ constant = 0 }) => ops.constant(constant));
  inputLines.forEach((line, input) => (values[line] = tables[input]));
  const halves = lines.map(() => 0n);

  const refuse = (line: number, words: bigint, problem: string): never => {
    const first = words & -words;
    const word = tables.map((table) => (table & first ? 1 : 0)).reverse();
    throw new InputError(`On input ${word.join("")}, line "${lines[line].name}" of "${name}" ${problem}.`);
  };
  const checkBoolean = (line: number, when: string): void => {
    const advice = "That needs the quantum simulator (sim --shots)";
    if (halves[line] !== 0n)
      refuse(line, halves[line], `is left between 0 and 1 by V gates ${when}. ${advice}`);
  };
  gates.forEach((gate, at) => {
    for (const line of linesRead(gate))
      checkBoolean(line, `when gate ${at + 1}, a ${GATE_KINDS[gate.kind].title} gate, reads it`);
    applyGate(ops, gate, values, halves);
  });
  for (const line of linesLeftToRight(outputs)) checkBoolean(line, "at the output");
  lines.forEach(({ constant = 0, restored }, line) => {
    const changed = (values[line] ^ ops.constant(constant)) | halves[line];
    if (restored && changed !== 0n)
      refuse(line, changed, `is marked as restored, but does not end at ${constant}. Make it garbage`);
  });
}

/**
 * Two input words that give the same outputs, or undefined if the design, in any cells, is one-to-one.
 * Words run port after port, highest bit first. Throws an InputError for registers, or more than 20 inputs.
 */
export function findCollision(design: Design): [string, string] | undefined {
  const { network, inputs, outputs, registers } = extractLogic(design);
  const inputBits = inputs.toReversed().flatMap((port) => port.bits);
  const width = inputBits.length;
  if (registers.length > 0 || width > MAX_COLLISION_INPUTS) {
    throw new InputError(
      `"${design.name}" cannot be checked word by word: that takes logic with no registers and at most ${MAX_COLLISION_INPUTS} inputs.`,
    );
  }
  const variables = new Map(inputBits.map((literal, input) => [literal, variableTable(input, width)]));
  const count = 2 ** width;
  const columns = networkTables(
    network,
    outputs.flatMap((port) => port.bits),
    count,
    (literal) => variables.get(literal) ?? 0n,
  ).map((table) => table.toString(2).padStart(count, "0"));
  const firstWord = new Map<string, number>();
  const show = (word: number): string => word.toString(2).padStart(width, "0");
  for (let word = 0; word < count; word++) {
    const answer = columns.map((column) => column[count - 1 - word]).join("");
    const earlier = firstWord.get(answer);
    if (earlier !== undefined) return [show(earlier), show(word)];
    firstWord.set(answer, word);
  }
  return undefined;
}

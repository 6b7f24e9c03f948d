import { type Literal, nodeOf, type Random } from "@tickwave/core";
import type { Functions } from "../../rewriting/functions.ts";
import type { ReversibleGate } from "../gates.ts";
import { bitAt, networkTables, setBits, tableOps, variableTable } from "../tables.ts";
import { type Overwrite, type Sum, synthesiseLinear } from "./linear.ts";
import { Span } from "./span.ts";

const MAX_KEYS = 12;
/** Nodes times the bits kept for each. */
const MAX_BITS = 2 ** 30;

/**
 * Logic in which every AND depends only on a few XORs of the inputs, its keys. Each output is then an XOR of inputs
 * and of a function of the keys. An encoder has no keys, and the keys of a corrector turn out to be its syndrome.
 */
export interface KeyedLogic {
  readonly inputCount: number;
  /** Each is a set of inputs, one bit an input. */
  readonly keys: readonly bigint[];
  readonly outputs: readonly { readonly inputs: bigint; readonly table: bigint }[];
}

function keyTable(keys: readonly number[], keyCount: number): bigint {
  return keys.reduce((table, key) => table ^ variableTable(key, keyCount), 0n);
}

/** Undefined if there would be too many keys, or the logic is too large. */
export function findKeys({ network, inputs, outputs }: Functions): KeyedLogic | undefined {
  if (network.size * inputs.length > MAX_BITS) return undefined;
  const used = network.usedBy(outputs);
  /** By node: the inputs that reach it through XORs alone. */
  const linearPart = new Array<bigint>(network.size).fill(0n);
  const linearPartOf = (literal: Literal): bigint => linearPart[nodeOf(literal)];
  inputs.forEach((input, at) => (linearPart[nodeOf(input)] = bitAt(at)));
  const readByAnds = new Set<bigint>();
  const seen = new Span();
  for (let node = 1; node < network.size; node++) {
    if (!used[node]) continue;
    const parts = network.operandsOf(node).map(linearPartOf);
    if (network.kindOf(node) === "xor") linearPart[node] = parts[0] ^ parts[1];
    else for (const part of parts) if (!readByAnds.has(part) && readByAnds.add(part)) seen.add(part);
    if (seen.rank > MAX_KEYS) return undefined;
  }
  if (network.size * 2 ** seen.rank > MAX_BITS) return undefined;

  const span = new Span();
  const keys = [...readByAnds]
    .sort((a, b) => setBits(a).length - setBits(b).length)
    .filter((part) => span.add(part, span.rank));
  const tables = networkTables(
    network,
    outputs,
    2 ** keys.length,
    () => 0n,
    (operand) => keyTable(span.solve(linearPartOf(operand)), keys.length),
  );
  return {
    inputCount: inputs.length,
    keys,
    outputs: outputs.map((output, at) => ({ inputs: linearPartOf(output), table: tables[at] })),
  };
}

/** What a line holds: the XOR of some carrier lines and of a function of the keys. */
export interface Content {
  readonly carriers: readonly number[];
  readonly table: bigint;
}

/** A circuit that has put the keys on lines. The inputs' lines that it has left alone are the carriers. */
export interface KeyStage {
  readonly lineCount: number;
  readonly gates: readonly ReversibleGate[];
  readonly keyLines: readonly number[];
  readonly carriers: readonly number[];
  readonly outputs: readonly Content[];
}

export function computeKeys(logic: KeyedLogic, overwrite: Overwrite, random: Random): KeyStage {
  const { inputCount, keys } = logic;
  const sums = keys.map((key) => ({ lines: setBits(key) }));
  const { lineCount, gates, outputs: keyLines } = synthesiseLinear(sums, inputCount, overwrite, random);
  const carriers = Array.from({ length: inputCount }, (_, line) => line).filter(
    (line) => !keyLines.includes(line),
  );
  // An overwritten input is found again as a sum of keys and carriers.
  const overwritten = keyLines.reduce((bits, line) => (line < inputCount ? bits | bitAt(line) : bits), 0n);
  const span = new Span();
  keys.forEach((key, at) => span.add(key & overwritten, at));
  const outputs = logic.outputs.map(({ inputs, table }) => {
    const needed = span.solve(inputs & overwritten);
    return {
      carriers: setBits(needed.reduce((rest, key) => rest ^ keys[key], inputs)),
      table: table ^ keyTable(needed, keys.length),
    };
  });
  return { lineCount, gates, keyLines, carriers, outputs };
}

/** The contents that XORs of some lines, inverted or not, can make. */
export class Reach {
  private readonly span = new Span();
  private readonly rows: number;

  constructor(keyCount: number) {
    this.rows = 2 ** keyCount;
    this.span.add(tableOps(this.rows).constant(1), 0);
  }

  add(line: number, content: Content): boolean {
    return this.span.add(this.toVector(content), line + 1);
  }

  has(content: Content): boolean {
    return this.span.has(this.toVector(content));
  }

  sumFor(content: Content): Sum {
    const tags = this.span.solve(this.toVector(content));
    return { lines: tags.filter((tag) => tag > 0).map((tag) => tag - 1), inverted: tags[0] === 0 };
  }

  private toVector({ carriers, table }: Content): bigint {
    return carriers.reduce((vector, line) => vector | bitAt(this.rows + line), table);
  }
}

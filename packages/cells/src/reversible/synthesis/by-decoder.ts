import type { Random } from "@tickwave/core";
import { feynmanGate, type ReversibleGate, toffoliGate } from "../gates.ts";
import { bitAt, setBits, tableOps, variableTable } from "../tables.ts";
import { type KeyStage, Reach } from "./keys.ts";
import { attemptLinear, isTractable } from "./linear.ts";
import { bestOf, type Plan } from "./plan.ts";

/** A circuit being added to. */
interface Sheet {
  lineCount: number;
  readonly gates: ReversibleGate[];
}

/** One-hot lines over some keys, made only as fine as the tables that will be asked for need. */
class Decoder {
  /** Each is a line that is 1 in just these rows. */
  private readonly leaves: { rows: bigint; line: number }[] = [];
  private readonly sums = new Map<bigint, number>();
  private readonly allRows: bigint;
  private readonly tables: readonly bigint[];

  constructor(
    private readonly sheet: Sheet,
    private readonly keyLines: readonly number[],
    tables: readonly bigint[],
  ) {
    this.allRows = tableOps(2 ** keyLines.length).constant(1);
    this.tables = [...new Set(tables)].filter((table) => !this.isAlways(table));
    this.split(this.allRows, undefined, 0);
  }

  isAlways(table: bigint): boolean {
    return table === this.allRows;
  }

  addTo(target: number, table: bigint): void {
    if (this.isAlways(table)) this.sheet.gates.push(toffoliGate([], target));
    else for (const line of this.leavesOf(table)) this.sheet.gates.push(feynmanGate(line, target));
  }

  lineFor(table: bigint): number {
    const leaves = this.leavesOf(table);
    let line = leaves.length === 1 ? leaves[0] : this.sums.get(table);
    if (line === undefined) {
      this.sums.set(table, (line = this.sheet.lineCount++));
      this.addTo(line, table);
    }
    return line;
  }

  private leavesOf(table: bigint): number[] {
    return this.leaves.filter(({ rows }) => rows & table).map(({ line }) => line);
  }

  /** Parts `rows`, which `line` marks, on one key after another. All the rows together need no line. */
  private split(rows: bigint, line: number | undefined, key: number): void {
    if (this.tables.every((table) => (table & rows) === 0n || (table & rows) === rows)) {
      if (line !== undefined) this.leaves.push({ rows, line });
      return;
    }
    const keyLine = this.keyLines[key];
    const high = rows & variableTable(key, this.keyLines.length);
    const halves = [high, rows ^ high].filter((half) => this.tables.some((table) => table & half));
    const lines = halves.map((half, at) => {
      // Taking the first half out of `line` leaves the second.
      if (at === 1 && line !== undefined) {
        this.sheet.gates.push(feynmanGate(this.sheet.lineCount - 1, line));
        return line;
      }
      const target = this.sheet.lineCount++;
      const negative = half === high ? [] : [keyLine];
      if (line !== undefined) this.sheet.gates.push(toffoliGate([line, keyLine], target, negative));
      else
        this.sheet.gates.push(...negative.map(() => toffoliGate([], target)), feynmanGate(keyLine, target));
      return target;
    });
    halves.forEach((half, at) => this.split(half, lines[at], key + 1));
  }
}

/** A table as a sum of products: each distinct table over the low keys, with the rows of the high keys that have it. */
function productsOf(table: bigint, lowKeys: number): [low: bigint, high: bigint][] {
  const products = new Map<bigint, bigint>();
  const width = 2 ** lowKeys;
  for (let row = 0; table !== 0n; row++, table >>= BigInt(width)) {
    const low = BigInt.asUintN(width, table);
    if (low !== 0n) products.set(low, (products.get(low) ?? 0n) | bitAt(row));
  }
  return [...products];
}

/** Which functions of the keys to add to which lines, so that every output is then an XOR of lines. */
function chooseAdditions(stage: KeyStage, sheet: Sheet): { additions: Map<number, bigint>; reach: Reach } {
  const keyCount = stage.keyLines.length;
  const additions = new Map<number, bigint>();
  const reachSoFar = (): Reach => {
    const reach = new Reach(keyCount);
    stage.keyLines.forEach((line, key) =>
      reach.add(line, { carriers: [], table: variableTable(key, keyCount) }),
    );
    for (const line of stage.carriers)
      reach.add(line, { carriers: [line], table: additions.get(line) ?? 0n });
    return reach;
  };
  const ops = tableOps(2 ** keyCount);
  const sparser = (table: bigint): bigint =>
    bestOf([table, ops.not(table)], (each) => [setBits(each).length]);

  const untouched = reachSoFar();
  for (const output of stage.outputs) {
    const [carrier] = output.carriers;
    if (output.carriers.length === 1 && !additions.has(carrier))
      additions.set(carrier, untouched.has(output) ? 0n : sparser(output.table));
  }
  const reach = reachSoFar();
  for (const output of stage.outputs) {
    if (reach.has(output)) continue;
    const table = sparser(
      output.carriers.reduce((rest, line) => rest ^ (additions.get(line) ?? 0n), output.table),
    );
    additions.set(sheet.lineCount, table);
    reach.add(sheet.lineCount++, { carriers: [], table });
  }
  return { additions, reach };
}

/**
 * Decodes the low and the high keys to one-hot lines, and adds each function of the keys to its line as products of
 * the two. Outputs that follow from others, such as parity bits, are then made by XORs. Undefined if that is too large.
 */
export function planByDecoder(stage: KeyStage, lowKeys: number, random: Random): Plan | undefined {
  const sheet = { lineCount: stage.lineCount, gates: [...stage.gates] };
  const { additions, reach } = chooseAdditions(stage, sheet);
  const sums = stage.outputs.map((output) => reach.sumFor(output));
  if (!isTractable(sums, sheet.lineCount)) return undefined;

  const products = [...additions].flatMap(([target, table]) =>
    productsOf(table, lowKeys).map((tables) => ({ target, tables })),
  );
  const [lowDecoder, highDecoder] = [stage.keyLines.slice(0, lowKeys), stage.keyLines.slice(lowKeys)].map(
    (keyLines, side) =>
      new Decoder(
        sheet,
        keyLines,
        products.map(({ tables }) => tables[side]),
      ),
  );
  for (const { target, tables } of products) {
    const [low, high] = tables;
    if (highDecoder.isAlways(high)) lowDecoder.addTo(target, low);
    else if (lowDecoder.isAlways(low)) highDecoder.addTo(target, high);
    else sheet.gates.push(toffoliGate([lowDecoder.lineFor(low), highDecoder.lineFor(high)], target));
  }
  const last = attemptLinear(sums, sheet.lineCount, "lightest", random);
  return { ...last, gates: sheet.gates.concat(last.gates) };
}

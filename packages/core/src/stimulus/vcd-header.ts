import { InputError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { excerpt } from "../text/decode.ts";
import { blockLines } from "../text/stream.ts";

/** A VCD file's words, one at a time. */
export class VcdWords {
  /** The line of the latest word. */
  line = 0;
  private readonly blocks: Iterator<Uint8Array>;
  private lines: readonly string[] = [];
  private nextLine = 0;
  private words: readonly string[] = [];
  private nextWord = 0;

  constructor(
    readonly file: string,
    blocks: Iterable<Uint8Array>,
  ) {
    this.blocks = blocks[Symbol.iterator]();
  }

  /** Undefined at the end of the file. */
  next(): string | undefined {
    while (this.nextWord === this.words.length) {
      while (this.nextLine === this.lines.length) {
        const block = this.blocks.next();
        if (block.done) return undefined;
        [this.lines, this.nextLine] = [blockLines(block.value), 0];
      }
      this.line++;
      this.words = this.lines[this.nextLine++].match(/\S+/g) ?? [];
      this.nextWord = 0;
    }
    return this.words[this.nextWord++];
  }

  /** The words up to the `$end` that closes `keyword`. The first `literal` of them may be `$end` themselves. */
  section(keyword: string, literal = 0): string[] {
    const words: string[] = [];
    for (let word = this.next(); word !== "$end" || words.length < literal; word = this.next()) {
      if (word === undefined) throw this.error(`${excerpt(keyword)} has no $end. Is the file cut short?`);
      words.push(word);
    }
    return words;
  }

  error(message: string): InputError {
    return new InputError(message, { file: this.file, line: Math.max(1, this.line) });
  }
}

export interface VcdVariable {
  readonly type: string;
  readonly code: string;
  readonly width: number;
  /** Without an escape or indices. */
  readonly name: string;
  /** `[left, right]`, equal for one bit of a bus. */
  readonly range?: readonly [number, number];
}

export interface VcdScope {
  readonly path: string;
  readonly depth: number;
  readonly variables: VcdVariable[];
}

export interface VcdHeader {
  /** Femtoseconds in one unit of time, if the file says. */
  readonly unit: number | undefined;
  readonly scopes: readonly VcdScope[];
}

const UNITS = ["fs", "ps", "ns", "us", "ms", "s"];

function parseTimescale(words: VcdWords): number {
  const text = words.section("$timescale").join("");
  const [, count, unit] = /^(\d+(?:\.\d*)?)([munpf]?s)$/.exec(text.toLowerCase()) ?? [];
  const femtoseconds = Number(`${count}e${3 * UNITS.indexOf(unit)}`);
  if (Number.isInteger(femtoseconds) && femtoseconds > 0) return femtoseconds;
  throw words.error(`"${excerpt(text)}" is not a timescale. Write one like 1ps, of 1 fs or more.`);
}

function parseVariable(words: VcdWords): VcdVariable {
  const [type, size, code, reference, ...more] = words.section("$var", 3);
  const width = Number(size);
  if (reference === undefined || !Number.isInteger(width) || width < 0 || width > LIMITS.busWidth) {
    throw words.error(
      `This is not a variable. It should read like "$var wire 4 ! a [3:0] $end", with at most ${LIMITS.busWidth} bits.`,
    );
  }
  const full = [reference.replace(/^\\/, ""), ...more].join("");
  const indices = /\[(-?\d+)(?::(-?\d+))?\]$/.exec(full);
  const range = indices ? ([Number(indices[1]), Number(indices[2] ?? indices[1])] as const) : undefined;
  if (!indices || !range || Math.abs(range[0] - range[1]) + 1 !== width)
    return { type, code, width, name: full };
  return { type, code, width, name: full.slice(0, indices.index), range };
}

/** Reads up to `$enddefinitions`. Throws an InputError if the declarations are malformed. */
export function readVcdHeader(words: VcdWords): VcdHeader {
  const root: VcdScope = { path: "", depth: 0, variables: [] };
  // Icarus opens a scope again for each $dumpvars call.
  const scopes = new Map([["", root]]);
  const open = [root];
  let unit: number | undefined;
  for (let word = words.next(); word !== "$enddefinitions"; word = words.next()) {
    const scope = open[open.length - 1];
    if (word === undefined) throw words.error("The file ends before $enddefinitions. Is it cut short?");
    if (!word.startsWith("$"))
      throw words.error(`"${excerpt(word)}" is not a VCD declaration, such as $var.`);
    if (word === "$timescale") unit = parseTimescale(words);
    else if (word === "$var") scope.variables.push(parseVariable(words));
    else if (word === "$scope") {
      if (open.length > LIMITS.hierarchyDepth)
        throw words.error(`Scopes nest past the limit of ${LIMITS.hierarchyDepth}.`);
      const name = (words.section(word).at(-1) ?? "").replace(/^\\/, "");
      const path = scope === root ? name : `${scope.path}.${name}`;
      const inner = scopes.get(path) ?? { path, depth: open.length, variables: [] };
      scopes.set(path, inner);
      open.push(inner);
    } else {
      words.section(word);
      if (word === "$upscope" && scope !== root) open.pop();
    }
  }
  words.section("$enddefinitions");
  return { unit, scopes: [...scopes.values()] };
}

import { gateCell } from "../logic/gates.ts";
import type { Design } from "../netlist/design.ts";
import { formatCount, InputError } from "../support/errors.ts";
import { checkLimit, LIMITS } from "../support/limits.ts";
import type { ReadOptions } from "./format.ts";
import { ScalarDraft } from "./scalar-draft.ts";
import { type NetlistSource, openSource, quoted, stemOf } from "./source.ts";
import { constantTerm, type Term, termOps } from "./terms.ts";

const NEWLINE = 10;

/** A line's literals. A variable is literal `2 * variable`, its inverse the next, and variable 0 is false. */
interface Entry {
  readonly literals: readonly number[];
  /** 0 in a binary file. */
  readonly line: number;
}

interface Graph {
  /** `[own]`, `[own, next, start?]`, `[literal]` and `[own, left, right]`. */
  readonly inputs: readonly Entry[];
  readonly latches: readonly Entry[];
  readonly outputs: readonly Entry[];
  readonly ands: readonly Entry[];
  /** The names of `i0`, `l0`, `o0` and so on. */
  readonly symbols: ReadonlyMap<string, string>;
  /** The outputs before those that are bad-state properties. */
  readonly plainOutputs: number;
}

/** Reads the sections of an AIGER 1.9 file, ASCII or binary. */
class AigerScanner {
  private at = 0;
  private line = 0;
  private maxLiteral = Infinity;
  private readonly decoder = new TextDecoder();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly isBinary: boolean,
    private readonly file: string | undefined,
  ) {}

  read(): Graph {
    const { inputCount, latchCount, plainOutputs, badCount, andCount } = this.header();
    const section = (count: number, entry: (i: number) => number[]): Entry[] =>
      Array.from({ length: count }, (_, i) => ({ literals: entry(i), line: this.isBinary ? 0 : this.line }));
    // A binary file leaves out each entry's own literal, since they count up from 2.
    const inputs = section(inputCount, (i) =>
      this.isBinary ? [2 * (i + 1)] : this.literals("an input", 1, 1),
    );
    const latches = section(latchCount, (i) =>
      this.isBinary
        ? [2 * (inputCount + i + 1), ...this.literals("a latch", 1, 2)]
        : this.literals("a latch", 2, 3),
    );
    const outputs = section(plainOutputs + badCount, () => this.literals("an output", 1, 1));
    const ands = section(andCount, (i) =>
      this.isBinary
        ? this.packedAnd(2 * (inputCount + latchCount + i + 1))
        : this.literals("an AND gate", 3, 3),
    );
    return { inputs, latches, outputs, ands, symbols: this.symbols(), plainOutputs };
  }

  private fail(message: string): never {
    throw new InputError(message, { file: this.file, line: this.isBinary ? undefined : this.line });
  }

  private nextLine(): string | undefined {
    const { bytes, at } = this;
    this.line++;
    if (at >= bytes.length) return undefined;
    const end = bytes.indexOf(NEWLINE, at);
    this.at = end < 0 ? bytes.length : end + 1;
    return this.decoder.decode(bytes.subarray(at, this.at)).trim();
  }

  private header(): Record<"inputCount" | "latchCount" | "plainOutputs" | "badCount" | "andCount", number> {
    const text = this.nextLine() ?? "";
    if (!/^a[ai]g(?:\s+\d+){5,9}$/.test(text))
      this.fail(`Expected an AIGER header such as "aag 3 2 0 1 1", but found ${quoted(text)}.`);
    const [variables, inputCount, latchCount, plainOutputs, andCount, badCount = 0, ...others] = text
      .split(/\s+/)
      .slice(1)
      .map(Number);
    if (others.some((count) => count > 0))
      this.fail("Constraints, justice and fairness are not simulated. Write the file without them.");
    const [subject, place] = [`The AIGER header ${quoted(text)}`, { file: this.file, line: 1 }];
    checkLimit("nets", variables, subject, place);
    checkLimit("instances", andCount + latchCount, subject, place);
    if (inputCount > LIMITS.busWidth)
      this.fail(`${subject} has more inputs than the limit of ${formatCount(LIMITS.busWidth)}.`);
    const defined = inputCount + latchCount + andCount;
    if (this.isBinary ? defined !== variables : defined > variables) {
      this.fail(`${subject} has ${variables} variables, but ${defined} inputs, latches and gates.`);
    }
    // Every entry but a binary file's inputs takes two bytes or more.
    if (2 * (defined - (this.isBinary ? inputCount : 0) + plainOutputs + badCount) > this.bytes.length) {
      this.fail(`${subject} promises more than the file holds. Is the file cut short?`);
    }
    this.maxLiteral = 2 * variables + 1;
    return { inputCount, latchCount, plainOutputs, badCount, andCount };
  }

  private literals(what: string, least: number, most: number): number[] {
    const text = this.nextLine() ?? this.fail(`The file ends where ${what} should be. Is it cut short?`);
    const words = text.split(/\s+/);
    if (words.length < least || words.length > most || !words.every((word) => /^\d+$/.test(word))) {
      this.fail(`Expected ${what}, which is ${least} numbers, but found ${quoted(text)}.`);
    }
    const literals = words.map(Number);
    if (literals.some((literal) => literal > this.maxLiteral))
      this.fail(`${quoted(text)} goes past the header's last literal, ${this.maxLiteral}.`);
    return literals;
  }

  /** Each operand is stored as its distance below the literal before it, seven bits a byte. */
  private packedAnd(own: number): number[] {
    const left = own - this.distance();
    const right = left - this.distance();
    if (left === own || !(right >= 0))
      this.fail(`The AND gate with literal ${own} is damaged. Write the file again.`);
    return [own, left, right];
  }

  private distance(): number {
    for (let value = 0, weight = 1; ; weight *= 128) {
      if (this.at >= this.bytes.length) this.fail("The file ends among its AND gates. Is it cut short?");
      const byte = this.bytes[this.at++];
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
  }

  private symbols(): Map<string, string> {
    const symbols = new Map<string, string>();
    for (let text; (text = this.nextLine()) !== undefined && !/^c(?!\d)/.test(text);) {
      const symbol = /^([ilob]\d+)\s+(\S.*)$/.exec(text);
      if (symbol) symbols.set(symbol[1], symbol[2]);
      else if (text !== "")
        this.fail(`Expected a symbol such as "i0 name", or "c", but found ${quoted(text)}.`);
    }
    return symbols;
  }
}

function build({ inputs, latches, outputs, ands, symbols, plainOutputs }: Graph, draft: ScalarDraft): void {
  const nets = new Map<number, number>();
  const nameOf = (key: string): string => symbols.get(key) ?? key;
  const each = (entries: readonly Entry[], work: (literals: readonly number[], i: number) => void): void =>
    entries.forEach(({ literals, line }, i) => draft.atLine(line, () => work(literals, i)));
  const define = (own: number, net: number): void => {
    if (own < 2 || own % 2 === 1 || nets.has(own))
      throw new InputError(`Literal ${own} is odd, constant or already defined.`);
    nets.set(own, net);
  };
  const termOf = (literal: number): Term => {
    if (literal < 2) return constantTerm(literal);
    const net = nets.get(literal & ~1);
    if (net === undefined)
      throw new InputError(`Literal ${literal} is used, but no input, latch or gate defines it.`);
    return literal % 2 === 1 ? termOps.not(net) : net;
  };
  const netOf = (literal: number): number => draft.netOf(termOf(literal));

  each(inputs, ([own], i) => {
    draft.addInput(nameOf(`i${i}`));
    define(own, draft.named(nameOf(`i${i}`)));
  });
  // A latch's symbol names only the register, since an output that has the same name may be another signal.
  each([...latches, ...ands], ([own]) => define(own, draft.net()));
  each(latches, ([own, next, start = 0], i) => {
    if (start > 1 && start !== own)
      throw new InputError(`A latch starts at 0, 1 or its own literal, not at ${start}.`);
    const options = { name: nameOf(`l${i}`), params: start === own ? undefined : { init: start } };
    draft.register(netOf(own), { data: termOf(next), clock: draft.impliedClock() }, options);
  });
  const and = gateCell("and", 2);
  each(ands, ([own, left, right]) => draft.add(and, [netOf(left), netOf(right), netOf(own)]));
  each(outputs, ([literal], i) =>
    draft.addOutput(nameOf(i < plainOutputs ? `o${i}` : `b${i - plainOutputs}`), termOf(literal)),
  );
}

/** Reads ASCII or binary AIGER, and checks the design. Latches get the input `clk`. Throws an InputError. */
export function readAiger(source: NetlistSource, { warn }: Partial<ReadOptions> = {}): Design {
  const isBinary =
    typeof source !== "string" && new TextDecoder().decode(source.bytes.subarray(0, 4)) === "aig ";
  const file = typeof source === "string" ? undefined : source.name;
  const bytes = isBinary ? source.bytes : new TextEncoder().encode(openSource(source).text);
  const draft = new ScalarDraft(stemOf(file), file, warn);
  build(new AigerScanner(bytes, isBinary, file).read(), draft);
  return draft.finishChecked();
}

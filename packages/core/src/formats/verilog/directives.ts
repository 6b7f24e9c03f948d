import type { Time } from "../../kernel/time.ts";
import { didYouMean, formatCount, InputError } from "../../support/errors.ts";
import { quoted } from "../source.ts";

export interface Timescale {
  readonly unit: Time;
  readonly precision: Time;
}

/** What the directives so far mean for a module that starts at `from`, or later. */
export interface Settings {
  readonly from: number;
  readonly timescale?: Timescale;
  readonly forbidsImplicitNets?: boolean;
}

const MAX_MACRO_DEPTH = 100;
/** Characters that macros may expand to, beyond ten times the file's own. */
const MACRO_ALLOWANCE = 1_000_000;

const PREPROCESS = "Expand the file first: iverilog -E -o expanded.v FILE.v";
const TIME_UNITS = ["fs", "ps", "ns", "us", "ms", "s"];
const TIMESCALE = /\s*(10{0,2})\s*([fpnum]?s)\s*\/\s*(10{0,2})\s*([fpnum]?s)\b/y;
const WORD = /[ \t]*([A-Za-z_][\w$]*)/y;
const REST_OF_LINE = /[^\n]*/y;
/** Up to a line end that has no backslash before it and is not inside a block comment. */
const MACRO_BODY_PART = /[^\n\\/]+|\\\n?|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|\//y;

const WITHOUT_EFFECT =
  /^(?:(?:end)?celldefine|(?:no)?(?:suppress_faults|unconnected_drive)|(?:en|dis)able_portfaults|delay_mode_(?:path|distributed)|end_keywords)$/;
const LINES_WITHOUT_EFFECT = /^(?:line|pragma|begin_keywords|default_decay_time|default_trireg_strength)$/;

/** Text that a directive reads its arguments from. */
export interface Scanner {
  /** Consumes what a sticky pattern matches here, if it does. */
  take(pattern: RegExp): RegExpExecArray | null;
}

/** The state of Verilog's preprocessor. Its errors are given their line by the lexer. */
export class Directives {
  readonly settings: Settings[] = [{ from: 0 }];
  /** A macro that takes arguments has no body here. */
  private readonly macros = new Map<string, string | undefined>();
  /** For each open `ifdef`: whether its text is being read, is still to be chosen, or is over. */
  private readonly conditions: ("reading" | "seeking" | "over")[] = [];
  private allowance: number;

  constructor(fileLength: number) {
    this.allowance = MACRO_ALLOWANCE + 10 * fileLength;
  }

  get isSkipping(): boolean {
    return (this.conditions.at(-1) ?? "reading") !== "reading";
  }

  /** Obeys the directive `name`, met before token `position`. Returns false if it is none, and so a macro. */
  obey(name: string, scanner: Scanner, position: number): boolean {
    if (/^(?:ifn?def|elsif|else|endif)$/.test(name)) this.branch(name, scanner);
    else if (this.isSkipping || WITHOUT_EFFECT.test(name)) return true;
    else if (LINES_WITHOUT_EFFECT.test(name)) scanner.take(REST_OF_LINE);
    else if (name === "define") this.define(scanner);
    else if (name === "undef") this.macros.delete(wordAfter(name, scanner));
    else if (name === "resetall") this.settings.push({ from: position });
    else if (name === "timescale") this.change({ from: position, timescale: readTimescale(scanner) });
    else if (name === "default_nettype")
      this.change({ from: position, forbidsImplicitNets: wordAfter(name, scanner) === "none" });
    else if (name === "include")
      throw new InputError(
        `\`include${scanner.take(REST_OF_LINE)?.[0].trimEnd()} is not followed. ${PREPROCESS}`,
      );
    else return false;
    return true;
  }

  /** The text of a macro that is used inside the macros `outer`. */
  expand(name: string, outer: readonly string[]): string {
    if (!this.macros.has(name)) {
      throw new InputError(`The macro \`${name} is not defined.${didYouMean(name, this.macros.keys())}`);
    }
    const body = this.macros.get(name);
    if (body === undefined) throw new InputError(`The macro \`${name} takes arguments. ${PREPROCESS}`);
    if (outer.includes(name)) throw new InputError(`The macro \`${name} contains itself. End the recursion.`);
    this.allowance -= body.length + 1;
    if (this.allowance >= 0 && outer.length < MAX_MACRO_DEPTH) return body;
    throw new InputError(
      `The macro \`${outer[0] ?? name} expands too far. The limits are ${MAX_MACRO_DEPTH} levels, ` +
        `and ${formatCount(MACRO_ALLOWANCE)} characters more than ten times the file.`,
    );
  }

  finish(): void {
    if (this.conditions.length > 0) throw new InputError("An `ifdef has no `endif. Is the file cut short?");
  }

  private change(settings: Settings): void {
    this.settings.push({ ...this.settings.at(-1), ...settings });
  }

  private define(scanner: Scanner): void {
    const name = wordAfter("define", scanner);
    let body = "";
    for (let part; (part = scanner.take(MACRO_BODY_PART));) body += part[0] === "\\\n" ? " " : part[0];
    this.macros.set(name, body.startsWith("(") ? undefined : body);
  }

  private branch(name: string, scanner: Scanner): void {
    const before = name.startsWith("if") ? (this.isSkipping ? "over" : "seeking") : this.conditions.pop();
    if (before === undefined) throw new InputError(`\`${name} has no \`ifdef before it.`);
    if (name === "endif") return;
    const holds = name === "else" || this.macros.has(wordAfter(name, scanner)) !== (name === "ifndef");
    this.conditions.push(before !== "seeking" ? "over" : holds ? "reading" : "seeking");
  }
}

function wordAfter(directive: string, scanner: Scanner): string {
  const match = scanner.take(WORD);
  if (match) return match[1];
  throw new InputError(`\`${directive} needs a name after it.`);
}

function readTimescale(scanner: Scanner): Timescale {
  const match = scanner.take(TIMESCALE);
  if (!match) {
    const found = quoted(scanner.take(REST_OF_LINE)?.[0].trim() ?? "");
    throw new InputError(`${found} is no timescale. Write it like \`timescale 1ns/1ps.`);
  }
  const [unit, precision] = [1, 3].map((at) => Number(match[at]) * 1000 ** TIME_UNITS.indexOf(match[at + 1]));
  if (precision <= unit) return { unit, precision };
  throw new InputError(`The timescale ${match[0].trim()} has a precision coarser than its unit. Swap them.`);
}

import { InputError } from "../../support/errors.ts";
import { quoted } from "../source.ts";
import { END, NAME } from "./symbols.ts";
import type { Tokens } from "./tokens.ts";

/** Says that `what` needs synthesis, and how to get it. */
export function behaviouralMessage(what: string, file = "FILE.v"): string {
  return (
    `${what} is behavioural Verilog, beyond the gates, assignments and simple registers that Tickwave reads. ` +
    `Convert it with: yosys -p "synth -auto-top; write_verilog netlist.v" ${file}`
  );
}

/** A reading position among a file's tokens. Its errors are InputErrors with the line. */
export class Cursor {
  constructor(
    readonly tokens: Tokens,
    public position: number,
  ) {}

  /** The tag of the next token, or of a later one. */
  peek(ahead = 0): string {
    const { tags, symbols } = this.tokens;
    return tags[symbols[this.position + ahead]];
  }

  /** Consumes a token, and returns its text. */
  take(): string {
    const { texts, symbols } = this.tokens;
    return texts[symbols[this.position++]];
  }

  /** The symbol of the token that was consumed last. */
  lastSymbol(): number {
    return this.tokens.symbols[this.position - 1];
  }

  accept(tag: string): boolean {
    const { tags, symbols } = this.tokens;
    if (tags[symbols[this.position]] !== tag) return false;
    this.position++;
    return true;
  }

  expect(tag: string): void {
    if (!this.accept(tag)) this.expected(`"${tag}"`);
  }

  name(): string {
    return this.peek() === NAME ? this.take() : this.expected(NAME);
  }

  /** Reads items with commas between them, and then `closer`. */
  list<T>(closer: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    this.endList(closer);
    return items;
  }

  endList(closer: string): void {
    if (!this.accept(closer)) this.expected(`"," or "${closer}"`);
  }

  /** Moves past the next `tag` in this module. */
  skipPast(tag: string): void {
    while (!this.accept(tag)) {
      if (this.peek() === END || this.peek() === "endmodule") this.expected(`"${tag}"`);
      this.position++;
    }
  }

  expected(wanted: string): never {
    const found = this.peek() === END ? END : quoted(this.tokens.textAt(this.position));
    return this.fail(`Expected ${wanted}, but found ${found}.`);
  }

  fail(message: string, position = this.position): never {
    throw new InputError(message, this.tokens.placeOf(position));
  }

  refuse(what: string, position = this.position): never {
    return this.fail(behaviouralMessage(what, this.tokens.file), position);
  }
}

import { grown } from "../../support/arrays.ts";
import { formatCount, InputError, type Place } from "../../support/errors.ts";
import { KEYWORDS } from "./keywords.ts";

// The tags of the tokens whose text varies. A keyword or an operator is its own tag.
export const NAME = "a name";
export const NUMBER = "a number";
export const BASED_DIGITS = "a based number";
export const STRING = "a string";
export const SYSTEM_NAME = "a system task";
export const END = "the end of the file";

/** Just under what a Map can hold. */
const MAX_SYMBOLS = 16_000_000;

/** Symbols 1 to 127 are the single characters, by their codes. Symbol 0 is the end. */
const CHARACTER_SYMBOLS = 128;

/**
 * A whole file as one integer a token: the number of its symbol, which equal tokens share.
 * Loading is much of a short run, and a netlist may have twenty million tokens, so no token is an object,
 * and modules are built straight from these numbers with no syntax tree between.
 */
export class Tokens {
  symbols: Int32Array;
  count = 0;
  /** By symbol. The text of an escaped name has no backslash. */
  readonly tags: string[] = [END];
  readonly texts: string[] = [""];
  /** By line, from 0: the position of the first token on or after it. */
  readonly lineStarts: number[] = [0];
  /** The text inside `(* *)`, by the position of the token after it. */
  readonly attributes = new Map<number, string>();
  private readonly bySpelling = new Map<string, number>();

  constructor(
    readonly file: string | undefined,
    expectedCount: number,
  ) {
    this.symbols = new Int32Array(expectedCount + 16);
    for (let code = 1; code < CHARACTER_SYMBOLS; code++)
      this.tags[code] = this.texts[code] = String.fromCharCode(code);
    for (const keyword of KEYWORDS) this.intern(keyword, keyword);
  }

  push(symbol: number): void {
    // Spare zeros stay at the end, so that looking ahead finds END.
    if (this.count + 8 > this.symbols.length) this.symbols = grown(this.symbols);
    this.symbols[this.count++] = symbol;
  }

  /** The symbol that is spelt so, made with `tag` and `text` if it is new. */
  intern(spelling: string, tag: string, text = spelling): number {
    let symbol = this.bySpelling.get(spelling);
    if (symbol === undefined) {
      symbol = this.tags.push(tag) - 1;
      if (symbol > MAX_SYMBOLS) {
        const message = `The file has over ${formatCount(MAX_SYMBOLS)} different names. Simulate it in parts.`;
        throw new InputError(message, { file: this.file });
      }
      this.texts.push(text);
      this.bySpelling.set(spelling, symbol);
    }
    return symbol;
  }

  tagAt(position: number): string {
    return this.tags[this.symbols[position]];
  }

  textAt(position: number): string {
    return this.texts[this.symbols[position]];
  }

  placeOf(position: number): Place {
    const token = Math.max(0, Math.min(position, this.count - 1));
    return { file: this.file, line: this.lineStarts.findLastIndex((start) => start <= token) + 1 };
  }
}

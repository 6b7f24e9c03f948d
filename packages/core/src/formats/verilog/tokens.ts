import { grown } from "../../support/arrays.ts";
import type { Place } from "../../support/errors.ts";
import { IntList } from "../int-list.ts";
import { SymbolTable } from "./symbols.ts";

/** Spare zeros stay after the last token, so that looking ahead finds the end. */
const LOOK_AHEAD = 8;

/** The line of the token at `position`. */
export function lineOfToken(lineStarts: IntList, position: number): number {
  return lineStarts.view().findLastIndex((start) => start <= position) + 2;
}

/**
 * A whole file as one integer a token: the number of its symbol, which equal tokens share.
 * Loading is much of a short run, and a netlist may have twenty million tokens, so no token is an object,
 * and modules are built straight from these numbers with no syntax tree between.
 */
export class Tokens extends SymbolTable {
  symbols: Int32Array;
  count = 0;
  /** For each line after the first: the position of the first token on or after it. */
  readonly lineStarts = new IntList();
  /** The text inside `(* *)`, by the position of the token after it. */
  readonly attributes = new Map<number, string>();

  constructor(
    readonly file: string | undefined,
    expectedCount: number,
  ) {
    super();
    this.symbols = new Int32Array(expectedCount + LOOK_AHEAD);
  }

  push(symbol: number): void {
    if (this.count + LOOK_AHEAD >= this.symbols.length) this.symbols = grown(this.symbols);
    this.symbols[this.count++] = symbol;
  }

  tagAt(position: number): string {
    return this.tags[this.symbols[position]];
  }

  textAt(position: number): string {
    return this.texts[this.symbols[position]];
  }

  placeOf(position: number): Place {
    return {
      file: this.file,
      line: lineOfToken(this.lineStarts, Math.max(0, Math.min(position, this.count - 1))),
    };
  }
}

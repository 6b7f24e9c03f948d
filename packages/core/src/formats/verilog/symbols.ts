import { KEYWORDS } from "./keywords.ts";

// The tags of the symbols whose text varies. A keyword or an operator is its own tag.
export const NAME = "a name";
export const NUMBER = "a number";
export const BASED_DIGITS = "a based number";
export const STRING = "a string";
export const SYSTEM_NAME = "a system task";
export const END = "the end of the file";

/** Asks for the keyword that has some text, if there is one, and else for a name. */
export const WORD = "a word";

/** Symbol 0 is the end, and the rest of these are the single characters, by their codes. */
const CHARACTER_SYMBOLS = 128;

export const EMPTY_HASH = 0x811c9dc5 | 0;

/** One step of the FNV-1a hash. */
export function hashWith(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

/**
 * Numbers the distinct tokens of a file. A Map would need a new string for every token that it is asked about;
 * this table looks at the file's text in place, which makes a large netlist load several times faster.
 */
export class SymbolTable {
  /** By symbol. The text of an escaped name has no backslash. */
  readonly tags: string[] = [END];
  readonly texts: string[] = [""];
  /** Open-addressed pairs of a hash and its symbol. Symbol 0 marks a free pair. */
  private pairs = new Int32Array(4096);

  constructor() {
    for (let code = 1; code < CHARACTER_SYMBOLS; code++)
      this.tags[code] = this.texts[code] = String.fromCharCode(code);
    for (const keyword of KEYWORDS) this.symbolOf(keyword, keyword);
  }

  /** The symbol that has this text and tag, which is made if it is new. */
  symbolOf(text: string, tag: string): number {
    let hash = EMPTY_HASH;
    for (let at = 0; at < text.length; at++) hash = hashWith(hash, text.charCodeAt(at));
    return this.symbolAt(text, 0, text.length, hash, tag);
  }

  /** As `symbolOf`, for a part of `source` whose hash is known. */
  symbolAt(source: string, start: number, end: number, hash: number, tag: string): number {
    const { pairs, tags, texts } = this;
    let place = firstPlace(hash, pairs);
    for (let symbol; (symbol = pairs[place + 1]) !== 0; place = (place + 2) & (pairs.length - 1)) {
      if (pairs[place] !== hash || texts[symbol].length !== end - start) continue;
      const text = texts[symbol];
      let at = start;
      while (at < end && source.charCodeAt(at) === text.charCodeAt(at - start)) at++;
      // A keyword is always met before an escaped name with the same text, since it was there first.
      if (at === end && (tag === WORD || tags[symbol] === tag)) return symbol;
    }
    const symbol = texts.push(source.slice(start, end)) - 1;
    tags.push(tag === WORD ? NAME : tag);
    pairs[place] = hash;
    pairs[place + 1] = symbol;
    if (3 * symbol > pairs.length) this.grow();
    return symbol;
  }

  private grow(): void {
    const old = this.pairs;
    const pairs = (this.pairs = new Int32Array(2 * old.length));
    // Starting at a free pair keeps each run of colliding symbols in its order.
    let start = 0;
    while (old[start + 1] !== 0) start += 2;
    for (let i = 0; i < old.length; i += 2) {
      const from = (start + i) & (old.length - 1);
      if (old[from + 1] === 0) continue;
      let place = firstPlace(old[from], pairs);
      while (pairs[place + 1] !== 0) place = (place + 2) & (pairs.length - 1);
      pairs[place] = old[from];
      pairs[place + 1] = old[from + 1];
    }
  }
}

function firstPlace(hash: number, pairs: Int32Array): number {
  return ((hash ^ (hash >>> 15)) << 1) & (pairs.length - 1);
}

import { InputError } from "../../support/errors.ts";
import { quoted } from "../source.ts";
import { Directives, type Scanner, type Settings } from "./directives.ts";
import { BASED_DIGITS, EMPTY_HASH, hashWith, NAME, NUMBER, STRING, SYSTEM_NAME, WORD } from "./symbols.ts";
import { Tokens } from "./tokens.ts";

// The classes of characters, by code. Those from LETTER up can continue a name, and 0 is for all others.
const BLANK = 1;
const NEWLINE = 2;
const PUNCTUATION = 3;
const LETTER = 4;
const DIGIT = 5;
const DOLLAR = 6;
const CLASSES = new Uint8Array(2 ** 16);
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
for (const [kind, members] of [
  [BLANK, " \t\r\f\v"],
  [NEWLINE, "\n"],
  [PUNCTUATION, "(),;.[]{}#@?:"],
  [LETTER, `${ALPHABET}${ALPHABET.toUpperCase()}_`],
  [DIGIT, "0123456789"],
  [DOLLAR, "$"],
] as const) {
  for (const character of members) CLASSES[character.charCodeAt(0)] = kind;
}
const [OPEN, STAR, DOT] = [..."(*."].map((character) => character.charCodeAt(0));

const REAL = /\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?(?:[fpnum]?s\b)?/y;
const ESCAPED_NAME = /\\([^ \t\n\r\f]+)/y;
const OPERATOR =
  /<<<|>>>|===|!==|&&&|[<>=!]=|&&|\|\||<<|>>|\*\*|~[&|^]|\^~|[+-]:|[=*]>|[-+*%<>=!~&|^(]|\/(?![/*])/y;
const BLANKS_AND_COMMENTS = /\/\/[^\n]*|\/\*[^]*?\*\/|\s/y;
const DIRECTIVE = /`([A-Za-z_][\w$]*)/y;
const QUOTED = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const ATTRIBUTE_START = /\(\*(?!\s*\))/y;
const ATTRIBUTE_PART = /[^"*]+|\*(?!\))/y;
const ATTRIBUTE_END = /\*\)/y;
const SKIPPED_TEXT = /[^`/"\\]+|\\\S*|[^]/y;
const OTHER_TOKENS = [
  [/'[sS]?(?:[dD]\s*\w+|[bodhBODH]\s*[\w?]+)|'[01xzXZ]/y, BASED_DIGITS],
  [QUOTED, STRING],
  [/\$[\w$]+/y, SYSTEM_NAME],
] as const;

/** Scans a file, or the body of a macro. What netlists are made of has a tight loop; the rest has patterns. */
class Lexer implements Scanner {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly tokens: Tokens,
    private readonly directives: Directives,
    /** The macros that this text is inside, outermost first. */
    private readonly macros: readonly string[] = [],
  ) {}

  run(): void {
    while (this.scanCommon()) this.scanRare();
  }

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (!match) return null;
    this.at = pattern.lastIndex;
    for (let at = match[0].indexOf("\n"); at >= 0; at = match[0].indexOf("\n", at + 1)) this.startLine();
    return match;
  }

  private startLine(): void {
    if (this.macros.length === 0) this.tokens.lineStarts.push(this.tokens.count);
  }

  /** Takes names, whole numbers and punctuation. Returns whether something else is left. */
  private scanCommon(): boolean {
    const { text, tokens } = this;
    const { length } = text;
    let { at } = this;
    while (at < length) {
      const code = text.charCodeAt(at);
      const kind = CLASSES[code];
      if (kind === BLANK) at++;
      else if (kind === PUNCTUATION) {
        if (code === OPEN && text.charCodeAt(at + 1) === STAR) break;
        tokens.push(code);
        at++;
      } else if (kind === LETTER || kind === DIGIT) {
        const end = this.scanWord(at, kind);
        if (end === at) break;
        at = end;
      } else if (kind === NEWLINE) {
        this.startLine();
        at++;
      } else break;
    }
    this.at = at;
    return at < length;
  }

  /** Takes a name or a whole number, and returns its end; or its start, if it is some other number. */
  private scanWord(start: number, firstKind: number): number {
    const { text, tokens } = this;
    let hash = EMPTY_HASH;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      const kind = CLASSES[code];
      if (firstKind === DIGIT && (kind === LETTER || code === DOT)) return start;
      if (kind < LETTER) break;
      hash = hashWith(hash, code);
    }
    tokens.push(tokens.symbolAt(text, start, end, hash, firstKind === DIGIT ? NUMBER : WORD));
    return end;
  }

  private scanRare(): void {
    const { tokens } = this;
    let match;
    if ((match = this.take(ESCAPED_NAME))) {
      tokens.push(tokens.symbolOf(match[1], NAME));
    } else if (this.take(ATTRIBUTE_START)) this.scanAttributes();
    else if ((match = this.take(OPERATOR))) tokens.push(tokens.symbolOf(match[0], match[0]));
    else if ((match = this.take(REAL))) tokens.push(tokens.symbolOf(match[0], NUMBER));
    else if ((match = this.take(DIRECTIVE))) this.scanDirective(match[1]);
    else if (!this.take(BLANKS_AND_COMMENTS)) this.scanOtherToken();
  }

  private scanOtherToken(): void {
    for (const [pattern, tag] of OTHER_TOKENS) {
      const match = this.take(pattern);
      if (match) return this.tokens.push(this.tokens.symbolOf(match[0], tag));
    }
    const character = this.text[this.at];
    if (character === "/") throw new InputError("This comment has no closing */. Is the file cut short?");
    if (character === '"') throw new InputError("This string has no closing quote on its line.");
    throw new InputError(`The character ${quoted(character)} has no meaning here. Is this a Verilog file?`);
  }

  private scanAttributes(): void {
    const { attributes, count } = this.tokens;
    const start = this.at;
    while (this.take(ATTRIBUTE_PART) ?? this.take(QUOTED));
    const text = this.text.slice(start, this.at);
    if (!this.take(ATTRIBUTE_END))
      throw new InputError("An attribute has no closing *). Is the file cut short?");
    // Yosys gives nearly every line a `src` attribute, which is not worth its memory.
    if (/^\s*src\s*=\s*"[^"]*"\s*$/.test(text)) return;
    attributes.set(count, attributes.has(count) ? `${attributes.get(count)},${text}` : text);
  }

  private scanDirective(name: string): void {
    const { tokens, directives, macros } = this;
    if (!directives.obey(name, this, tokens.count)) {
      new Lexer(directives.expand(name, macros), tokens, directives, [...macros, name]).run();
    }
    while (directives.isSkipping && this.at < this.text.length) {
      const match = this.take(DIRECTIVE);
      if (match) directives.obey(match[1], this, tokens.count);
      else if (this.text.startsWith("/*", this.at)) this.scanRare();
      else if (!this.take(BLANKS_AND_COMMENTS) && !this.take(QUOTED)) this.take(SKIPPED_TEXT);
    }
  }
}

/** Preprocesses a file and splits it into tokens. Throws an InputError with the line. */
export function tokenise(text: string, file: string | undefined): { tokens: Tokens; settings: Settings[] } {
  const tokens = new Tokens(file, text.length >> 1);
  const directives = new Directives(text.length);
  try {
    new Lexer(text, tokens, directives).run();
    directives.finish();
  } catch (error) {
    if (!(error instanceof InputError) || error.file !== undefined) throw error;
    throw new InputError(error.message, { file, line: tokens.lineStarts.length + 1 });
  }
  return { tokens, settings: directives.settings };
}

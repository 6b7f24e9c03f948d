import { excerpt, InputError, locating } from "@tickwave/core";

const SKIPPED = /\s+|\/\/.*/y;
const TOKEN = /[\p{L}_][\p{L}\d_]*|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|"[^"\n]*"|->|==|[^]/uy;

/** OpenQASM text, a token at a time. */
export class Tokens {
  /** The next token; empty at the end. */
  next = "";
  /** The line of the token last taken. */
  line = 1;
  private nextLine = 1;
  private nextStart = 0;

  constructor(
    private readonly text: string,
    private readonly file?: string,
  ) {
    this.moveTo(0);
  }

  take(): string {
    const token = this.next;
    this.line = this.nextLine;
    this.moveTo(this.nextStart + token.length);
    return token;
  }

  /** Takes the next token if it is this one. */
  accept(token: string): boolean {
    return this.next === token && this.take() === token;
  }

  /** Takes all of `text` if it comes next, letter for letter. */
  acceptText(text: string): boolean {
    if (!this.text.startsWith(text, this.nextStart)) return false;
    const end = this.nextStart + text.length;
    while (this.nextStart < end) this.take();
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.expected(`"${token}"`);
  }

  name(what: string): string {
    return /^[\p{L}_]/u.test(this.next) ? this.take() : this.expected(what);
  }

  digits(): string {
    return /^\d+$/.test(this.next) ? this.take() : this.expected("a whole number");
  }

  /** One item or more, with commas between. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }

  /** A list in round brackets, which may be empty or left out. */
  bracketedList<Item>(item: () => Item): Item[] {
    if (!this.accept("(") || this.accept(")")) return [];
    const items = this.list(item);
    this.expect(")");
    return items;
  }

  expected(what: string): never {
    return this.refuse(
      `Expected ${what}, but found ${this.next ? `"${excerpt(this.next)}"` : "the end of the file"}.`,
    );
  }

  refuse(message: string): never {
    throw new InputError(message, { file: this.file, line: this.line });
  }

  /** Runs `work`, and gives the present line to any InputError that has no place yet. */
  locating<Result>(work: () => Result): Result {
    return locating({ file: this.file, line: this.line }, work);
  }

  private moveTo(position: number): void {
    const matchAt = (pattern: RegExp): string => {
      pattern.lastIndex = position;
      return pattern.exec(this.text)?.[0] ?? "";
    };
    for (let skipped = matchAt(SKIPPED); skipped; skipped = matchAt(SKIPPED)) {
      for (const character of skipped) if (character === "\n") this.nextLine++;
      position += skipped.length;
    }
    this.nextStart = position;
    this.next = matchAt(TOKEN);
  }
}

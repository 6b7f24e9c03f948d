import { closeSync, existsSync, openSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { fileError } from "./read.ts";
import { writeFully } from "./terminal.ts";

const BUFFER_CHARS = 1 << 16;

/** Gathers small pieces of text into large writes. */
export class BufferedText {
  private text = "";

  constructor(private readonly sink: (text: string) => void) {}

  write(piece: string): void {
    this.text += piece;
    if (this.text.length >= BUFFER_CHARS) this.flush();
  }

  flush(): void {
    const { text } = this;
    this.text = "";
    if (text !== "") this.sink(text);
  }
}

/** A file that appears whole on `commit`, or not at all: until then, what was at its path is untouched. */
export class AtomicFile extends BufferedText {
  private readonly target: string;
  /** The same as `target` for a device or pipe, which cannot be replaced. */
  private readonly temporary: string;
  private readonly descriptor: number;
  private isOpen = true;

  constructor(private readonly path: string) {
    super((text) => this.attempt(() => writeFully(this.descriptor, text)));
    const isSpecial = existsSync(path) && !statSync(path).isFile();
    this.target = existsSync(path) && !isSpecial ? realpathSync(path) : path;
    this.temporary = isSpecial ? path : `${this.target}.${process.pid}.tmp`;
    this.descriptor = this.attempt(() => openSync(this.temporary, "w"));
  }

  commit(): void {
    this.flush();
    if (this.temporary !== this.target) this.attempt(() => renameSync(this.temporary, this.target));
    this.close();
  }

  /** Drops the file unless it was committed. Call it in a `finally`. */
  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    closeSync(this.descriptor);
    if (this.temporary !== this.target) rmSync(this.temporary, { force: true });
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw fileError("write", this.path, error);
    }
  }
}

export function writeAtomically(path: string, content: string | Iterable<string>): void {
  const file = new AtomicFile(path);
  try {
    for (const piece of typeof content === "string" ? [content] : content) file.write(piece);
    file.commit();
  } finally {
    file.close();
  }
}

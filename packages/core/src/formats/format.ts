import type { Design } from "../netlist/design.ts";
import type { CellLibrary } from "../netlist/library.ts";

/** A file's contents, already uncompressed, with its name for messages. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ReadOptions {
  /** The cells that the file may name. */
  readonly library: CellLibrary;
  /** The module to take, where a file has several. */
  readonly top?: string;
  /** Told of what is odd but readable. */
  readonly warn?: (message: string) => void;
}

/** A way to store designs. Both methods may load their code on first use, and throw InputErrors. */
export interface DesignFormat {
  readonly name: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  read?(file: SourceFile, options: ReadOptions): Promise<Design>;
  /** The text in pieces, so that a large design need not fit in one string. */
  write?(design: Design): Promise<Iterable<string>>;
}

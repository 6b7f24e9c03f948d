import { type Port, widthOf } from "../netlist/design.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { InputError, listNames, locating } from "../support/errors.ts";
import type { Vector } from "../technology/protocol.ts";
import { findTableLayout, HEADER_SEARCH_LINES, type TableLayout } from "../text/layout.ts";
import {
  blockLines,
  blockText,
  isLineEnd,
  lineEnd,
  nextLineStart,
  prepend,
  splitHead,
} from "../text/stream.ts";
import { rowCells } from "../text/table.ts";
import { missingInputs, missingInputsError, portFinder, type PortPart } from "./columns.ts";
import { viewOf } from "./fixed-row.ts";
import { fullRow, NOT_PLAIN, type Placement, readPlainRow } from "./plain-rows.ts";
import { isHexOrLevels, parseStimulusValue } from "./values.ts";

type Warn = (message: string) => void;

/** A table of vectors whose header has been read. Its rows are read once, as they are needed. */
export class VectorTable {
  readonly kind = "vectors";
  /** By column; undefined where it names no port. */
  private readonly parts: readonly (PortPart | undefined)[];
  /** By port name and bit: the column that gives it. */
  private readonly columnOf = new Map<string, number[]>();
  private hasWarnedOfHex = false;

  private constructor(
    private readonly file: string,
    private readonly layout: TableLayout,
    private readonly blocks: Iterable<Uint8Array>,
    findPort: (name: string) => PortPart | undefined,
    private readonly warn: Warn,
  ) {
    this.parts = layout.header.map(findPort);
    this.parts.forEach((part, column) => part?.port.direction === "input" && this.claim(part, column));
  }

  static async open(
    file: string,
    blocks: Iterable<Uint8Array>,
    netlist: Netlist,
    warn: Warn,
  ): Promise<VectorTable> {
    const lines: string[] = [];
    const { head, rest } = splitHead(blocks, (block) => {
      for (const line of blockLines(block)) lines.push(line);
      return lines.length >= HEADER_SEARCH_LINES;
    });
    const findPort = portFinder([...netlist.inputs, ...netlist.outputs]);
    const layout = await findTableLayout(file, lines, (name) => findPort(name) !== undefined);
    let start = 0;
    for (let line = 0; line < layout.headerLine; line++) start = nextLineStart(head, lineEnd(head, start));
    return new VectorTable(file, layout, prepend(head.subarray(start), rest), findPort, warn);
  }

  /** Whether every bit of `inputs` has a column. */
  covers(inputs: readonly Port[]): boolean {
    return this.missing(inputs).length === 0;
  }

  /**
   * The vectors for `inputs`, in one reused array. Columns for outputs are passed over.
   * Throws an InputError at once for an input with no column, and for a bad row when it is reached.
   */
  vectors(inputs: readonly Port[]): Iterable<Vector> {
    const { file, parts, layout } = this;
    const startOf = new Map<string, number>();
    inputs.reduce((start, port) => (startOf.set(port.name, start), start + port.nets.length), 0);
    const used = parts.map((part) =>
      part?.port.direction === "input" && startOf.has(part.port.name) ? part : undefined,
    );
    const strangers = layout.header.filter(
      (name, i) => name !== "" && !used[i] && parts[i]?.port.direction !== "output",
    );
    locating({ file, line: layout.headerLine }, () => {
      if (!this.covers(inputs)) throw missingInputsError(this.missing(inputs), strangers, "column");
    });
    if (strangers.length > 0)
      this.warn(`${file}: column ${listNames(strangers)} drives no input, and is passed over.`);
    const placement = {
      starts: Int32Array.from(used, (part) =>
        part ? (startOf.get(part.port.name) ?? 0) + part.firstBit : 0,
      ),
      widths: Int32Array.from(used, (part) => part?.width ?? 0),
      delimiter: layout.delimiter.charCodeAt(0),
    };
    return this.readRows(placement, new Uint8Array(widthOf(inputs)));
  }

  /** Each row takes the quickest of three ways that can read it. */
  private *readRows(placement: Placement, vector: Vector): Generator<Vector, void> {
    const full = fullRow(
      placement,
      this.parts.map((part) => part?.width ?? 0),
    );
    const bits = viewOf(vector);
    let line = this.layout.headerLine;
    let count = 0;
    for (const block of this.blocks) {
      const text = viewOf(block);
      for (let at = 0; at < block.length;) {
        line++;
        let end = at + full.blank.length;
        if (!isLineEnd(block[end]) || !full.read(text, at, bits))
          end = readPlainRow(block, at, placement, vector);
        let isVector = true;
        if (end === NOT_PLAIN) {
          end = lineEnd(block, at);
          isVector = this.readRow(blockText(block.subarray(at, end)), line, placement, vector);
        }
        at = nextLineStart(block, end);
        if (!isVector) continue;
        count++;
        yield vector;
      }
    }
    if (count === 0)
      throw new InputError("There are no vectors below the header.", {
        file: this.file,
        line: this.layout.headerLine,
      });
  }

  /** Reads a row in any form. Returns false if it holds no vector. */
  private readRow(text: string, line: number, { starts, widths }: Placement, vector: Vector): boolean {
    return locating({ file: this.file, line }, () => {
      const cells = rowCells(this.layout, text);
      cells?.forEach((cell, column) => {
        const [part, width] = [this.parts[column], widths[column]];
        if (!part || width === 0) return;
        vector.set(parseStimulusValue(cell, width, part.name), starts[column]);
        if (this.hasWarnedOfHex || !isHexOrLevels(cell, width)) return;
        this.hasWarnedOfHex = true;
        this.warn(
          `${this.file}:${line}: "${cell}" is read as hexadecimal. For the levels 0, x and so on, write 0b${cell}.`,
        );
      });
      return cells !== undefined;
    });
  }

  private missing(inputs: readonly Port[]): string[] {
    return missingInputs(inputs, (port, bit) => this.columnOf.get(port.name)?.[bit] !== undefined);
  }

  private claim({ port, firstBit, width, name }: PortPart, column: number): void {
    const columns = this.columnOf.get(port.name) ?? [];
    this.columnOf.set(port.name, columns);
    for (let bit = firstBit; bit < firstBit + width; bit++) {
      if (columns[bit] !== undefined) {
        const place = { file: this.file, line: this.layout.headerLine };
        throw new InputError(
          `Columns ${columns[bit] + 1} and ${column + 1} both give "${name}". Remove one.`,
          place,
        );
      }
      columns[bit] = column;
    }
  }
}

import { NEUTRAL } from "../../logic/gates.ts";
import type { Cell } from "../../netlist/cell.ts";
import type { CellLibrary } from "../../netlist/library.ts";
import { InputError, listNames, locating } from "../../support/errors.ts";
import type { ReadOptions } from "../format.ts";
import { IntList } from "../int-list.ts";
import { pickModule, stemOf } from "../source.ts";
import { annotationAt, attributeAt } from "./annotations.ts";
import { Cursor } from "./cursor.ts";
import type { Settings } from "./directives.ts";
import { END, NAME } from "./symbols.ts";
import type { Tokens } from "./tokens.ts";

/** Where a module lies. Only the modules that the design uses are read any further. */
export interface Outline {
  readonly name: string;
  /** The position of its `module` or `primitive` keyword. */
  readonly start: number;
  readonly settings: Settings;
  /** The positions of its declarations, which are read first, since a name may be used above its own. */
  readonly declarations: Int32Array;
  /** The names that it seems to instantiate. */
  readonly uses: ReadonlySet<string>;
  /** Every name in its header. */
  readonly headerNames: readonly string[];
}

export const DECLARING_WORDS: ReadonlySet<string> = new Set(
  ["input output inout", "wire tri uwire reg logic integer supply0 supply1", "parameter localparam specparam"]
    .join(" ")
    .split(" "),
);

const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["module", "endmodule"],
  ["macromodule", "endmodule"],
  ["primitive", "endprimitive"],
]);

function outlineModule(cursor: Cursor, settings: Settings): Outline {
  const { tags, texts, symbols } = cursor.tokens;
  const start = cursor.position;
  const closer = CLOSERS.get(cursor.peek()) ?? cursor.expected('"module"');
  cursor.position++;
  const name = cursor.name();
  const headerNames: string[] = [];
  for (; cursor.peek() !== ";" && cursor.peek() !== END; cursor.position++) {
    if (cursor.peek() === NAME) headerNames.push(cursor.tokens.textAt(cursor.position));
  }
  const declarations = new IntList();
  const uses = new Set<string>();
  let at = cursor.position;
  for (let before = "", tag; (tag = tags[symbols[at]]) !== closer; before = tag, at++) {
    if (tag === NAME) {
      const next = tags[symbols[at + 1]];
      if (before === ";" || next === NAME || next === "#") uses.add(texts[symbols[at]]);
    } else if (tag === END || tag === "module") {
      cursor.fail(`Module "${name}" has no ${closer}. Is the file cut short?`, at);
    } else if (tag.length > 1 && !DECLARING_WORDS.has(before)) {
      if (DECLARING_WORDS.has(tag) || tag === "function" || tag === "task") declarations.push(at);
    }
  }
  cursor.position = at + 1;
  if (cursor.accept(":")) cursor.name();
  return { name, start, settings, declarations: declarations.view(), uses, headerNames };
}

/** The modules of a file, by name. */
export function outlineFile(tokens: Tokens, settings: readonly Settings[]): Map<string, Outline> {
  const outlines = new Map<string, Outline>();
  const cursor = new Cursor(tokens, 0);
  for (let current = 0; cursor.peek() !== END;) {
    if (cursor.accept(";")) continue;
    while (current + 1 < settings.length && settings[current + 1].from <= cursor.position) current++;
    const outline = outlineModule(cursor, settings[current]);
    const earlier = outlines.get(outline.name);
    if (earlier) {
      const { line } = tokens.placeOf(earlier.start);
      cursor.fail(`Module "${outline.name}" is already defined at line ${line}. Rename one.`, outline.start);
    }
    outlines.set(outline.name, outline);
  }
  return outlines;
}

/**
 * The library cell that a module name stands for. A module in the file wins, unless it is a model
 * of a technology's cell (it has the cell's name and ports) or a model that our own writer made.
 */
export function cellForModule(
  tokens: Tokens,
  name: string,
  outline: Outline | undefined,
  library: CellLibrary,
): Cell | undefined {
  if (!outline) return library.find(name);
  const modelled = annotationAt(tokens, outline.start)?.cell;
  const cell = library.find(modelled ?? name);
  if (modelled !== undefined) {
    if (cell) return cell;
    const message = `"${name}" is a model of the cell "${modelled}", which is not in the library. Read the file with a library that has it.`;
    throw new InputError(message, tokens.placeOf(outline.start));
  }
  if (!cell || cell.technology === NEUTRAL) return undefined;
  // Any parameters come before the ports.
  const ports = outline.headerNames.slice(-cell.ports.length);
  return cell.ports.every((port, pin) => port.name === ports[pin]) ? cell : undefined;
}

/**
 * The module that no other uses, leaving aside test benches (which have no ports) and models of library cells.
 * Where only a hint tells it from the others, `warn` is told. Throws an InputError if nothing does.
 */
export function chooseTop(
  tokens: Tokens,
  outlines: ReadonlyMap<string, Outline>,
  library: CellLibrary,
  { top: wanted, warn }: Partial<ReadOptions>,
): Outline {
  const place = { file: tokens.file };
  if (wanted !== undefined) return locating(place, () => pickModule(outlines, wanted));
  if (outlines.size === 0)
    throw new InputError("There is no module in this file. Is it a Verilog netlist?", place);
  let candidates = [...outlines.values()];
  const prefer = (test: (outline: Outline) => boolean): void => {
    if (candidates.length > 1 && candidates.some(test)) candidates = candidates.filter(test);
  };
  prefer(({ start }) => attributeAt(tokens, start, "top") !== undefined);
  prefer(
    (outline) =>
      tokens.tagAt(outline.start) !== "primitive" && !cellForModule(tokens, outline.name, outline, library),
  );
  prefer(({ start }) => tokens.tagAt(start + 2) !== ";" && tokens.tagAt(start + 3) !== ")");
  const used = new Set(candidates.flatMap(({ name, uses }) => [...uses].filter((each) => each !== name)));
  // Where every module is used, they contain each other, and reading any one of them reports that.
  if (candidates.every(({ name }) => used.has(name))) return candidates[0];
  prefer(({ name }) => !used.has(name));
  prefer(({ name }) => name === stemOf(tokens.file));
  if (candidates.length === 1) return candidates[0];
  const doubt = `Any of ${listNames(candidates.map(({ name }) => name))} could be the top module.`;
  const tested = new Set([...outlines.values()].flatMap(({ uses }) => [...uses]));
  prefer(({ name }) => tested.has(name));
  prefer(({ name }) => name.toLowerCase() === "top");
  prefer(({ uses }) => [...uses].some((name) => outlines.has(name)));
  if (candidates.length > 1) throw new InputError(`${doubt} Choose one with --top.`, place);
  warn?.(new InputError(`${doubt} "${candidates[0].name}" is taken; --top chooses another.`, place).message);
  return candidates[0];
}

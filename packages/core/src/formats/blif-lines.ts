import { InputError } from "../support/errors.ts";
import { quoted, stemOf } from "./source.ts";

/** A place in the text: its offset, and the number of the line that starts there. */
interface Mark {
  readonly offset: number;
  readonly line: number;
}

/** A line that has words, with any continuations joined on and comments gone. */
export interface Line extends Mark {
  readonly words: readonly string[];
}

/** A line that starts with a dot, with the rows of its cover if it is `.names`. */
export interface Command {
  readonly line: number;
  readonly keyword: string;
  readonly operands: readonly string[];
  readonly rows: Line[];
}

/** Where a model lies. Its commands are read again when it is built, since a million of them are too much to keep. */
export interface Model {
  readonly name: string;
  readonly start: Mark;
  /** The line of an instance of each model or cell that it uses. */
  readonly uses: Map<string, number>;
  isBlackBox: boolean;
  /** Whether it has its `.end`. */
  isClosed: boolean;
}

function* linesFrom(text: string, start: Mark): Generator<Line> {
  let { offset, line } = start;
  while (offset < text.length) {
    const first = { offset, line };
    let content = "";
    for (let continues = true; continues && offset < text.length; line++) {
      const newline = text.indexOf("\n", offset);
      const end = newline < 0 ? text.length : newline;
      const part = text.slice(offset, end).replace(/#.*/, "").trimEnd();
      continues = part.endsWith("\\");
      content += continues ? `${part.slice(0, -1)} ` : part;
      offset = end + 1;
    }
    const words = content.match(/\S+/g);
    if (words) yield { offset: first.offset, line: first.line, words };
  }
}

/** The models of a file, in order. Throws an InputError for a line that is neither a command nor a row of a cover. */
export function findModels(text: string, file: string | undefined): Map<string, Model> {
  const models = new Map<string, Model>();
  let model: Model | undefined;
  let command = "";
  for (const { offset, line, words } of linesFrom(text, { offset: 0, line: 1 })) {
    const [first, second] = words;
    if (first.startsWith(".")) command = first;
    if (first === ".model" || (models.size === 0 && command !== "")) {
      const name = first === ".model" && words.length > 1 ? second : stemOf(file);
      if (models.has(name))
        throw new InputError(`Model "${name}" is defined twice. Rename one.`, { file, line });
      models.set(
        name,
        (model = { name, start: { offset, line }, uses: new Map(), isBlackBox: false, isClosed: false }),
      );
    }
    if (!model || model.isClosed || (first !== command && command !== ".names")) {
      const wanted = model?.isClosed === false ? "a command such as .names" : ".model";
      throw new InputError(`Expected ${wanted}, but found ${quoted(words.join(" "))}.`, { file, line });
    }
    if (first === ".subckt") model.uses.set(second, line);
    model.isBlackBox ||= first === ".blackbox";
    model.isClosed = first === ".end";
  }
  if (models.size === 0) throw new InputError("There is no .model in this file. Is it BLIF?", { file });
  return models;
}

/** A model's commands, up to any `.exdc` network: which inputs never occur matters only to an optimiser. */
export function* commandsOf(text: string, { start }: Model): Generator<Command> {
  let command: Command | undefined;
  for (const each of linesFrom(text, start)) {
    const [keyword] = each.words;
    if (keyword === ".model" && each.offset === start.offset) continue;
    if (keyword === ".model" || keyword === ".end" || keyword === ".exdc") break;
    if (keyword.startsWith(".")) {
      if (command) yield command;
      command = { line: each.line, keyword, operands: each.words.slice(1), rows: [] };
    } else command?.rows.push(each);
  }
  if (command) yield command;
}

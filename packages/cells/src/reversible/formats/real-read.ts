import { didYouMean, excerpt, InputError, locating, type Place } from "@tickwave/core";
import {
  checkGate,
  type LinePort,
  type ReversibleCircuit,
  type ReversibleLine,
  scalarPorts,
} from "../circuit.ts";
import { isPlainToffoli, type ReversibleGate, type ReversibleGateKind } from "../gates.ts";
import { circuitNameOf, NOTE_MARK } from "./names.ts";

export const REAL_GATES: ReadonlyMap<string, ReversibleGateKind> = new Map([
  ["t", "toffoli"],
  ["f", "fredkin"],
  ["p", "peres"],
  ["pi", "inversePeres"],
  ["v", "v"],
  ["v+", "vDagger"],
]);

const HEADERS = [".version", ".numvars", ".variables", ".inputs", ".outputs", ".constants", ".garbage"];
/** These only group lines, which changes nothing that the circuit does. */
const IGNORED_HEADERS = [".inputbus", ".outputbus"];

/** A line of the file: its first word in lower case, and the rest. */
interface Statement {
  readonly keyword: string;
  readonly words: readonly string[];
  readonly place: Place;
}

interface Sections {
  readonly header: Map<string, Statement>;
  readonly gates: Statement[];
  /** The words of our own comments, by topic. */
  readonly notes: Map<string, readonly string[]>;
}

function addHeader(header: Map<string, Statement>, statement: Statement): void {
  const { keyword, place } = statement;
  if (IGNORED_HEADERS.includes(keyword)) return;
  if (header.has(keyword)) throw new InputError(`${keyword} is given twice. Remove one.`, place);
  if (!HEADERS.includes(keyword)) {
    const advice = [".module", ".define", ".state"].includes(keyword)
      ? " Modules and state are not read: write the gates out."
      : didYouMean(keyword, [...HEADERS, ".begin"]) || " Gates go after .begin, and comments start with #.";
    throw new InputError(`"${excerpt(keyword)}" is no header of a RevLib file.${advice}`, place);
  }
  header.set(keyword, statement);
}

function splitSections(text: string, file: string | undefined): Sections {
  const sections: Sections = { header: new Map(), gates: [], notes: new Map() };
  let awaited: ".begin" | ".end" | undefined = ".begin";
  for (const [at, row] of text.split(/\r\n?|\n/).entries()) {
    const place = { file, line: at + 1 };
    if (row.startsWith(`# ${NOTE_MARK} `)) {
      const [, , topic, ...words] = row.trim().split(/\s+/);
      sections.notes.set(topic, words);
    }
    const [first, ...words] = row.replace(/#.*/, "").match(/"[^"]*"|[^\s,;]+/g) ?? [];
    if (first === undefined) continue;
    const statement = { keyword: first.toLowerCase(), words, place };
    if (statement.keyword === awaited) awaited = awaited === ".begin" ? ".end" : undefined;
    else if (awaited === ".begin") addHeader(sections.header, statement);
    else if (awaited === ".end") sections.gates.push(statement);
    else throw new InputError(`"${excerpt(first)}" comes after .end. Move it, or start it with #.`, place);
  }
  if (awaited) throw new InputError(`There is no ${awaited}. Check that the file is whole.`, { file });
  return sections;
}

function readVariables(header: Sections["header"], file: string | undefined): readonly string[] {
  const [variables, count] = [header.get(".variables"), header.get(".numvars")];
  if (!variables?.words.length)
    throw new InputError("There is no .variables line to name the lines.", { file });
  const { words, place } = variables;
  const seen = new Set<string>();
  const repeated = words.find((name) => seen.size === seen.add(name).size);
  if (repeated !== undefined) throw new InputError(`Two lines are named "${repeated}". Rename one.`, place);
  if (count && Number(count.words[0]) !== words.length) {
    throw new InputError(
      `.numvars is ${excerpt(count.words.join(" "))}, but .variables names ${words.length} lines.`,
      count.place,
    );
  }
  return words;
}

/** One of `allowed` for each line. */
function readMarks(statement: Statement | undefined, allowed: string, lineCount: number): string {
  const marks = statement?.words.join("") || "-".repeat(lineCount);
  if (marks.length === lineCount && [...marks].every((mark) => allowed.includes(mark))) return marks;
  throw new InputError(
    `${statement?.keyword} is "${excerpt(marks)}", but needs one of ${[...allowed].join(" ")} for each of the ${lineCount} lines.`,
    statement?.place,
  );
}

function readGate({ keyword, words }: Statement, lineByName: ReadonlyMap<string, number>): ReversibleGate {
  const [, letters = "", size] = /^([a-z+]+)(\d*)$/.exec(keyword) ?? [];
  const kind = REAL_GATES.get(letters);
  if (!kind) throw new InputError(`"${excerpt(keyword)}" is no gate. The gates are tN, fN, p, pi, v and v+.`);
  if (size && Number(size) !== words.length)
    throw new InputError(`${keyword} takes ${size} lines, but is given ${words.length}.`);
  const negative: number[] = [];
  const lines = words.map((word) => {
    const isNegative = word.startsWith("-") && !lineByName.has(word);
    const name = isNegative ? word.slice(1) : word;
    const line = lineByName.get(name);
    if (line === undefined)
      throw new InputError(`"${excerpt(name)}" is not in .variables.${didYouMean(name, lineByName.keys())}`);
    if (isNegative) negative.push(line);
    return line;
  });
  return { kind, lines, ...(negative.length > 0 && { negative }) };
}

/** RevLib has no double Feynman gate, so we write two Feynman gates and note the number of the second. */
function joinPairs(gates: readonly ReversibleGate[], seconds: ReadonlySet<number>): ReversibleGate[] {
  const joined: ReversibleGate[] = [];
  gates.forEach((gate, at) => {
    const first = joined.at(-1);
    const [control, target] = gate.lines;
    const isPair = seconds.has(at + 1) && first && isPlainToffoli(first, 2) && isPlainToffoli(gate, 2);
    if (isPair && first.lines[0] === control && first.lines[1] !== target)
      joined[joined.length - 1] = { kind: "doubleFeynman", lines: [...first.lines, target] };
    else joined.push(gate);
  });
  return joined;
}

/** The outputs under their labels, if those tell them apart from each other and from the inputs. */
function labelOutputs(ports: ReturnType<typeof scalarPorts>, labels: readonly string[]): readonly LinePort[] {
  const labelled = ports.outputs.map(({ lines }) => ({ name: labels[lines[0]].replaceAll('"', ""), lines }));
  const names = new Set([...ports.inputs, ...labelled].map(({ name }) => name));
  const areNames = labelled.every(({ name }) => !/^[-01]?$/.test(name));
  return areNames && names.size === ports.inputs.length + labelled.length ? labelled : ports.outputs;
}

/** Reads a RevLib `.real` file. Throws an InputError that gives `file` and the line. */
export function readReal(text: string, file?: string): ReversibleCircuit {
  const { header, gates, notes } = splitSections(text, file);
  const names = readVariables(header, file);
  const constants = readMarks(header.get(".constants"), "01-", names.length);
  const garbage = readMarks(header.get(".garbage"), "1-0", names.length);
  const restored = new Set(notes.get("restored"));
  const lines = names.map((name, line): ReversibleLine => {
    if (constants[line] === "-") return { name };
    const constant = constants[line] === "1" ? 1 : 0;
    return { name, constant, ...(garbage[line] === "1" && restored.has(name) && { restored: true }) };
  });
  const lineByName = new Map(names.map((name, line) => [name, line]));
  const read = gates.map((statement) =>
    locating(statement.place, () => {
      const gate = readGate(statement, lineByName);
      checkGate(gate, lines);
      return gate;
    }),
  );
  const ports = scalarPorts(
    lines,
    [...names.keys()].filter((line) => garbage[line] !== "1"),
  );
  const labels = header.get(".outputs")?.words;
  return {
    name: circuitNameOf(file),
    lines,
    gates: joinPairs(read, new Set(notes.get("double-feynman")?.map(Number))),
    inputs: ports.inputs,
    outputs: labels?.length === names.length ? labelOutputs(ports, labels) : ports.outputs,
  };
}

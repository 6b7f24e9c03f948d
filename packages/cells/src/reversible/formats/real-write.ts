import {
  bitNamesByLine,
  checkStructure,
  claimName,
  linesLeftToRight,
  type ReversibleCircuit,
  sortLines,
} from "../circuit.ts";
import { GATE_KINDS, type ReversibleGate, stepsOf, totalQuantumCost } from "../gates.ts";
import { NOTE_MARK, onOneLine, plainName } from "./names.ts";
import { REAL_GATES } from "./real-read.ts";

/** A file's outputs are in the order of its lines. Where the inputs' order rules that out, swaps bring it about. */
function withOutputsInOrder(circuit: ReversibleCircuit): ReversibleCircuit {
  const sources = linesLeftToRight(circuit.outputs);
  const places = sources.toSorted((a, b) => a - b);
  const placeOf = new Map(sources.map((line, at) => [line, places[at]]));
  const swaps: ReversibleGate[] = [];
  const settled = new Set<number>();
  for (const first of places) {
    if (settled.has(first)) continue;
    for (let line = placeOf.get(first) ?? first; line !== first; line = placeOf.get(line) ?? first) {
      swaps.push({ kind: "fredkin", lines: [first, line] });
      settled.add(line);
    }
  }
  return {
    ...circuit,
    gates: circuit.gates.concat(swaps),
    outputs: circuit.outputs.map((port) => ({
      ...port,
      lines: port.lines.map((line) => placeOf.get(line) ?? line),
    })),
  };
}

/** The text of a RevLib `.real` file. Throws an InputError if the circuit is unsound. */
export function writeReal(source: ReversibleCircuit): string {
  checkStructure(source);
  const { name, lines, gates, outputs } = withOutputsInOrder(sortLines(source));
  const taken = new Set<string>();
  const names = lines.map((line) => claimName(plainName(line.name), taken));
  const outputNames = bitNamesByLine(outputs);
  const lettersOf = new Map([...REAL_GATES].map(([letters, kind]) => [kind, letters]));

  const rows: string[] = [];
  const pairs: number[] = [];
  for (const gate of gates) {
    for (const { kind, lines: on, negative } of gate.kind === "doubleFeynman" ? stepsOf(gate) : [gate]) {
      const operands = on.map((line) => `${negative?.includes(line) ? "-" : ""}${names[line]}`);
      rows.push(`${lettersOf.get(kind)}${GATE_KINDS[kind].size ? "" : on.length} ${operands.join(" ")}\n`);
    }
    if (gate.kind === "doubleFeynman") pairs.push(rows.length);
  }
  const note = (topic: string, words: readonly unknown[]): string[] =>
    words.length > 0 ? [`# ${NOTE_MARK} ${topic} ${words.join(" ")}`] : [];
  return [
    `# ${onOneLine(name)} (quantum cost: ${totalQuantumCost(gates, lines.length)})`,
    ...note("double-feynman", pairs),
    ...note(
      "restored",
      names.filter((_, line) => lines[line].restored),
    ),
    `.version ${gates.some((gate) => gate.negative) ? "2.0" : "1.0"}`,
    `.numvars ${lines.length}`,
    `.variables ${names.join(" ")}`,
    `.inputs ${lines.map(({ constant }, line) => constant ?? names[line]).join(" ")}`,
    `.outputs ${lines.map((_, line) => plainName(outputNames.get(line) ?? "g")).join(" ")}`,
    `.constants ${lines.map(({ constant }) => constant ?? "-").join("")}`,
    `.garbage ${lines.map((_, line) => (outputNames.has(line) ? "-" : "1")).join("")}`,
    ".begin",
    `${rows.join("")}.end\n`,
  ].join("\n");
}

import type { ReversibleCircuit } from "../circuit.ts";
import type { QuantumCircuit } from "../quantum/circuit.ts";
import { diagramOf, type Figure, type Mark, widest } from "./diagram.ts";

const SYMBOLS = { control: "●", negative: "○", plus: "⊕", cross: "×", barrier: "░" };

const symbolOf = (mark: Mark): string => (mark.shape === "box" ? `[${mark.text}]` : SYMBOLS[mark.shape]);

/** The piece of each wire that one column covers. */
function drawColumn(figures: readonly Figure[], wireCount: number): string[] {
  const width = widest(figures.flatMap(({ marks }) => marks.map(symbolOf))) + 2;
  const centred = (text: string): string => text.padStart((width + text.length) >> 1, "─").padEnd(width, "─");
  const pieces = new Array<string>(wireCount).fill(centred(""));
  for (const { marks, top, bottom } of figures) {
    if (marks[0].shape !== "barrier") pieces.fill(centred("┼"), top, bottom);
    for (const mark of marks) pieces[mark.wire] = centred(symbolOf(mark));
  }
  return pieces;
}

/** A row for each line, with time running to the right. Throws an InputError if the drawing would be too large. */
export function drawCircuitText(circuit: ReversibleCircuit | QuantumCircuit): string {
  const { wires, columns } = diagramOf(circuit);
  const pieces = columns.map((figures) => drawColumn(figures, wires.length));
  const margin = widest(wires.map(({ left }) => left));
  const rows = wires.map(({ left, right }, wire) =>
    `${left.padStart(margin)} ─${pieces.map((column) => column[wire]).join("")}─ ${right}`.trimEnd(),
  );
  return `${rows.join("\n")}\n`;
}

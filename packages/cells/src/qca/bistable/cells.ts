import { type Cell, cellPorts, createCell, type ProcessBehaviour } from "@tickwave/core";
import type { CellRole } from "./layout.ts";
import { BistableProcess } from "./process.ts";

const coupled: ProcessBehaviour = {
  kind: "process",
  shared: true,
  create: (host) => new BistableProcess(host),
};

function placedCell(role: CellRole, summary: string): Cell {
  return createCell({
    name: `qca.cell.${role}`,
    modules: [`qca_cell_${role}`],
    technology: "qca",
    summary,
    source: "The bistable model, with the defaults of QCADesigner 2.0.3",
    ports: cellPorts(role === "input" ? ["a"] : [], role === "output" ? ["y"] : []),
    behaviour: coupled,
    cost: { cells: 1 },
  });
}

/** The cells of a layout. Their parameters place them, and they act on each other by distance, not through nets. */
export const placedCells: Readonly<Record<CellRole, Cell>> = {
  normal: placedCell("normal", "Four-dot cell of a layout"),
  input: placedCell("input", "Four-dot cell whose polarisation follows an input"),
  output: placedCell("output", "Four-dot cell that is read while its zone holds"),
  fixed: placedCell("fixed", "Four-dot cell of fixed `polarisation`"),
};

import type { Cell } from "@tickwave/core";
import type { TableData } from "../io/tables.ts";
import { costOf, delayOf, portsOf, transitionTable } from "./facts.ts";

const INTRODUCTION = `# Cell reference

This page is generated from the cell records: \`npx vitest run packages/cli/src/cells -u\` writes it again.
\`tickwave cells\` lists the same cells, and \`tickwave cells NAME\` describes one, with its Verilog module names.

Families of any size, such as \`and3\` or \`dffes\`, show only their first members. A cell with no delay takes its instance's.
A pulse cell starts in state 0, and a pulse that has no row in its table changes nothing. A pulse on an input that a row
forbids, before that time has passed, is a timing violation.
`;

function markdownTable({ header, rows }: TableData) {
  const used = [...header.keys()].filter((column) => rows.some((row) => row[column] !== ""));
  const line = (cells: readonly unknown[]) =>
    `| ${used.map((column) => String(cells[column]).replaceAll("|", "\\|")).join(" | ")} |\n`;
  return [header, header.map(() => "---"), ...rows].map(line).join("");
}

function familySection(family: string, cells: readonly Cell[]) {
  const sources = [...new Set(cells.map(({ source }) => source))];
  const overview = markdownTable({
    header: ["cell", "what it is", "inputs", "outputs", "delay", "cost", "source"],
    rows: cells.map((cell) => [
      `\`${cell.name}\``,
      cell.summary,
      portsOf(cell, "input"),
      portsOf(cell, "output"),
      delayOf(cell),
      costOf(cell),
      sources.indexOf(cell.source) + 1,
    ]),
  });
  const machines = cells.filter((cell) => transitionTable(cell).rows.length > 0);
  return [
    `## ${family}\n`,
    overview,
    "Sources:\n",
    sources.map((source, i) => `${i + 1}. ${source}\n`).join(""),
    ...machines.flatMap((cell) => [`### ${cell.name}\n`, markdownTable(transitionTable(cell))]),
  ];
}

/** The text of docs/cells.md, before it is formatted. */
export function cellReference(cells: readonly Cell[]) {
  const families = [...new Set(cells.map(({ technology }) => technology))];
  const sections = families.flatMap((family) =>
    familySection(
      family,
      cells.filter(({ technology }) => technology === family),
    ),
  );
  return [INTRODUCTION, ...sections].join("\n");
}

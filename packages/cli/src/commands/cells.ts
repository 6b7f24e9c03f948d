import { technologies } from "@tickwave/cells";
import {
  type Cell,
  type CellLibrary,
  didYouMean,
  InputError,
  listNames,
  logicCells,
  NEUTRAL,
} from "@tickwave/core";
import type { Command } from "commander";
import { delayOf, factsOf, portsOf, recordOf, transitionTable } from "../cells/facts.ts";
import type { Context } from "../command.ts";
import { type Format, printResult, type TableData, toTextTable } from "../io/tables.ts";
import { formatOption, parsedOption } from "../options/common.ts";

interface CellsFlags {
  readonly tech?: CellLibrary;
  readonly format: Format;
}

/** By its name or a Verilog module's; else in any case and without its family, so that `jtl` finds `sfq.JTL`. */
function findCell(library: CellLibrary, name: string): Cell {
  const exact = library.find(name);
  if (exact) return exact;
  const spellings = (cell: Cell): string[] => [
    cell.name,
    cell.name.replace(/^.*\./, ""),
    ...(cell.modules ?? []),
  ];
  const found = library.cells.filter((cell) =>
    spellings(cell).some((each) => each.toLowerCase() === name.toLowerCase()),
  );
  const asSpelt = found.filter((cell) => spellings(cell).includes(name));
  const best = asSpelt.length === 1 ? asSpelt : found;
  if (best.length === 1) return best[0];
  if (best.length > 1)
    throw new InputError(
      `"${name}" could be ${listNames(
        best.map((cell) => cell.name),
        " or ",
      )}. Give its full name.`,
    );
  throw new InputError(
    `There is no cell "${name}".${didYouMean(name, library.cells.flatMap(spellings))} "tickwave cells" lists them.`,
  );
}

function describeCell(cell: Cell): string {
  const facts = factsOf(cell).map(([label, text]) => `${label.padEnd(9)}${text}\n`);
  const rules = transitionTable(cell);
  return `${cell.name}: ${cell.summary}\n\n${facts.join("")}${rules.rows.length > 0 ? `\n${toTextTable(rules)}` : ""}`;
}

function listCells(cells: readonly Cell[]): string {
  const rows = cells.map((cell) => [cell.name, delayOf(cell), cell.summary]);
  return toTextTable({ header: ["cell", "delay", "summary"], rows });
}

function toCsv(cells: readonly Cell[]): TableData {
  const costs = [...new Set(cells.flatMap(({ cost = {} }) => Object.keys(cost)))];
  return {
    header: ["name", "technology", "inputs", "outputs", ...costs, "summary", "source"],
    rows: cells.map((cell) => [
      cell.name,
      cell.technology,
      portsOf(cell, "input"),
      portsOf(cell, "output"),
      ...costs.map((name) => cell.cost?.[name]),
      cell.summary,
      cell.source,
    ]),
  };
}

function run(
  name: string | undefined,
  { tech: library = technologies.library, format }: CellsFlags,
  context: Context,
): void {
  const cell = name === undefined ? undefined : findCell(library, name);
  printResult(context, format, {
    json: cell ? recordOf(cell) : { cells: library.cells.map(recordOf) },
    csv: () => toCsv(cell ? [cell] : library.cells),
    text: () => (cell ? describeCell(cell) : listCells(library.cells)),
  });
}

export function configure(command: Command, context: Context): void {
  const families = [NEUTRAL, ...technologies.all.map(({ name }) => name)].join(", ");
  command
    .argument("[name]", "the cell to describe")
    .addOption(
      parsedOption("--tech <name>", `only the cells of: ${families}`, (name) =>
        name === NEUTRAL ? logicCells : technologies.get(name).library,
      ),
    )
    .addOption(formatOption())
    .action((name: string | undefined, flags: CellsFlags) => run(name, flags, context));
}

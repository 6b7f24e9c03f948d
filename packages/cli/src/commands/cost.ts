import { quantumCircuitCost, reversible } from "@tickwave/cells";
import { type Cost, countCells, formatCount } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { formatMetric, formatNotes } from "../io/metrics.ts";
import { type Format, printResult, type TableData, toTextTable } from "../io/tables.ts";
import { addDesignOptions, type DesignFlags, loadTarget, type Target } from "../load/design.ts";
import { formatOption } from "../options/common.ts";
import { addTechnologyOptions, settingsFrom, type TechnologyFlags } from "../options/technology.ts";
import { loadQuantumCircuit, namesQuantumCircuit } from "../quantum/load.ts";

interface CostFlags extends DesignFlags, TechnologyFlags {
  readonly format: Format;
}

function costOf({ design, technology, settings }: Target): Cost {
  if (technology) return technology.cost(design, settings);
  const notes = ["The design is not in one technology, so its cells are only counted. Map it with --tech."];
  return { cells: countCells(design), metrics: {}, units: {}, notes };
}

function toCsv({ cells, metrics, units }: Cost): TableData {
  return {
    header: ["kind", "name", "value", "unit"],
    rows: [
      ...Object.entries(cells).map(([name, count]) => ["cell", name, count, ""]),
      ...Object.entries(metrics).map(([name, value]) => ["metric", name, value, units[name]]),
    ],
  };
}

function toText({ cells, metrics, units, notes }: Cost): string {
  const total = Object.values(cells).reduce((sum, count) => sum + count, 0);
  const counts = Object.entries(cells).map(([name, count]) => [name, formatCount(count)]);
  const figures = Object.entries(metrics).map(([name, value]) => [name, formatMetric(value, units[name])]);
  const tables = [{ header: ["cell", "count"], rows: [...counts, ["total", formatCount(total)]] }];
  if (figures.length > 0) tables.push({ header: ["metric", "value"], rows: figures });
  return tables.map(toTextTable).join("\n") + formatNotes(notes);
}

async function measure(
  spec: string,
  flags: CostFlags,
  context: Context,
): Promise<{ design: string; tech: string | null } & Cost> {
  if (namesQuantumCircuit(spec, flags)) {
    const circuit = await loadQuantumCircuit(spec, flags, context);
    return {
      design: circuit.name,
      tech: reversible.name,
      ...quantumCircuitCost(circuit, settingsFrom(flags)),
    };
  }
  const target = await loadTarget(spec, flags, context);
  return { design: target.design.name, tech: target.technology?.name ?? null, ...costOf(target) };
}

async function run(spec: string, flags: CostFlags, context: Context): Promise<void> {
  const cost = await measure(spec, flags, context);
  printResult(context, flags.format, {
    json: cost,
    csv: () => toCsv(cost),
    text: () => toText(cost),
  });
}

export function configure(command: Command, context: Context): void {
  command.argument("<design>", "a netlist, a TypeScript module, or <code>:<part>").addOption(formatOption());
  addTechnologyOptions(addDesignOptions(command)).action((spec: string, flags: CostFlags) =>
    run(spec, flags, context),
  );
}

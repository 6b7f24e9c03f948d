import type { Comparison, PartResult, TechnologyResult } from "@tickwave/codes";
import { formatCount, SECONDS_PER_FS } from "@tickwave/core";
import { counted, formatMetric } from "../io/metrics.ts";
import type { Io } from "../io/terminal.ts";
import type { Block, Report, TableBlock } from "../report/report.ts";
import { schematicBlock } from "../report/schematic.ts";
import { writeReport } from "../report/write.ts";
import { measureChart } from "./charts.ts";
import type { RecordedRun } from "./recording.ts";
import { comparisonCsv, MEASURES, resultsOf, summaryTable } from "./tables.ts";

/** A waveform view opens on the pipeline filling, and then this many answers. */
const FOCUS_ANSWERS = 4;

/** A row of a table that has a column for each part. */
interface Line {
  readonly name: string;
  readonly unit?: string;
  of(part: Omit<PartResult, "name">): number | undefined;
}

function partsTable(title: string, result: TechnologyResult, lines: readonly Line[]): TableBlock {
  const columns = [...(result.parts.length > 1 ? result.parts : []), { ...result, name: "total" }];
  const known = lines.filter((line) => line.of(result) !== undefined);
  const names = columns.map(({ name }) => name);
  const show = (value: number | undefined, unit?: string): string =>
    value === undefined
      ? ""
      : unit === "fs"
        ? formatMetric(value * SECONDS_PER_FS, "s")
        : formatMetric(value, unit);
  const inWords = (name: string): string =>
    name.replace(/(?<=^[a-z]+)[A-Z](?=[a-z]+$)/, (letter) => ` ${letter.toLowerCase()}`);
  return {
    kind: "table",
    title,
    table: {
      header: ["", ...names],
      rows: known.map(({ name, unit, of }) => [
        inWords(name),
        ...columns.map((part) => show(of(part), unit)),
      ]),
    },
    csv: {
      header: ["name", ...names, "unit"],
      rows: known.map(({ name, unit, of }) => [name, ...columns.map(of), unit]),
    },
  };
}

function figureTables(result: TechnologyResult): Block {
  const figures: Line[] = [
    ...Object.keys(result.metrics).map((name): Line => ({
      name,
      unit: result.units[name],
      of: ({ metrics }) => metrics[name],
    })),
    ...(["latency", "minPeriod", "period"] as const).map((name): Line => ({
      name,
      unit: "fs",
      of: (part) => part[name],
    })),
    { name: "simulatedEnergy", unit: "J", of: ({ simulatedEnergy }) => simulatedEnergy },
    { name: "events", of: ({ events }) => events },
  ];
  const cells = Object.keys(result.cells)
    .sort()
    .map((name): Line => ({ name, of: (part) => part.cells[name] ?? 0 }));
  const caption = result.parts
    .flatMap(({ name, notes }) =>
      notes.flatMap((note) => (result.notes.includes(note) ? [] : [`(${name}) ${note}`])),
    )
    .join(" ");
  return {
    kind: "grid",
    blocks: [{ ...partsTable("Figures", result, figures), caption }, partsTable("Cells", result, cells)],
  };
}

async function panelOf(result: TechnologyResult, runs: readonly RecordedRun[]): Promise<Block[]> {
  const titled = (what: string, { part }: RecordedRun): string =>
    runs.length > 1 ? `${what} of the ${part}` : what;
  const waves = runs.map((run): Block => {
    const { recorded, simulator, protocol } = run;
    return {
      kind: "waves",
      title: titled("Waveforms", run),
      recorded,
      end: simulator.now,
      focus: (protocol.depth + FOCUS_ANSWERS) * protocol.period,
      violations: simulator.violations,
    };
  });
  const schematics = await Promise.all(
    runs.map((run) => schematicBlock(titled("Schematic", run), run.protocol.design, run.technology)),
  );
  const failure: Block = {
    kind: "notes",
    title: "First failure",
    notes: result.firstFailure ? [result.firstFailure] : [],
  };
  return [failure, ...waves, ...schematics, figureTables(result)];
}

function verdictOf(comparison: Comparison): Report["verdict"] {
  const failed = comparison.technologies.filter(({ passed }) => !passed).map(({ tech }) => tech);
  if (failed.length > 0) return { passed: false, text: `Fails in ${failed.join(", ")}` };
  return resultsOf(comparison).length > 0
    ? { passed: true, text: "No mismatches, no violations" }
    : undefined;
}

export async function writeComparisonReport(
  path: string,
  comparison: Comparison,
  runs: readonly RecordedRun[],
  io: Io,
): Promise<void> {
  const results = resultsOf(comparison);
  const charts = await Promise.all([
    measureChart("Area", MEASURES.area, results),
    measureChart("Latency", MEASURES.latency, results),
    measureChart("Top clock rate", MEASURES.rate, results),
    measureChart("Energy per word", MEASURES.energy, results),
  ]);
  const panels = await Promise.all(
    results.map(async (result) => ({
      title: result.tech,
      blocks: await panelOf(
        result,
        runs.filter(({ technology }) => technology.name === result.tech),
      ),
    })),
  );
  const total = (key: "vectors" | "events"): number => results.reduce((sum, result) => sum + result[key], 0);
  const report: Report = {
    title: `${comparison.name} across technologies`,
    summary:
      `Mapped to ${results.length} of ${comparison.technologies.length} technologies, simulated with timing and checked: ` +
      `${counted(total("vectors"), "vector")} and ${formatCount(total("events"))} events in all.`,
    verdict: verdictOf(comparison),
    blocks: [
      {
        kind: "table",
        title: "Comparison",
        caption: comparison.notes.join(" "),
        table: summaryTable(comparison),
        csv: comparisonCsv(comparison),
      },
      { kind: "grid", blocks: charts.flat() },
      { kind: "tabs", panels },
      {
        kind: "notes",
        title: "Models and assumptions",
        notes: results.map(({ tech, notes }) => `${tech}: ${notes.join(" ")}`),
      },
    ],
  };
  await writeReport(path, report, io);
}

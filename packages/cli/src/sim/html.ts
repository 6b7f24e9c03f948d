import { formatCount, formatTime, type RecordedSignals, type SimulationError } from "@tickwave/core";
import type { Io } from "../io/terminal.ts";
import { counted } from "../io/metrics.ts";
import type { Target } from "../load/design.ts";
import type { Block, Report, TableBlock } from "../report/report.ts";
import { schematicBlock } from "../report/schematic.ts";
import { writeReport } from "../report/write.ts";
import type { Run } from "./run.ts";
import { closingLine } from "./summary.ts";

export interface FinishedRun {
  readonly target: Target;
  readonly run: Run;
  readonly recorded: RecordedSignals;
  readonly failure: SimulationError | undefined;
}

/** The view opens on this many periods. */
const FOCUS_PERIODS = 16;

function activityTable({ waves, cutAt }: RecordedSignals): TableBlock {
  const rows = waves.map(({ name, bits }) => ({
    facts: [name, bits[0].kind, bits.length],
    changes: bits.reduce((sum, { times }) => sum + times.length, 0),
  }));
  const header = ["signal", "kind", "width", "changes"];
  return {
    kind: "table",
    title: "Activity",
    caption: cutAt === undefined ? undefined : "Counted over the part of the run that is kept.",
    table: { header, rows: rows.map(({ facts, changes }) => [...facts, formatCount(changes)]) },
    csv: { header, rows: rows.map(({ facts, changes }) => [...facts, changes]) },
  };
}

function violationTables({ simulator }: Run): Block[] {
  const { violations, violationCount } = simulator;
  if (violationCount === 0) return [];
  const header = ["time", "kind", "instance", "shortfall"];
  const tableWith = (format: (time: number) => string | number): TableBlock["table"] => ({
    header,
    rows: violations.map(({ time, kind, instance, shortfall }) => [
      format(time),
      kind,
      instance,
      shortfall === undefined ? "" : format(shortfall),
    ]),
  });
  const caption =
    violationCount > violations.length
      ? `Only the first ${formatCount(violations.length)} of ${formatCount(violationCount)} are kept.`
      : undefined;
  return [
    { kind: "table", title: "Violations", caption, table: tableWith(formatTime), csv: tableWith(Number) },
  ];
}

function verdictOf({ run: { simulator }, failure }: FinishedRun): Report["verdict"] {
  if (failure) return { passed: false, text: "The run broke down" };
  const { violationCount } = simulator;
  return {
    passed: violationCount === 0,
    text: violationCount === 0 ? "No violations" : counted(violationCount, "violation"),
  };
}

export async function writeSimReport(path: string, finished: FinishedRun, io: Io): Promise<void> {
  const { target, run, recorded, failure } = finished;
  const { design, technology } = target;
  const { simulator, period } = run;
  const blocks: Block[] = [
    {
      kind: "waves",
      title: "Waveforms",
      recorded,
      // A margin, so that the values which the run ends with can be seen.
      end: period === undefined ? Math.ceil(1.05 * simulator.now) : simulator.now,
      focus: period && FOCUS_PERIODS * period,
      violations: simulator.violations,
    },
    { kind: "notes", title: "Notes", notes: failure ? [failure.message, ...run.notes] : run.notes },
    { kind: "grid", blocks: [activityTable(recorded), ...violationTables(run)] },
    await schematicBlock("Schematic", design, technology),
  ];
  const title = technology ? `${design.name} in ${technology.name}` : design.name;
  await writeReport(path, { title, summary: closingLine(run), verdict: verdictOf(finished), blocks }, io);
}

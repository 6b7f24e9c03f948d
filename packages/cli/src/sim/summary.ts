import { formatCount, formatTime, type SimulationError, type Simulator } from "@tickwave/core";
import type { Context } from "../command.ts";
import { counted } from "../io/metrics.ts";
import type { Format } from "../io/tables.ts";
import type { Target } from "../load/design.ts";
import type { Run } from "./run.ts";

const MAX_SHOWN_VIOLATIONS = 20;

/** What a JSON result holds beside its rows or changes. */
export function summaryOf(
  { design, technology }: Target,
  run: Run,
  failure: SimulationError | undefined,
): object {
  const { simulator, period, vectors, notes } = run;
  return {
    design: design.name,
    tech: technology?.name ?? null,
    vectors,
    period,
    time: simulator.now,
    events: simulator.events,
    totals: simulator.totals(),
    violationCount: simulator.violationCount,
    violations: simulator.violations,
    notes,
    error: failure?.message,
  };
}

export function closingLine({ simulator, period, vectors = 0 }: Run): string {
  const driven =
    period === undefined ? "" : `${counted(vectors, "vector")} at a period of ${formatTime(period)}: `;
  const { events, now, violationCount } = simulator;
  return `${driven}${counted(events, "event")} in ${formatTime(now)}, ${counted(violationCount, "violation")}.`;
}

/** Prints the notes, the closing line and the violations, and fails the command if there are any. */
export function reportRun(run: Run, format: Format, context: Context): void {
  reportNotes(closingLine(run), run.notes, format, context);
  reportViolations(run.simulator, context);
}

/** Below a table; beside CSV or JSON, the notes alone, on standard error. */
export function reportNotes(
  closing: string,
  notes: readonly string[],
  format: Format,
  context: Context,
): void {
  if (format === "table") context.out(`\n${[closing, ...notes].join("\n")}\n`);
  else for (const note of notes) context.err(`note: ${note}\n`);
}

export function reportViolations({ violations, violationCount, stopped }: Simulator, context: Context): void {
  if (violationCount === 0) return;
  context.fail();
  for (const { message } of violations.slice(0, MAX_SHOWN_VIOLATIONS)) context.err(`violation: ${message}\n`);
  if (violationCount > MAX_SHOWN_VIOLATIONS) {
    const more = counted(violationCount - MAX_SHOWN_VIOLATIONS, "more violation");
    context.err(`...and ${more}. --format json lists the first ${formatCount(violations.length)}.\n`);
  }
  if (stopped) context.err("The run was stopped there (--stop-on-violation).\n");
}

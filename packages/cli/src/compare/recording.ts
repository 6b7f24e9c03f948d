import type { ComparedRun } from "@tickwave/codes";
import { type RecordedSignals, recordSignals, selectSignals, type TracedSignal } from "@tickwave/core";

export interface RecordedRun extends ComparedRun {
  readonly recorded: RecordedSignals;
}

/** For each circuit in each technology, which keeps the page to a megabyte or two. */
const MAX_CHANGES = 40_000;
/** A design may have thousands of gauges. So many of each kind show what goes on inside. */
const SHOWN_GAUGES = { state: 4, count: 3, real: 1 };

/** Records the ports, and a few of the quantities inside the cells. */
export function recordRun(run: ComparedRun): RecordedRun {
  const { simulator } = run;
  const { gauges } = simulator;
  const inner = Object.entries(SHOWN_GAUGES).flatMap(([kind, count]) =>
    gauges
      .filter((gauge) => gauge.kind === kind)
      .slice(0, count)
      .map((gauge): TracedSignal => ({ name: gauge.name, nets: [], gauge })),
  );
  return { ...run, recorded: recordSignals(simulator, [...selectSignals(simulator), ...inner], MAX_CHANGES) };
}

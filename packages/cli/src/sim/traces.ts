import { drawWaveforms, formatTime, recordSignals, type SimulationError, streamVcd } from "@tickwave/core";
import type { Context } from "../command.ts";
import { AtomicFile } from "../io/write.ts";
import type { Target } from "../load/design.ts";
import type { SimFlags } from "./flags.ts";
import type { Run } from "./run.ts";

/** A record of a run's waveforms, made beside its printed results. */
export interface Trace {
  /** Called when the run is over, even if the design has failed. */
  finish(failure: SimulationError | undefined): void | Promise<void>;
  /** Called last in any case, to give up what was not finished. */
  close?(): void;
}

const WAVE_WIDTH = 100;
/** Far more than a terminal can show. */
const MAX_DRAWN_CHANGES = 200_000;
/** Past this, a period is too narrow to read. */
const MAX_DRAWN_PERIODS = 50;
/** This makes a page of a few megabytes, or some tens where the values are measurements. */
const MAX_REPORTED_CHANGES = 2_000_000;

function vcdTrace({ simulator, signals }: Run, path: string): Trace {
  const file = new AtomicFile(path);
  const end = streamVcd(simulator, signals, (text) => file.write(text));
  return {
    finish() {
      end();
      file.commit();
    },
    close: () => file.close(),
  };
}

function waveTrace({ simulator, signals, period = Infinity }: Run, print: (text: string) => void): Trace {
  const recorded = recordSignals(simulator, signals, MAX_DRAWN_CHANGES);
  return {
    finish() {
      // One more femtosecond takes in a change at the very end of the run.
      const isBusyAtEnd = recorded.waves.some(({ bits }) =>
        bits.some(({ times }) => times.at(-1) === simulator.now),
      );
      const end = simulator.now + Number(isBusyAtEnd);
      const to = Math.min(end, recorded.cutAt ?? Infinity, MAX_DRAWN_PERIODS * period);
      print(`\n${drawWaveforms(recorded.waves, { to, width: WAVE_WIDTH })}`);
      if (to < simulator.now) print(`Only the first ${formatTime(to)} is drawn. --vcd keeps it all.\n`);
    },
  };
}

function htmlTrace(target: Target, run: Run, path: string, context: Context): Trace {
  const recorded = recordSignals(run.simulator, run.signals, MAX_REPORTED_CHANGES);
  return {
    async finish(failure) {
      const { writeSimReport } = await import("./html.ts");
      await writeSimReport(path, { target, run, recorded, failure }, context);
    },
  };
}

/** Starts the traces that the flags ask for. Call it before the run begins. */
export function startTraces(target: Target, run: Run, flags: SimFlags, context: Context): Trace[] {
  const traces: Trace[] = [];
  // A drawing would spoil CSV or JSON.
  if (flags.wave) traces.push(waveTrace(run, flags.format === "table" ? context.out : context.err));
  if (flags.vcd !== undefined) traces.push(vcdTrace(run, flags.vcd));
  if (flags.html !== undefined) traces.push(htmlTrace(target, run, flags.html, context));
  if (flags.probe && traces.length === 0 && run.period !== undefined) {
    context.warn("With vectors, --probe shows only in waveforms. Add --vcd FILE or --wave.");
  }
  return traces;
}

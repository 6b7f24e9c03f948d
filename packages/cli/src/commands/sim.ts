import { InputError, openStimulus, SimulationError } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { isSameFile, streamSource } from "../io/read.ts";
import { loadTarget, type Target } from "../load/design.ts";
import { addShotOptions, type ShotFlags, simulateShots, wantsShots } from "../quantum/shots.ts";
import { checkReportPath } from "../report/options.ts";
import { addSimOptions, checkStandardInput, type SimFlags } from "../sim/flags.ts";
import { whileLoading } from "../sim/loading.ts";
import type { Run } from "../sim/run.ts";
import { reportRun, summaryOf } from "../sim/summary.ts";
import { timedRun } from "../sim/timed-run.ts";
import { startTraces } from "../sim/traces.ts";
import { VectorRun } from "../sim/vector-run.ts";

function checkFiles(spec: string, { stimulus, vcd, html }: SimFlags): void {
  checkStandardInput(spec, stimulus);
  if (vcd !== undefined && [spec, stimulus].some((path) => path !== undefined && isSameFile(path, vcd))) {
    throw new InputError(`--vcd would overwrite "${vcd}", which this run reads. Choose another name.`);
  }
  if (html !== undefined && html === vcd)
    throw new InputError(`--vcd and --html would both write "${html}". Give each a name of its own.`);
  checkReportPath(html, [spec, stimulus]);
}

async function prepareRun(target: Target, flags: SimFlags, context: Context): Promise<Run> {
  const { stimulus: path, scope, random, exhaustive } = flags;
  const stimulus =
    path === undefined
      ? undefined
      : await openStimulus(streamSource(path), target.design, { scope, warn: context.warn });
  if (stimulus?.kind === "vcd") return timedRun(target, stimulus, flags, context);
  if (stimulus || exhaustive || random !== undefined) return new VectorRun(target, stimulus, flags, context);
  return timedRun(target, undefined, flags, context);
}

/** A design that fails has still been simulated up to that point, and those results show why. */
function failureOf(run: Run): SimulationError | undefined {
  try {
    run.simulate();
    return undefined;
  } catch (error) {
    if (error instanceof SimulationError) return error;
    throw error;
  }
}

async function simulate(spec: string, flags: SimFlags, context: Context): Promise<void> {
  checkFiles(spec, flags);
  const target = await whileLoading(() => loadTarget(spec, flags, context));
  const run = await whileLoading(() => prepareRun(target, flags, context));
  const traces = startTraces(target, run, flags, context);
  try {
    const failure = failureOf(run);
    run.printer.finish(summaryOf(target, run, failure));
    for (const trace of traces) await trace.finish(failure);
    reportRun(run, flags.format, context);
    if (failure) throw failure;
  } finally {
    for (const trace of traces) trace.close?.();
  }
}

export function configure(command: Command, context: Context): void {
  command.argument("<design>", "a netlist, a TypeScript module, or <code>:<part>");
  addShotOptions(addSimOptions(command)).action((spec: string, flags: ShotFlags) =>
    (wantsShots(spec, flags) ? simulateShots : simulate)(spec, flags, context),
  );
}

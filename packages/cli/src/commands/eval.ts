import {
  Evaluation,
  InputError,
  openStimulus,
  type Protocol,
  type VectorSource,
  type VectorTable,
} from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { printRows, printSummary } from "../eval/printers.ts";
import { streamSource } from "../io/read.ts";
import type { Format } from "../io/tables.ts";
import { addDesignOptions, type DesignFlags, loadTarget, type Target } from "../load/design.ts";
import { formatOption } from "../options/common.ts";
import { addTechnologyOptions, type TechnologyFlags } from "../options/technology.ts";
import { addStimulusOptions, checkStandardInput, initFrom, type StimulusFlags } from "../sim/flags.ts";
import { reportViolations } from "../sim/summary.ts";
import { protocolFor } from "../sim/vector-run.ts";

interface EvalFlags extends DesignFlags, TechnologyFlags, StimulusFlags {
  readonly summary?: boolean;
  readonly format: Format;
}

async function openTable(path: string, { design }: Target, context: Context): Promise<VectorTable> {
  const stimulus = await openStimulus(streamSource(path), design, { warn: context.warn });
  if (stimulus.kind === "vectors") return stimulus;
  throw new InputError(`"${path}" is a VCD file, and eval knows no times. Give a CSV table, or use sim.`);
}

function sourceOf(
  table: VectorTable | undefined,
  { inputs }: Protocol,
  { random, seed }: EvalFlags,
): VectorSource {
  if (table) return table.vectors(inputs);
  return random === undefined ? "exhaustive" : { random, seed };
}

async function evaluate(spec: string, flags: EvalFlags, context: Context): Promise<void> {
  const { stimulus, random, exhaustive, seed, format } = flags;
  if (stimulus === undefined && random === undefined && !exhaustive)
    throw new InputError(
      "There are no vectors to evaluate. Give --stimulus FILE, --random N or --exhaustive.",
    );
  checkStandardInput(spec, stimulus);
  const target = await loadTarget(spec, flags, context);
  const table = stimulus === undefined ? undefined : await openTable(stimulus, target, context);
  const protocol = protocolFor(target, table, flags, context);
  const evaluation = new Evaluation(protocol, { seed, init: initFrom(flags), settings: target.settings });
  const answers = evaluation.run(sourceOf(table, protocol, flags));
  (flags.summary ? printSummary : printRows)({ target, evaluation, answers }, format, context);
  if (evaluation.simulator) reportViolations(evaluation.simulator, context);
}

export function configure(command: Command, context: Context): void {
  command.argument("<design>", "a netlist, a TypeScript module, or <code>:<part>");
  addStimulusOptions(command, "a CSV table of vectors; - is standard input")
    .option("--summary", "print no rows: only how often each output is 1, and a checksum")
    .addOption(formatOption());
  addTechnologyOptions(addDesignOptions(command)).action((spec: string, flags: EvalFlags) =>
    evaluate(spec, flags, context),
  );
}

import { technologies } from "@tickwave/cells";
import { compareTechnologies, type Comparison } from "@tickwave/codes";
import { locating, type Technology } from "@tickwave/core";
import { type Command, Option } from "commander";
import type { Context } from "../command.ts";
import { type RecordedRun, recordRun } from "../compare/recording.ts";
import { loadSubject } from "../compare/subject.ts";
import { comparisonCsv, comparisonJson, comparisonText } from "../compare/tables.ts";
import { counted } from "../io/metrics.ts";
import { type Format, printResult } from "../io/tables.ts";
import { addDesignOptions, type DesignFlags } from "../load/design.ts";
import { loadModuleTechnologies } from "../load/module.ts";
import { formatOption, integerOption, seedOption } from "../options/common.ts";
import { addSettingOptions, settingsFrom, warnOfStraySettings } from "../options/technology.ts";
import { checkReportPath, htmlOption } from "../report/options.ts";

interface CompareFlags extends DesignFlags {
  readonly tech?: readonly string[];
  readonly plugin?: readonly string[];
  readonly vectors?: number;
  readonly clock?: string;
  readonly seed: number;
  readonly html?: string;
  readonly format: Format;
}

async function chooseTechnologies({ tech, plugin = [] }: CompareFlags): Promise<readonly Technology[]> {
  for (const file of plugin) {
    // The module may have registered them itself.
    for (const technology of await loadModuleTechnologies(file))
      if (!technologies.all.includes(technology)) locating({ file }, () => technologies.register(technology));
  }
  const names = tech?.flatMap((list) => list.split(","));
  return names ? [...new Set(names.map((name) => technologies.get(name.trim())))] : technologies.all;
}

function reportFailures({ technologies: results }: Comparison, context: Context): void {
  for (const result of results) {
    if (result.passed) continue;
    context.fail();
    const why =
      result.reason === undefined
        ? `${result.mismatches} of ${counted(result.vectors, "vector")} wrong, ${counted(result.violations, "violation")}. ${result.firstFailure}`
        : result.reason;
    context.err(`${result.tech} fails: ${why}\n`);
  }
}

async function run(spec: string, flags: CompareFlags, context: Context): Promise<void> {
  const { html, vectors, seed, clock, plugin = [] } = flags;
  checkReportPath(html, [spec, ...plugin]);
  const chosen = await chooseTechnologies(flags);
  const settings = settingsFrom(flags);
  if (chosen.length === 1) warnOfStraySettings(settings, chosen[0], context);
  const runs: RecordedRun[] = [];
  const comparison = compareTechnologies(await loadSubject(spec, flags, context), {
    ...{ technologies: chosen, settings, vectors, seed, clock },
    onProgress: ({ name }, done, total) => context.err(`[${done + 1}/${total}] ${name}\n`),
    onRun: html === undefined ? undefined : (each) => runs.push(recordRun(each)),
  });
  printResult(context, flags.format, {
    json: comparisonJson(comparison),
    csv: () => comparisonCsv(comparison),
    text: () => comparisonText(comparison),
  });
  reportFailures(comparison, context);
  if (html === undefined) return;
  const { writeComparisonReport } = await import("../compare/html.ts");
  await writeComparisonReport(html, comparison, runs, context);
}

function repeatedOption(flags: string, help: string): Option {
  return new Option(flags, `${help}; may be repeated`).argParser((text, earlier: string[] = []) => [
    ...earlier,
    text,
  ]);
}

export function configure(command: Command, context: Context): void {
  const names = technologies.all.map(({ name }) => name).join(", ");
  command
    .argument(
      "<design|code>",
      "a netlist, a TypeScript module, <code>:<part>, or a code's name or matrix file",
    )
    .addOption(repeatedOption("--tech <names>", `only these, as a comma list: ${names}`))
    .addOption(repeatedOption("--plugin <module>", "add the technologies that a TypeScript module exports"))
    .addOption(
      integerOption(
        "--vectors <n>",
        "vectors for each technology (default: all, or a sample that takes seconds)",
        1,
      ),
    )
    .option("--clock <name>", "the clock input, where the cells do not show it")
    .addOption(seedOption())
    .addOption(htmlOption())
    .addOption(formatOption());
  addSettingOptions(addDesignOptions(command)).action((spec: string, flags: CompareFlags) =>
    run(spec, flags, context),
  );
}

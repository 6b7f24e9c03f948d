import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { didYouMean, InputError, parseNumber } from "@tickwave/core";
import type { Command } from "commander";
import { multiplier, randomLogic, randomMachine } from "../bench/circuits.ts";
import { benchResult, type BenchRun, readSavedRun, type SuiteFigure } from "../bench/report.ts";
import { prepareSubject, type Subject } from "../bench/subjects.ts";
import type { Bench, Suite } from "../bench/suite.ts";
import { evalSuite } from "../bench/suites/eval.ts";
import { icarusSuite } from "../bench/suites/icarus.ts";
import { ldpcSuite } from "../bench/suites/ldpc.ts";
import { loadSuite } from "../bench/suites/load.ts";
import { setSuite } from "../bench/suites/set.ts";
import { sfqSuite } from "../bench/suites/sfq.ts";
import { startupSuite } from "../bench/suites/startup.ts";
import { timedSuite } from "../bench/suites/timed.ts";
import type { Context } from "../command.ts";
import { isSameFile } from "../io/read.ts";
import { type Format, printResult } from "../io/tables.ts";
import { AtomicFile } from "../io/write.ts";
import { addDesignOptions, type DesignFlags, loadDesign } from "../load/design.ts";
import { formatOption, parsedOption, seedOption } from "../options/common.ts";

const SUITES: Readonly<Record<string, Suite>> = {
  timed: timedSuite,
  icarus: icarusSuite,
  eval: evalSuite,
  sfq: sfqSuite,
  load: loadSuite,
  startup: startupSuite,
  ldpc: ldpcSuite,
  set: setSuite,
};
const SUITE_NAMES = Object.keys(SUITES);
const DEFAULT_FOR_FILES = ["timed", "icarus"];
const DEFAULT_SUITES = [...DEFAULT_FOR_FILES, "sfq", "startup"];
const MAX_SECONDS = 600;

interface BenchFlags extends DesignFlags {
  readonly suite?: readonly string[];
  readonly seconds: number;
  readonly seed: number;
  readonly save?: string;
  readonly compare?: string;
  readonly format: Format;
}

function parseSuites(text: string): string[] {
  const names = text.split(",").flatMap((name) => (name.trim() === "all" ? SUITE_NAMES : name.trim()));
  const stranger = names.find((name) => !SUITE_NAMES.includes(name));
  if (stranger === undefined) return [...new Set(names)];
  throw new InputError(
    `There is no suite "${stranger}".${didYouMean(stranger, SUITE_NAMES)} Choose from ${SUITE_NAMES.join(", ")}, or all.`,
  );
}

function parseSeconds(text: string): number {
  const seconds = parseNumber(text.replace(/s$/, ""));
  if (seconds > 0 && seconds <= MAX_SECONDS) return seconds;
  throw new InputError(`"${text}" is not a number above 0 and up to ${MAX_SECONDS}.`);
}

async function subjectsOf(files: readonly string[], flags: BenchFlags, context: Context): Promise<Subject[]> {
  const { seed } = flags;
  if (files.length === 0)
    return [multiplier(16), randomLogic(2_000, seed), randomMachine(2_000, seed)].map((each) =>
      prepareSubject(each, seed),
    );
  const areNamesDistinct = new Set(files.map((file) => basename(file))).size === files.length;
  const subjects: Subject[] = [];
  for (const file of files)
    subjects.push(
      prepareSubject(await loadDesign(file, flags, context), seed, areNamesDistinct ? basename(file) : file),
    );
  return subjects;
}

async function runSuites(
  names: readonly string[],
  subjects: readonly Subject[],
  { seconds, seed }: BenchFlags,
  context: Context,
): Promise<BenchRun> {
  const folder = mkdtempSync(join(tmpdir(), "tickwave-bench-"));
  const [figures, notes]: [SuiteFigure[], string[]] = [[], []];
  const bench: Bench = {
    subjects,
    seconds,
    seed,
    scratch: (name) => join(folder, name),
    note: (text) => void notes.push(text),
  };
  try {
    for (const suite of names) {
      context.err(`Running ${suite}...\n`);
      for await (const figure of SUITES[suite](bench)) figures.push({ suite, ...figure });
    }
    return { seconds, seed, figures, notes };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function measure(files: readonly string[], flags: BenchFlags, context: Context): Promise<void> {
  const { suite = files.length > 0 ? DEFAULT_FOR_FILES : DEFAULT_SUITES, save, compare, format } = flags;
  if (save !== undefined && files.some((file) => isSameFile(file, save)))
    throw new InputError(`--save would overwrite "${save}", which this run reads. Choose another name.`);
  // Whatever can be refused is refused before the long wait.
  const earlier = compare === undefined ? undefined : await readSavedRun(compare);
  const subjects = await subjectsOf(files, flags, context);
  const saved = save === undefined ? undefined : new AtomicFile(save);
  try {
    const run = await runSuites(suite, subjects, flags, context);
    saved?.write(`${JSON.stringify(benchResult(run).json, null, 2)}\n`);
    saved?.commit();
    printResult(context, format, benchResult(run, earlier));
    if (format === "csv") for (const note of run.notes) context.err(`note: ${note}\n`);
  } finally {
    saved?.close();
  }
}

export function configure(command: Command, context: Context): void {
  const suiteHelp = `a comma list of ${SUITE_NAMES.join(", ")}, or all (default: ${DEFAULT_SUITES.join(",")}; with files, ${DEFAULT_FOR_FILES.join(",")})`;
  addDesignOptions(command)
    .argument("[files...]", "designs for the suites timed, icarus and eval (default: generated circuits)")
    .addOption(parsedOption("--suite <names>", suiteHelp, parseSuites))
    .addOption(
      parsedOption(
        "--seconds <n>",
        "how long each measurement runs, and Icarus at least",
        parseSeconds,
      ).default(1),
    )
    .option("--save <file>", "write the figures as JSON")
    .option("--compare <file>", "show the figures of a saved run beside these")
    .addOption(seedOption())
    .addOption(formatOption())
    .action((files: string[], flags: BenchFlags) => measure(files, flags, context));
}

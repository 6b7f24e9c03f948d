import { type BlockCode, simulateWords, type WordAnswer } from "@tickwave/codes";
import { type Design, InputError, parsePeriod, type Technology, type Time } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { type Format, printResult } from "../io/tables.ts";
import { addCodeArgument, type CodeFlags } from "../load/code.ts";
import { formatOption, parsedOption, seedOption } from "../options/common.ts";
import {
  addTechnologyOptions,
  settingsFrom,
  type TechnologyFlags,
  warnOfStraySettings,
} from "../options/technology.ts";
import { reportFailures } from "./failures.ts";
import { readWords, type WordShape } from "./read.ts";

export interface WordFlags extends CodeFlags, TechnologyFlags {
  readonly input?: string;
  readonly period?: Time;
  readonly seed: number;
  readonly format: Format;
}

/** What `encode` or `decode` does to each word. */
export interface WordJob extends WordShape {
  readonly code: Pick<BlockCode, "name">;
  /** The circuit's input. */
  readonly port: string;
  /** The software model, which answers under the names of the circuit's outputs. */
  model(word: string): WordAnswer;
  circuit(): Design;
  line(answer: WordAnswer): string;
}

/** By the flags `corrected` and `uncorrectable`. Only a failing circuit gives anything else. */
const STATUSES: Readonly<Record<string, string | undefined>> = {
  "00": "ok",
  "10": "corrected",
  "01": "uncorrectable",
};

/** How `decode` prints a word: its message, and what became of it. */
export function decodedLine({ message, corrected, uncorrectable }: WordAnswer): string {
  return `${message} ${STATUSES[corrected + uncorrectable] ?? "unknown"}`;
}

/** Throws an InputError for `--period` with nothing to time. */
export function checkPeriodFlag({ tech, period }: Pick<WordFlags, "tech" | "period">): void {
  if (tech || period === undefined) return;
  throw new InputError("--period times a simulated circuit. Choose its technology with --tech.");
}

/** Adds what `encode` and `decode` have in common. */
export function addWordOptions(command: Command, wordsHelp: string): Command {
  addCodeArgument(command)
    .argument("[words...]", `${wordsHelp}, or - for standard input`)
    .option("--input <file>", "read them from a file, one a line")
    .addOption(
      parsedOption("--period <time>", "with --tech: the time between words, or their rate", parsePeriod),
    )
    .addOption(seedOption())
    .addOption(formatOption());
  return addTechnologyOptions(command, "go through the timed simulation of the circuit in a technology");
}

/** The circuit's own answers, whatever they are. A violation, or an answer unlike the model's, fails the run. */
function simulate(
  job: WordJob,
  words: readonly string[],
  technology: Technology,
  flags: WordFlags,
  context: Context,
): { answers: readonly WordAnswer[]; summary: object } {
  const settings = settingsFrom(flags);
  warnOfStraySettings(settings, technology, context);
  const { answers, period, events, violations, violationCount } = simulateWords(
    job.circuit(),
    technology,
    words,
    {
      ...flags,
      settings,
    },
  );
  const mismatches = words.flatMap((word, i) => {
    const [got, wanted] = [job.line(answers[i]), job.line(job.model(word))];
    return got === wanted
      ? []
      : `${job.noun} ${i + 1}, ${word}, gives "${got}", but should give "${wanted}".`;
  });
  reportFailures(
    context,
    "violation",
    violations.map(({ message }) => message),
    violationCount,
  );
  reportFailures(context, "mismatch", mismatches);
  const notes = technology.runNotes?.(settings) ?? [];
  return {
    answers,
    summary: { tech: technology.name, period, events, violations, mismatches: mismatches.length, notes },
  };
}

/** Reads the words, answers each by the model or the simulated circuit, and prints a line a word. */
export function runWordJob(job: WordJob, given: readonly string[], flags: WordFlags, context: Context): void {
  checkPeriodFlag(flags);
  const words = readWords(given, flags.input, job);
  const { answers, summary } = flags.tech
    ? simulate(job, words, flags.tech, flags, context)
    : { answers: words.map((word) => job.model(word)), summary: {} };
  const rows = words.map((word, i) => ({ [job.port]: word, ...answers[i] }));
  printResult(context, flags.format, {
    json: { code: job.code.name, ...summary, words: rows },
    csv: () => ({ header: Object.keys(rows[0]), rows: rows.map((row) => Object.values(row)) }),
    text: () => answers.map((answer) => `${job.line(answer)}\n`).join(""),
  });
}

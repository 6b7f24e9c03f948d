import { cmos } from "@tickwave/cells";
import {
  flatten,
  formatCount,
  formatQuantity,
  formatTime,
  parsePeriod,
  type PathStep,
  SECONDS_PER_FS,
  settlingTime,
  type Time,
  type Timing,
} from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { formatNotes } from "../io/metrics.ts";
import { type Format, printResult, type TableData, toTextTable } from "../io/tables.ts";
import { addDesignOptions, type DesignFlags, loadTarget } from "../load/design.ts";
import { formatOption, integerOption, parsedOption, seedOption } from "../options/common.ts";
import { addTechnologyOptions, type TechnologyFlags } from "../options/technology.ts";
import { type Confirmation, confirmPeriod } from "../timing/confirm.ts";

interface TimingFlags extends DesignFlags, TechnologyFlags {
  readonly period?: Time;
  readonly clock?: string;
  readonly vectors: number;
  readonly seed: number;
  readonly format: Format;
}

/** How much longer the period of a reference run is. */
const SLOWDOWN = 4;
/** The table shows the two ends of a longer path. */
const MAX_PATH_ROWS = 40;

/** Why the period fails; nothing if it works. */
function failures({ minPeriod, period, slack }: Timing, simulation: Confirmation): string[] {
  const { vectors, mismatches, violations, firstViolation } = simulation;
  const reasons: string[] = [];
  if (minPeriod === Infinity) reasons.push("no period is safe");
  else if (period < minPeriod) reasons.push(`the shortest period is ${formatTime(minPeriod)}`);
  else if (slack < 0) reasons.push(`a timing rule is missed by ${formatTime(-slack)}`);
  if (mismatches > 0)
    reasons.push(`${formatCount(mismatches)} of ${formatCount(vectors)} vectors came out wrong`);
  if (firstViolation)
    reasons.push(
      `violation 1 of ${formatCount(violations)} was at ${firstViolation.message.replace(/\.$/, "")}`,
    );
  return reasons;
}

function describePeriod(period: Time): string {
  if (period === Infinity) return "none";
  if (period === 0) return formatTime(period);
  return `${formatTime(period)} (${formatQuantity(1 / (period * SECONDS_PER_FS), "Hz")})`;
}

function describeSimulation({ vectors, reference, mismatches, violations }: Confirmation): string {
  if (vectors === 0) return "not run";
  const against = reference === "logic" ? "the design's logic" : "a slow run";
  return `${formatCount(vectors)} vectors against ${against}: ${formatCount(mismatches)} wrong, ${formatCount(violations)} violations`;
}

function pathTable(path: readonly PathStep[]): TableData {
  const rows = path.map(({ instance, cell, time }) => [instance, cell, formatTime(time)]);
  const hidden = rows.length - MAX_PATH_ROWS;
  if (hidden > 1) rows.splice(MAX_PATH_ROWS / 2, hidden, [`(${formatCount(hidden)} more)`, "", ""]);
  return { header: ["critical path", "cell", "time"], rows };
}

function toText(timing: Timing, simulation: Confirmation): string {
  const summary = toTextTable({
    header: ["shortest period", describePeriod(timing.minPeriod)],
    rows: [
      ["period checked", describePeriod(timing.period)],
      ["slack", Number.isFinite(timing.slack) ? formatTime(timing.slack) : "no rule applies"],
      ["latency", formatTime(timing.latency)],
      ["simulation", describeSimulation(simulation)],
    ],
  });
  const path = timing.criticalPath.length > 0 ? `\n${toTextTable(pathTable(timing.criticalPath))}` : "";
  return summary + path + formatNotes(timing.notes);
}

function toCsv({ minPeriod, period, latency, slack }: Timing, simulation: Confirmation): TableData {
  const { vectors, mismatches, violations } = simulation;
  const figures = { minPeriod, period, latency, slack, vectors, mismatches, violations };
  const row = Object.values(figures).map((value) => (Number.isFinite(value) ? value : null));
  return { header: Object.keys(figures), rows: [row] };
}

async function run(spec: string, flags: TimingFlags, context: Context): Promise<void> {
  const { design, technology: own, settings } = await loadTarget(spec, flags, context);
  // Neutral gates are levels with delays, which is what the CMOS analysis takes.
  const technology = own ?? cmos;
  if (!own && settlingTime(flatten(design)) === 0)
    context.warn(`"${design.name}" has no delays. Give it some, or map it with --tech.`);
  const options = { clock: flags.clock, settings };
  const timing = technology.timing(design, { ...options, period: flags.period });
  const slowPeriod = (): Time =>
    SLOWDOWN * Math.max(timing.period, technology.protocol(design, options).period);
  const simulation = confirmPeriod(technology.protocol(design, { ...options, period: timing.period }), {
    vectors: flags.vectors,
    seed: flags.seed,
    slowProtocol: () => technology.protocol(design, { ...options, period: slowPeriod() }),
  });
  const reasons = failures(timing, simulation);
  printResult(context, flags.format, {
    json: {
      design: design.name,
      tech: own?.name ?? null,
      ...timing,
      simulation,
      passed: reasons.length === 0,
    },
    csv: () => toCsv(timing, simulation),
    text: () => toText(timing, simulation),
  });
  if (reasons.length === 0) return;
  context.err(`"${design.name}" fails at ${formatTime(timing.period)}: ${reasons.join("; ")}.\n`);
  context.fail();
}

export function configure(command: Command, context: Context): void {
  command
    .argument("<design>", "a netlist, a TypeScript module, or <code>:<part>")
    .addOption(
      parsedOption("--period <time>", "the period or rate to check (default: the shortest)", parsePeriod),
    )
    .option("--clock <name>", "the clock input, where the cells do not show it")
    .addOption(integerOption("--vectors <n>", "random vectors to confirm the period with").default(200))
    .addOption(seedOption())
    .addOption(formatOption());
  addTechnologyOptions(addDesignOptions(command)).action((spec: string, flags: TimingFlags) =>
    run(spec, flags, context),
  );
}

import { cpus } from "node:os";
import { decodeText, formatQuantity, InputError } from "@tickwave/core";
import manifest from "../../../../package.json" with { type: "json" };
import { formatNotes } from "../io/metrics.ts";
import { readSource } from "../io/read.ts";
import { type Result, toTextTable } from "../io/tables.ts";
import type { Figure, Goal } from "./suite.ts";

const FORMAT = "tickwave-bench";
const VERSION = 1;

export interface SuiteFigure extends Figure {
  readonly suite: string;
}

export interface BenchRun {
  readonly seconds: number;
  readonly seed: number;
  readonly figures: readonly SuiteFigure[];
  readonly notes: readonly string[];
}

/** The values of a saved run, by `keyOf`. */
export type SavedValues = ReadonlyMap<string, number>;

function keyOf({ suite, subject, metric }: Pick<SuiteFigure, "suite" | "subject" | "metric">): string {
  return JSON.stringify([suite, subject, metric]);
}

function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Throws an InputError if the file is not one that `--save` wrote. */
export async function readSavedRun(path: string): Promise<SavedValues> {
  const { z } = await import("zod");
  const json = parseOrNothing(decodeText(readSource(path)));
  const refuse = (problem: string): never => {
    throw new InputError(`${problem} Make one with bench --save.`, { file: path });
  };
  const { version } =
    z.object({ format: z.literal(FORMAT), version: z.number() }).safeParse(json).data ??
    refuse("This is not a saved benchmark run.");
  if (version !== VERSION)
    refuse(`This run is saved in version ${version}, and only ${VERSION} can be read.`);
  const figure = z.object({ suite: z.string(), subject: z.string(), metric: z.string(), value: z.number() });
  const { figures } =
    z.object({ figures: z.array(figure) }).safeParse(json).data ??
    refuse("The figures of this run are damaged.");
  return new Map(figures.map((each) => [keyOf(each), each.value]));
}

function meets(value: number, goal: Goal): boolean {
  return "atLeast" in goal ? value >= goal.atLeast : value <= goal.atMost;
}

function formatValue(value: number, unit: string): string {
  if (unit === "x") return `${Number(value.toPrecision(3))}x`;
  // A prefix stands apart from a word: 25 M events/s.
  return formatQuantity(value, unit, 3).replace(/ (\S)(?=(?:events|pulses|vectors)\/)/, " $1 ");
}

function formatGoal({ value, unit, goal }: Figure): string {
  if (!goal) return "";
  const bound =
    "atLeast" in goal
      ? `at least ${formatValue(goal.atLeast, unit)}`
      : `at most ${formatValue(goal.atMost, unit)}`;
  return `${bound}: ${meets(value, goal) ? "met" : "MISSED"}`;
}

/** A run as it is printed and saved, beside the values of an earlier one if there is any. */
export function benchResult({ seconds, seed, notes, ...run }: BenchRun, earlier?: SavedValues): Result {
  const figures = run.figures.map((figure) => ({
    ...figure,
    met: figure.goal && meets(figure.value, figure.goal),
    saved: earlier?.get(keyOf(figure)),
  }));
  const machine = { processor: cpus().at(0)?.model, cores: cpus().length, node: process.version };
  return {
    json: {
      format: FORMAT,
      version: VERSION,
      tickwave: manifest.version,
      machine,
      seconds,
      seed,
      figures,
      notes,
    },
    csv: () => ({
      header: ["suite", "subject", "metric", "value", "unit", "goal", "met", "saved"],
      rows: figures.map(({ suite, subject, metric, value, unit, goal = {}, met, saved }) => {
        return [suite, subject, metric, value, unit, Object.values<number>(goal).at(0), met, saved];
      }),
    }),
    text: () => {
      const header = [
        "suite",
        "subject",
        "metric",
        "value",
        "goal",
        ...(earlier ? ["saved", "now / saved"] : []),
      ];
      const rows = figures.map((figure) => {
        const { suite, subject, metric, value, unit, saved } = figure;
        const change = saved === undefined ? [] : [formatValue(saved, unit), formatValue(value / saved, "x")];
        return [suite, subject, metric, formatValue(value, unit), formatGoal(figure), ...change];
      });
      return toTextTable({ header, rows }) + formatNotes(notes);
    },
  };
}

import type { Comparison, PartResult, TechnologyResult } from "@tickwave/codes";
import { formatCount, formatQuantity, SECONDS_PER_FS, type Time } from "@tickwave/core";
import { formatMetric } from "../io/metrics.ts";
import { type TableCell, type TableData, toTextTable } from "../io/tables.ts";
import { hangingText } from "../io/wrap.ts";

type Figures = Omit<PartResult, "name">;

const ABSENT = "–";
const DIGITS = 3;

/** A figure that is tabulated and charted. */
export interface Measure {
  readonly name: string;
  readonly unit: string;
  /** In SI units. */
  of(figures: Figures): number | undefined;
}

const seconds = (time: Time): number => time * SECONDS_PER_FS;

export const MEASURES = {
  area: { name: "area", unit: "m²", of: ({ metrics }) => metrics.area },
  latency: { name: "latency", unit: "s", of: ({ latency }) => seconds(latency) },
  // Bare wires have no top rate worth the name.
  rate: {
    name: "top clock",
    unit: "Hz",
    of: ({ minPeriod, latency }) => (latency > 0 ? 1 / seconds(minPeriod) : undefined),
  },
  energy: { name: "energy/word", unit: "J", of: ({ metrics }) => metrics.energy },
} satisfies Record<string, Measure>;

export function formatFigure(value: number | undefined, unit: string): string {
  if (value === undefined || !Number.isFinite(value)) return ABSENT;
  return unit === "m²"
    ? formatMetric(Number(value.toPrecision(DIGITS)), unit)
    : formatQuantity(value, unit, DIGITS);
}

function cellCount({ cells }: Figures): number {
  return Object.values(cells).reduce((sum, count) => sum + count, 0);
}

export function resultsOf({ technologies }: Comparison): TechnologyResult[] {
  return technologies.filter((each): each is TechnologyResult => each.reason === undefined);
}

/** The table for people. A technology with a reason has only that after its name. */
export function summaryTable({ technologies }: Comparison): TableData {
  const { area, latency, rate, energy } = MEASURES;
  const rows = technologies.map((result) => {
    if (result.reason !== undefined) return [result.tech, result.reason];
    const show = (measure: Measure): string => formatFigure(measure.of(result), measure.unit);
    return [
      result.tech,
      formatCount(cellCount(result)),
      ...[area, latency, rate].map(show),
      formatFigure(rate.of(result) && result.throughput, "b/s"),
      show(energy),
      ...[result.vectors, result.mismatches].map(formatCount),
    ];
  });
  const header = ["technology", "cells", area.name, latency.name, rate.name, "throughput", energy.name];
  return { header: [...header, "vectors", "mismatches"], rows };
}

export function comparisonCsv({ technologies }: Comparison): TableData {
  const keys = [
    "simulatedEnergy",
    "latency",
    "minPeriod",
    "period",
    "throughput",
    "vectors",
    "mismatches",
    "violations",
    "events",
  ] as const;
  const names = ["cells", "area", "energy", ...keys];
  const figuresOf = (result: TechnologyResult): TableCell[] =>
    [cellCount(result), result.metrics.area, result.metrics.energy, ...keys.map((key) => result[key])].map(
      (figure) => (Number.isFinite(figure) ? figure : null),
    );
  return {
    header: ["tech", ...names, "reason"],
    rows: technologies.map((result) => [
      result.tech,
      ...(result.reason === undefined ? figuresOf(result) : names.map(() => null)),
      result.reason,
    ]),
  };
}

/** Scripts find the same keys in every row. */
export function comparisonJson(comparison: Comparison): object {
  const nothing = { vectors: 0, mismatches: 0, events: 0, latency: null, period: null, metrics: {} };
  const technologies = comparison.technologies.map((result) =>
    result.reason === undefined ? result : { ...result, ...nothing },
  );
  return { ...comparison, technologies };
}

export function comparisonText(comparison: Comparison): string {
  const { header, rows } = summaryTable(comparison);
  const isReason = (row: TableData["rows"][number]): boolean => row.length < header.length;
  const [head, ...lines] = toTextTable({
    header,
    rows: rows.map((row) => (isReason(row) ? header.map((_, i) => (i === 0 ? row[0] : "")) : row)),
  }).split("\n");
  const label = (name: unknown): string => String(name).padEnd(head.indexOf(header[1]));
  const table = rows.map((row, i) =>
    isReason(row) ? hangingText(label(row[0]), String(row[1])) : `${lines[i]}\n`,
  );
  const general = comparison.notes.map((note) => hangingText("", note));
  const particular = resultsOf(comparison).map(({ tech, notes }) =>
    hangingText(label(tech), notes.join(" ")),
  );
  return [[`${head}\n`, ...table], general, particular]
    .map((section) => section.join(""))
    .filter(Boolean)
    .join("\n");
}

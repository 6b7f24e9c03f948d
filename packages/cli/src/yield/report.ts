import { formatCount, type YieldPoint } from "@tickwave/core";
import { formatInterval, formatShare, type CampaignReport, type ReportTable } from "../campaign/report.ts";
import type { YieldJob } from "../campaign/schema.ts";
import { type Axis, axesOf, type YieldRow } from "./axes.ts";
import { yieldChart } from "./chart.ts";

function toTable(axes: readonly Axis[], rows: readonly YieldRow[], hasSeveral: boolean): ReportTable {
  const hasCode = rows.some(({ subject }) => subject.code);
  return {
    header: [
      ...(hasSeveral ? ["design"] : []),
      ...axes.map(({ name }) => name),
      ...(hasCode ? ["flawless"] : []),
      ...["good", "yield", "95% interval"],
    ],
    rows: rows.map((row) => [
      ...(hasSeveral ? [row.subject.label] : []),
      ...axes.map((axis) => axis.format(axis.valueIn(row))),
      ...(hasCode ? [formatCount(row.flawless)] : []),
      ...[formatCount(row.good), formatShare(row.yield), formatInterval(row.interval, formatShare)],
    ]),
  };
}

function notesOn({ subjects, spreads, jitters, seed }: YieldJob): string[] {
  const vectors = [...new Set(subjects.map((subject) => formatCount(subject.vectors.length)))].join(" or ");
  const hasCode = subjects.some(({ code }) => code);
  const notes = [
    `A chip is ${hasCode ? "flawless" : "good"} if it answers ${vectors} vectors rightly, with no violation; seed ${seed}.`,
    ...(hasCode ? ["With a code, it is good if an ideal decoder recovers every message."] : []),
  ];
  if (![...spreads, ...jitters].some((amount) => amount > 0)) return notes;
  return [
    ...notes,
    "Spread is the standard deviation of each cell's delays, drawn once for each chip. Inputs and sampling keep their nominal timing.",
    "This varies delays, not analog parameters such as critical currents or inductances: it is not a process yield.",
  ];
}

export function yieldReport(job: YieldJob, results: readonly (readonly YieldPoint[])[]): CampaignReport {
  const { subjects, chips, seed } = job;
  const rows = results.flatMap((points, i) => points.map((point) => ({ ...point, subject: subjects[i] })));
  const axes = axesOf(job);
  const labels = [...new Set(subjects.map(({ label }) => label))];
  const techs = [...new Set(subjects.flatMap(({ tech }) => tech ?? []))].join(" and ");
  const title = `Yield of ${labels.join(", ")}${techs && ` in ${techs}`}: ${formatCount(chips)} chips a point`;
  return {
    title,
    tables: [toTable(axes, rows, labels.length > 1)],
    notes: notesOn(job),
    chart: yieldChart(title, axes, rows),
    csv: {
      header: [
        "design",
        ...axes.map(({ key }) => key),
        "chips",
        "flawless",
        "good",
        "yield",
        "yield_low",
        "yield_high",
      ],
      rows: rows.map((row) => [
        ...[row.subject.label, ...axes.map((axis) => axis.valueIn(row))],
        ...[chips, row.flawless, row.good, row.yield, ...row.interval],
      ]),
    },
    json: {
      seed,
      points: rows.map(({ subject: { label, tech = null, settings }, ...point }) => ({
        design: label,
        tech,
        settings,
        ...point,
      })),
    },
  };
}

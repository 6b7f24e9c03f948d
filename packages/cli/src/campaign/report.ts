import { InputError, type Interval } from "@tickwave/core";
import { readReferenceCurve, type ReferenceCurve } from "../ber/reference.ts";
import type { Context } from "../command.ts";
import { formatNotes } from "../io/metrics.ts";
import { extensionOf } from "../io/read.ts";
import { printResult, type TableData, toTextTable } from "../io/tables.ts";
import { AtomicFile, writeAtomically } from "../io/write.ts";
import { type PlotSpec, plotToSvg } from "../plot/svg.ts";
import { checkReportPath } from "../report/options.ts";
import type { OutputFlags } from "./flags.ts";
import { toPage } from "./html.ts";
import type { Job } from "./schema.ts";

export interface ReportTable extends TableData {
  readonly caption?: string;
}

/** All that a campaign has to say. Every form of output is made from this. */
export interface CampaignReport {
  readonly title: string;
  /** For people: with units, and rounded. */
  readonly tables: readonly ReportTable[];
  readonly notes: readonly string[];
  readonly chart: PlotSpec;
  /** Plain numbers, in SI units and femtoseconds. */
  readonly csv: TableData;
  readonly json: object;
  /** Set if the design failed. */
  readonly failure?: string;
}

export interface ViewOptions {
  readonly reference?: ReferenceCurve;
  /** How many faults a table lists. */
  readonly list?: number;
}

/** To a tenth of a per cent, but never 0% or 100% unless that is exact. */
export function formatShare(share: number): string {
  const tenths = Math.round(1000 * share);
  return `${(share > 0 && share < 1 ? Math.min(999, Math.max(1, tenths)) / 10 : 100 * share).toFixed(1)}%`;
}

export function formatInterval([low, high]: Interval, format: (value: number) => string): string {
  return `${format(low)} to ${format(high)}`;
}

/** Throws an InputError now, and not after hours of work, if the file cannot be written. */
export function checkWritable(path: string): void {
  new AtomicFile(path).close();
}

function toText({ title, tables, notes }: CampaignReport): string {
  const texts = tables.map((table) => `\n${table.caption ? `${table.caption}:\n` : ""}${toTextTable(table)}`);
  return `${title}\n${texts.join("")}${formatNotes(notes)}`;
}

async function viewFor(job: Job, { reference, list }: OutputFlags): Promise<ViewOptions> {
  if (reference === undefined) return { list };
  if (job.command === "ber") return { reference: await readReferenceCurve(reference, job.channel) };
  throw new InputError(
    `--reference gives error rates, but this is a campaign of ${job.command}. Leave it out.`,
  );
}

/** Checks the output flags before the run, against the `files` that it reads too, and gives the function that shows its result. */
export async function prepareOutput(
  job: Job,
  flags: OutputFlags,
  files: readonly (string | undefined)[],
  context: Context,
): Promise<(result: (view: ViewOptions) => CampaignReport) => Promise<void>> {
  const { plot, html, format } = flags;
  checkReportPath(html, [...files, flags.reference]);
  if (plot !== undefined) {
    if (![".svg", ""].includes(extensionOf(plot)))
      throw new InputError(`--plot draws SVG, but "${plot}" names another format. End it in .svg.`);
    checkWritable(plot);
  }
  const view = await viewFor(job, flags);
  return async (result) => {
    const report = result(view);
    const json = { ...report.json, notes: report.notes };
    printResult(context, format, { json, csv: () => report.csv, text: () => toText(report) });
    if (plot !== undefined) writeAtomically(plot, await plotToSvg(report.chart));
    if (html !== undefined)
      await (await import("../report/write.ts")).writeReport(html, await toPage(report), context);
    if (report.failure === undefined) return;
    context.err(`${report.failure}\n`);
    context.fail();
  };
}

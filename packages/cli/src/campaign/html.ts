import { plotToSvg } from "../plot/svg.ts";
import type { Block, Report } from "../report/report.ts";
import type { CampaignReport } from "./report.ts";

/** The page that `--html` writes. Saving its first table gives the campaign's whole CSV result. */
export async function toPage({ title, tables, notes, chart, csv, failure }: CampaignReport): Promise<Report> {
  const [summary, ...otherNotes] = notes;
  const blocks: Block[] = [{ kind: "figure", title: "Chart", svg: await plotToSvg(chart) }];
  for (const [i, { caption = "Results", ...table }] of tables.entries())
    blocks.push({ kind: "table", title: caption, table, csv: i === 0 ? csv : undefined });
  if (otherNotes.length > 0) blocks.push({ kind: "notes", title: "Notes", notes: otherNotes });
  return {
    title,
    summary,
    blocks,
    ...(failure !== undefined && { verdict: { passed: false, text: failure } }),
  };
}

import { createHash } from "node:crypto";
import type { Design, Experiment } from "@tickwave/core";
import type { CampaignReport, ViewOptions } from "./report.ts";
import type { Job } from "./schema.ts";

/** A job, ready to be run. Its result waits only to be told how it should be shown. */
export type Campaign = Experiment<(view: ViewOptions) => CampaignReport>;

/** Designs that are in memory already, by their text in a job. */
export type LoadedDesigns = ReadonlyMap<string, Design>;

export function digestOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

export function toCampaign<Result>(
  experiment: Experiment<Result>,
  report: (result: Result, view: ViewOptions) => CampaignReport,
): Campaign {
  return { ...experiment, summarise: (points) => (view) => report(experiment.summarise(points), view) };
}

/** Every route opens a job this way, which is why all give the same counts. */
export async function openJob(job: Job, designs: LoadedDesigns = new Map()): Promise<Campaign> {
  switch (job.command) {
    case "ber":
      return (await import("../ber/campaign.ts")).openBerJob(job);
    case "faults":
      return (await import("../faults/campaign.ts")).openFaultsJob(job, designs);
    case "yield":
      return (await import("../yield/campaign.ts")).openYieldJob(job, designs);
  }
}

const MAX_PARAMETER_CHARS = 80;

/** Each of a job's parameters as short text, by name: enough to tell two jobs apart, and to say how they differ. */
export function parametersOf(job: object): Record<string, string> {
  const parameters = Object.entries(job).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const text = JSON.stringify(value);
    return [[name, text.length <= MAX_PARAMETER_CHARS ? text : `sha256:${digestOf(text)}`]];
  });
  return Object.fromEntries(parameters) as Record<string, string>;
}

/** How the parameters `there` differ from those `here`, or undefined if they do not. */
export function differenceOf(
  there: Record<string, string>,
  here: Record<string, string>,
): string | undefined {
  const name = [...Object.keys(here), ...Object.keys(there)].find((each) => here[each] !== there[each]);
  if (name === undefined) return undefined;
  const values = [there[name] ?? "not given", here[name] ?? "not given"];
  return values.some((value) => value.startsWith("sha256:"))
    ? `it differs in "${name}"`
    : `its "${name}" is ${values[0]}, not ${values[1]}`;
}

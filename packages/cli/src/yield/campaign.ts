import { joinExperiments, yieldExperiment } from "@tickwave/core";
import { type Campaign, type LoadedDesigns, toCampaign } from "../campaign/job.ts";
import type { YieldJob } from "../campaign/schema.ts";
import { unpackSubject } from "../campaign/subject-data.ts";
import { yieldReport } from "./report.ts";

export async function openYieldJob(job: YieldJob, designs: LoadedDesigns): Promise<Campaign> {
  const { periods, spreads, jitters, chips, seed } = job;
  const subjects = await Promise.all(job.subjects.map((subject) => unpackSubject(subject, seed, designs)));
  const parts = subjects.map((subject) => yieldExperiment({ ...subject, periods, spreads, jitters, chips }));
  return toCampaign(joinExperiments(parts), (results) => yieldReport(job, results));
}

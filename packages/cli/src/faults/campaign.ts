import { codecEnd } from "@tickwave/codes";
import { faultExperiment, subjectProtocol } from "@tickwave/core";
import { blockCodeFrom } from "../campaign/code-data.ts";
import { type Campaign, type LoadedDesigns, toCampaign } from "../campaign/job.ts";
import type { FaultsJob } from "../campaign/schema.ts";
import { unpackSubject } from "../campaign/subject-data.ts";
import { faultsReport } from "./report.ts";

export async function openFaultsJob(job: FaultsJob, designs: LoadedDesigns): Promise<Campaign> {
  const { period, kinds, sample, seed } = job;
  const subject = await unpackSubject(job.subject, seed, designs);
  return toCampaign(faultExperiment({ ...subject, period, kinds, sample }), (result, view) => {
    const { code } = job.subject;
    const end = code && codecEnd(blockCodeFrom(code), subjectProtocol(subject));
    return faultsReport(job, end, result, view);
  });
}

import { codecEnd } from "@tickwave/codes";
import { faultExperiment, subjectProtocol, type TestedSubject, widthOf, X } from "@tickwave/core";
import { blockCodeFrom } from "../campaign/code-data.ts";
import { type Campaign, type LoadedDesigns, toCampaign } from "../campaign/job.ts";
import type { FaultsJob } from "../campaign/schema.ts";
import { unpackSubject } from "../campaign/subject-data.ts";
import { type CodecEnd, faultsReport } from "./report.ts";

/** Undefined also where no vector puts a message at risk, since every fault would then pass as masked. */
function judgedEnd({ subject: { code } }: FaultsJob, subject: TestedSubject): CodecEnd {
  if (!code) return undefined;
  const protocol = subjectProtocol(subject);
  const unknown = new Uint8Array(widthOf(protocol.outputs)).fill(X);
  const isAtRisk = subject.vectors.some((vector) => subject.receiver?.(vector, unknown) !== "recovered");
  return isAtRisk ? codecEnd(blockCodeFrom(code), protocol) : undefined;
}

export async function openFaultsJob(job: FaultsJob, designs: LoadedDesigns): Promise<Campaign> {
  const { period, kinds, sample, seed } = job;
  const subject = await unpackSubject(job.subject, seed, designs);
  return toCampaign(faultExperiment({ ...subject, period, kinds, sample }), (result, view) =>
    faultsReport(job, judgedEnd(job, subject), result, view),
  );
}

import { technologies } from "@tickwave/cells";
import { type Channel, errorRateExperiment } from "@tickwave/codes";
import { codeFrom } from "../campaign/code-data.ts";
import { type Campaign, toCampaign } from "../campaign/job.ts";
import type { BerJob } from "../campaign/schema.ts";
import { berReport } from "./report.ts";

export function openBerJob(job: BerJob): Campaign {
  const code = codeFrom(job.code);
  const technology = job.tech === undefined ? undefined : technologies.get(job.tech);
  const channels = job.noise.map((noise): Channel =>
    job.channel === "bsc" ? { kind: "bsc", p: noise } : { kind: "awgn", ebn0: noise },
  );
  return toCampaign(errorRateExperiment({ ...job, code, technology, channels }), (points, view) =>
    berReport(job, code, points, view),
  );
}

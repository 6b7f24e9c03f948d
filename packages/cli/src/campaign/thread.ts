// What each worker thread runs.

import type { ChunkRunner } from "@tickwave/core";
import { errorReply } from "./executor.ts";
import { openJob } from "./job.ts";
import type { Job, Reply, Task } from "./schema.ts";

/** A queue worker may serve several campaigns at once. */
const MAX_OPEN_JOBS = 4;

const runners = new Map<string, Promise<ChunkRunner>>();

export interface ThreadTask extends Task {
  /** The job itself, which has been validated. It may be large, so it is sent only when a thread asks. */
  readonly text?: string;
}

/** Answers undefined to ask for the job's text. */
export default async function runTask({ job, text, ...chunk }: ThreadTask): Promise<Reply | undefined> {
  try {
    let runner = runners.get(job);
    if (!runner) {
      if (text === undefined) return undefined;
      runner = openJob(JSON.parse(text) as Job).then((campaign) => campaign.prepare());
      const [oldest] = runners.keys();
      if (runners.set(job, runner).size > MAX_OPEN_JOBS) runners.delete(oldest);
    }
    return { counts: [...(await runner)(chunk)] };
  } catch (error) {
    return errorReply(error);
  }
}

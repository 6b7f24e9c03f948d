import { InputError, Ledger, listNames, type Shard } from "@tickwave/core";
import { campaignFileText, checkRecords, readCampaignFile } from "./files.ts";
import { type Campaign, differenceOf, openJob, parametersOf } from "./job.ts";
import type { Job } from "./schema.ts";

export const MAX_SHARDS = 100_000;

/** Reads `i/n`. Shard n is shard 0, so that a job array may count from 0 or from 1. */
export function parseShard(text: string): Shard {
  const [index, count] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [NaN, NaN];
  if (count >= 1 && count <= MAX_SHARDS && index <= count) return { index: index % count, count };
  throw new InputError(
    `"${text}" is not a shard. Write i/n, like 3/8, with i from 1 to n or from 0 to n - 1.`,
  );
}

function shardName({ index, count }: Shard): string {
  return index === 0 ? `0/${count} or ${count}/${count}` : `${index}/${count}`;
}

/** A shard file holds the whole job, so that `merge` needs nothing else. */
export function shardFileText(job: Job, { shard, records }: Ledger): string {
  return campaignFileText("shard", { shard, points: records, job });
}

export interface MergedShards {
  readonly job: Job;
  readonly campaign: Campaign;
  /** It may yet lack a few chunks, where a shard stopped before the others had found their share of the errors. */
  readonly ledger: Ledger;
}

function checkAllThere(paths: ReadonlyMap<number, string>, count: number): void {
  const missing = [...Array(count).keys()].filter((index) => !paths.has(index));
  if (missing.length === 0) return;
  const names = listNames(missing.map((index) => shardName({ index, count })));
  throw new InputError(
    missing.length === 1
      ? `One of the ${count} shards is missing: ${names}. Run it, and merge again.`
      : `${missing.length} of the ${count} shards are missing: ${names}. Run them, and merge again.`,
  );
}

/** Throws an InputError unless the files are every shard of one campaign, once each. */
export async function mergeShards(paths: readonly string[]): Promise<MergedShards> {
  const { shardFileSchema } = await import("./schema.ts");
  const first = await readCampaignFile("shard", paths[0], shardFileSchema);
  const identity = ({ job, shard }: typeof first): Record<string, string> =>
    parametersOf({ ...job, shards: shard.count });
  const parameters = identity(first);
  const campaign = await openJob(first.job);
  const ledger = new Ledger(campaign.plan);
  const pathOfShard = new Map<number, string>();
  for (const [i, file] of paths.entries()) {
    const saved = i === 0 ? first : await readCampaignFile("shard", file, shardFileSchema);
    const { shard, points } = saved;
    const difference = differenceOf(identity(saved), parameters);
    if (difference !== undefined)
      throw new InputError(`This shard is not of the same campaign as "${paths[0]}": ${difference}.`, {
        file,
      });
    const twin = pathOfShard.get(shard.index);
    if (twin !== undefined)
      throw new InputError(`This is shard ${shardName(shard)}, and so is "${twin}". Give each once.`, {
        file,
      });
    pathOfShard.set(shard.index, file);
    checkRecords(file, points, campaign.plan, true);
    const part = new Ledger(campaign.plan, shard);
    points.forEach(({ rows }, point) =>
      rows?.forEach((counts, turn) => ledger.record(part.chunkAt(point, turn), counts)),
    );
  }
  checkAllThere(pathOfShard, first.shard.count);
  return { job: first.job, campaign, ledger };
}

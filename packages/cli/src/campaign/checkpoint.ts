import { existsSync, statSync } from "node:fs";
import { type ChunkPlan, InputError, Ledger, type Shard } from "@tickwave/core";
import { writeAtomically } from "../io/write.ts";
import { campaignFileText, checkRecords, readCampaignFile } from "./files.ts";
import { differenceOf, parametersOf } from "./job.ts";
import type { Job } from "./schema.ts";

const LEAST_MS_BETWEEN_SAVES = 500;
/** On a slow disk, saves are spaced out so that they take no more than this share of the time. */
const SHARE_OF_TIME = 0.02;

/** A file that holds how far a campaign has got. It names the job's parameters, but does not hold the job. */
export class Checkpoint {
  private readonly parameters: Record<string, string>;
  private nextSave = 0;

  constructor(
    readonly path: string,
    job: Job,
    private readonly shard: Shard | undefined,
  ) {
    this.parameters = parametersOf({ ...job, shard: shard && `${shard.index}/${shard.count}` });
  }

  get exists(): boolean {
    return existsSync(this.path) && statSync(this.path).size > 0;
  }

  /** Throws an InputError if the file is no checkpoint of this very job. */
  async load(plan: ChunkPlan): Promise<Ledger> {
    const { checkpointSchema } = await import("./schema.ts");
    const { parameters, points } = await readCampaignFile("checkpoint", this.path, checkpointSchema);
    const difference = differenceOf(parameters, this.parameters);
    if (difference !== undefined) {
      throw new InputError(
        `This checkpoint is of another campaign: ${difference}. Repeat the command that wrote it, or name another file.`,
        { file: this.path },
      );
    }
    checkRecords(this.path, points, plan, this.shard !== undefined);
    return new Ledger(plan, this.shard, points);
  }

  save({ records }: Ledger): void {
    const start = performance.now();
    writeAtomically(
      this.path,
      campaignFileText("checkpoint", { parameters: this.parameters, points: records }),
    );
    this.nextSave = start + Math.max(LEAST_MS_BETWEEN_SAVES, (performance.now() - start) / SHARE_OF_TIME);
  }

  saveIfDue(ledger: Ledger): void {
    if (performance.now() >= this.nextSave) this.save(ledger);
  }
}

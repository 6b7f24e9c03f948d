import { resultOf } from "@tickwave/core";
import type { Command } from "commander";
import {
  addOutputOptions,
  addReferenceOption,
  type CampaignFlags,
  listOption,
  workersOption,
} from "../campaign/flags.ts";
import { prepareOutput } from "../campaign/report.ts";
import { complete } from "../campaign/run.ts";
import { mergeShards } from "../campaign/shards.ts";
import type { Context } from "../command.ts";

async function run(paths: readonly string[], flags: CampaignFlags, context: Context): Promise<void> {
  const merged = await mergeShards(paths);
  const output = await prepareOutput(merged.job, flags, paths, context);
  await complete(merged, flags, context);
  await output(resultOf(merged.campaign, merged.ledger));
}

export function configure(command: Command, context: Context): void {
  command.argument("<shards...>", "the files that --shard wrote, in any order");
  addReferenceOption(addOutputOptions(command))
    .addOption(listOption())
    .addOption(workersOption())
    .action((paths: string[], flags: CampaignFlags) => run(paths, flags, context));
}

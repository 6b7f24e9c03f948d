import type { Shard } from "@tickwave/core";
import type { Command, Option } from "commander";
import type { Format } from "../io/tables.ts";
import { formatOption, integerOption, parsedOption } from "../options/common.ts";
import { htmlOption } from "../report/options.ts";
import { parseRedisUrl, type RedisAddress } from "./queue/address.ts";
import { parseShard } from "./shards.ts";

/** How a result is shown. None of this is part of a job. */
export interface OutputFlags {
  readonly format: Format;
  readonly plot?: string;
  readonly html?: string;
  readonly reference?: string;
  readonly list?: number;
}

/** Where a job's chunks are run. None of this changes its counts. */
export interface RouteFlags {
  readonly workers?: number;
  readonly checkpoint?: string;
  readonly resume?: string | true;
  readonly queue?: RedisAddress;
  readonly shard?: Shard;
  readonly output?: string;
}

export type CampaignFlags = OutputFlags & RouteFlags;

const MAX_THREADS = 1_024;

export function workersOption(): Option {
  return integerOption("--workers <n>", "threads to run on (default: one for each core)", 1, MAX_THREADS);
}

export function queueOption(help: string): Option {
  return parsedOption("--queue <url>", help, parseRedisUrl);
}

export function addOutputOptions(command: Command): Command {
  return command
    .option("--plot <file>", "draw the result as SVG")
    .addOption(htmlOption())
    .addOption(formatOption());
}

export function addReferenceOption(command: Command): Command {
  return command.option("--reference <file>", "a CSV file of error rates to show beside ours");
}

export function listOption(): Option {
  return integerOption("--list <n>", "how many faults each table lists (default: 10)");
}

/** Adds what `ber`, `faults` and `yield` have in common. */
export function addCampaignOptions(command: Command): Command {
  return addOutputOptions(command)
    .optionsGroup("Running:")
    .addOption(workersOption())
    .option("--checkpoint <file>", "keep saving how far the run has got")
    .option("--resume [file]", "continue from a checkpoint")
    .addOption(queueOption("have `tickwave worker` run it, through Redis: redis://host:port"))
    .addOption(parsedOption("--shard <i/n>", "run one of n parts, for `tickwave merge`", parseShard))
    .option("-o, --output <file>", "where the shard goes (default: standard output)");
}

import { availableParallelism } from "node:os";
import { InputError } from "@tickwave/core";
import type { Command } from "commander";
import { queueOption, type RouteFlags, workersOption } from "../campaign/flags.ts";
import { parseRedisUrl } from "../campaign/queue/address.ts";
import type { Context } from "../command.ts";

async function run(url: string | undefined, { queue, workers }: RouteFlags, context: Context): Promise<void> {
  const address = url === undefined ? queue : parseRedisUrl(url);
  if (!address) throw new InputError("Name the queue to serve: --queue redis://host:port.");
  const { serveQueue } = await import("../campaign/queue/serve.ts");
  const stop = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  await serveQueue(address, workers ?? availableParallelism(), stop, context);
}

export function configure(command: Command, context: Context): void {
  command
    .argument("[url]", "the same as --queue")
    .addOption(queueOption("the Redis server to take chunks from: redis://host:port"))
    .addOption(workersOption())
    .action((url: string | undefined, flags: RouteFlags) => run(url, flags, context));
}

import { setTimeout as delay } from "node:timers/promises";
import { InputError } from "@tickwave/core";
import type { Redis } from "ioredis";
import type { Context } from "../../command.ts";
import { CAMPAIGN_VERSION } from "../version.ts";
import { describeRedisError, type RedisAddress } from "./address.ts";

/** Each version has a queue of its own, so that no worker is given a job that it would count differently. */
export const QUEUE_NAME = `tickwave-v${CAMPAIGN_VERSION}`;

/** Where a job's text is kept, once for all its chunks. */
export const jobKey = (digest: string): string => `${QUEUE_NAME}:job:${digest}`;

const MS_TO_CONNECT = 4_000;
const MS_BETWEEN_RETRIES = 250;
const MS_TO_CLOSE = 2_000;

export interface Connection {
  readonly bullmq: typeof import("bullmq");
  /** Once it has connected, it reconnects for ever, and holds commands meanwhile. */
  readonly redis: Redis;
  /** Gives `tidyUp` a moment, since Redis may be gone, and then drops every connection. */
  close(tidyUp: () => Promise<unknown>): Promise<void>;
}

async function loadPackages(): Promise<[typeof import("bullmq"), { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new InputError(
      "The queue needs two optional packages. Install them beside Tickwave with `npm install bullmq ioredis`.",
    );
  }
}

async function firstContact(redis: Redis, address: RedisAddress): Promise<void> {
  const problem = await new Promise<string | undefined>((resolve) => {
    redis.once("ready", () => resolve(undefined));
    redis.once("error", (error) => resolve(describeRedisError(error, address)));
    setTimeout(resolve, MS_TO_CONNECT, `there is no answer within ${MS_TO_CONNECT / 1000} s`).unref();
  });
  if (problem === undefined) return;
  redis.disconnect();
  throw new InputError(
    `Cannot reach Redis at ${address.shown}: ${problem}. Check the address, and that it is running.`,
  );
}

/** Throws an InputError within seconds if Redis cannot be reached. No error of the client's own is passed on. */
export async function connect(address: RedisAddress, context: Context): Promise<Connection> {
  const [bullmq, { Redis }] = await loadPackages();
  const { host, port, db, username, password, isSecure, shown } = address;
  const redis = new Redis({
    ...{ host, port, db, username, password },
    tls: isSecure ? {} : undefined,
    maxRetriesPerRequest: null,
    retryStrategy: () => MS_BETWEEN_RETRIES,
    disconnectTimeout: 0,
  });
  redis.on("error", () => undefined);
  await firstContact(redis, address);
  const warnOfLoss = (): void => context.warn(`Lost Redis at ${shown}. Trying again.`);
  redis.once("reconnecting", warnOfLoss).on("ready", () => redis.once("reconnecting", warnOfLoss));
  return {
    bullmq,
    redis,
    async close(tidyUp) {
      await Promise.race([tidyUp().catch(() => undefined), delay(MS_TO_CLOSE, undefined, { ref: false })]);
      redis.disconnect();
    },
  };
}

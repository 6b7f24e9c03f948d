import { InputError } from "@tickwave/core";
import type { Context } from "../../command.ts";
import { errorReply } from "../executor.ts";
import { digestOf } from "../job.ts";
import { jobSchema, type Reply, taskSchema, validated } from "../schema.ts";
import { ThreadPool } from "../threads.ts";
import { describeRedisError, type RedisAddress } from "./address.ts";
import { connect, jobKey, QUEUE_NAME } from "./connection.ts";

/** Chunks run on other threads, so a live worker renews its locks promptly, and a dead one's can lapse soon. */
const LOCKS = { lockDuration: 4_000, stalledInterval: 1_000, runRetryDelay: 500 };

function parseJob(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError("A job in the queue is not JSON.");
  }
}

/** Runs chunks from the queue until `stop` settles. Throws an InputError if Redis cannot be reached at first. */
export async function serveQueue(
  address: RedisAddress,
  threads: number,
  stop: Promise<unknown>,
  context: Context,
): Promise<void> {
  const connection = await connect(address, context);
  const pool = new ThreadPool(threads);

  async function fetchJob(digest: string): Promise<string> {
    const text = await connection.redis.get(jobKey(digest));
    if (text === null || digestOf(text) !== digest) throw new Error("Its job is not in Redis.");
    validated(jobSchema, parseJob(text), "A job in the queue");
    return text;
  }

  /** Bad data is answered, so that its campaign ends with the reason. Any other failure is left to be tried again. */
  async function runChunk({ data }: { readonly data: unknown }): Promise<Reply> {
    try {
      const task = validated(taskSchema, data, "A chunk in the queue");
      return await pool.run(task, () => fetchJob(task.job));
    } catch (error) {
      if (!(error instanceof InputError))
        throw new Error(describeRedisError(error, address), { cause: error });
      context.warn(error.message);
      return errorReply(error);
    }
  }

  const options = { connection: connection.redis, concurrency: threads, ...LOCKS };
  const worker = new connection.bullmq.Worker(QUEUE_NAME, runChunk, options);
  // These are lost connections and lapsed locks. The campaign sends again whatever they cost.
  worker.on("error", () => undefined);
  context.err(
    `Waiting for chunks from ${address.shown}, on ${threads === 1 ? "1 thread" : `${threads} threads`}.\n`,
  );
  const failure = await Promise.race([stop.then(() => undefined), pool.broken]);
  await connection.close(() => worker.close(true));
  await pool.close();
  if (failure) throw failure;
}

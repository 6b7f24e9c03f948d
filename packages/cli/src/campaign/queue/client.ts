import { randomUUID } from "node:crypto";
import { type Chunk, type ChunkPlan, type Counts, InputError } from "@tickwave/core";
import type { Queue, QueueEvents } from "bullmq";
import type { Context } from "../../command.ts";
import { countsIn, type Executor } from "../executor.ts";
import { digestOf } from "../job.ts";
import { type Job, replySchema, type Task, validated } from "../schema.ts";
import { describeRedisError, type RedisAddress } from "./address.ts";
import { connect, type Connection, jobKey, QUEUE_NAME } from "./connection.ts";

const MS_BETWEEN_AUDITS = 1_000;
const MS_BEFORE_GIVING_UP = 60_000;
const MS_BEFORE_ASKING_FOR_WORKERS = 5_000;
/** What a campaign that was killed leaves in Redis goes after this long. */
const SECONDS_KEPT = 3_600;
const LEAST_CAPACITY = 16;
const MAX_FAILURES = 5;

interface Pending {
  readonly task: Task;
  failures: number;
  resolve(reply: unknown): void;
  reject(error: Error): void;
}

/**
 * Hands chunks to BullMQ. Redis is trusted with nothing: what is owed is kept here, and whatever an audit finds to be
 * gone is sent again. A chunk that is run twice does no harm, since the ledger takes each once.
 */
class QueueExecutor implements Executor {
  capacity = LEAST_CAPACITY;
  private readonly queue: Queue<Task>;
  private readonly events: QueueEvents;
  private readonly digest: string;
  /** Keeps apart the chunks of two runs of one job. */
  private readonly runId = randomUUID();
  private readonly pending = new Map<string, Pending>();
  private readonly timer: NodeJS.Timeout;
  private isAuditing = false;
  private lastProblem = "it does not answer";
  private lastContact = performance.now();
  /** When a worker was last seen; Infinity once the user has been told that there is none. */
  private lastWorker = performance.now();

  constructor(
    private readonly connection: Connection,
    private readonly jobText: string,
    private readonly plan: ChunkPlan,
    private readonly address: RedisAddress,
    private readonly context: Context,
  ) {
    const { bullmq, redis } = connection;
    const kept = { age: SECONDS_KEPT };
    this.digest = digestOf(jobText);
    this.queue = new bullmq.Queue(QUEUE_NAME, {
      connection: redis,
      defaultJobOptions: { removeOnComplete: kept, removeOnFail: kept },
    });
    this.events = new bullmq.QueueEvents(QUEUE_NAME, { connection: redis });
    this.queue.on("error", this.noteProblem);
    this.events.on("error", this.noteProblem);
    this.events.on("completed", ({ jobId, returnvalue }) => this.settle(jobId, returnvalue));
    this.timer = setInterval(() => this.tick(), MS_BETWEEN_AUDITS);
    this.publishJob().catch(this.noteProblem);
  }

  async run(chunk: Chunk): Promise<Counts> {
    const id = `${this.runId}-${chunk.point}-${chunk.index}`;
    const task = { job: this.digest, ...chunk };
    const reply = await new Promise((resolve, reject) => {
      this.pending.set(id, { task, failures: 0, resolve, reject });
      this.send(id, task).catch(this.noteProblem);
    });
    const counts = countsIn(validated(replySchema, reply, "A worker's reply"));
    if (counts.length === this.plan.width) return counts;
    throw new InputError(
      "A worker's counts do not fit this campaign. Run the same Tickwave on every machine.",
    );
  }

  close(): Promise<void> {
    clearInterval(this.timer);
    const unwanted = [...this.pending.keys()];
    this.pending.clear();
    const { queue, events } = this;
    return this.connection.close(() =>
      Promise.all([
        events.close(),
        Promise.all(unwanted.map((id) => queue.remove(id))).then(() => queue.close()),
      ]),
    );
  }

  /** A command that fails is made good by the next audit. */
  private readonly noteProblem = (error: unknown): void => {
    this.lastProblem = describeRedisError(error, this.address);
  };

  private async publishJob(): Promise<void> {
    await this.connection.redis.set(jobKey(this.digest), this.jobText, "EX", SECONDS_KEPT);
  }

  private async send(id: string, task: Task): Promise<void> {
    await this.queue.add("chunk", task, { jobId: id });
  }

  private settle(id: string, reply: unknown): void {
    this.pending.get(id)?.resolve(reply);
    if (!this.pending.delete(id)) return;
    this.lastWorker = performance.now();
    this.queue.remove(id).catch(this.noteProblem);
  }

  private tick(): void {
    if (performance.now() - this.lastContact > MS_BEFORE_GIVING_UP) {
      const error = new InputError(
        `Redis at ${this.address.shown} has failed for ${MS_BEFORE_GIVING_UP / 1000} s: ${this.lastProblem}.`,
      );
      for (const { reject } of this.pending.values()) reject(error);
    }
    if (this.isAuditing) return;
    this.isAuditing = true;
    this.audit()
      .catch(this.noteProblem)
      .finally(() => (this.isAuditing = false));
  }

  private async audit(): Promise<void> {
    if ((await this.connection.redis.expire(jobKey(this.digest), SECONDS_KEPT)) === 0)
      await this.publishJob();
    await Promise.all([...this.pending].map(([id, pending]) => this.auditChunk(id, pending)));
    const active = await this.queue.getActiveCount();
    this.capacity = Math.max(this.capacity, 3 * active);
    this.lastContact = performance.now();
    if (active > 0) this.lastWorker = this.lastContact;
    if (this.lastContact - this.lastWorker < MS_BEFORE_ASKING_FOR_WORKERS) return;
    this.context.warn(
      `Waiting for a worker. Start one with \`tickwave worker --queue ${this.address.shown}\`.`,
    );
    this.lastWorker = Infinity;
  }

  private async auditChunk(id: string, pending: Pending): Promise<void> {
    const queued = await this.queue.getJob(id);
    if (!this.pending.has(id)) return;
    if (!queued) return this.send(id, pending.task);
    if (!queued.finishedOn) return;
    if (queued.returnvalue) return this.settle(id, queued.returnvalue);
    if (++pending.failures === MAX_FAILURES)
      return pending.reject(
        new InputError(`A chunk has failed ${MAX_FAILURES} times: ${queued.failedReason}`),
      );
    await this.queue.remove(id);
    await this.send(id, pending.task);
  }
}

export async function queueExecutor(
  job: Job,
  plan: ChunkPlan,
  address: RedisAddress,
  context: Context,
): Promise<Executor> {
  return new QueueExecutor(await connect(address, context), JSON.stringify(job), plan, address, context);
}

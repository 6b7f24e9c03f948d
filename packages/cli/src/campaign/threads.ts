import { Piscina } from "piscina";
import { countsIn, type Executor } from "./executor.ts";
import { digestOf } from "./job.ts";
import type { Job, Reply, Task } from "./schema.ts";
import type { ThreadTask } from "./thread.ts";

const THREAD_MODULE = import.meta.url.endsWith(".ts") ? "./thread-from-source.js" : "./worker.js";

const CHUNKS_PER_THREAD = 3;

export class ThreadPool {
  /** Settles if a thread dies while idle, as one does that cannot start. The pool then closes, so that no task waits for ever. */
  readonly broken: Promise<Error>;
  private readonly pool: Piscina<ThreadTask, Reply | undefined>;

  constructor(threads: number) {
    this.pool = new Piscina({
      filename: new URL(THREAD_MODULE, import.meta.url).href,
      minThreads: threads,
      maxThreads: threads,
      // A thread's next chunk is with it already, so that it never waits for this one to wake.
      concurrentTasksPerWorker: CHUNKS_PER_THREAD,
      execArgv: [],
    });
    this.broken = new Promise((resolve) => this.pool.on("error", resolve));
    void this.broken.then(() => this.close());
  }

  /** `jobText` is asked for when the task meets a thread that has not seen its job. */
  async run(task: Task, jobText: () => string | Promise<string>): Promise<Reply> {
    return (
      (await this.pool.run(task)) ?? ((await this.pool.run({ ...task, text: await jobText() })) as Reply)
    );
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}

export function threadExecutor(job: Job, threads: number): Executor {
  const pool = new ThreadPool(threads);
  const text = JSON.stringify(job);
  const digest = digestOf(text);
  return {
    capacity: CHUNKS_PER_THREAD * threads,
    run: async (chunk) => countsIn(await pool.run({ job: digest, ...chunk }, () => text)),
    close: () => pool.close(),
  };
}

import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Piscina } from "piscina";
import { countsIn, type Executor } from "./executor.ts";
import { digestOf } from "./job.ts";
import type { Job, Reply, Task } from "./schema.ts";
import type { ThreadTask } from "./thread.ts";

/** The bundle's worker entry; or, when running from source, a module that first teaches the thread TypeScript. */
function threadModule(): string {
  if (!import.meta.url.endsWith(".ts")) return new URL("./worker.js", import.meta.url).href;
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx/esm/api"));
  const source = `(await import(${JSON.stringify(tsx)})).register();
    export default (await import(${JSON.stringify(new URL("./thread.ts", import.meta.url))})).default;`;
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

export class ThreadPool {
  private readonly pool: Piscina<ThreadTask, Reply | undefined>;

  constructor(threads: number) {
    this.pool = new Piscina({
      filename: threadModule(),
      minThreads: threads,
      maxThreads: threads,
      execArgv: [],
    });
    // A thread that fails rejects its task, which is where the error is reported.
    this.pool.on("error", () => undefined);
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
    // One chunk waits for each thread, so that none is idle between two.
    capacity: 2 * threads,
    run: async (chunk) => countsIn(await pool.run({ job: digest, ...chunk }, () => text)),
    close: () => pool.close(),
  };
}

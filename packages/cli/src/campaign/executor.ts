import {
  type Chunk,
  type ChunkRunner,
  type Counts,
  InputError,
  type Ledger,
  SimulationError,
} from "@tickwave/core";
import type { Campaign } from "./job.ts";
import type { Reply } from "./schema.ts";

/** Somewhere to run one job's chunks: this thread, other threads, or a queue. */
export interface Executor {
  /** How many chunks it should be given at a time. It may change. */
  readonly capacity: number;
  run(chunk: Chunk): Promise<Counts>;
  /** Drops whatever is still under way. */
  close(): Promise<void>;
}

export function inlineExecutor(campaign: Campaign): Executor {
  let runner: ChunkRunner | undefined;
  return {
    capacity: 1,
    run: async (chunk) => (runner ??= await campaign.prepare())(chunk),
    close: async () => undefined,
  };
}

/** An error as plain data, to cross from another thread or machine. */
export function errorReply(error: unknown): Reply {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return { error: error instanceof SimulationError ? "SimulationError" : name, message };
}

/** The reply's counts. Throws its error, as the kind that it was. */
export function countsIn(reply: Reply): Counts {
  if ("counts" in reply) return reply.counts;
  if (reply.error === "SimulationError") throw new SimulationError(reply.message);
  throw reply.error === "InputError" ? new InputError(reply.message) : new Error(reply.message);
}

/** Feeds the executor until the ledger needs no more, or until `afterChunk` says "pause". */
export function fillLedger(
  ledger: Ledger,
  executor: Executor,
  afterChunk: () => "go on" | "pause",
): Promise<void> {
  const wanted = ledger.wanted();
  const underWay = new Set<Chunk>();
  return new Promise((resolve, reject) => {
    async function run(chunk: Chunk): Promise<void> {
      ledger.record(chunk, await executor.run(chunk));
      underWay.delete(chunk);
      if (afterChunk() === "pause") resolve();
      else topUp();
    }

    function topUp(): void {
      while (underWay.size < executor.capacity) {
        const { done, value: chunk } = wanted.next();
        if (done) {
          // Chunks that were begun past a point's end are not waited for.
          if ([...underWay].every(({ point }) => ledger.isFinished(point))) resolve();
          return;
        }
        underWay.add(chunk);
        run(chunk).catch((error: unknown) => {
          wanted.return();
          reject(error);
        });
      }
    }

    topUp();
  });
}

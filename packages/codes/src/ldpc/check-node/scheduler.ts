import { listOf } from "@tickwave/core";
import type { LdpcCode } from "../code.ts";
import { Frame } from "../frame.ts";
import type { MinSumSettings } from "../options.ts";

/** A frame, and how far its present iteration has got. */
export interface Job {
  readonly frame: Frame;
  /** Rows sent into the node, and rows that have come back, as places in the scheduler's order. */
  sent: number;
  returned: number;
  /** By column: whether its new posterior is still inside the node. */
  readonly isPending: Uint8Array;
}

export interface Check {
  readonly job: Job;
  readonly row: number;
}

/**
 * The rows that have edges, in waves. A row comes one wave after the last earlier row with which it shares a column,
 * so every column meets its rows in file order, and the rows of a wave can follow each other with no wait.
 */
function inWaves({ n, rowCount, rows }: LdpcCode): number[] {
  const waveOfColumn = new Int32Array(n);
  const waves: number[][] = [];
  for (let row = 0; row < rowCount; row++) {
    const columns = listOf(rows, row);
    const wave = columns.reduce((latest, column) => Math.max(latest, waveOfColumn[column]), 0);
    for (const column of columns) waveOfColumn[column] = wave + 1;
    if (columns.length > 0) (waves[wave] ??= []).push(row);
  }
  return waves.flat();
}

/** Chooses the next check for a pipelined node, and starts another frame whenever all those under way must wait. */
export class Scheduler {
  /** For the caller to take away. */
  readonly finished: Frame[] = [];
  private readonly order: readonly number[];
  private readonly jobs = new Set<Job>();
  private started = 0;
  private hasMoreFrames = true;

  constructor(
    private readonly code: LdpcCode,
    private readonly settings: MinSumSettings,
    private readonly frames: Iterator<ArrayLike<number>>,
  ) {
    this.order = inWaves(code);
  }

  get isDone(): boolean {
    return !this.hasMoreFrames && this.jobs.size === 0;
  }

  /** Undefined if every check must wait for results. */
  next(): Check | undefined {
    for (const job of this.jobs) if (this.isReady(job)) return this.send(job);
    const job = this.startFrame();
    return job && this.send(job);
  }

  /** To be called when all of a check's results have been stored. */
  complete({ job, row }: Check): void {
    for (const column of listOf(this.code.rows, row)) job.isPending[column] = 0;
    if (++job.returned < this.order.length) return;
    job.sent = job.returned = 0;
    job.frame.endIteration();
    if (!job.frame.isFinished) return;
    this.jobs.delete(job);
    this.finished.push(job.frame);
  }

  private isReady({ sent, isPending }: Job): boolean {
    if (sent === this.order.length) return false;
    return (
      this.settings.schedule === "flooding" ||
      !listOf(this.code.rows, this.order[sent]).some((column) => isPending[column])
    );
  }

  private send(job: Job): Check {
    const row = this.order[job.sent++];
    for (const column of listOf(this.code.rows, row)) job.isPending[column] = 1;
    return { job, row };
  }

  private startFrame(): Job | undefined {
    const next = this.hasMoreFrames ? this.frames.next() : undefined;
    if (!next || next.done) {
      this.hasMoreFrames = false;
      return undefined;
    }
    const frame = new Frame(this.code, this.settings);
    frame.load(this.started++, next.value);
    while (this.order.length === 0 && !frame.isFinished) frame.endIteration();
    if (frame.isFinished) {
      this.finished.push(frame);
      return undefined;
    }
    const job = { frame, sent: 0, returned: 0, isPending: new Uint8Array(this.code.n) };
    this.jobs.add(job);
    return job;
  }
}

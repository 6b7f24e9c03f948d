import { formatCount, InputError } from "../support/errors.ts";

/** What a chunk of trials found: whole numbers that add up over chunks. */
export type Counts = readonly number[];

/** How an experiment is cut into chunks. Nothing here depends on who runs them. */
export interface ChunkPlan {
  readonly points: number;
  /** The most trials at one point. */
  readonly trials: number;
  /** Chunks start small, so that a point overshoots `stopAt` by little, and double up to the largest. */
  readonly firstChunk: number;
  readonly largestChunk: number;
  /** How many counts a chunk gives. */
  readonly width: number;
  /** A point ends with the first chunk, in index order, that brings its first count to this. */
  readonly stopAt?: number;
}

export interface Chunk {
  readonly point: number;
  readonly index: number;
}

const CHUNKS_PER_DOUBLING = 16;

/** The runs of equal chunks: how many each has, and their size. The last has no end. */
function* stagesOf({ firstChunk, largestChunk }: ChunkPlan): Generator<readonly [number, number], void> {
  for (let size = firstChunk; size < largestChunk; size *= 2) yield [CHUNKS_PER_DOUBLING, size];
  yield [Number.MAX_SAFE_INTEGER, largestChunk];
}

/** The trials in a point's first `chunks` chunks. */
export function trialsIn(plan: ChunkPlan, chunks: number): number {
  let trials = 0;
  for (const [count, size] of stagesOf(plan)) {
    const taken = Math.min(count, chunks);
    trials += taken * size;
    chunks -= taken;
  }
  return Math.min(trials, plan.trials);
}

/** The number of a chunk's first trial, and how many it has. */
export function trialsOf(plan: ChunkPlan, { index }: Chunk): { first: number; count: number } {
  const first = trialsIn(plan, index);
  return { first, count: trialsIn(plan, index + 1) - first };
}

/** Throws an InputError about `subject` unless `count` is a whole number from 1 to `most`. */
export function checkCount(subject: string, count: number, most = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(count) && count >= 1 && count <= most) return count;
  const range = most === Number.MAX_SAFE_INTEGER ? ", 1 or more" : ` from 1 to ${formatCount(most)}`;
  throw new InputError(`${subject} is ${formatCount(count)}, but must be a whole number${range}.`);
}

import { type Chunk, type ChunkPlan, type Counts, trialsIn } from "./plan.ts";

/** One of `count` equal parts of an experiment, numbered from 0. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** What is known of one point: all that a checkpoint needs. */
export interface PointRecord {
  /** How many chunks, with no gap from the first, are in `totals`. */
  readonly chunks: number;
  readonly totals: Counts;
  /** In a shard, each chunk's own counts: where the point ends is known only when the shards meet. */
  readonly rows?: readonly Counts[];
}

interface Tally {
  chunks: number;
  totals: Counts;
  readonly rows?: Counts[];
}

/** A shard cannot see the others, so it goes on to its share of `stopAt`, plus three standard deviations. */
function shareOf(stopAt: number, shards: number): number {
  const mean = stopAt / shards;
  return Math.min(stopAt, Math.ceil(mean + 3 * Math.sqrt(mean) + 1));
}

/** Adds up chunks in index order, whatever the order in which they arrive, and each only once. */
export class Ledger {
  private readonly tallies: Tally[];
  /** By point: chunks that came before their turn, by index. */
  private readonly early = new Map<number, Map<number, Counts>>();
  private readonly stopAt: number;

  constructor(
    readonly plan: ChunkPlan,
    readonly shard?: Shard,
    saved: readonly PointRecord[] = [],
  ) {
    const { points, width, stopAt = Infinity } = plan;
    const empty: PointRecord = { chunks: 0, totals: Array<number>(width).fill(0) };
    this.stopAt = shard ? shareOf(stopAt, shard.count) : stopAt;
    this.tallies = Array.from({ length: points }, (_, point) => {
      const { chunks, totals, rows = [] } = saved[point] ?? empty;
      return { chunks, totals, ...(shard && { rows: [...rows] }) };
    });
  }

  get records(): readonly PointRecord[] {
    return this.tallies;
  }

  /** From 0 to 1: the mean over the points of how near each is to an end. */
  get progress(): number {
    const { plan, tallies } = this;
    const shares = tallies.map(({ chunks, totals }, point) =>
      this.isFinished(point)
        ? 1
        : Math.max(totals[0] / this.stopAt, trialsIn(plan, chunks * (this.shard?.count ?? 1)) / plan.trials),
    );
    return shares.reduce((sum, share) => sum + Math.min(1, share), 0) / Math.max(1, shares.length);
  }

  /** This ledger's chunk number `turn` at a point. Shards take turns, and each point starts with another. */
  chunkAt(point: number, turn: number): Chunk {
    const { index, count } = this.shard ?? { index: 0, count: 1 };
    return { point, index: ((index + point) % count) + turn * count };
  }

  isFinished(point: number): boolean {
    return !this.mayNeed(this.chunkAt(point, this.tallies[point].chunks));
  }

  /** Takes a chunk's counts. One that is known already, or lies past the point's end, changes nothing. */
  record({ point, index }: Chunk, counts: Counts): void {
    const tally = this.tallies[point];
    const nextIndex = (): number => this.chunkAt(point, tally.chunks).index;
    if (index < nextIndex()) return;
    const waiting = (this.early.get(point) ?? new Map<number, Counts>()).set(index, counts);
    this.early.set(point, waiting);
    while (!this.isFinished(point)) {
      const next = waiting.get(nextIndex());
      if (!next) return;
      waiting.delete(nextIndex());
      tally.totals = tally.totals.map((total, i) => total + next[i]);
      tally.rows?.push(next);
      tally.chunks++;
    }
    this.early.delete(point);
  }

  /** The chunks that may yet be needed, each once. The points take turns, so that few are run past an end. */
  *wanted(): Generator<Chunk, void> {
    const turns = this.tallies.map(({ chunks }) => chunks);
    const open = new Set(turns.keys());
    while (open.size > 0) {
      for (const point of open) {
        turns[point] = Math.max(turns[point], this.tallies[point].chunks);
        const chunk = this.chunkAt(point, turns[point]++);
        if (!this.mayNeed(chunk)) open.delete(point);
        else if (!this.early.get(point)?.has(chunk.index)) yield chunk;
      }
    }
  }

  private mayNeed({ point, index }: Chunk): boolean {
    return this.tallies[point].totals[0] < this.stopAt && trialsIn(this.plan, index) < this.plan.trials;
  }
}

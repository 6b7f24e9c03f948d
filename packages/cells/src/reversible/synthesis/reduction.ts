import type { Random } from "@tickwave/core";

/** Adds the second row to the first. */
export type RowStep = readonly [row: number, source: number];

function bitCount(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Reduces a matrix of full column rank to the identity above zero rows, in few row additions.
 * A row is done when it is as it should end, and its column is then free: one step clears it from any row.
 */
export class Reduction {
  private readonly steps: RowStep[] = [];
  private readonly rows: Int32Array[];
  private readonly free: Int32Array;
  private readonly open: Set<number>;
  /** Rows whose columns are clear everywhere else, and so must be added to no other row. */
  private readonly retired = new Set<number>();

  /** `noise` is how much of a saving may be passed over, at random, for the sake of variety. */
  constructor(
    ones: readonly (readonly number[])[],
    private readonly columns: number,
    private readonly random: Random,
    private readonly noise: number,
  ) {
    this.free = new Int32Array(Math.ceil(columns / 32));
    this.rows = ones.map((row) => {
      const words = new Int32Array(this.free.length);
      for (const column of row) words[column >> 5] |= 1 << column;
      return words;
    });
    this.open = new Set(ones.keys());
    for (const row of this.open) this.closeIfDone(row);
  }

  run(): RowStep[] {
    while (this.open.size > 0) {
      if (!this.share(2) && !this.finishRow() && !this.share(1)) this.clearColumn();
    }
    return this.steps;
  }

  /** How many bits of `row` are wrong; with `source`, after adding it less the free bits that `row` lacks. */
  private distance(row: number, source?: number): number {
    const [own, other] = [this.rows[row], source === undefined ? undefined : this.rows[source]];
    const goalWord = row < this.columns ? row >> 5 : -1;
    let wrong = 0;
    for (let at = 0; at < own.length; at++) {
      const added = other ? other[at] & (own[at] | ~this.free[at]) : 0;
      wrong += bitCount(own[at] ^ added ^ (at === goalWord ? 1 << row : 0));
    }
    return wrong;
  }

  /** Strips one row to what it has in common with another, then adds it, if that rights at least `least` bits. */
  private share(least: number): boolean {
    let best: RowStep | undefined;
    let bestScore = 0;
    for (const row of this.open) {
      const before = this.distance(row);
      for (const source of this.open) {
        if (source === row || this.retired.has(source)) continue;
        const righted = before - this.distance(row, source);
        if (righted < least || righted + this.noise <= bestScore) continue;
        const score = righted + this.noise * this.random.uniform();
        if (score > bestScore) [best, bestScore] = [[row, source], score];
      }
    }
    if (!best) return false;
    const [row, source] = best;
    this.clearFreeBits(source, this.rows[row]);
    this.add(row, source);
    return true;
  }

  /** Finishes a row whose wrong bits are all in free columns, if there is one. */
  private finishRow(): boolean {
    const ready = [...this.open].filter((row) =>
      this.rows[row].every((word, at) => {
        const goal = row < this.columns && at === row >> 5 ? 1 << row : 0;
        return (word & ~this.free[at]) === goal;
      }),
    );
    if (ready.length > 0) this.clearFreeBits(ready[this.random.below(ready.length)]);
    return ready.length > 0;
  }

  /** One step of Gauss-Jordan elimination, on the lightest column, for when no step helps at once. */
  private clearColumn(): void {
    const holders = (column: number): number[] => [...this.open].filter((row) => this.has(row, column));
    const [{ column }] = [...this.open]
      .filter((row) => row < this.columns && !this.retired.has(row))
      .map((row) => ({ column: row, weight: holders(row).length + this.random.uniform() }))
      .sort((a, b) => a.weight - b.weight);
    if (!this.has(column, column))
      this.add(column, holders(column).filter((row) => !this.retired.has(row))[0]);
    for (const row of holders(column)) if (row !== column) this.add(row, column);
    this.retired.add(column);
  }

  private clearFreeBits(row: number, except?: Int32Array): void {
    for (let at = 0; at < this.free.length; at++) {
      for (
        let bits = this.rows[row][at] & this.free[at] & ~(except?.[at] ?? 0);
        bits !== 0;
        bits &= bits - 1
      ) {
        this.steps.push([row, 32 * at + 31 - Math.clz32(bits & -bits)]);
        this.rows[row][at] ^= bits & -bits;
      }
    }
    this.closeIfDone(row);
  }

  private add(row: number, source: number): void {
    this.steps.push([row, source]);
    this.rows[source].forEach((word, at) => (this.rows[row][at] ^= word));
    this.closeIfDone(row);
  }

  private has(row: number, column: number): boolean {
    return (this.rows[row][column >> 5] & (1 << column)) !== 0;
  }

  private closeIfDone(row: number): void {
    if (this.distance(row) > 0) return;
    this.open.delete(row);
    if (row < this.columns) this.free[row >> 5] |= 1 << row;
  }
}

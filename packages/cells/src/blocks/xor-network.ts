import type { LogicOps } from "@tickwave/core";

/** Many XORs of the same inputs, as two-input gates. Terms are numbered: the inputs first, then each gate. */
export interface XorPlan {
  readonly gates: readonly (readonly [number, number])[];
  /** The term that is each sum; undefined for a sum of nothing. */
  readonly outputs: readonly (number | undefined)[];
  readonly depth: number;
}

/**
 * Shared terms are sought among a window of neighbouring inputs at a time, which keeps the time linear.
 * Where an input is in many sums, a narrow window already holds plenty to share.
 */
const WINDOW = { widest: 128, narrowest: 12, uses: 4096 };

interface Sum {
  /** Terms of the present window, which may still be paired. */
  open: number[];
  readonly closed: number[];
  /** The total of 2^depth over its terms. They fit a tree of depth D exactly if this is at most 2^D. */
  load: number;
}

class XorPlanner {
  readonly gates: [number, number][] = [];
  readonly depth: number;
  private readonly sums: Sum[];
  /** By term. */
  private readonly depths: number[];
  private readonly users: Sum[][];
  private readonly shared: number[];
  private readonly known = new Map<string, number>();

  constructor(
    private readonly inputCount: number,
    sums: readonly (readonly number[])[],
  ) {
    this.sums = sums.map((inputs) => ({ open: [], closed: [], load: inputs.length }));
    this.depth = Math.ceil(Math.log2(sums.reduce((most, inputs) => Math.max(most, inputs.length), 1)));
    this.depths = new Array<number>(inputCount).fill(0);
    this.shared = new Array<number>(inputCount).fill(0);
    this.users = Array.from({ length: inputCount }, () => []);
    sums.forEach((inputs, i) => inputs.forEach((input) => this.users[input].push(this.sums[i])));
  }

  plan(): (number | undefined)[] {
    const usesPerInput = this.sums.reduce((uses, sum) => uses + sum.load, 0) / this.inputCount;
    const width = Math.max(WINDOW.narrowest, Math.min(WINDOW.widest, Math.floor(WINDOW.uses / usesPerInput)));
    for (let first = 0; first < this.inputCount; first += width) {
      const inputs = Array.from({ length: Math.min(width, this.inputCount - first) }, (_, i) => first + i);
      const touched = new Set(inputs.flatMap((input) => this.users[input]));
      for (const input of inputs) for (const sum of this.users[input]) sum.open.push(input);
      this.sharePairs(inputs);
      for (const sum of touched) for (const term of sum.open.splice(0)) sum.closed.push(term);
    }
    return this.sums.map((sum) => this.tree(sum.closed));
  }

  /** Makes the pair that most sums share, over and over. Terms wait under an upper bound on their best count. */
  private sharePairs(inputs: readonly number[]): void {
    const waiting: (number[] | undefined)[] = [];
    for (const input of inputs) (waiting[this.users[input].length] ??= []).push(input);
    for (let bound = waiting.length - 1; bound >= 2; bound--) {
      const queue = waiting[bound] ?? [];
      for (const term of queue) {
        const { partner, count } = this.bestPartner(term);
        if (count >= bound) queue.push(term, this.pair(term, partner));
        else (waiting[count] ??= []).push(term);
      }
    }
  }

  /** What joining two terms adds to a sum's load: nothing if they are equally deep. */
  private imbalance(a: number, b: number): number {
    return Math.abs((1 << this.depths[a]) - (1 << this.depths[b]));
  }

  private hasRoom(sum: Sum, a: number, b: number): boolean {
    return sum.load + this.imbalance(a, b) <= 1 << this.depth;
  }

  private bestPartner(term: number): { partner: number; count: number } {
    const { shared } = this;
    const candidates: number[] = [];
    for (const sum of this.users[term]) {
      for (const other of sum.open) {
        if (other !== term && this.hasRoom(sum, term, other) && shared[other]++ === 0) candidates.push(other);
      }
    }
    let [partner, count] = [term, 0];
    for (const other of candidates) {
      const gain = shared[other] - count || this.imbalance(term, partner) - this.imbalance(term, other);
      if (gain > 0) [partner, count] = [other, shared[other]];
      shared[other] = 0;
    }
    return { partner, count };
  }

  private pair(a: number, b: number): number {
    const joined = this.gate(a, b);
    const takers = new Set(this.users[a].filter((sum) => sum.open.includes(b) && this.hasRoom(sum, a, b)));
    for (const sum of takers) {
      sum.open = [...sum.open.filter((term) => term !== a && term !== b), joined];
      sum.load += this.imbalance(a, b);
      this.users[joined].push(sum);
    }
    for (const term of [a, b]) this.users[term] = this.users[term].filter((sum) => !takers.has(sum));
    return joined;
  }

  private gate(a: number, b: number): number {
    const operands: [number, number] = a < b ? [a, b] : [b, a];
    const key = operands.join();
    let term = this.known.get(key);
    if (term === undefined) {
      term = this.depths.push(Math.max(this.depths[a], this.depths[b]) + 1) - 1;
      this.gates.push(operands);
      this.users.push([]);
      this.shared.push(0);
      this.known.set(key, term);
    }
    return term;
  }

  /** Pairs terms level by level; an odd one out waits for the next level. */
  private tree(terms: readonly number[]): number | undefined {
    let ready: number[] = [];
    for (let depth = 0; depth <= this.depth; depth++) {
      const level = [...ready, ...terms.filter((term) => this.depths[term] === depth)];
      ready = level.flatMap((term, i) => {
        if (i % 2 === 1) return [];
        return [i + 1 < level.length ? this.gate(term, level[i + 1]) : term];
      });
    }
    return ready.at(0);
  }
}

/**
 * Plans the XORs `sums`, each a list of distinct input numbers. Pairs are shared greedily, commonest first, but never
 * at the price of depth, which is the least that the longest sum allows.
 */
export function planXors(inputCount: number, sums: readonly (readonly number[])[]): XorPlan {
  const planner = new XorPlanner(inputCount, sums);
  return { outputs: planner.plan(), gates: planner.gates, depth: planner.depth };
}

/** Builds the plan of `planXors` over any representation of a bit, and returns the sums. */
export function sharedXors<Bit>(
  ops: Pick<LogicOps<Bit>, "xor" | "constant">,
  inputs: readonly Bit[],
  sums: readonly (readonly number[])[],
): Bit[] {
  const { gates, outputs } = planXors(inputs.length, sums);
  const terms = [...inputs];
  for (const [a, b] of gates) terms.push(ops.xor([terms[a], terms[b]]));
  return outputs.map((term) => (term === undefined ? ops.constant(0) : terms[term]));
}

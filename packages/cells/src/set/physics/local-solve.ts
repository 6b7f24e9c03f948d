import { type AddEntry, forEachEntry, type SparseRows } from "./sparse.ts";

/** Charge, in e, that may be left unaccounted for on an island. */
const RESIDUE = 1e-7;
/** Entries below this share of a column's largest are dropped. */
const CUTOFF = 1e-6;
/** Relaxation steps after which a column is taken not to be local. */
const MAX_STEPS = 20_000;

/** Finds columns of the inverse of a capacitance matrix, in time that depends on how far a charge is felt. */
export class ColumnSolver {
  private readonly diagonal: Float64Array;
  private readonly potential: Float64Array;
  private readonly residue: Float64Array;
  /** The nodes at which `potential` or `residue` may not be 0. */
  private readonly reached = new Set<number>();

  /** `links` holds the capacitances between nodes. Those with a 1 in `isFixed` stay at 0 V. */
  constructor(
    private readonly links: SparseRows,
    private readonly isFixed: Uint8Array,
  ) {
    this.diagonal = new Float64Array(isFixed.length);
    for (const node of isFixed.keys())
      forEachEntry(links, node, (_, value) => (this.diagonal[node] += value));
    this.potential = new Float64Array(isFixed.length);
    this.residue = new Float64Array(isFixed.length);
  }

  /** Gives `add` the potentials that one elementary charge on `origin` raises, largest first. */
  column(origin: number, add: AddEntry): void {
    const { potential, residue, reached } = this;
    residue[origin] = 1;
    reached.add(origin);
    if (!this.relax(origin)) this.finishByConjugateGradients();
    const least = CUTOFF * potential[origin];
    const kept = [...reached].filter((node) => potential[node] >= least);
    for (const node of kept.sort((a, b) => potential[b] - potential[a])) add(node, potential[node]);
    for (const node of reached) potential[node] = residue[node] = 0;
    reached.clear();
  }

  /** Lets each island take up its residue, which induces less on its neighbours. False if that does not die out. */
  private relax(origin: number): boolean {
    const { potential, residue, isFixed } = this;
    const { start, items, values } = this.links;
    const queue = [origin];
    for (let step = 0; step < queue.length; step++) {
      if (step > MAX_STEPS) return false;
      const node = queue[step];
      const rise = residue[node] / this.diagonal[node];
      potential[node] += rise;
      residue[node] = 0;
      for (let i = start[node]; i < start[node + 1]; i++) {
        const neighbour = items[i];
        if (isFixed[neighbour]) continue;
        const before = residue[neighbour];
        if (before === 0) this.reached.add(neighbour);
        residue[neighbour] += values[i] * rise;
        if (before <= RESIDUE && residue[neighbour] > RESIDUE) queue.push(neighbour);
      }
    }
    return true;
  }

  /** For strongly coupled islands, such as a long array. Preconditioned by the diagonal. */
  private finishByConjugateGradients(): void {
    const { potential, residue, reached, diagonal, isFixed } = this;
    const { start, items, values } = this.links;
    for (const node of reached)
      forEachEntry(this.links, node, (other) => isFixed[other] || reached.add(other));
    const nodes = Int32Array.from(reached);
    const search = new Float64Array(potential.length);
    const induced = new Float64Array(potential.length);
    for (let previous = Infinity; nodes.some((node) => Math.abs(residue[node]) > RESIDUE / nodes.length);) {
      const size = nodes.reduce((sum, node) => sum + residue[node] ** 2 / diagonal[node], 0);
      for (const node of nodes)
        search[node] = residue[node] / diagonal[node] + (size / previous) * search[node];
      let curvature = 0;
      for (const node of nodes) {
        induced[node] = 0;
        for (let i = start[node]; i < start[node + 1]; i++)
          induced[node] += values[i] * (search[node] - search[items[i]]);
        curvature += search[node] * induced[node];
      }
      for (const node of nodes) {
        potential[node] += (size / curvature) * search[node];
        residue[node] -= (size / curvature) * induced[node];
      }
      previous = size;
    }
  }
}

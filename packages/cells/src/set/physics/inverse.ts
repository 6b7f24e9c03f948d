import { formatCount, InputError } from "@tickwave/core";
import { derivedOnce, type TunnelNetwork } from "./network.ts";

const MAX_DENSE_ISLANDS = 2_000;

/** Gauss-Jordan elimination in place. A capacitance matrix is diagonally dominant, so it needs no pivoting. */
function invert(rows: readonly Float64Array[]): void {
  rows.forEach((pivotRow, pivot) => {
    const scale = 1 / pivotRow[pivot];
    pivotRow[pivot] = 1;
    for (let i = 0; i < rows.length; i++) pivotRow[i] *= scale;
    for (const row of rows) {
      const factor = row[pivot];
      if (row === pivotRow || factor === 0) continue;
      row[pivot] = 0;
      for (let i = 0; i < rows.length; i++) row[i] -= factor * pivotRow[i];
    }
  });
}

/** The whole inverse of the capacitance matrix, in volts per e. Its entries for sources are 0. */
export class DenseInverse {
  /** By junction: the energy that a jump must find to charge the capacitances, in eV. */
  readonly chargingEnergy: Float64Array;
  /** By node: its row and column, or -1 for a source. */
  private readonly placeOf: Int32Array;
  private readonly rows: Float64Array[];

  /** Throws an InputError if the network has too many islands. */
  constructor(private readonly network: TunnelNetwork) {
    const { islands, from, to } = network;
    if (islands.length > MAX_DENSE_ISLANDS) {
      throw new InputError(
        `This network has ${formatCount(islands.length)} islands, but a fully coupled solution takes ` +
          `${formatCount(MAX_DENSE_ISLANDS)} at most. Simulate it with the fast solver.`,
      );
    }
    this.placeOf = new Int32Array(network.nodeCount).fill(-1);
    islands.forEach((island, place) => (this.placeOf[island] = place));
    this.rows = Array.from(islands, (island, place) => {
      const row = new Float64Array(islands.length);
      network.forEachNeighbour(island, (neighbour, capacitance) => {
        row[place] += capacitance;
        if (!network.isSource[neighbour]) row[this.placeOf[neighbour]] -= capacitance;
      });
      return row;
    });
    invert(this.rows);
    this.chargingEnergy = Float64Array.from(
      from,
      (a, junction) => (this.at(a, a) + this.at(to[junction], to[junction])) / 2 - this.at(a, to[junction]),
    );
  }

  at(a: number, b: number): number {
    return this.placeOf[a] < 0 || this.placeOf[b] < 0 ? 0 : this.rows[this.placeOf[a]][this.placeOf[b]];
  }

  /** Adds to `potentials`, by node, the effect of `charge` on `node`. */
  addCharge(potentials: Float64Array, node: number, charge: number): void {
    if (this.placeOf[node] < 0) return;
    const { islands } = this.network;
    const row = this.rows[this.placeOf[node]];
    for (let i = 0; i < islands.length; i++) potentials[islands[i]] += charge * row[i];
  }

  /** Adds to `potentials` the effect of moving a source by `step` volts. */
  moveSource(potentials: Float64Array, source: number, step: number): void {
    potentials[source] += step;
    this.network.forEachNeighbour(source, (node, capacitance) =>
      this.addCharge(potentials, node, capacitance * step),
    );
  }
}

export const denseInverseOf = derivedOnce((network: TunnelNetwork) => new DenseInverse(network));

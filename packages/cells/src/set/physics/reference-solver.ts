import { type Random, saveArrays } from "@tickwave/core";
import { type DenseInverse, denseInverseOf } from "./inverse.ts";
import type { TunnelNetwork } from "./network.ts";
import { orthodoxRate } from "./rate.ts";
import { type Direction, TunnelSolver } from "./solver.ts";

/** The textbook method: each jump moves every potential, and every rate is worked out again. */
export class ReferenceSolver extends TunnelSolver {
  private readonly inverse: DenseInverse;
  private readonly potentials: Float64Array;
  /** The running sum of the rates: each junction forwards, then backwards. */
  private readonly cumulative: Float64Array;

  /** Throws an InputError if the network has too many islands. */
  constructor(network: TunnelNetwork, temperature: number, random: Random) {
    super(network, temperature, random);
    this.inverse = denseInverseOf(network);
    this.potentials = new Float64Array(network.nodeCount);
    this.cumulative = new Float64Array(2 * network.junctionCount);
  }

  potential(node: number): number {
    return this.potentials[node];
  }

  override save(): () => void {
    const restores = [super.save(), saveArrays(this.potentials, this.cumulative)];
    return () => restores.forEach((restore) => restore());
  }

  protected selfPotential(island: number): number {
    return this.inverse.at(island, island);
  }

  protected addCharge(island: number, charge: number): void {
    this.inverse.addCharge(this.potentials, island, charge);
    this.checkBands();
  }

  protected moveSource(source: number, step: number): void {
    this.inverse.moveSource(this.potentials, source, step);
    this.checkBands();
  }

  protected sumRates(): void {
    const { conductance } = this.network;
    let total = 0;
    for (let junction = 0; junction < conductance.length; junction++) {
      total += conductance[junction] * orthodoxRate(this.gainOf(junction, 1), this.kT);
      this.cumulative[2 * junction] = total;
      total += conductance[junction] * orthodoxRate(this.gainOf(junction, -1), this.kT);
      this.cumulative[2 * junction + 1] = total;
    }
    this.attemptRate = total;
  }

  protected attemptJump(): void {
    const { cumulative, network, inverse, potentials } = this;
    const last = cumulative.length - 1;
    const target = this.random.uniform() * cumulative[last];
    let chosen = 0;
    while (chosen < last && cumulative[chosen] <= target) chosen++;
    const junction = chosen >> 1;
    const direction = chosen % 2 === 0 ? 1 : -1;
    this.heat += this.gainOf(junction, direction);
    this.countJump(junction, direction);
    inverse.addCharge(potentials, network.from[junction], direction);
    inverse.addCharge(potentials, network.to[junction], -direction);
    this.checkBands();
  }

  private gainOf(junction: number, direction: Direction): number {
    const { from, to } = this.network;
    const bias = this.potentials[to[junction]] - this.potentials[from[junction]];
    return direction * bias - this.inverse.chargingEnergy[junction];
  }

  private checkBands(): void {
    const { network, potentials, bandLow, bandHigh } = this;
    for (let i = 0; i < network.islands.length; i++) {
      const island = network.islands[i];
      if (potentials[island] < bandLow[island] || potentials[island] > bandHigh[island])
        this.tripped.push(island);
    }
  }
}

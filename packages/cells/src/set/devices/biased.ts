import { type DenseInverse, denseInverseOf } from "../physics/inverse.ts";
import type { TunnelNetwork } from "../physics/network.ts";
import { orthodoxRate } from "../physics/rate.ts";
import { thermalEnergy } from "../physics/solver.ts";

/** A jump is numbered twice its junction, plus 1 if it goes backwards. */
function directionOf(jump: number): 1 | -1 {
  return jump % 2 === 0 ? 1 : -1;
}

/** A network with its sources held steady. A state is the extra electrons on each of `network.islands`. */
export class BiasedNetwork {
  private readonly inverse: DenseInverse;
  private readonly kT: number;
  /** By node: the potentials with no extra electrons. */
  private readonly neutral: Float64Array;

  /** `bias` has, by node, a source's potential or an island's offset charge. */
  constructor(
    readonly network: TunnelNetwork,
    readonly temperature: number,
    readonly bias: Float64Array,
  ) {
    this.inverse = denseInverseOf(network);
    this.kT = thermalEnergy(temperature);
    this.neutral = new Float64Array(network.nodeCount);
    bias.forEach((value, node) => {
      if (network.isSource[node]) this.inverse.moveSource(this.neutral, node, value);
      else if (value !== 0) this.inverse.addCharge(this.neutral, node, value);
    });
  }

  /** By node. Potentials are linear in the charges, so mean charges give mean potentials. */
  potentialsIn(state: ArrayLike<number>): Float64Array {
    const potentials = this.neutral.slice();
    this.network.islands.forEach((island, place) =>
      this.inverse.addCharge(potentials, island, -state[place]),
    );
    return potentials;
  }

  /** Per femtosecond, given the potentials at the junction's first and second node. */
  rateOf(jump: number, first: number, second: number): number {
    const junction = jump >> 1;
    const gain = directionOf(jump) * (second - first) - this.inverse.chargingEnergy[junction];
    return this.network.conductance[junction] * orthodoxRate(gain, this.kT);
  }

  /** By jump. */
  ratesIn(state: readonly number[]): number[] {
    const { from, to, junctionCount } = this.network;
    const potentials = this.potentialsIn(state);
    const rates: number[] = [];
    for (let jump = 0; jump < 2 * junctionCount; jump++)
      rates.push(this.rateOf(jump, potentials[from[jump >> 1]], potentials[to[jump >> 1]]));
    return rates;
  }

  after(state: readonly number[], jump: number): number[] {
    const { from, to, islands } = this.network;
    const change = (island: number): number => +(island === to[jump >> 1]) - +(island === from[jump >> 1]);
    return state.map((count, place) => count + directionOf(jump) * change(islands[place]));
  }
}

/** Averages over a stationary state. */
export interface Averages {
  /** For each of `network.islands`. */
  readonly electrons: Float64Array;
  /** By jump: how often it happens, per femtosecond. */
  readonly flows: Float64Array;
}

import { BOLTZMANN, ELEMENTARY_CHARGE, type Random, saveArrays } from "@tickwave/core";
import type { TunnelNetwork } from "./network.ts";

/** kT in eV. */
export function thermalEnergy(kelvin: number): number {
  return (BOLTZMANN * kelvin) / ELEMENTARY_CHARGE;
}

/** An electron goes forwards (1) from a junction's first node to its second, or backwards (-1). */
export type Direction = 1 | -1;

/**
 * Kinetic Monte Carlo in orthodox theory. Islands start neutral and sources at 0 V.
 * The jumps depend on the random stream and on when the network is disturbed, never on how a run is cut into calls.
 */
export abstract class TunnelSolver {
  /** In femtoseconds, not rounded. */
  time = 0;
  jumps = 0;
  /** In eV: the free energy that the jumps have given up. */
  heat = 0;
  /** By node: extra electrons. For a source, those that it has taken in. */
  readonly electrons: Float64Array;
  /** By junction: electrons that have gone forwards, less those that have gone backwards. */
  readonly passed: Float64Array;
  /** Islands that have left the band given to `watch`. The caller empties it, and watches them afresh. */
  readonly tripped: number[] = [];

  protected readonly kT: number;
  protected readonly bandLow: Float64Array;
  protected readonly bandHigh: Float64Array;
  /** Per femtosecond: how often `attemptJump` is due. */
  protected attemptRate = 0;
  /** NaN when the rates have changed, so that it must be drawn again. */
  private drawnTime = NaN;

  constructor(
    readonly network: TunnelNetwork,
    temperature: number,
    protected readonly random: Random,
  ) {
    this.kT = thermalEnergy(temperature);
    this.electrons = new Float64Array(network.nodeCount);
    this.passed = new Float64Array(network.junctionCount);
    this.bandLow = new Float64Array(network.nodeCount).fill(-Infinity);
    this.bandHigh = new Float64Array(network.nodeCount).fill(Infinity);
  }

  /** When an electron may next jump; Infinity if none can. */
  get nextTime(): number {
    if (Number.isNaN(this.drawnTime)) this.drawTime();
    return this.drawnTime;
  }

  /** Runs to the time `until`, but stops at a jump that trips a watch or brings `jumps` to `lastJump`. */
  advance(until: number, lastJump = Infinity): void {
    if (Number.isNaN(this.drawnTime)) this.drawTime();
    while (this.drawnTime <= until && this.tripped.length === 0 && this.jumps < lastJump) {
      this.time = this.drawnTime;
      this.attemptJump();
      this.drawTime();
    }
    if (this.tripped.length === 0 && this.jumps < lastJump) this.time = Math.max(this.time, until);
  }

  setSource(source: number, volts: number): void {
    const step = volts - this.potential(source);
    if (step === 0) return;
    this.moveSource(source, step);
    this.drawnTime = NaN;
  }

  /** Adds background charge, in e, that is not counted among the island's electrons. */
  addOffsetCharge(island: number, charge: number): void {
    this.addCharge(island, charge);
    this.drawnTime = NaN;
  }

  /** Brings an island as near to `volts` as whole electrons, put there from outside, can. */
  chargeTo(island: number, volts: number): void {
    const count = Math.round((this.potential(island) - volts) / this.selfPotential(island));
    this.electrons[island] += count;
    this.addOffsetCharge(island, -count);
  }

  /** Asks for the island to be put in `tripped` when its potential leaves the band. */
  watch(island: number, low: number, high: number): void {
    this.bandLow[island] = low;
    this.bandHigh[island] = high;
  }

  /** Returns a function that puts the solver back as it is now. The random stream is its owner's to save. */
  save(): () => void {
    const { time, jumps, heat, drawnTime } = this;
    const tripped = this.tripped.slice();
    const restoreArrays = saveArrays(this.electrons, this.passed, this.bandLow, this.bandHigh);
    return () => {
      [this.time, this.jumps, this.heat, this.drawnTime] = [time, jumps, heat, drawnTime];
      this.tripped.length = 0;
      for (const island of tripped) this.tripped.push(island);
      restoreArrays();
    };
  }

  /** In volts. */
  abstract potential(node: number): number;

  /** How far one elementary charge on the island moves its own potential. */
  protected abstract selfPotential(island: number): number;
  protected abstract addCharge(island: number, charge: number): void;
  protected abstract moveSource(source: number, step: number): void;
  /** Sets `attemptRate`. */
  protected abstract sumRates(): void;
  protected abstract attemptJump(): void;

  protected countJump(junction: number, direction: Direction): void {
    this.jumps++;
    this.passed[junction] += direction;
    this.electrons[this.network.from[junction]] -= direction;
    this.electrons[this.network.to[junction]] += direction;
  }

  private drawTime(): void {
    this.sumRates();
    // Never 0 or 1, so the wait is Infinity exactly when the rate is 0.
    const uniform = (this.random.bits() + 0.5) / 2 ** 32 + 0.5;
    this.drawnTime = this.time - Math.log(uniform) / this.attemptRate;
  }
}

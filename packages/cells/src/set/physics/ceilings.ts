import { saveArrays } from "@tickwave/core";
import type { Coupling } from "./coupling.ts";
import { RateBins } from "./rate-bins.ts";
import { orthodoxRate, STEPS_PER_KT, thermalCeiling } from "./rate.ts";

/** Blocked junctions are still tried at this share of a typical rate. */
const IDLE_SHARE = 2 ** -30;
/** A junction below this bin is tried so seldom that it is cheaper to leave it there than to move it down. */
const NEGLIGIBLE_BIN = 20;

/** For each junction, a ceiling on its rate that holds while the hubs that bias it stay within their windows. */
export class Ceilings {
  readonly bins: RateBins;
  /** The rate, per femtosecond, that a weight of 1 in `bins` stands for. */
  readonly idleRate: number;
  /** By junction: its bias with every hub at the centre of its window, and how far the windows let that move. */
  readonly bias: Float64Array;
  readonly slack: Float64Array;
  /** By junction: its conductance in units of `idleRate`, and a ceiling for whichever direction is against the bias. */
  readonly weight: Float64Array;
  private readonly backflow: Float64Array;
  private readonly chargingEnergy: Float64Array;
  private readonly stepsPerEv: number;

  constructor(
    conductance: Float64Array,
    { chargingEnergy }: Coupling,
    private readonly kT: number,
  ) {
    const count = conductance.length;
    const typicalRates = conductance.map((each, junction) => each * (chargingEnergy[junction] + kT));
    this.idleRate = IDLE_SHARE * (typicalRates.sort()[count >> 1] || 1e-3);
    this.bias = new Float64Array(count);
    this.slack = new Float64Array(count);
    this.weight = conductance.map((each) => each / this.idleRate);
    this.backflow = chargingEnergy.map((energy) => orthodoxRate(-energy, kT));
    this.chargingEnergy = chargingEnergy;
    this.stepsPerEv = kT > 0 ? STEPS_PER_KT / kT : 0;
    this.bins = new RateBins(count);
    for (let junction = 0; junction < count; junction++) this.renew(junction);
  }

  /** Call after a junction's bias or slack has changed. */
  renew(junction: number): void {
    const bin = this.binOf(junction);
    const oldBin = this.bins.binOf[junction];
    if (bin > oldBin || (bin < oldBin && oldBin >= NEGLIGIBLE_BIN)) this.bins.move(junction, bin);
  }

  /** Lowers a ceiling that `renew` has left too high. Returns whether it did. */
  tighten(junction: number): boolean {
    const oldBin = this.bins.binOf[junction];
    const bin = oldBin < NEGLIGIBLE_BIN ? this.binOf(junction) : oldBin;
    if (bin < oldBin) this.bins.move(junction, bin);
    return bin < oldBin;
  }

  /** At least the junction's rate over its conductance, in both directions together, when the easier gains `gain`. */
  roughRate(junction: number, gain: number): number {
    const size = Math.abs(gain);
    return (
      (gain + size) / 2 + this.kT * thermalCeiling((size * this.stepsPerEv) | 0) + this.backflow[junction]
    );
  }

  save(): () => void {
    const restores = [this.bins.save(), saveArrays(this.bias, this.slack)];
    return () => restores.forEach((restore) => restore());
  }

  private binOf(junction: number): number {
    const gain = Math.abs(this.bias[junction]) + this.slack[junction] - this.chargingEnergy[junction];
    return this.bins.binFor(this.weight[junction] * this.roughRate(junction, gain));
  }
}

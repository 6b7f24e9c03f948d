import { type Random, saveArrays } from "@tickwave/core";
import { type Coupling, couplingOf, selfEnergy } from "./coupling.ts";
import type { TunnelNetwork } from "./network.ts";
import { RateBins } from "./rate-bins.ts";
import { orthodoxRate, rateCeiling } from "./rate.ts";
import { type Direction, TunnelSolver } from "./solver.ts";
import { forEachEntry } from "./sparse.ts";

/** One hub's effect on another's potential is never out of date by more than this share of kT / e. */
const LAG_TOLERANCE = 1e-3;
/** Blocked junctions are still tried at this share of a typical rate. */
const IDLE_SHARE = 2 ** -30;
/** A window is narrowed, by this factor, once it has caused this many attempts that were far too hopeful. */
const [NARROWING, MAX_MISSES] = [4, 2];
/** A window that is left grows to this many times the distance gone. */
const WIDENING = 1.1;
/** An attempt is far too hopeful when its ceiling is this many times its rate. */
const HOPEFUL = 4;

/**
 * The same physics as the reference, at a cost for each jump that does not grow with the network.
 *
 * A jump moves only the hubs near it (see Coupling). Each hub has a window about a recent potential, and each junction
 * a ceiling on its rate that holds while its hubs stay in their windows. Jumps are attempted at the ceilings and accepted
 * at the true rates, which is exact (thinning), so a ceiling is worked out again only when a window is left.
 * Windows widen while a hub is moving, and narrow when they waste attempts.
 */
export class FastSolver extends TunnelSolver {
  private readonly coupling: Coupling;
  /** By node: a leaf's charge, a source's potential, the centre of a hub's window. */
  private readonly value: Float64Array;
  /** By hub: its potential less the centre, and the limits on that, from its window and any watch. */
  private readonly excursion: Float64Array;
  private readonly lowLimit: Float64Array;
  private readonly highLimit: Float64Array;
  private readonly halfWindow: Float64Array;
  private readonly misses: Uint8Array;
  /** By hub: where the faint part of its column starts, the charge that has yet to be felt there, and the most that may wait. */
  private readonly faintStart: Int32Array;
  private readonly unfelt: Float64Array;
  private readonly unfeltLimit: Float64Array;
  /** By junction: its bias with every hub at its centre, and how far the windows let that move. */
  private readonly bias: Float64Array;
  private readonly slack: Float64Array;
  /** By junction: its conductance in units of `idleRate`, and a ceiling for whichever direction is against the bias. */
  private readonly weight: Float64Array;
  private readonly backflow: Float64Array;
  private readonly idleRate: number;
  private readonly bins: RateBins;

  constructor(network: TunnelNetwork, temperature: number, random: Random) {
    super(network, temperature, random);
    const { nodeCount, junctionCount, conductance } = network;
    const { chargingEnergy } = (this.coupling = couplingOf(network));
    this.value = new Float64Array(nodeCount);
    this.excursion = new Float64Array(nodeCount);
    this.lowLimit = new Float64Array(nodeCount);
    this.highLimit = new Float64Array(nodeCount);
    this.halfWindow = new Float64Array(nodeCount);
    this.misses = new Uint8Array(nodeCount);
    this.faintStart = new Int32Array(nodeCount);
    this.unfelt = new Float64Array(nodeCount);
    this.unfeltLimit = new Float64Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) this.splitColumn(node);

    const typicalRates = conductance.map((each, junction) => each * (chargingEnergy[junction] + this.kT));
    this.idleRate = IDLE_SHARE * (typicalRates.sort()[junctionCount >> 1] || 1e-3);
    this.bias = new Float64Array(junctionCount);
    this.slack = new Float64Array(junctionCount);
    this.weight = conductance.map((each) => each / this.idleRate);
    this.backflow = chargingEnergy.map((energy) => orthodoxRate(-energy, this.kT));
    this.bins = new RateBins(junctionCount);
    for (let junction = 0; junction < junctionCount; junction++)
      this.bins.set(junction, this.ceilingOf(junction));
  }

  potential(node: number): number {
    const { start, items, values } = this.coupling.potentialTerms;
    let sum = 0;
    for (let i = start[node]; i < start[node + 1]; i++)
      sum += values[i] * (this.value[items[i]] + this.excursion[items[i]]);
    return sum;
  }

  /** Only for islands that the network marks as watchable. */
  override watch(island: number, low: number, high: number): void {
    super.watch(island, low, high);
    this.setLimits(island);
  }

  override save(): () => void {
    const { value, excursion, lowLimit, highLimit, halfWindow, misses, unfelt, bias, slack } = this;
    const restores = [
      super.save(),
      this.bins.save(),
      saveArrays(value, excursion, lowLimit, highLimit, halfWindow, misses, unfelt, bias, slack),
    ];
    return () => restores.forEach((restore) => restore());
  }

  protected selfPotential(island: number): number {
    const { isLeaf, columns, potentialTerms } = this.coupling;
    const own = isLeaf[island] ? 1 / this.network.capacitanceOf(island) : 0;
    return own + selfEnergy(columns, potentialTerms, island);
  }

  protected addCharge(island: number, charge: number): void {
    const { isLeaf, potentialTerms } = this.coupling;
    forEachEntry(potentialTerms, island, (node, share) =>
      isLeaf[node] ? this.shiftValue(node, charge, 0) : this.induce(node, charge * share),
    );
  }

  protected moveSource(source: number, step: number): void {
    this.shiftValue(source, step, 0);
    forEachEntry(this.coupling.links, source, (node, capacitance) => this.induce(node, capacitance * step));
  }

  protected attemptRate(): number {
    return this.bins.total * this.idleRate;
  }

  protected attemptJump(): void {
    const { bins, excursion, kT } = this;
    const { start, items, values } = this.coupling.hubTerms;
    const junction = bins.draw(this.random.uniform());
    let bias = this.bias[junction];
    for (let i = start[junction]; i < start[junction + 1]; i++) bias += values[i] * excursion[items[i]];

    const direction = bias < 0 ? -1 : 1;
    const chargingEnergy = this.coupling.chargingEnergy[junction];
    const gain = Math.abs(bias) - chargingEnergy;
    const drawn = bins.remainder / this.weight[junction];
    // The rate is never less than the gain, which settles most attempts without an exponential.
    if (drawn < gain) return this.jump(junction, direction, gain);
    const roughRate = rateCeiling(gain, kT) + this.backflow[junction];
    if (drawn < roughRate) {
      const rate = orthodoxRate(gain, kT);
      if (drawn < rate) return this.jump(junction, direction, gain);
      const gainAgainst = -Math.abs(bias) - chargingEnergy;
      if (drawn < rate + orthodoxRate(gainAgainst, kT))
        this.jump(junction, -direction as Direction, gainAgainst);
    } else if (drawn > HOPEFUL * roughRate) this.blameWindows(junction);
  }

  private jump(junction: number, direction: Direction, gain: number): void {
    const { isLeaf, hubTerms } = this.coupling;
    const from = this.network.from[junction];
    const to = this.network.to[junction];
    this.countJump(junction, direction, gain);
    if (isLeaf[from]) this.shiftValue(from, direction, 0);
    if (isLeaf[to]) this.shiftValue(to, -direction, 0);
    for (let i = hubTerms.start[junction]; i < hubTerms.start[junction + 1]; i++)
      this.induce(hubTerms.items[i], -direction * hubTerms.values[i]);
  }

  /** Puts charge on a hub. What is held back is owed, not lost, so errors cannot pile up. A source has no column. */
  private induce(hub: number, charge: number): void {
    const { start } = this.coupling.columns;
    this.raise(start[hub], this.faintStart[hub], charge);
    const unfelt = (this.unfelt[hub] += charge);
    if (Math.abs(unfelt) <= this.unfeltLimit[hub]) return;
    this.unfelt[hub] = 0;
    this.raise(this.faintStart[hub], start[hub + 1], unfelt);
  }

  private raise(first: number, end: number, charge: number): void {
    const { excursion, lowLimit, highLimit } = this;
    const { items, values } = this.coupling.columns;
    for (let i = first; i < end; i++) {
      const hub = items[i];
      const moved = (excursion[hub] += charge * values[i]);
      if (moved < lowLimit[hub] || moved > highLimit[hub]) this.passLimit(hub);
    }
  }

  private passLimit(hub: number): void {
    const distance = Math.abs(this.excursion[hub]);
    this.checkBand(hub, this.value[hub] + this.excursion[hub]);
    if (distance > this.halfWindow[hub]) this.recentre(hub, WIDENING * distance);
  }

  /** Counts a miss against the hub that does most to raise the junction's ceiling. */
  private blameWindows(junction: number): void {
    const { start, items, values } = this.coupling.hubTerms;
    let [culprit, widest] = [-1, 0];
    for (let i = start[junction]; i < start[junction + 1]; i++) {
      const width = Math.abs(values[i]) * this.halfWindow[items[i]];
      if (width > widest) [culprit, widest] = [items[i], width];
    }
    if (culprit >= 0 && ++this.misses[culprit] >= MAX_MISSES)
      this.recentre(culprit, this.halfWindow[culprit] / NARROWING);
  }

  private recentre(hub: number, halfWindow: number): void {
    this.shiftValue(hub, this.excursion[hub], halfWindow - this.halfWindow[hub]);
    this.halfWindow[hub] = halfWindow;
    this.excursion[hub] = this.misses[hub] = 0;
    this.setLimits(hub);
  }

  private setLimits(hub: number): void {
    this.lowLimit[hub] = Math.max(-this.halfWindow[hub], this.bandLow[hub] - this.value[hub]);
    this.highLimit[hub] = Math.min(this.halfWindow[hub], this.bandHigh[hub] - this.value[hub]);
  }

  /** Moves a node's value, widens its window, and gives the junctions that depend on it their new ceilings. */
  private shiftValue(node: number, step: number, widening: number): void {
    const { start, items, values } = this.coupling.dependents;
    this.value[node] += step;
    for (let i = start[node]; i < start[node + 1]; i++) {
      const junction = items[i];
      this.bias[junction] += values[i] * step;
      this.slack[junction] += Math.abs(values[i]) * widening;
      this.bins.set(junction, this.ceilingOf(junction));
    }
  }

  private ceilingOf(junction: number): number {
    const gain =
      Math.abs(this.bias[junction]) + this.slack[junction] - this.coupling.chargingEnergy[junction];
    return this.weight[junction] * (rateCeiling(gain, this.kT) + this.backflow[junction]);
  }

  private splitColumn(hub: number): void {
    const { start, values } = this.coupling.columns;
    const tolerance = LAG_TOLERANCE * this.kT;
    let faint = start[hub];
    while (faint < start[hub + 1] && values[faint] > tolerance) faint++;
    this.faintStart[hub] = faint;
    this.unfeltLimit[hub] = faint < start[hub + 1] ? tolerance / values[faint] : Infinity;
  }
}

import { type Random, saveArrays } from "@tickwave/core";
import { Ceilings } from "./ceilings.ts";
import { type Coupling, couplingOf, selfEnergy } from "./coupling.ts";
import type { TunnelNetwork } from "./network.ts";
import { orthodoxRate } from "./rate.ts";
import { type Direction, TunnelSolver } from "./solver.ts";
import { forEachEntry } from "./sparse.ts";

/** One hub's effect on another's potential is never out of date by more than this share of kT / e. */
const LAG_TOLERANCE = 1e-3;
/** An attempt is a miss when it is drawn at this many times its junction's rate. */
const HOPEFUL = 4;
/** A window is narrowed, by this factor, once it has caused this many misses. */
const NARROWING = 4;
const MAX_MISSES = 2;
/** A window that is left grows to this many times the distance gone. */
const WIDENING = 1.1;

/**
 * The same physics as the reference, at a cost for each jump that does not grow with the network.
 *
 * A jump moves only the hubs near it (see Coupling). Each hub has a window about a recent potential, and each junction
 * a ceiling on its rate that holds while its hubs stay in their windows. Jumps are attempted at the ceilings and accepted
 * at the true rates, which is exact (thinning), so a ceiling is worked out again only when a window is left.
 * Windows widen while a hub is moving, and narrow when they waste attempts.
 *
 * The methods of the inner loop pass each other whole numbers only, since any other number would be allocated.
 */
export class FastSolver extends TunnelSolver {
  private readonly coupling: Coupling;
  private readonly ceilings: Ceilings;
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
  /** The charge that `induce` is to put on a hub. */
  private induced = 0;

  constructor(network: TunnelNetwork, temperature: number, random: Random) {
    super(network, temperature, random);
    const { nodeCount } = network;
    this.coupling = couplingOf(network);
    this.ceilings = new Ceilings(network.conductance, this.coupling, this.kT);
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
    const { value, excursion, lowLimit, highLimit, halfWindow, misses, unfelt } = this;
    const restores = [
      super.save(),
      this.ceilings.save(),
      saveArrays(value, excursion, lowLimit, highLimit, halfWindow, misses, unfelt),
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
    if (isLeaf[island]) this.shiftValue(island, charge);
    forEachEntry(potentialTerms, island, (node, share) => {
      this.induced = charge * share;
      this.induce(node);
    });
  }

  protected moveSource(source: number, step: number): void {
    this.shiftValue(source, step);
    forEachEntry(this.coupling.links, source, (node, capacitance) => {
      this.induced = capacitance * step;
      this.induce(node);
    });
  }

  protected sumRates(): void {
    this.attemptRate = this.ceilings.bins.total * this.ceilings.idleRate;
  }

  protected attemptJump(): void {
    const { ceilings, excursion, kT } = this;
    const { start, items, values } = this.coupling.hubTerms;
    const junction = ceilings.bins.draw(this.random);
    let bias = ceilings.bias[junction];
    for (let i = start[junction]; i < start[junction + 1]; i++) bias += values[i] * excursion[items[i]];

    let direction: Direction = bias < 0 ? -1 : 1;
    let gain = Math.abs(bias) - this.coupling.chargingEnergy[junction];
    const drawn = ceilings.bins.remainder / ceilings.weight[junction];
    // The rate is never less than the gain, which accepts most jumps without an exponential.
    if (drawn >= gain) {
      const roughRate = ceilings.roughRate(junction, gain);
      if (drawn > HOPEFUL * roughRate) return this.noteMiss(junction);
      if (drawn >= roughRate) return;
      const rate = orthodoxRate(gain, kT);
      if (drawn >= rate) {
        direction = -direction as Direction;
        gain -= 2 * Math.abs(bias);
        if (drawn >= rate + orthodoxRate(gain, kT)) return;
      }
    }
    this.heat += gain;
    this.jump(junction, direction);
  }

  private jump(junction: number, direction: Direction): void {
    const { isLeaf, hubTerms } = this.coupling;
    const from = this.network.from[junction];
    const to = this.network.to[junction];
    this.countJump(junction, direction);
    if (isLeaf[from]) this.shiftValue(from, direction);
    if (isLeaf[to]) this.shiftValue(to, -direction);
    for (let i = hubTerms.start[junction]; i < hubTerms.start[junction + 1]; i++) {
      this.induced = -direction * hubTerms.values[i];
      this.induce(hubTerms.items[i]);
    }
  }

  /** Changes a leaf's charge or a source's potential. */
  private shiftValue(node: number, step: number): void {
    const { ceilings } = this;
    const { start, items, values } = this.coupling.dependents;
    this.value[node] += step;
    for (let i = start[node]; i < start[node + 1]; i++) {
      ceilings.bias[items[i]] += values[i] * step;
      ceilings.renew(items[i]);
    }
  }

  /** What is held back is owed, not lost, so errors cannot pile up. A leaf or a source has no column. */
  private induce(hub: number): void {
    const { start } = this.coupling.columns;
    this.raise(start[hub], this.faintStart[hub]);
    this.induced = this.unfelt[hub] += this.induced;
    if (Math.abs(this.induced) <= this.unfeltLimit[hub]) return;
    this.unfelt[hub] = 0;
    this.raise(this.faintStart[hub], start[hub + 1]);
  }

  private raise(first: number, end: number): void {
    const { excursion, lowLimit, highLimit, induced } = this;
    const { items, values } = this.coupling.columns;
    for (let i = first; i < end; i++) {
      const hub = items[i];
      const moved = (excursion[hub] += induced * values[i]);
      if (moved < lowLimit[hub] || moved > highLimit[hub]) this.passLimit(hub);
    }
  }

  private passLimit(hub: number): void {
    const potential = this.value[hub] + this.excursion[hub];
    if (potential < this.bandLow[hub] || potential > this.bandHigh[hub]) this.tripped.push(hub);
    if (Math.abs(this.excursion[hub]) > this.halfWindow[hub]) this.recentre(hub, true);
  }

  /** Counts a miss against the hub that does most to raise the junction's ceiling. */
  private noteMiss(junction: number): void {
    if (this.ceilings.tighten(junction)) return;
    const { start, items, values } = this.coupling.hubTerms;
    let culprit = -1;
    for (let i = start[junction], widest = 0; i < start[junction + 1]; i++) {
      const width = Math.abs(values[i]) * this.halfWindow[items[i]];
      if (width <= widest) continue;
      culprit = items[i];
      widest = width;
    }
    if (culprit >= 0 && ++this.misses[culprit] >= MAX_MISSES) this.recentre(culprit, false);
  }

  private recentre(hub: number, widens: boolean): void {
    const { ceilings } = this;
    const { start, items, values } = this.coupling.dependents;
    const step = this.excursion[hub];
    const halfWindow = widens ? WIDENING * Math.abs(step) : this.halfWindow[hub] / NARROWING;
    const widening = halfWindow - this.halfWindow[hub];
    for (let i = start[hub]; i < start[hub + 1]; i++) {
      const junction = items[i];
      ceilings.bias[junction] += values[i] * step;
      ceilings.slack[junction] += Math.abs(values[i]) * widening;
      ceilings.renew(junction);
    }
    this.value[hub] += step;
    this.halfWindow[hub] = halfWindow;
    this.excursion[hub] = this.misses[hub] = 0;
    this.setLimits(hub);
  }

  private setLimits(hub: number): void {
    this.lowLimit[hub] = Math.max(-this.halfWindow[hub], this.bandLow[hub] - this.value[hub]);
    this.highLimit[hub] = Math.min(this.halfWindow[hub], this.bandHigh[hub] - this.value[hub]);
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

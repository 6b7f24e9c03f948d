import { type Level, Random, saveArrays, X } from "@tickwave/core";
import { LAYOUT_ZONES, type PlacedCell } from "./layout.ts";
import { type Couplings, type Physics, tunnellingEnergy } from "./physics.ts";

/** A change of polarisation that is too small to pass on. QCADesigner's default. */
const TOLERANCE = 0.001;
/** Cycles that differ by less than this in every cell are taken to repeat. */
const REPEAT_TOLERANCE = 0.02;
/** An output weaker than this is x. Sound ones reach about 0.95. */
const READABLE = 0.5;
/** Each update lowers the energy, so sweeps end by themselves; this is a safeguard. */
const MAX_SWEEPS = 10_000;

/** Zone k is in the middle of its hold at tick k + HOLD_TICK of each cycle. */
export const HOLD_TICK = 2;

/** The polarisations of a layout's cells in the bistable approximation, sample by sample. */
export class BistableSolver {
  /** By cell, from -1 to 1. */
  readonly polarisation: Float64Array;
  /** The cells that can change, layer by layer, and shuffled within each. */
  private readonly order: Int32Array;
  private readonly zones: Uint8Array;
  /** By cell: 1 if its clock or a neighbour has changed since it was worked out. */
  private readonly isStale: Uint8Array;
  /** By zone: its tunnelling energy now. */
  private readonly barriers = new Float64Array(LAYOUT_ZONES);
  private readonly cycleBefore: Float64Array;
  private isDisturbed = true;
  private hasStale = true;
  /** The next sample to be worked out. */
  private sample = 0;

  /** `shuffle` picks the order of updates, which is otherwise the same in every run. */
  constructor(
    cells: readonly PlacedCell[],
    private readonly couplings: Couplings,
    private readonly physics: Physics,
    shuffle = 0,
  ) {
    this.polarisation = Float64Array.from(cells, (cell) => (cell.role === "fixed" ? cell.polarisation : 0));
    this.cycleBefore = this.polarisation.slice();
    this.zones = Uint8Array.from(cells, (cell) => cell.zone);
    this.isStale = new Uint8Array(cells.length).fill(1);
    const random = new Random(shuffle, "bistable");
    const keys = cells.map(() => random.uniform());
    const free = [...cells.keys()].filter((i) => cells[i].role === "normal" || cells[i].role === "output");
    this.order = Int32Array.from(free.sort((a, b) => cells[a].layer - cells[b].layer || keys[a] - keys[b]));
  }

  /** An input that is x or z is unpolarised. */
  setInput(cell: number, level: number): void {
    const polarisation = level < X ? 2 * level - 1 : 0;
    if (polarisation === this.polarisation[cell]) return;
    this.polarisation[cell] = polarisation;
    this.touchNeighbours(cell);
    this.isDisturbed = this.hasStale = true;
  }

  levelOf(cell: number): Level {
    const polarisation = this.polarisation[cell];
    return Math.abs(polarisation) < READABLE ? X : polarisation > 0 ? 1 : 0;
  }

  /** Works out every sample before the moment `cycles` into the run. */
  runTo(cycles: number): void {
    const { physics, barriers, order, zones, isStale } = this;
    const { cycleSamples } = physics;
    for (const end = Math.round(cycles * cycleSamples); this.sample < end; this.sample++) {
      for (let zone = 0; zone < LAYOUT_ZONES; zone++) {
        const barrier = tunnellingEnergy(physics, zone, (this.sample % cycleSamples) / cycleSamples);
        if (barrier === barriers[zone]) continue;
        barriers[zone] = barrier;
        for (let i = 0; i < order.length; i++) if (zones[order[i]] === zone) isStale[order[i]] = 1;
        this.hasStale = true;
      }
      for (let sweeps = 0; this.hasStale && sweeps < MAX_SWEEPS; sweeps++) this.hasStale = this.sweep();
    }
  }

  /** Call as each cycle ends. Returns whether it ended as the one before did, so that all later ones will. */
  endCycle(): boolean {
    const { polarisation, cycleBefore } = this;
    const repeats =
      !this.isDisturbed && polarisation.every((now, i) => Math.abs(now - cycleBefore[i]) < REPEAT_TOLERANCE);
    cycleBefore.set(polarisation);
    this.isDisturbed = false;
    return repeats;
  }

  /** Jumps from the end of a cycle that repeats to the start of a later one. */
  skipTo(cycle: number): void {
    this.sample = cycle * this.physics.cycleSamples;
  }

  save(): () => void {
    const { sample, isDisturbed, hasStale } = this;
    const restoreArrays = saveArrays(this.polarisation, this.isStale, this.barriers, this.cycleBefore);
    return () => {
      restoreArrays();
      [this.sample, this.isDisturbed, this.hasStale] = [sample, isDisturbed, hasStale];
    };
  }

  /** Updates each stale cell in place. Returns whether any of them moved. */
  private sweep(): boolean {
    const { order, isStale, polarisation, barriers, zones } = this;
    const { start, neighbours, energies } = this.couplings;
    let hasMoved = false;
    for (let i = 0; i < order.length; i++) {
      const cell = order[i];
      if (isStale[cell] === 0) continue;
      isStale[cell] = 0;
      let field = 0;
      for (let j = start[cell], end = start[cell + 1]; j < end; j++)
        field += energies[j] * polarisation[neighbours[j]];
      const drive = field / (2 * barriers[zones[cell]]);
      const before = polarisation[cell];
      polarisation[cell] = drive / Math.sqrt(1 + drive * drive);
      if (Math.abs(polarisation[cell] - before) <= TOLERANCE) continue;
      this.touchNeighbours(cell);
      hasMoved = true;
    }
    return hasMoved;
  }

  private touchNeighbours(cell: number): void {
    const { start, neighbours } = this.couplings;
    for (let j = start[cell], end = start[cell + 1]; j < end; j++) this.isStale[neighbours[j]] = 1;
  }
}

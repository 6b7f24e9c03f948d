import { isRegister, listOf, type Time } from "@tickwave/core";
import { type Edge, EDGES, opposite, RISE, type Rising } from "./clocks.ts";
import type { Check, TimingGraph } from "./graph.ts";

/** When the inputs change: `delay` after an edge of the clock. With no clock, at 0 after a notional rise. */
export interface InputTiming {
  readonly edge: Edge;
  readonly delay: Time;
}

/** A net, among the changes that one edge launches. */
export interface Point {
  readonly net: number;
  readonly edge: Edge;
}

/** Borrowing that still grows after passing through this many latches in a row is taken never to end. */
const MAX_PASSES = 64;
const NO_CAUSE = -1;

const slotOf = (net: number, edge: Edge): number => 2 * net + edge;

/** The earliest and latest time at which each net can change after each edge, at one period. */
export class Arrivals {
  /** False if time borrowed through latches grows without end. */
  readonly isSettled: boolean;
  /** By slot. `cause` is the slot that the latest change came from. */
  private readonly lates: Float64Array;
  private readonly earlies: Float64Array;
  private readonly cause: Int32Array;

  constructor(
    private readonly graph: TimingGraph,
    readonly period: Time,
    inputs: InputTiming,
  ) {
    const slots = 2 * graph.netlist.netCount;
    this.lates = new Float64Array(slots).fill(-Infinity);
    this.earlies = new Float64Array(slots).fill(Infinity);
    this.cause = new Int32Array(slots).fill(NO_CAUSE);
    this.launch(inputs);
    const latches = graph.checks.filter(({ kind }) => kind === "latch");
    let passes = 0;
    do this.propagate();
    while (this.borrow(latches) && ++passes < MAX_PASSES);
    this.isSettled = passes < MAX_PASSES;
  }

  /** -Infinity if that edge never changes the net. */
  late(net: number, edge: Edge): number {
    return this.lates[slotOf(net, edge)];
  }

  early(net: number, edge: Edge): number {
    return this.earlies[slotOf(net, edge)];
  }

  /** The time from an edge to the next `to` edge after it. */
  gap(from: Edge, to: Edge): Time {
    const high = Math.floor(this.period / 2);
    if (from === to) return this.period;
    return from === RISE ? high : this.period - high;
  }

  /** When a check samples its net. A clock that logic makes may do so whenever it can change. */
  samplings({ clock, onFall }: Check): readonly Rising[] {
    const traced = this.graph.risings.get(clock);
    if (traced) return onFall ? traced.map((rising) => ({ ...rising, edge: opposite(rising.edge) })) : traced;
    return EDGES.map((edge) => ({
      edge,
      early: this.early(clock, edge),
      late: this.late(clock, edge),
    })).filter(({ early }) => early < Infinity);
  }

  /** The latest path to a point, from its start. */
  pathTo({ net, edge }: Point): Point[] {
    const slots = new Set<number>();
    for (let slot = slotOf(net, edge); slot !== NO_CAUSE && !slots.has(slot); slot = this.cause[slot])
      slots.add(slot);
    return [...slots].reverse().map((slot) => ({ net: slot >> 1, edge: (slot & 1) as Edge }));
  }

  private arrive(slot: number, early: number, late: number, cause: number): boolean {
    if (early < this.earlies[slot]) this.earlies[slot] = early;
    if (late <= this.lates[slot]) return false;
    this.lates[slot] = late;
    this.cause[slot] = cause;
    return true;
  }

  private launch({ edge: inputEdge, delay }: InputTiming): void {
    const { netlist, inputs, clock, risings, isClocked, outputs, through, fastest, slowest } = this.graph;
    for (const net of inputs) this.arrive(slotOf(net, inputEdge), delay, delay, NO_CAUSE);
    if (clock) for (const edge of EDGES) this.arrive(slotOf(clock.nets[0], edge), 0, 0, NO_CAUSE);
    for (let instance = 0; instance < isClocked.length; instance++) {
      const isConstant = through.start[instance] === through.start[instance + 1] && !isClocked[instance];
      if (!isConstant && !isRegister(netlist, instance)) continue;
      for (const net of listOf(outputs, instance)) {
        // Constants and starting values appear with the first vector, and must be in time for the first edge.
        this.arrive(slotOf(net, inputEdge), Infinity, delay + (isConstant ? slowest[instance] : 0), NO_CAUSE);
        if (!isClocked[instance]) continue;
        for (const { edge, early, late } of risings.get(this.graph.clockOf(instance)) ?? []) {
          this.arrive(slotOf(net, edge), early + fastest[instance], late + slowest[instance], NO_CAUSE);
        }
      }
    }
  }

  private propagate(): void {
    const { order, through, outputs, fastest, slowest, clock } = this.graph;
    const { lates, earlies } = this;
    const edgeCount = clock ? 2 : 1;
    for (const instance of order) {
      for (let i = through.start[instance]; i < through.start[instance + 1]; i++) {
        for (let o = outputs.start[instance]; o < outputs.start[instance + 1]; o++) {
          for (let edge = 0; edge < edgeCount; edge++) {
            const from = 2 * through.items[i] + edge;
            this.arrive(
              2 * outputs.items[o] + edge,
              earlies[from] + fastest[instance],
              lates[from] + slowest[instance],
              from,
            );
          }
        }
      }
    }
  }

  /** Passes on data that reaches a latch after it has opened. Returns whether any output became later. */
  private borrow(latches: readonly Check[]): boolean {
    const { outputs, slowest } = this.graph;
    let hasGrown = false;
    for (const latch of latches) {
      const output = outputs.items[outputs.start[latch.instance]];
      for (const closing of this.samplings(latch)) {
        const opening = opposite(closing.edge);
        for (const edge of EDGES) {
          const afterOpening = this.late(latch.net, edge) - (edge === opening ? 0 : this.gap(edge, opening));
          const passed = Math.min(afterOpening, this.gap(opening, closing.edge) + closing.late);
          const from = slotOf(latch.net, edge);
          if (this.arrive(slotOf(output, opening), Infinity, passed + slowest[latch.instance], from))
            hasGrown = true;
        }
      }
    }
    return hasGrown;
  }
}

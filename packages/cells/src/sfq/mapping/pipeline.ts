import { buildLists, type Cell, type DesignDraft, listOf, type Time } from "@tickwave/core";
import { cellTiming, gapBetween } from "../analysis/cell-timing.ts";
import { leafDepth, splitTree } from "../split.ts";
import type { CellSet } from "./cell-set.ts";
import type { GateGraph } from "./cover.ts";
import type { Stages } from "./stages.ts";

export interface PipelinePlan {
  readonly graph: GateGraph;
  readonly stages: Stages;
}

export interface PipelineOptions {
  readonly cells: CellSet;
  readonly holdMargin: Time;
  readonly dcOutputs: boolean;
}

/** A net, and when its pulse comes, counted from the pulse on the clock input. */
interface Tap {
  readonly net: number;
  readonly time: Time;
}

/** A clocked cell about to be placed. */
interface Slot {
  readonly cell: Cell;
  readonly signal: number;
  readonly operands: readonly number[];
  readonly taps: Tap[];
}

/** From the last input, which is the clock if there is one. */
function delayOf(cell: Cell): Time {
  return cellTiming(cell).delays.at(-1)?.[0] ?? 0;
}

function setupOf(cell: Cell): Time {
  const timing = cellTiming(cell);
  return gapBetween(timing, 0, timing.clock);
}

export function countClockedCells({ graph, stages }: PipelinePlan): number {
  return graph.gates.length + stages.dffs;
}

/** Lays a pipeline down one stage at a time. */
class PipelineBuilder {
  /** By signal: where it leaves the last stage built. */
  private readonly carriers: Tap[];
  /** Shallowest first. They are taken from the end, so no cell is clocked later than one that feeds it, which helps hold times. */
  private readonly clockLeaves: number[];
  private clocksLeft: number;

  constructor(
    private readonly draft: DesignDraft,
    private readonly plan: PipelinePlan,
    private readonly options: PipelineOptions,
    inputs: readonly number[],
    clock: number | undefined,
  ) {
    this.carriers = inputs.map((net) => ({ net, time: 0 }));
    this.clocksLeft = countClockedCells(plan);
    this.clockLeaves =
      clock === undefined ? [] : splitTree(draft, options.cells.split, clock, this.clocksLeft);
  }

  build(): number[] {
    const { inputCount, gates, outputs } = this.plan.graph;
    const { depth, first, last } = this.plan.stages;
    const madeIn = buildLists(depth + 1, (add) => first.forEach((stage, signal) => add(stage, signal)));
    let live = Array.from(listOf(madeIn, 0));
    for (let stage = 1; stage <= depth; stage++) {
      const held = live.filter((signal) => last[signal] >= stage);
      const made = Array.from(listOf(madeIn, stage));
      this.buildStage(stage, [
        ...made.map((signal) => ({ ...gates[signal - inputCount], signal, taps: [] })),
        ...held.map((signal) => ({ cell: this.options.cells.dff, operands: [signal], signal, taps: [] })),
      ]);
      live = [...held, ...made];
    }
    const take = this.fanOut(outputs.filter((signal) => signal !== undefined));
    return outputs.map((signal) => (signal === undefined ? this.silence() : take(signal).net));
  }

  private silence(): number {
    return this.draft.place(this.options.cells.zero, [])[0];
  }

  /** Splits each signal for as many readers as it is listed. Returns a function that hands out the copies, earliest first. */
  private fanOut(signals: readonly number[]): (signal: number) => Tap {
    const { split } = this.options.cells;
    const counts = new Map<number, number>();
    for (const signal of signals) counts.set(signal, (counts.get(signal) ?? 0) + 1);
    const copies = new Map<number, Tap[]>();
    for (const [signal, count] of counts) {
      const { net, time } = this.carriers[signal];
      const leaves = splitTree(this.draft, split, net, count);
      copies.set(
        signal,
        leaves.map((leaf, i) => ({ net: leaf, time: time + leafDepth(count, i) * delayOf(split) })).reverse(),
      );
    }
    return (signal) => copies.get(signal)?.pop() as Tap;
  }

  private buildStage(stage: number, slots: Slot[]): void {
    const take = this.fanOut(slots.flatMap(({ operands }) => operands));
    slots.sort((a, b) => setupOf(b.cell) - setupOf(a.cell));
    for (const { operands, taps } of slots) taps.push(...operands.map(take));
    this.orderForClock(stage, slots);
    slots.forEach(({ cell, signal, taps }, i) => {
      const clock = this.nextClock();
      // The inputs need no padding, since they are sent in when it suits the first stage.
      const nets = taps.map((tap, input) =>
        stage === 1 ? tap.net : this.padded(tap, clock.time + this.holdOf(cell, input)),
      );
      if (nets.length === 0) nets.push(this.silence());
      const [net] = this.draft.place(cell, [...nets, clock.net], { name: `_stage${stage}_${i}` });
      this.carriers[signal] = { net, time: clock.time + delayOf(cell) };
    });
  }

  /** Where a stage spans two depths of the clock tree, the early clock goes where it saves padding, then where data are ready. */
  private orderForClock(stage: number, slots: Slot[]): void {
    const late = this.clockTime(this.clocksLeft - 1);
    if (late === this.clockTime(this.clocksLeft - slots.length)) return;
    const needsPadding = ({ cell, taps }: Slot): number =>
      Number(stage > 1 && taps.some(({ time }, input) => time < late + this.holdOf(cell, input)));
    const readyAt = ({ cell, taps }: Slot): Time =>
      setupOf(cell) + Math.max(0, ...taps.map(({ time }) => time));
    slots.sort((a, b) => needsPadding(a) - needsPadding(b) || readyAt(b) - readyAt(a));
  }

  private clockTime(leaf: number): Time {
    return leafDepth(this.clockLeaves.length, leaf) * delayOf(this.options.cells.split);
  }

  private nextClock(): Tap {
    const leaf = --this.clocksLeft;
    return { net: this.clockLeaves[leaf], time: this.clockTime(leaf) };
  }

  private holdOf(cell: Cell, input: number): Time {
    const timing = cellTiming(cell);
    return gapBetween(timing, timing.clock, input) + this.options.holdMargin;
  }

  /** Delays a pulse with JTLs until it comes no sooner than `earliest`. */
  private padded({ net, time }: Tap, earliest: Time): number {
    const { delay } = this.options.cells;
    for (; time < earliest; time += delayOf(delay)) [net] = this.draft.place(delay, [net]);
    return net;
  }
}

/** Adds the planned gates with their DFFs, splitters, clock tree and padding, and returns the net of each output. */
export function buildPipeline(
  draft: DesignDraft,
  plan: PipelinePlan,
  nets: { readonly inputs: readonly number[]; readonly clock: number | undefined },
  options: PipelineOptions,
): number[] {
  const pulses = new PipelineBuilder(draft, plan, options, nets.inputs, nets.clock).build();
  return options.dcOutputs ? pulses.map((net) => draft.place(options.cells.toLevel, [net])[0]) : pulses;
}

import {
  type Design,
  findClock,
  flatten,
  type Netlist,
  NO_DRIVER,
  orderInstances,
  type PathStep,
  type Port,
  portNets,
  type ProtocolOptions,
  registerKind,
  type Time,
  type Timing,
} from "@tickwave/core";
import { SET_CONVERTERS } from "./cells.ts";
import type { GateFigures } from "./gates/characterise.ts";
import { gateLevelFigures } from "./models/figures.ts";
import { type Placement, type WiredStage, type Wiring, wiringOf } from "./models/wiring.ts";
import { describeConditions, readSettings } from "./settings.ts";

/** A path is given its mean delay and this many standard deviations. */
const DEVIATIONS = 5;

/** The latest that a node makes one of its edges. */
interface Arrival {
  readonly mean: number;
  readonly variance: number;
  readonly instance: number;
  readonly cause?: Arrival;
}

const START: Arrival = { mean: 0, variance: 0, instance: NO_DRIVER };

function boundOf(arrival: Arrival | undefined): number {
  return arrival ? Math.ceil(arrival.mean + DEVIATIONS * Math.sqrt(arrival.variance)) : -Infinity;
}

function later(a: Arrival | undefined, b: Arrival | undefined): Arrival | undefined {
  return boundOf(b) > boundOf(a) ? b : a;
}

/** Follows rising and falling edges from some nets through every primitive. A loop is passed once. */
class PathSearch {
  /** By node: its fall, then its rise. */
  private readonly arrivals: (Arrival | undefined)[];

  constructor(
    private readonly wiring: Wiring,
    private readonly figures: GateFigures,
  ) {
    this.arrivals = new Array<Arrival | undefined>(2 * wiring.nodeCount).fill(undefined);
  }

  /** The last edge anywhere, after edges on `starts`. */
  from(starts: readonly number[]): Arrival {
    const { netlist, placements } = this.wiring;
    for (const net of starts) this.setEdges(net, START);
    const placementOf = new Map(placements.map((placement) => [placement.instance, placement]));
    const isFlipFlop = (instance: number): boolean => registerKind(netlist.cellOf(instance))?.latch === false;
    const matters = (net: number, reader: number): boolean =>
      !isFlipFlop(reader) || ["clk", "reset", "set"].some((port) => netlist.netOn(reader, port) === net);
    for (const instance of orderInstances(netlist, matters).order) {
      const placement = placementOf.get(instance);
      if (placement) this.passCell(placement);
      else this.passConverter(instance);
    }
    // Only now is it known when the flip-flops' data arrives.
    for (const placement of placements) if (isFlipFlop(placement.instance)) this.passCell(placement);
    return this.arrivals.reduce(later) ?? START;
  }

  /** The last edge inside one cell, after an edge on its input `net`. It leaves no trace. */
  within(placement: Placement, net: number): Arrival | undefined {
    this.setEdges(net, START);
    this.passCell(placement);
    const nodes = [...placement.nodes.values()];
    const last = this.lastEdge(nodes);
    for (const node of nodes) this.setEdges(node, undefined);
    return last;
  }

  private setEdges(node: number, arrival: Arrival | undefined): void {
    this.arrivals.fill(arrival, 2 * node, 2 * node + 2);
  }

  private lastEdge(nodes: readonly number[]): Arrival | undefined {
    return nodes.flatMap((node) => this.arrivals.slice(2 * node, 2 * node + 2)).reduce(later, undefined);
  }

  private passConverter(instance: number): void {
    const { netlist } = this.wiring;
    for (const net of netlist.outputNets(instance))
      this.setEdges(net, this.lastEdge(netlist.inputNets(instance)));
  }

  private passCell({ cell, firstStage }: Placement): void {
    const stages = this.wiring.stages.slice(firstStage, firstStage + cell.structure.stages.length);
    for (const { output } of stages) this.setEdges(output, undefined);
    for (const stage of stages) this.passStage(stage);
    // A latch is reset through its inverse, which comes later in the list.
    for (const stage of stages)
      if (cell.structure.storage?.some(([node]) => node === stage.name)) this.passStage(stage);
  }

  private passStage(stage: WiredStage): void {
    const { arrivals } = this;
    for (let pin = stage.samples ? 1 : 0; pin < stage.inputs.length; pin++) {
      for (const level of [0, 1]) {
        const cause = arrivals[2 * stage.inputs[pin] + (level ^ 1)];
        if (!cause) continue;
        const arc = this.wiring.arcOf(stage, pin, level, this.figures, "worst");
        const [mean, variance] = [cause.mean + arc.mean, cause.variance + arc.variance];
        const edge = 2 * stage.output + level;
        arrivals[edge] = later(arrivals[edge], { mean, variance, instance: stage.instance, cause });
      }
    }
  }
}

/** Whether the clock does nothing but trigger flip-flops as it rises, so that their outputs have a whole period. */
function onlyTriggers(netlist: Netlist, clock: Port): boolean {
  const nets = [...clock.nets];
  for (const net of nets) {
    for (const reader of netlist.readersOf(net)) {
      const cell = netlist.cellOf(reader);
      if (cell === SET_CONVERTERS.IN) nets.push(netlist.outputNets(reader)[0]);
      else if (registerKind(cell)?.latch !== false || netlist.netOn(reader, "clk") !== net) return false;
    }
  }
  return true;
}

/** How long the clock must stay high, or low: the longest that any register takes to follow it. */
function pulseWidth(wiring: Wiring, figures: GateFigures): Time {
  const search = new PathSearch(wiring, figures);
  return wiring.placements.reduce((most, placement) => {
    const clock = placement.cell.register && placement.nodes.get("clk");
    return clock === undefined ? most : Math.max(most, boundOf(search.within(placement, clock)));
  }, 0);
}

function stepsTo(netlist: Netlist, last: Arrival): PathStep[] {
  const steps: PathStep[] = [];
  let previous = NO_DRIVER;
  for (let arrival: Arrival | undefined = last; arrival?.cause; arrival = arrival.cause) {
    const { instance } = arrival;
    const cell = netlist.cellOf(instance).name;
    if (instance !== previous)
      steps.push({ instance: netlist.instanceName(instance), cell, time: boundOf(arrival) });
    previous = instance;
  }
  return steps.reverse();
}

export type Paths = Pick<Timing, "minPeriod" | "criticalPath"> & {
  /** How long the data inputs take to settle. */
  readonly settling: Time;
};

/** Inputs change at the start of a period, and a clock rises in the middle. Each needs every gate still by the next. */
export function findPaths(netlist: Netlist, figures: GateFigures, clockName?: string | false): Paths {
  const wiring = wiringOf(netlist);
  const clock = findClock(netlist, clockName);
  const latestFrom = (ports: readonly Port[]): Arrival =>
    new PathSearch(wiring, figures).from(portNets(ports));
  const fromData = latestFrom(netlist.inputs.filter((port) => port !== clock));
  const needs = [{ last: fromData, period: boundOf(fromData) * (clock ? 2 : 1) }];
  if (clock) {
    const last = latestFrom([clock]);
    needs.push({ last, period: boundOf(last) * (onlyTriggers(netlist, clock) ? 1 : 2) });
    needs.push({ last, period: 2 * pulseWidth(wiring, figures) });
  }
  const { last, period } = needs.reduce((worst, need) => (need.period > worst.period ? need : worst));
  const minPeriod = Math.max(period, 2);
  return { minPeriod, criticalPath: stepsTo(netlist, last), settling: boundOf(fromData) };
}

export const PATH_RULE =
  `Each path is given its mean delay and ${DEVIATIONS} standard deviations, ` +
  "with every gate timed by the device model behind a run of slow gates.";

/** Throws an InputError where the gates fail, or a cell has no characterised delay. */
export function singleElectronTiming(design: Design, options: ProtocolOptions = {}): Timing {
  const netlist = flatten(design);
  const settings = readSettings(options.settings);
  const figures = gateLevelFigures(wiringOf(netlist), settings);
  const { minPeriod, criticalPath, settling } = findPaths(netlist, figures, options.clock);
  const { period = minPeriod } = options;
  const notes = [
    `At ${describeConditions(settings)}, without offset charge. ${PATH_RULE}`,
    "Tunnelling is random, so a shorter period does not fail at once: its errors become more likely.",
  ];
  return { minPeriod, period, latency: settling, slack: period - minPeriod, criticalPath, notes };
}

import {
  checkTime,
  describeLoop,
  type Design,
  flatten,
  formatTime,
  InputError,
  isRegister,
  type Netlist,
  NEUTRAL,
  NO_DRIVER,
  type PathStep,
  portNets,
  type ProtocolOptions,
  type Time,
  type Timing,
} from "@tickwave/core";
import { Arrivals, type InputTiming } from "./arrivals.ts";
import { EDGES, FALL, RISE } from "./clocks.ts";
import { TimingGraph } from "./graph.ts";
import { holdMargin, inputTiming, type Margin, setupMargin, shortestPeriod } from "./slack.ts";

function checkTimeable(netlist: Netlist): void {
  const other = netlist.instances.findIndex(
    ({ of }) => of.technology !== NEUTRAL && !["gate", "register"].includes(of.behaviour.kind),
  );
  if (other < 0) return;
  throw new InputError(
    `"${netlist.instanceName(other)}" is a ${netlist.cellOf(other).name} cell, and static timing knows only gates and registers. Simulate the design instead.`,
  );
}

/** The flip-flops that the inputs must pass before they have reached every output that they can. */
function pipelineDepth(graph: TimingGraph): number {
  const { netlist } = graph;
  const outputs = new Set(portNets(netlist.outputs));
  const seen = new Set<number>();
  let deepest = 0;
  for (let depth = 0, stage = [...graph.inputs]; stage.length > 0; depth++) {
    const next: number[] = [];
    for (const net of stage) {
      if (seen.has(net)) continue;
      seen.add(net);
      if (outputs.has(net)) deepest = depth;
      for (const reader of netlist.readersOf(net)) {
        const isFlipFlop = isRegister(netlist, reader) && !graph.isLatch(reader);
        if (isFlipFlop && !graph.dataOf(reader).includes(net)) continue;
        for (const output of netlist.outputNets(reader)) (isFlipFlop ? next : stage).push(output);
      }
    }
    stage = next;
  }
  return deepest;
}

function latencyOf(graph: TimingGraph, arrivals: Arrivals, inputs: InputTiming): Time {
  const afterRise = (edge: 0 | 1): Time => (edge === FALL ? arrivals.gap(RISE, FALL) : 0);
  const start = afterRise(inputs.edge) + inputs.delay;
  let end = -Infinity;
  for (const net of portNets(graph.netlist.outputs)) {
    for (const edge of EDGES) end = Math.max(end, afterRise(edge) + arrivals.late(net, edge));
  }
  return Math.max(0, (graph.clock ? pipelineDepth(graph) * arrivals.period : 0) + end - start);
}

/** Times count from the edge that launches the path, also where it runs on through an open latch. */
function criticalPath({ netlist }: TimingGraph, arrivals: Arrivals, end: Margin): PathStep[] {
  const points = end.slack === Infinity ? [] : arrivals.pathTo(end);
  let origin = 0;
  return points.flatMap(({ net, edge }, i) => {
    if (i > 0 && edge !== points[i - 1].edge) origin += arrivals.gap(points[i - 1].edge, edge);
    const driver = netlist.driver[net];
    if (driver === NO_DRIVER) return [];
    const time = origin + arrivals.late(net, edge);
    return [{ instance: netlist.instanceName(driver), cell: netlist.cellOf(driver).name, time }];
  });
}

function notesOn({ netlist, clock }: TimingGraph, inputs: InputTiming, hold: Margin): string[] {
  const notes = [
    "Every path counts, with the slower of each cell's delays, even one that no input can excite.",
  ];
  if (clock) {
    const edge = inputs.edge === RISE ? "rises" : "falls";
    notes.push(
      `Inputs change ${formatTime(inputs.delay)} after "${clock.name}" ${edge}; outputs are read just before it rises.`,
    );
  }
  if (hold.check && hold.slack < 0) {
    const register = netlist.instanceName(hold.check.instance);
    notes.push(
      `"${netlist.netName(hold.net)}" can change ${formatTime(-hold.slack)} too soon for "${register}" to hold it.`,
    );
  }
  return notes;
}

/**
 * Static timing of gates and registers, by the delays that they carry. `minPeriod` is Infinity if a hold time is broken
 * at every period. Throws an InputError for a loop with no clocked register in it, or for a cell of another kind.
 */
export function staticTiming(design: Design, options: ProtocolOptions = {}): Timing {
  const netlist = flatten(design);
  checkTimeable(netlist);
  const graph = new TimingGraph(netlist, options);
  if (graph.loop) {
    throw new InputError(
      `"${design.name}" has a feedback loop: ${describeLoop(netlist, graph.loop)}. ` +
        "Static timing needs a clocked register in every loop; simulate the design instead.",
    );
  }
  const inputs = inputTiming(graph);
  const shortest = shortestPeriod(graph, inputs);
  const atShortest = new Arrivals(graph, shortest, inputs);
  const period = checkTime(options.period ?? shortest, "The period");
  const arrivals = period === shortest ? atShortest : new Arrivals(graph, period, inputs);
  const [setup, hold] = [setupMargin(graph, arrivals), holdMargin(graph, arrivals)];
  const slack = Math.min(setup.slack, hold.slack, period);
  return {
    minPeriod: holdMargin(graph, atShortest).slack < 0 ? Infinity : shortest,
    period,
    latency: latencyOf(graph, arrivals, inputs),
    slack: period < shortest && slack >= 0 ? period - shortest : slack,
    criticalPath: criticalPath(graph, arrivals, setup),
    notes: notesOn(graph, inputs, hold),
  };
}

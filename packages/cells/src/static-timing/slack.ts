import { MAX_TIME, type Time } from "@tickwave/core";
import { Arrivals, type InputTiming, type Point } from "./arrivals.ts";
import { EDGES, FALL, reachedFrom, RISE } from "./clocks.ts";
import type { Check, TimingGraph } from "./graph.ts";

/** The tightest of some timing rules. `check` is absent for an output. */
export interface Margin extends Point {
  readonly slack: number;
  readonly check?: Check;
}

const NO_MARGIN: Margin = { slack: Infinity, net: -1, edge: RISE };
const LONG_PERIOD = Math.floor(MAX_TIME / 4);

/**
 * Inputs change as soon after the rising edge as hold times allow, so that they have most of a period to travel.
 * If they reach a latch or clock gate that is open while the clock is high, they wait for the falling edge.
 */
export function inputTiming(graph: TimingGraph): InputTiming {
  if (!graph.clock) return { edge: RISE, delay: 0 };
  const reached = reachedFrom(graph.netlist, graph.inputs);
  const checks = graph.checks.filter(({ net }) => reached.has(net));
  const edge = checks.some((check) => graph.isOpenWhileHigh(check)) ? FALL : RISE;
  const arrivals = new Arrivals(graph, LONG_PERIOD, { edge, delay: 0 });
  let delay = 1;
  for (const check of checks) {
    for (const sampling of arrivals.samplings(check)) {
      if (sampling.edge === edge || check.kind === "clock gate") {
        delay = Math.max(delay, sampling.late + Math.max(1, check.hold));
      }
    }
  }
  return { edge, delay };
}

/** Each change must be in time for the next edge that samples it. Outputs are read strictly before the clock rises. */
export function setupMargin(graph: TimingGraph, arrivals: Arrivals): Margin {
  let least = NO_MARGIN;
  for (const edge of EDGES) {
    for (const { nets } of graph.netlist.outputs) {
      for (const net of nets) {
        const slack = arrivals.gap(edge, RISE) - 1 - arrivals.late(net, edge);
        if (slack < least.slack) least = { slack, net, edge };
      }
    }
    for (const check of graph.checks) {
      const { net, setup } = check;
      for (const sampling of arrivals.samplings(check)) {
        const slack = arrivals.gap(edge, sampling.edge) + sampling.early - setup - arrivals.late(net, edge);
        if (slack < least.slack) least = { slack, net, edge, check };
      }
    }
  }
  return least;
}

/** No change may disturb what the edge before it samples. */
export function holdMargin(graph: TimingGraph, arrivals: Arrivals): Margin {
  let least = NO_MARGIN;
  for (const check of graph.checks) {
    if (check.kind === "clock gate") continue;
    const { net, hold } = check;
    for (const sampling of arrivals.samplings(check)) {
      for (const edge of EDGES) {
        const since = arrivals.period - arrivals.gap(edge, sampling.edge);
        const slack = since + arrivals.early(net, edge) - sampling.late - hold;
        if (slack < least.slack) least = { slack, net, edge, check };
      }
    }
  }
  return least;
}

/** The least period that meets every rule which a long period can meet. */
export function shortestPeriod(graph: TimingGraph, inputs: InputTiming): Time {
  const arrivalsAt = (period: Time): Arrivals => new Arrivals(graph, period, inputs);
  const relaxed = arrivalsAt(LONG_PERIOD);
  // Where everything works from the rising edge, slack grows with the period one for one.
  const guess = LONG_PERIOD - setupMargin(graph, relaxed).slack;
  const bestHold = Math.min(0, holdMargin(graph, relaxed).slack);
  const floor = graph.clock ? Math.max(2, (inputs.edge === FALL ? 2 : 1) * inputs.delay + 1) : 1;
  const works = (period: Time): boolean => {
    const arrivals = arrivalsAt(period);
    return (
      arrivals.isSettled &&
      setupMargin(graph, arrivals).slack >= 0 &&
      holdMargin(graph, arrivals).slack >= bestHold
    );
  };
  let [tooShort, enough] = [floor - 1, Math.max(floor, guess)];
  while (enough < LONG_PERIOD && !works(enough)) [tooShort, enough] = [enough, 2 * enough];
  for (let period = enough - 1; period > tooShort; period = Math.floor((tooShort + enough) / 2)) {
    if (works(period)) enough = period;
    else tooShort = period;
  }
  return enough;
}

import {
  type Design,
  flatten,
  type LevelProtocol,
  levelProtocol,
  type ProtocolOptions,
  ps,
} from "@tickwave/core";
import { FALL } from "../static-timing/clocks.ts";
import { TimingGraph } from "../static-timing/graph.ts";
import { inputTiming, shortestPeriod } from "../static-timing/slack.ts";

/** Levels, with the clock placed as static timing assumes. The period defaults to the shortest, in whole picoseconds. */
export function cmosProtocol(design: Design, options: ProtocolOptions = {}): LevelProtocol {
  const graph = new TimingGraph(flatten(design), options);
  if (graph.loop) return levelProtocol(design, options);
  const inputs = inputTiming(graph);
  const period = options.period ?? ps(Math.ceil(shortestPeriod(graph, inputs) / ps(1)));
  const clockAt = period - inputs.delay - (inputs.edge === FALL ? Math.floor(period / 2) : 0);
  // A period that is too short even to place the clock still runs, so that its failures can be seen.
  return levelProtocol(design, { ...options, period, clockAt: clockAt > 0 ? clockAt : undefined });
}

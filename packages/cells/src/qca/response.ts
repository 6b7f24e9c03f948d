import type { Design, Params, PathStep } from "@tickwave/core";
import type { ZoneClock } from "./clock.ts";
import { planZones, type Stage } from "./zones/plan.ts";

/** When a QCA design answers: what its protocol and its timing are both worked out from. */
export interface Response {
  /** By output bit: the tick at which it holds the answer to vector 0. */
  readonly readyTicks: readonly number[];
  /** The fewest cycles for which each vector must be held. */
  readonly holdCycles: number;
  /** Why that is more than one. */
  readonly reasonToHold: string;
  /** How far its ticks are behind the start of a phase. */
  readonly lag: number;
  /** Faults that a run reports, whatever the period. */
  readonly problems: readonly string[];
  readonly notes: readonly string[];
  criticalPath(clock: ZoneClock): PathStep[];
}

/** Of a gate-level design, from its zones alone. */
export function zoneResponse(design: Design, settings?: Params): Response {
  const { netlist, phases, stages, stageOf, problems } = planZones(design, settings);
  const outputs = netlist.outputs.flatMap((port) => port.nets.map((net) => stageOf[net]));
  const spread = outputs.reduce((most, stage) => Math.max(most, stage ? stage.ready - stage.earliest : 0), 0);
  // Holding a vector would change what a delay line means.
  const hasDelays = stages.some((stage) => stage.preload !== undefined);
  const slowest = outputs.reduce<Stage | undefined>(
    (a, b) => ((b?.ready ?? 0) > (a?.ready ?? 0) ? b : a),
    undefined,
  );
  return {
    readyTicks: outputs.map((stage) => stage?.ready ?? 0),
    holdCycles: hasDelays ? 1 : 1 + spread / phases,
    reasonToHold: "its paths are unbalanced",
    lag: 0,
    problems: problems.map(({ message }) => message),
    notes: [],
    criticalPath(clock) {
      const path: PathStep[] = [];
      for (
        let stage = slowest;
        stage;
        stage = stage.critical === undefined ? undefined : stageOf[stage.critical]
      ) {
        const { instance, ready } = stage;
        path.push({
          instance: netlist.instanceName(instance),
          cell: netlist.cellOf(instance).name,
          time: clock.timeOf(ready),
        });
      }
      return path.reverse();
    },
  };
}

import type { Design, Params, PathStep } from "@tickwave/core";
import type { Response } from "../response.ts";
import { planZones, type Stage } from "./plan.ts";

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
    reasonToHold: "as its paths are unbalanced",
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

import type { Technology } from "@tickwave/core";
import { SFQ, sfqLibrary } from "./cells.ts";
import { sfqCost, sfqEnergy } from "./cost.ts";
import { mapToSfq } from "./map.ts";
import { sfqProtocol } from "./protocol.ts";
import { SFQ_SETTINGS } from "./settings.ts";
import { sfqTiming } from "./timing.ts";

/** Rapid single-flux-quantum logic: a bit is a pulse or none in a clock period, and every gate is a pipeline stage. */
export const sfq: Technology = {
  name: SFQ,
  summary: "Rapid single-flux-quantum logic, in the ColdFlux cells",
  library: sfqLibrary,
  settings: SFQ_SETTINGS,
  map: mapToSfq,
  cost: sfqCost,
  timing: sfqTiming,
  protocol: sfqProtocol,
  energyPerVector: ({ netlist }, { period, settings }) => sfqEnergy(netlist, period, settings),
};

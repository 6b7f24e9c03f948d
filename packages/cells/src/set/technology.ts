import type { Technology } from "@tickwave/core";
import { setLibrary } from "./cells.ts";
import { heatPerVector, singleElectronCost } from "./cost.ts";
import { FAMILY } from "./gates/structure.ts";
import { mapToSingleElectron } from "./map.ts";
import { describeModel, singleElectronProtocol } from "./protocol.ts";
import { SET_SETTINGS } from "./settings.ts";
import { singleElectronTiming } from "./timing.ts";

export const singleElectron: Technology = {
  name: FAMILY,
  summary: "Single-electron transistors, simulated one tunnelling event at a time",
  library: setLibrary,
  settings: SET_SETTINGS,
  map: mapToSingleElectron,
  cost: singleElectronCost,
  timing: singleElectronTiming,
  protocol: singleElectronProtocol,
  energyPerVector: heatPerVector,
  runNotes: describeModel,
};

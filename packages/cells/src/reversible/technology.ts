import type { Technology } from "@tickwave/core";
import { REVERSIBLE, reversibleLibrary } from "./cells.ts";
import { reversibleCost } from "./cost.ts";
import { reversibleFormats } from "./formats/index.ts";
import { mapToReversible } from "./map.ts";
import { reversibleProtocol } from "./protocol.ts";
import { REVERSIBLE_SETTINGS } from "./settings.ts";
import { reversibleTiming } from "./timing.ts";

export const reversible: Technology = {
  name: REVERSIBLE,
  summary: "Reversible logic: Feynman, Toffoli, Fredkin and Peres gates on lines that never fan out",
  library: reversibleLibrary,
  settings: REVERSIBLE_SETTINGS,
  formats: reversibleFormats,
  map: mapToReversible,
  cost: reversibleCost,
  timing: reversibleTiming,
  protocol: reversibleProtocol,
  energyPerVector: ({ netlist }, { settings }) => reversibleCost(netlist.design, settings).metrics.energy,
};

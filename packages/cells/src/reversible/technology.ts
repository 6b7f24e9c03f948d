import type { Technology } from "@tickwave/core";
import { REVERSIBLE, reversibleLibrary } from "./cells.ts";
import { reversibleCost } from "./cost.ts";
import { reversibleFormats } from "./formats/index.ts";
import { mapToReversible } from "./map.ts";
import { reversibleProtocol } from "./protocol.ts";
import { reversibleTiming } from "./timing.ts";

export const reversible: Technology = {
  name: REVERSIBLE,
  summary: "Reversible logic: Feynman, Toffoli, Fredkin and Peres gates on lines that never fan out",
  library: reversibleLibrary,
  settings: [
    {
      name: "uncompute",
      remaps: true,
      kind: "flag",
      help: "reversible: make every line but the outputs end as it began",
    },
    {
      name: "temperature",
      kind: "quantity",
      unit: "K",
      help: "temperature (default: 4.2K for set; 300K for the Landauer energy of reversible)",
    },
  ],
  formats: reversibleFormats,
  map: mapToReversible,
  cost: reversibleCost,
  timing: reversibleTiming,
  protocol: reversibleProtocol,
  energyPerVector: ({ netlist }, { settings }) => reversibleCost(netlist.design, settings).metrics.energy,
};

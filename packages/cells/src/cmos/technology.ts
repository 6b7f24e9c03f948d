import { logicCells, type Technology } from "@tickwave/core";
import { CMOS } from "./cells.ts";
import { cmosCost, cmosEnergyPerVector } from "./cost.ts";
import { mapToCmos } from "./map.ts";
import { cmosProtocol } from "./protocol.ts";
import { cmosTiming } from "./timing.ts";

/** Its `timing` and `protocol` also take neutral logic that carries delays of its own. */
export const cmos = {
  name: CMOS,
  summary: "Static CMOS standard cells, from an assumed 45 nm class library",
  library: logicCells,
  map: mapToCmos,
  cost: cmosCost,
  timing: cmosTiming,
  protocol: cmosProtocol,
  energyPerVector: cmosEnergyPerVector,
} satisfies Technology;

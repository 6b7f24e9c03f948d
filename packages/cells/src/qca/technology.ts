import { cellLibrary, type Setting, type Technology } from "@tickwave/core";
import { qcaCells } from "./cells.ts";
import { gateInventory, qcaCost } from "./cost.ts";
import { mapToQca } from "./map.ts";
import { MAGNETIC, MOLECULAR, type QcaPreset } from "./presets.ts";
import { qcaProtocol } from "./protocol.ts";
import { zoneResponse } from "./response.ts";
import { qcaTiming } from "./timing.ts";

const library = cellLibrary(Object.values(qcaCells));

const settings: readonly Setting[] = [
  { name: "phases", kind: "choice", choices: ["3", "4"], help: "QCA: phases of the clock (default: 4)" },
  {
    name: "holdCycles",
    kind: "quantity",
    unit: "",
    help: "QCA: clock cycles for which each vector is held (default: as few as the design allows)",
  },
];

function qcaTechnology(preset: QcaPreset, about: Pick<Technology, "summary" | "aliases">): Technology {
  return {
    ...about,
    name: preset.name,
    library,
    settings,
    map: (design, given) => mapToQca(design, preset, given),
    cost: (design, given) =>
      qcaCost(design, preset, gateInventory(design, zoneResponse(design, given).holdCycles, given), given),
    timing: (design, options) => qcaTiming(design, preset, zoneResponse(design, options?.settings), options),
    protocol: (design, options) =>
      qcaProtocol(design, preset, zoneResponse(design, options?.settings), options),
  };
}

export const qcaMagnetic = qcaTechnology(MAGNETIC, {
  summary: "Quantum-dot cellular automata of nanomagnets, at 100 MHz",
});

export const qcaMolecular = qcaTechnology(MOLECULAR, {
  summary: "Quantum-dot cellular automata of molecules, at 1 THz",
  aliases: ["qca"],
});

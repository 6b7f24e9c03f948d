import { cellLibrary, type Design, type Params, type Technology } from "@tickwave/core";
import { placedCells } from "./bistable/cells.ts";
import { isCellLayout } from "./bistable/layout.ts";
import { bistableResponse } from "./bistable/response.ts";
import { qcaCells } from "./cells.ts";
import { holdCyclesIn } from "./clock.ts";
import { qcaCost } from "./cost.ts";
import { qcaFormats } from "./layouts/formats.ts";
import { mapToQca } from "./map.ts";
import { MAGNETIC, MOLECULAR, type QcaPreset } from "./presets.ts";
import { qcaProtocol } from "./protocol.ts";
import type { Response } from "./response.ts";
import { QCA_SETTINGS } from "./settings.ts";
import { qcaTiming } from "./timing.ts";
import { zoneResponse } from "./zones/response.ts";

const library = cellLibrary([...Object.values(qcaCells), ...Object.values(placedCells)]);

function responseOf(design: Design, settings?: Params): Response {
  return isCellLayout(design) ? bistableResponse(design, settings) : zoneResponse(design, settings);
}

function qcaTechnology(preset: QcaPreset, about: Pick<Technology, "summary" | "aliases">): Technology {
  return {
    ...about,
    name: preset.name,
    library,
    settings: QCA_SETTINGS,
    formats: qcaFormats,
    map: (design, settings) => mapToQca(design, preset, settings),
    cost: (design, settings) =>
      qcaCost(design, preset, holdCyclesIn(settings) ?? responseOf(design, settings).holdCycles, settings),
    timing: (design, options) => qcaTiming(design, preset, responseOf(design, options?.settings), options),
    protocol: (design, options) =>
      qcaProtocol(design, preset, responseOf(design, options?.settings), options),
  };
}

export const qcaMagnetic = qcaTechnology(MAGNETIC, {
  summary: "Quantum-dot cellular automata of nanomagnets, at 100 MHz",
});

export const qcaMolecular = qcaTechnology(MOLECULAR, {
  summary: "Quantum-dot cellular automata of molecules, at 1 THz",
  aliases: ["qca"],
});

import {
  type Cost,
  countCells,
  type Design,
  formatQuantity,
  type Params,
  SECONDS_PER_FS,
} from "@tickwave/core";
import { type Inventory, inventoryOf } from "./inventory.ts";
import { MAGNETIC, type QcaPreset } from "./presets.ts";
import { numberSetting } from "./settings.ts";

// The magnetic clock, as Awais et al. state it: copper wires 600 nm thick, side by side and in series, carrying 10 mA.
const STATED_CLOCK_CURRENT = 10e-3;
const CLOCK_WIRE_THICKNESS = 600e-9;
/** Bulk copper at 20 °C, in ohm metres. */
const COPPER_RESISTIVITY = 1.68e-8;

// Calibrated on their Table III, since their coefficients are unpublished. Its 88 mW of molecular switching implies
// the number of cells, and its areas then give the area of chip that each one takes.
const IMPLIED_CELLS = 274_600;
const MAGNETIC_AREA = 0.0135e-6;
const MOLECULAR_AREA = 0.0000143e-6;
const MOLECULAR_CLOCK_LOSS = 23e-3;

/** In SI units, at the preset's top clock rate. */
export interface QcaPower {
  readonly area: number;
  readonly switchingPower: number;
  readonly clockPower: number;
  readonly power: number;
  /** For a signal to cross a square chip of that area, one zone a phase. */
  readonly wireLatency: number;
}

function clockCurrent(settings: Params): number {
  return numberSetting(settings, "clockCurrent", STATED_CLOCK_CURRENT);
}

function clockLoss(preset: QcaPreset, area: number, settings: Params): number {
  if (preset !== MAGNETIC) return (MOLECULAR_CLOCK_LOSS * area) / MOLECULAR_AREA;
  const wireLength = area / preset.zoneWidth;
  const resistance = (COPPER_RESISTIVITY * wireLength) / (preset.zoneWidth * CLOCK_WIRE_THICKNESS);
  return clockCurrent(settings) ** 2 * resistance;
}

/** The model of Awais et al., from a count of cells on. With no area, they lie as loosely as in the paper's check node. */
export function qcaPower(
  preset: QcaPreset,
  { cells, phases, area: drawnArea }: Pick<Inventory, "cells" | "phases" | "area">,
  settings: Params = {},
): QcaPower {
  const period = preset.period * SECONDS_PER_FS;
  const area = drawnArea ?? (cells / IMPLIED_CELLS) * (preset === MAGNETIC ? MAGNETIC_AREA : MOLECULAR_AREA);
  const switchingPower = (cells * preset.switchingEnergy) / period;
  const clockPower = clockLoss(preset, area, settings);
  const wireLatency = (Math.sqrt(area) / preset.zoneWidth / phases) * period;
  return { area, switchingPower, clockPower, power: switchingPower + clockPower, wireLatency };
}

function clockNote(preset: QcaPreset, settings: Params): string {
  if (preset !== MAGNETIC)
    return "Clock loss for an area is calibrated on the paper's 23 mW, as its loss model is unpublished.";
  return (
    `Clock loss is derived for ${formatQuantity(clockCurrent(settings), "A")} in copper wires (--clock-current). ` +
    "The paper states 10 mA, but prints a loss 100 times smaller than that gives, as if for 1 mA."
  );
}

/** `holdCycles` is the number of clock cycles that one vector takes. */
export function qcaCost(design: Design, preset: QcaPreset, holdCycles: number, settings: Params = {}): Cost {
  const inventory = inventoryOf(design, preset, settings);
  const model = qcaPower(preset, inventory, settings);
  const period = preset.period * SECONDS_PER_FS;
  return {
    cells: countCells(design),
    metrics: {
      qcaCells: inventory.cells,
      ...inventory.breakdown,
      ...model,
      energy: model.power * period * holdCycles,
    },
    units: { area: "m²", switchingPower: "W", clockPower: "W", power: "W", wireLatency: "s", energy: "J" },
    notes: [
      `The model of Awais et al., at ${formatQuantity(1 / period, "Hz")}: every cell switches in every cycle.`,
      ...inventory.notes,
      clockNote(preset, settings),
    ],
  };
}

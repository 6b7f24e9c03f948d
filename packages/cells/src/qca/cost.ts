import {
  type Cost,
  countCells,
  type Design,
  flatten,
  formatQuantity,
  InputError,
  type Params,
  SECONDS_PER_FS,
} from "@tickwave/core";
import { scopeOfName } from "./mapping/source.ts";
import { MAGNETIC, type QcaPreset } from "./presets.ts";
import { planZones } from "./zones/plan.ts";

/** Assumed: the paper multiplies by such a factor at each level of hierarchy, and does not give it. */
export const DEFAULT_INTERCONNECT = 1.2;

// The magnetic clock, as the paper states it: copper wires 600 nm thick, side by side and in series, carrying 10 mA.
const STATED_CLOCK_CURRENT = 10e-3;
const CLOCK_WIRE_THICKNESS = 600e-9;
/** Bulk copper at 20 °C, in ohm metres. */
const COPPER_RESISTIVITY = 1.68e-8;

// Calibrated on Table III of Awais et al., whose coefficients are unpublished. Its 88 mW of molecular switching
// implies the number of cells, and its areas then give the area of chip that each takes.
const IMPLIED_CELLS = 274_600;
const MAGNETIC_AREA = 0.0135e-6;
const MOLECULAR_AREA = 0.0000143e-6;
const MOLECULAR_CLOCK_LOSS = 23e-3;

/** The magnets or molecules of one module, with all that it contains. */
export interface BlockCount {
  /** Its instance path; empty for the whole design. */
  readonly path: string;
  /** In gates, inverters, junctions and fixed cells. */
  readonly logicCells: number;
  /** Those, with the interconnect factor applied at each level from this one down. */
  readonly routedCells: number;
  /** In balancing wires and delay lines, which are counted zone by zone and take no factor. */
  readonly wireCells: number;
}

function positive(settings: Params, name: string, fallback: number, least: number): number {
  const value = Number(settings[name] ?? fallback);
  if (value >= least && Number.isFinite(value)) return value;
  throw new InputError(`The setting ${name} is ${settings[name]}, but must be ${least} or more.`);
}

/** Counts cells from the gates upward. The first block is the whole design. Throws an InputError for a factor below 1. */
export function qcaBlockCounts(design: Design, settings: Params = {}): BlockCount[] {
  const factor = positive(settings, "interconnect", DEFAULT_INTERCONNECT, 1);
  const { netlist, stageOf } = planZones(design, settings);
  const blocks = new Map([["", { path: "", logicCells: 0, routedCells: 0, wireCells: 0 }]]);
  netlist.instances.forEach(({ of }, instance) => {
    const isWire = of.name === "qca.wire" || of.name === "qca.delay";
    const cells =
      (of.cost?.cells ?? 0) * (isWire ? (stageOf[netlist.outputNets(instance)[0]]?.length ?? 1) : 1);
    let routed = cells;
    for (let path: string | undefined = netlist.instanceName(instance); path;) {
      path = scopeOfName(path).slice(0, -1);
      const block = blocks.get(path) ?? { path, logicCells: 0, routedCells: 0, wireCells: 0 };
      blocks.set(path, block);
      if (isWire) block.wireCells += cells;
      else
        [block.logicCells, block.routedCells] = [
          block.logicCells + cells,
          block.routedCells + (routed *= factor),
        ];
    }
  });
  return [...blocks.values()];
}

/** The paper's model, from a count of cells on. All figures are in SI units, at the preset's top clock rate. */
export interface PowerModel {
  readonly area: number;
  readonly switchingPower: number;
  readonly clockPower: number;
  readonly power: number;
  /** For a signal to cross a square chip of that area, one zone a phase. */
  readonly wireLatency: number;
}

/** `area` is by default that of `cells` placed as loosely as in the paper's check node. */
export function qcaPowerModel(
  preset: QcaPreset,
  {
    cells,
    phases = 4,
    area = (cells * (preset === MAGNETIC ? MAGNETIC_AREA : MOLECULAR_AREA)) / IMPLIED_CELLS,
  }: { cells: number; phases?: number; area?: number },
  settings: Params = {},
): PowerModel {
  const period = preset.period * SECONDS_PER_FS;
  const switchingPower = (cells * preset.switchingEnergy) / period;
  const current = positive(settings, "clockCurrent", STATED_CLOCK_CURRENT, 0);
  const wireLength = area / preset.zoneWidth;
  const resistance = (COPPER_RESISTIVITY * wireLength) / (preset.zoneWidth * CLOCK_WIRE_THICKNESS);
  const clockPower =
    preset === MAGNETIC ? current ** 2 * resistance : (MOLECULAR_CLOCK_LOSS * area) / MOLECULAR_AREA;
  const wireLatency = (Math.sqrt(area) / preset.zoneWidth / phases) * period;
  return { area, switchingPower, clockPower, power: switchingPower + clockPower, wireLatency };
}

function clockNote(preset: QcaPreset, settings: Params): string {
  if (preset !== MAGNETIC)
    return "Clock loss per area is calibrated on the paper's 23 mW; its loss model is unpublished.";
  const current = formatQuantity(Number(settings.clockCurrent ?? STATED_CLOCK_CURRENT), "A");
  return (
    `Clock loss is derived for ${current} in copper wires. The paper states 10 mA, but prints a loss 100 times ` +
    "smaller than that gives, as if for 1 mA (--clock-current)."
  );
}

/** What a design is made of, before the power model is applied. */
export interface Inventory {
  readonly cells: number;
  readonly phases: number;
  /** The clock cycles that one vector takes. */
  readonly holdCycles: number;
  readonly metrics: Readonly<Record<string, number>>;
  readonly note: string;
}

export function gateInventory(design: Design, holdCycles: number, settings: Params = {}): Inventory {
  const [{ logicCells, routedCells, wireCells }] = qcaBlockCounts(design, settings);
  const routingCells = Math.round(routedCells) - logicCells;
  return {
    cells: logicCells + routingCells + wireCells,
    phases: planZones(design, settings).phases,
    holdCycles,
    metrics: { logicCells, routingCells, wireCells },
    note:
      "Cells in a gate are assumed, and so is the interconnect factor of " +
      `${settings.interconnect ?? DEFAULT_INTERCONNECT} at each level of hierarchy (--interconnect). Nothing is placed or routed.`,
  };
}

export function qcaCost(
  design: Design,
  preset: QcaPreset,
  inventory: Inventory,
  settings: Params = {},
): Cost {
  const model = qcaPowerModel(preset, inventory, settings);
  const period = preset.period * SECONDS_PER_FS;
  const foreign = flatten(design).instances.some(({ of }) => of.technology !== "qca");
  return {
    cells: countCells(design),
    metrics: {
      qcaCells: inventory.cells,
      ...inventory.metrics,
      ...model,
      energy: model.power * period * inventory.holdCycles,
    },
    units: {
      area: "m²",
      layoutArea: "m²",
      switchingPower: "W",
      clockPower: "W",
      power: "W",
      wireLatency: "s",
      energy: "J",
    },
    notes: [
      `The model of Awais et al., at ${formatQuantity(1 / period, "Hz")}: every cell switches in every cycle.`,
      inventory.note,
      "Area per cell is calibrated on the paper's check node.",
      clockNote(preset, settings),
      ...(foreign ? ["Cells of other technologies are not counted."] : []),
    ],
  };
}

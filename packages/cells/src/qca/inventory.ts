import { type Design, flatten, type Params } from "@tickwave/core";
import { boundsOf, cellsOfLayout, isCellLayout, LAYOUT_ZONES } from "./bistable/layout.ts";
import { METRES_PER_NM } from "./bistable/physics.ts";
import { isTileLayout, tileSites } from "./layouts/floor-plan.ts";
import { scopeOfName } from "./mapping/source.ts";
import type { QcaPreset } from "./presets.ts";
import { numberSetting } from "./settings.ts";
import { planZones } from "./zones/plan.ts";

/** Assumed: Awais et al. multiply by such a factor at each level of hierarchy, and do not give it. */
const DEFAULT_INTERCONNECT = 1.2;

/** The magnets or molecules of one module, with all that it contains. */
export interface QcaBlockCount {
  /** Its instance path; empty for the whole design. */
  readonly path: string;
  /** In voters, inverters, junctions and fixed cells. */
  logicCells: number;
  /** Those, with the interconnect factor applied at each level from this one down. */
  routedCells: number;
  /** In balancing wires and delay lines, which are counted zone by zone and take no factor. */
  wireCells: number;
}

/** A layout has all its wires already. */
function interconnectFactor(design: Design, settings: Params): number {
  return numberSetting(settings, "interconnect", isTileLayout(design) ? 1 : DEFAULT_INTERCONNECT, 1);
}

/**
 * Counts the cells of a gate-level QCA design from the gates upward, by the paths in their names.
 * The first block is the whole design. Throws an InputError for an `interconnect` below 1.
 */
export function qcaBlockCounts(design: Design, settings: Params = {}): Readonly<QcaBlockCount>[] {
  const factor = interconnectFactor(design, settings);
  const { netlist, stageOf } = planZones(design, settings);
  const blocks = new Map<string, QcaBlockCount>();
  const blockAt = (path: string): QcaBlockCount => {
    const block = blocks.get(path) ?? { path, logicCells: 0, routedCells: 0, wireCells: 0 };
    blocks.set(path, block);
    return block;
  };
  blockAt("");
  netlist.instances.forEach(({ of }, instance) => {
    const stage = stageOf[netlist.outputNets(instance)[0]];
    if (!stage) return;
    const cells = (of.cost?.cells ?? 0) * stage.length;
    const isWire = of.name === "qca.wire" || of.name === "qca.delay";
    for (let path = netlist.instanceName(instance), routed = cells * factor; path !== ""; routed *= factor) {
      const block = blockAt((path = scopeOfName(path).slice(0, -1)));
      block[isWire ? "wireCells" : "logicCells"] += cells;
      if (!isWire) block.routedCells += routed;
    }
  });
  return [...blocks.values()];
}

/** What a design is made of: where the power model starts. */
export interface Inventory {
  readonly cells: number;
  readonly phases: number;
  /** In square metres, where the design is a layout. */
  readonly area?: number;
  readonly breakdown: Readonly<Record<string, number>>;
  readonly notes: readonly string[];
}

function cellInventory(design: Design): Inventory {
  const cells = cellsOfLayout(design);
  const { width, height } = boundsOf(cells);
  const notes = [
    "Cells and area, the box round them, are the layout's own. Energies are the preset's, whatever the cells' size.",
  ];
  return {
    cells: cells.length,
    phases: LAYOUT_ZONES,
    area: width * height * METRES_PER_NM ** 2,
    breakdown: {},
    notes,
  };
}

function gateInventory(design: Design, preset: QcaPreset, settings: Params): Inventory {
  const [{ logicCells, routedCells, wireCells }] = qcaBlockCounts(design, settings);
  const routingCells = Math.round(routedCells) - logicCells;
  const counts = { cells: logicCells + routingCells + wireCells, phases: planZones(design, settings).phases };
  const breakdown = { logicCells, routingCells, wireCells };
  if (!isTileLayout(design)) {
    const notes = [
      `Cells in a gate are assumed, as is the interconnect factor of ${interconnectFactor(design, settings)} at each level of hierarchy (--interconnect).`,
      "Nothing is placed or routed: the area that a cell takes is calibrated on the paper's check node.",
    ];
    return { ...counts, breakdown, notes };
  }
  const sites = tileSites(design);
  const { width, height } = boundsOf(sites.map(({ x, y }) => ({ x, y, width: 1, height: 1 })));
  const notes = [
    "Cells in a tile are assumed. Area is the box round the tiles, each as wide as a clock wire.",
  ];
  return {
    ...counts,
    area: width * height * preset.zoneWidth ** 2,
    breakdown: { ...breakdown, tiles: sites.length },
    notes,
  };
}

export function inventoryOf(design: Design, preset: QcaPreset, settings: Params): Inventory {
  const inventory = isCellLayout(design) ? cellInventory(design) : gateInventory(design, preset, settings);
  const isPure = flatten(design).instances.every(({ of }) => of.technology === "qca");
  return isPure
    ? inventory
    : { ...inventory, notes: [...inventory.notes, "Cells of other technologies are not counted."] };
}

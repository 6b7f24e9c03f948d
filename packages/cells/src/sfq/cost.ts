import {
  type Cost,
  countCells,
  type Design,
  ELEMENTARY_CHARGE,
  flatten,
  formatQuantity,
  formatTime,
  InputError,
  type Netlist,
  type Params,
  PLANCK,
  SECONDS_PER_FS,
  type Time,
} from "@tickwave/core";
import { analyse } from "./analysis/analyse.ts";
import { checkSfqCells, sfqCells } from "./cells.ts";
import { biasVoltageOf } from "./settings.ts";

/** In webers. A junction that switches dissipates about this times its critical current. */
const FLUX_QUANTUM = PLANCK / (2 * ELEMENTARY_CHARGE);

const UNITS = { biasCurrent: "A", power: "W", energy: "J", switchingEnergy: "J", area: "m²" };

/** Drops the dust that long sums of binary fractions leave. */
const tidy = (value: number): number => Number(value.toPrecision(10));

/** One of the cells' costs, summed over the netlist. */
export function totalCost({ instances }: Netlist, metric: string): number {
  return tidy(instances.reduce((sum, { of }) => sum + (of.cost?.[metric] ?? 0), 0));
}

function biasPower(netlist: Netlist, settings: Params): number {
  return tidy(totalCost(netlist, "biasCurrent") * biasVoltageOf(settings));
}

/** Joules in one period. The supply delivers the same current whether junctions switch or not, so activity has no part. */
export function sfqEnergy(netlist: Netlist, period: Time, settings: Params = {}): number {
  return tidy(biasPower(netlist, settings) * period * SECONDS_PER_FS);
}

/** Undefined for a design that static timing cannot take, such as a ring oscillator. */
function shortestPeriod(design: Design): Time | undefined {
  try {
    const analysis = analyse(design);
    return analysis.brokenRule ? undefined : analysis.shortestPeriod;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Throws an InputError for a cell of another technology. */
export function sfqCost(design: Design, settings: Params = {}): Cost {
  const netlist = flatten(design);
  checkSfqCells(netlist);
  const cells = countCells(design);
  const period = shortestPeriod(design);
  const metrics = {
    junctions: totalCost(netlist, "junctions"),
    biasCurrent: totalCost(netlist, "biasCurrent"),
    power: biasPower(netlist, settings),
    ...(period !== undefined && { energy: sfqEnergy(netlist, period, settings) }),
    switchingEnergy: tidy(totalCost(netlist, "criticalCurrent") * FLUX_QUANTUM),
    area: totalCost(netlist, "area"),
  };
  const notes = [
    "Cells are those of ColdFlux RSFQlib v3.0. Area is that of the cells alone, with no wiring.",
    `Power is the bias current at an assumed ${formatQuantity(biasVoltageOf(settings), "V")}. Cooling is left out.`,
    period === undefined
      ? "The design has no shortest period, and so no energy for a vector."
      : `Energy is that power over the shortest period, ${formatTime(period)}.`,
    "Switching energy is an estimate for every junction switching once: critical current times the flux quantum.",
    ...(sfqCells.TFF.name in cells ? ["The T flip-flop's cost is assumed."] : []),
  ];
  return { cells, metrics, units: UNITS, notes };
}

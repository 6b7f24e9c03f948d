import {
  clockInputs,
  type Cost,
  countCells,
  type Design,
  flatten,
  type Params,
  SECONDS_PER_FS,
  type Simulator,
} from "@tickwave/core";
import { gateFigures } from "./gates/characterise.ts";
import { whyUncharacterised } from "./models/figures.ts";
import { wiringOf } from "./models/wiring.ts";
import { describeConditions, readSettings } from "./settings.ts";
import { findPaths } from "./timing.ts";

/** Assumed: parallel plates with 2 nm of silicon dioxide between them, in F/m². */
const CAPACITANCE_DENSITY = (3.9 * 8.854e-12) / 2e-9;
/** Assumed: the chance that a gate's output changes with a vector. */
const ACTIVITY = 0.5;

const UNITS = { capacitance: "F", area: "m²", delay: "s", energy: "J", power: "W", leakage: "W" };

const STRUCTURE_NOTES = [
  "The device values are assumed, and the converters are ideal and not counted.",
  "The area is that of the capacitances alone, assuming 2 nm of silicon dioxide. Wiring is left out.",
];

/** Junctions, islands, delay and energy. Where the gates fail it gives the structure alone, and says why. */
export function singleElectronCost(design: Design, given?: Params): Cost {
  const settings = readSettings(given);
  const wiring = wiringOf(flatten(design));
  const total = (part: string): number =>
    wiring.placements.reduce((sum, { cell }) => sum + (cell.cost?.[part] ?? 0), 0);
  const structure = Object.fromEntries(
    ["junctions", "islands", "capacitors", "capacitance"].map((part) => [part, total(part)]),
  );
  structure.area = structure.capacitance / CAPACITANCE_DENSITY;
  const cells = countCells(design);
  const reason = whyUncharacterised(wiring, settings);
  if (reason) {
    const notes = [...STRUCTURE_NOTES, `There is no delay or energy, since ${reason}.`];
    return { cells, metrics: structure, units: UNITS, notes };
  }
  const figures = gateFigures(settings);
  // Of several clocks any will do: the paths from the others are then timed as data.
  const clock = clockInputs(wiring.netlist).at(0)?.name;
  const period = findPaths(wiring.netlist, figures, clock).minPeriod * SECONDS_PER_FS;
  const leakage = wiring.leakage(figures);
  const energy =
    ACTIVITY * wiring.stages.reduce((sum, stage) => sum + wiring.energyOf(stage, figures), 0) +
    leakage * period;
  const note =
    `Delay (the shortest period), energy and power come from the device model at ${describeConditions(settings)}, ` +
    `assuming that a gate switches ${ACTIVITY} times a vector. Cooling and cotunnelling are left out.`;
  const metrics = { ...structure, delay: period, energy, power: energy / period, leakage };
  return { cells, metrics, units: UNITS, notes: [...STRUCTURE_NOTES, note] };
}

/** The heat of a finished run, shared among its vectors. */
export function heatPerVector(simulator: Simulator, { vectors }: { readonly vectors: number }): number {
  return (simulator.totals().heat ?? 0) / Math.max(vectors, 1);
}

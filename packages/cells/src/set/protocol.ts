import {
  type Design,
  flatten,
  formatTime,
  levelProtocol,
  ns,
  type Params,
  type Protocol,
  type ProtocolOptions,
  type Time,
} from "@tickwave/core";
import { gateFigures } from "./gates/characterise.ts";
import { gateLevelFigures } from "./models/figures.ts";
import { wiringOf } from "./models/wiring.ts";
import { describeConditions, NOMINAL, readSettings, type SingleElectronSettings } from "./settings.ts";
import { findPaths, PATH_RULE } from "./timing.ts";

/** The default period is this much more than the shortest, rounded up to an even number of nanoseconds. */
const MARGIN = 1.25;
const ROUNDING = ns(2);

/** Wrong outputs break no timing rule, so nothing else in a run would point to them. */
function cautions(settings: SingleElectronSettings): string[] {
  // The nominal gates are known to work, which saves characterising them.
  const isNominal = settings.temperature === NOMINAL.temperature && settings.vdd === NOMINAL.vdd;
  if (!isNominal && !gateFigures(settings).areReliable)
    return [`The gates do not switch reliably at ${describeConditions(settings)}: expect wrong outputs.`];
  return settings.offsetCharge > 0
    ? ["Offset charge can slow a gate or stop it, and the period does not allow for that: check the outputs."]
    : [];
}

/** Says which model runs, under what conditions, and whether the gates may fail there. */
export function describeModel(given?: Params): string[] {
  const settings = readSettings(given);
  const { gateLevel, solver, offsetCharge } = settings;
  const conditions = describeConditions(settings);
  const offsets = offsetCharge > 0 ? `, with offset charges within ±${offsetCharge} e` : "";
  return [
    gateLevel
      ? `Gate level: Boolean gates with the device model's mean delays and heat at ${conditions}.`
      : `Device level: every tunnelling event is simulated, by the ${solver} solver, at ${conditions}${offsets}.`,
    ...cautions(settings),
  ];
}

function choosePeriod(
  design: Design,
  settings: SingleElectronSettings,
  clock: ProtocolOptions["clock"],
): [Time, string] {
  const netlist = flatten(design);
  const conditions = gateFigures(settings).areReliable ? settings : { ...settings, ...NOMINAL };
  const { minPeriod } = findPaths(netlist, gateLevelFigures(wiringOf(netlist), conditions), clock);
  const period = ROUNDING * Math.ceil((MARGIN * minPeriod) / ROUNDING);
  const choice = `The period of ${formatTime(period)} is ${MARGIN} times the shortest at ${describeConditions(conditions)}, rounded up.`;
  return [period, conditions === settings ? `${choice} ${PATH_RULE}` : choice];
}

/** Plain levels, as for any logic. Throws an InputError for settings that the chosen model cannot take. */
export function singleElectronProtocol(design: Design, options: ProtocolOptions = {}): Protocol {
  const netlist = flatten(design);
  const settings = readSettings(options.settings);
  if (settings.gateLevel) gateLevelFigures(wiringOf(netlist), settings);
  const notes = describeModel(options.settings);
  if (options.period !== undefined) return { ...levelProtocol(design, options), notes };
  const [period, choice] = choosePeriod(design, settings, options.clock);
  return { ...levelProtocol(design, { ...options, period }), notes: [...notes, choice] };
}

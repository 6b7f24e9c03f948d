import { formatQuantity, InputError, type Params, type Setting } from "@tickwave/core";

export const SOLVERS = ["fast", "reference"] as const;
export type SolverName = (typeof SOLVERS)[number];

/** What the gates' behaviour depends on, in kelvin and volts. */
export interface Conditions {
  readonly temperature: number;
  readonly vdd: number;
}

export interface SingleElectronSettings extends Conditions {
  /** Each island gets a background charge, drawn evenly from minus to plus this many e. */
  readonly offsetCharge: number;
  readonly gateLevel: boolean;
  readonly solver: SolverName;
}

/** What the gates were designed for. */
export const NOMINAL: Conditions = { temperature: 4.2, vdd: 0.074 };

/** Far past where anything works, and where the number of jumps would make a run seem to hang. */
const MAX = { temperature: 1_000, vdd: 1, offsetCharge: 1 };

export const SET_SETTINGS: readonly Setting[] = [
  { name: "temperature", kind: "quantity", unit: "K", help: "set: temperature (default: 4.2K)" },
  { name: "vdd", kind: "quantity", unit: "V", help: "set: supply voltage (default: 74mV)" },
  {
    name: "offsetCharge",
    kind: "quantity",
    unit: "e",
    help: "set: each island gets a random background charge within plus or minus this (default: 0)",
  },
  { name: "gateLevel", kind: "flag", help: "set: use characterised gate delays, not tunnelling events" },
  { name: "solver", kind: "choice", choices: SOLVERS, help: "set: the Monte Carlo solver (default: fast)" },
];

export function checkTemperature(temperature: unknown): number {
  return checkRange("temperature", temperature, MAX.temperature, "K");
}

function checkRange(what: string, value: unknown, most: number, unit: string): number {
  if (typeof value === "number" && value >= 0 && value <= most) return value;
  const given = typeof value === "number" ? `${value} ${unit}` : `"${String(value)}"`;
  throw new InputError(`The ${what} must be a number from 0 to ${most} ${unit}, but is ${given}.`);
}

function checkSolver(solver: unknown = "fast"): SolverName {
  const known = SOLVERS.find((name) => name === solver);
  if (known) return known;
  throw new InputError(`There is no single-electron solver "${String(solver)}". Choose fast or reference.`);
}

/** Fills in the defaults. Throws an InputError for a value out of range. */
export function readSettings(given: Params = {}): SingleElectronSettings {
  const { temperature = NOMINAL.temperature, vdd = NOMINAL.vdd, offsetCharge = 0 } = given;
  if (vdd === 0) throw new InputError("The supply voltage is 0 V. The gates are designed for 74mV.");
  return {
    temperature: checkTemperature(temperature),
    vdd: checkRange("supply voltage", vdd, MAX.vdd, "V"),
    offsetCharge: checkRange("offset charge", offsetCharge, MAX.offsetCharge, "e"),
    gateLevel: given.gateLevel === true,
    solver: checkSolver(given.solver),
  };
}

export function describeConditions({ temperature, vdd }: Conditions): string {
  return `${formatQuantity(temperature, "K")} and ${formatQuantity(vdd, "V")}`;
}

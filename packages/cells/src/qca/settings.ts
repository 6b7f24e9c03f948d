import { InputError, type Params, type Setting } from "@tickwave/core";

function quantity(name: string, unit: string, help: string): Setting {
  return { name, kind: "quantity", unit, help };
}

export const QCA_SETTINGS: readonly Setting[] = [
  { name: "phases", kind: "choice", choices: ["3", "4"], help: "QCA: phases of the clock (default: 4)" },
  quantity("holdCycles", "", "QCA: clock cycles for which each vector is held (default: as few as work)"),
  quantity("interconnect", "", "QCA: factor on cell counts at each level of hierarchy (default: 1.2)"),
  quantity("clockCurrent", "A", "magnetic QCA: current in the clock wires (default: 10mA)"),
  quantity("effectRadius", "m", "QCA cell layouts: how far a cell acts (default: 65nm)"),
  quantity("permittivity", "", "QCA cell layouts: relative permittivity (default: 12.9)"),
  quantity("layerSpacing", "m", "QCA cell layouts: height of a layer (default: 11.5nm)"),
  quantity("clockHigh", "J", "QCA cell layouts: tunnelling energy at rest (default: 9.8e-22J)"),
  quantity("clockLow", "J", "QCA cell layouts: tunnelling energy in hold (default: 3.8e-23J)"),
  quantity("cycleSamples", "", "QCA cell layouts: samples in a clock cycle (default: 200)"),
];

/** Throws an InputError unless the setting is at least `least`; without that, more than 0. */
export function numberSetting(settings: Params, name: string, fallback: number, least?: number): number {
  const value = Number(settings[name] ?? fallback);
  if (Number.isFinite(value) && value >= (least ?? Number.MIN_VALUE)) return value;
  const wanted = least === undefined ? "more than 0" : `${least} or more`;
  throw new InputError(`The setting ${name} is ${settings[name]}, but must be ${wanted}.`);
}

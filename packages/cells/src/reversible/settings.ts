import { InputError, type Params, type Setting } from "@tickwave/core";

const ROOM_TEMPERATURE = 300;

export const REVERSIBLE_SETTINGS: readonly Setting[] = [
  {
    name: "uncompute",
    remaps: true,
    kind: "flag",
    help: "reversible: make every line but the outputs end as it began",
  },
  {
    name: "temperature",
    kind: "quantity",
    unit: "K",
    help: "temperature (default: 4.2K for set; 300K for the Landauer energy of reversible)",
  },
];

/** In kelvin. Throws an InputError if it is negative. */
export function temperatureOf(settings: Params): number {
  const temperature = Number(settings.temperature ?? ROOM_TEMPERATURE);
  if (temperature >= 0) return temperature;
  throw new InputError(`The temperature is ${temperature} K, but cannot be below 0.`);
}

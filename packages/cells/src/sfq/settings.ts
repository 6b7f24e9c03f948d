import {
  formatQuantity,
  fs,
  InputError,
  ns,
  type Params,
  SECONDS_PER_FS,
  type Setting,
  type Time,
} from "@tickwave/core";

/** Assumed: a usual supply for resistively biased RSFQ. */
const DEFAULT_BIAS_VOLTAGE = 2.6e-3;
/** Each 3.5 ps of margin can add a JTL to every wire. */
const MAX_HOLD_MARGIN = ns(1);

export const SFQ_SETTINGS: readonly Setting[] = [
  { name: "ptl", remaps: true, kind: "flag", help: "SFQ: map to the cells for passive transmission lines" },
  { name: "dcOutputs", remaps: true, kind: "flag", help: "SFQ: end each output in an SFQ-to-DC converter" },
  {
    name: "holdMargin",
    remaps: true,
    kind: "quantity",
    unit: "s",
    help: "SFQ: pad every hold time by this much more (default: 0)",
  },
  { name: "biasVoltage", kind: "quantity", unit: "V", help: "SFQ: the supply, for power (default: 2.6mV)" },
];

/** Throws an InputError if it is out of range. */
export function holdMarginOf(settings: Params): Time {
  const seconds = Number(settings.holdMargin ?? 0);
  if (seconds >= 0 && seconds <= MAX_HOLD_MARGIN * SECONDS_PER_FS) return fs(seconds / SECONDS_PER_FS);
  throw new InputError(`The hold margin is ${formatQuantity(seconds, "s")}. Give one from 0 to 1 ns.`);
}

/** In volts. Throws an InputError if it is not positive. */
export function biasVoltageOf(settings: Params): number {
  const volts = Number(settings.biasVoltage ?? DEFAULT_BIAS_VOLTAGE);
  if (volts > 0 && volts < Infinity) return volts;
  throw new InputError(`The bias voltage is ${formatQuantity(volts, "V")}. Give one above 0.`);
}

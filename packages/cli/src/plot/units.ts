import { formatQuantity } from "@tickwave/core";

export interface AxisUnit {
  /** Such as `Current (nA)`. */
  readonly title: string;
  /** Divide values in SI units by this. */
  readonly size: number;
}

/** The prefixed unit in which the largest of `values` is from 1 to 999. With no unit, the values stay as they are. */
export function axisUnit(name: string, unit: string, values: readonly number[]): AxisUnit {
  if (unit === "") return { title: name, size: 1 };
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const [digits, prefixed] = formatQuantity(largest, unit, 15).split(" ");
  return { title: `${name} (${prefixed})`, size: 10 ** Math.round(Math.log10(largest / Number(digits))) };
}

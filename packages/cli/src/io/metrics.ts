import { formatCount, formatQuantity } from "@tickwave/core";

const toFigures = (value: number): number => Number(value.toPrecision(4));

/** A prefix on an area is squared too, so these are a million times apart. */
const AREA_UNITS = [
  { name: "mm²", size: 1e-6 },
  { name: "µm²", size: 1e-12 },
  { name: "nm²", size: 1e-18 },
];

function formatNumber(value: number): string {
  return Number.isInteger(value) ? formatCount(value) : String(toFigures(value));
}

/** Prints one of a cost's metrics, which is a plain number if it has no unit. */
export function formatMetric(value: number, unit?: string): string {
  if (!unit) return formatNumber(value);
  if (unit !== "m²") return formatQuantity(value, unit);
  const { name, size } = AREA_UNITS.find((each) => value >= each.size / 100) ?? AREA_UNITS[2];
  return `${formatNumber(toFigures(value / size))} ${name}`;
}

/** A result's notes, to follow its tables. */
export function formatNotes(notes: readonly string[]): string {
  return notes.length === 0 ? "" : `\n${notes.map((note) => `${note}\n`).join("")}`;
}

/** `1 vector`, `2,000 vectors`. */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

import { technologies } from "@tickwave/cells";
import { formatQuantity, formatTime, SECONDS_PER_FS, type Setting, type YieldPoint } from "@tickwave/core";
import type { SubjectData, YieldJob } from "../campaign/schema.ts";

export interface YieldRow extends YieldPoint {
  readonly subject: SubjectData;
}

/** Something that may change from one point to the next. */
export interface Axis {
  /** Its name in JSON and CSV, and in words. */
  readonly key: string;
  readonly name: string;
  valueIn(row: YieldRow): number;
  format(value: number): string;
  /** The value times `scale` is in `unit`. */
  readonly unit: string;
  readonly scale: number;
}

/** The settings that take a range in `yield`: every physical quantity of every technology. */
export function rangedSettings(): Extract<Setting, { kind: "quantity" }>[] {
  const all = technologies.all.flatMap(({ settings = [] }) => settings);
  const ranged = all.flatMap((setting) => (setting.kind === "quantity" && setting.unit ? [setting] : []));
  return [...new Map(ranged.map((setting) => [setting.name, setting])).values()];
}

function timeAxis(key: "period" | "jitter"): Axis {
  return { key, name: key, valueIn: (row) => row[key], format: formatTime, unit: "s", scale: SECONDS_PER_FS };
}

const SPREAD: Axis = {
  ...{ key: "spread", name: "spread", unit: "", scale: 1 },
  valueIn: ({ spread }) => spread,
  format: (spread) => `${Number((100 * spread).toPrecision(12))}%`,
};

/** The period and the spread, then any jitter and settings that the job gives. */
export function axesOf({ jitters, subjects }: YieldJob): Axis[] {
  const settings = rangedSettings()
    .filter(({ name }) => subjects.some((subject) => name in subject.settings))
    .map(({ name, unit }): Axis => ({
      ...{ key: name, name: name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`), unit, scale: 1 },
      valueIn: ({ subject }) => Number(subject.settings[name]),
      format: (value) => (unit === "e" ? `${value} e` : formatQuantity(value, unit)),
    }));
  return [
    timeAxis("period"),
    SPREAD,
    ...(jitters.some((jitter) => jitter > 0) ? [timeAxis("jitter")] : []),
    ...settings,
  ];
}

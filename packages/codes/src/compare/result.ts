import type { Cost, Time } from "@tickwave/core";

/** What a technology's `cost` and `timing` say of one circuit, and what its simulation showed. */
export interface PartResult extends Cost {
  /** "encoder" or "decoder" for a code; else the design's name. */
  readonly name: string;
  readonly latency: Time;
  /** From static timing. Infinity if no period is safe. */
  readonly minPeriod: Time;
  /** The period that was simulated: the technology's own choice. */
  readonly period: Time;
  readonly events: number;
  /** Joules for a vector, from this run's activity, if the technology can tell. */
  readonly simulatedEnergy: number | undefined;
}

/** A technology that took the design. Its periods are the longest of its parts', its other figures their sums, and its notes those that they share. */
export interface TechnologyResult extends Omit<PartResult, "name"> {
  readonly tech: string;
  readonly reason?: undefined;
  /** No mismatch and no violation. */
  readonly passed: boolean;
  /** How many were really tried. */
  readonly vectors: number;
  readonly mismatches: number;
  readonly violations: number;
  readonly firstFailure: string | undefined;
  /** Bits a second at `minPeriod`. */
  readonly throughput: number;
  readonly parts: readonly PartResult[];
}

/** A technology that gave no figures. */
export interface TechnologyRefusal {
  readonly tech: string;
  readonly reason: string;
  /** True if it cannot take the design; false if it did, and the simulation then broke down. */
  readonly passed: boolean;
}

export interface Comparison {
  /** The code's or the design's. */
  readonly name: string;
  readonly passed: boolean;
  readonly technologies: readonly (TechnologyResult | TechnologyRefusal)[];
  /** What holds for all of them. */
  readonly notes: readonly string[];
}

function sumByKey(records: readonly Readonly<Record<string, number>>[]): Record<string, number> {
  const sums = new Map<string, number>();
  for (const [key, value] of records.flatMap((record) => Object.entries(record)))
    sums.set(key, (sums.get(key) ?? 0) + value);
  return Object.fromEntries(sums);
}

/** The figures of parts that work in series. */
export function joinParts(parts: readonly PartResult[]): Omit<PartResult, "name"> {
  const sum = (figure: (part: PartResult) => number): number =>
    parts.reduce((total, part) => total + figure(part), 0);

  const isMeasured = parts.every(({ simulatedEnergy }) => simulatedEnergy !== undefined);
  return {
    events: sum(({ events }) => events),
    latency: sum(({ latency }) => latency),
    period: Math.max(...parts.map(({ period }) => period)),
    minPeriod: Math.max(...parts.map(({ minPeriod }) => minPeriod)),
    simulatedEnergy: isMeasured ? sum(({ simulatedEnergy = 0 }) => simulatedEnergy) : undefined,
    metrics: sumByKey(parts.map(({ metrics }) => metrics)),
    units: Object.fromEntries(parts.flatMap(({ units }) => Object.entries(units))),
    cells: sumByKey(parts.map(({ cells }) => cells)),
    notes: parts[0].notes.filter((note) => parts.every(({ notes }) => notes.includes(note))),
  };
}

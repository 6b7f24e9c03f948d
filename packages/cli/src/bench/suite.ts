import { SimulationError } from "@tickwave/core";
import type { Subject } from "./subjects.ts";

export type Goal = { readonly atLeast: number } | { readonly atMost: number };

/** One measured number. */
export interface Figure {
  /** The circuit, or whatever else was run. */
  readonly subject: string;
  readonly metric: string;
  readonly value: number;
  /** "x" for a ratio, "s", "B" for bytes, or a rate such as "events/s". */
  readonly unit: string;
  readonly goal?: Goal;
}

/** What a suite has to work with. */
export interface Bench {
  /** The user's designs, or else the generated ones. */
  readonly subjects: readonly Subject[];
  /** How long each measurement should run. */
  readonly seconds: number;
  readonly seed: number;
  /** A path in a folder that is removed at the end. */
  scratch(name: string): string;
  /** Tells the reader what was left out, or how to read a figure. */
  note(text: string): void;
}

/** Measures, and checks the answers of what it measured. Throws a SimulationError if one is wrong. */
export type Suite = (bench: Bench) => AsyncIterable<Figure> | Iterable<Figure>;

/** Makes the figures of one subject. */
export function figuresOf(
  subject: string,
): (metric: string, value: number, unit: string, goal?: Goal) => Figure {
  return (metric, value, unit, goal) => ({ subject, metric, value, unit, goal });
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Throws a SimulationError unless two runs gave the same answers. `parties` names them. */
export function checkAnswers(parties: string, first: readonly unknown[], second: readonly unknown[]): void {
  const differing = first.findIndex((answer, i) => answer !== second[i]);
  if (differing < 0 && first.length === second.length) return;
  const at = differing < 0 ? first.length : differing;
  throw new SimulationError(
    `${parties} differ in answer ${at}: ${String(first[at] ?? "none")} against ${String(second[at] ?? "none")}.`,
  );
}

import type { Simulator, SimulatorOptions, Time, TracedSignal } from "@tickwave/core";
import type { Target } from "../load/design.ts";
import { initFrom, type SimFlags } from "./flags.ts";
import type { Printer } from "./printers.ts";

/** A simulation that is ready to go: of vectors, or of inputs at exact times. */
export interface Run {
  readonly simulator: Simulator;
  /** The ports, and what `--probe` adds. */
  readonly signals: readonly TracedSignal[];
  readonly printer: Printer;
  /** What a reader of the results must know. */
  readonly notes: readonly string[];
  /** For a run of vectors: the time between them, and how many have been answered. */
  readonly period?: Time;
  readonly vectors?: number;
  /** Simulates to the end, and gives the results to `printer`. Throws a SimulationError if the design oscillates. */
  simulate(): void;
}

export function simulatorOptions({ settings }: Target, flags: SimFlags): SimulatorOptions {
  const { seed, jitter, stopOnViolation, eventLimit } = flags;
  return { seed, init: initFrom(flags), jitter, stopOnViolation, eventLimit, settings };
}

import type { PathStep } from "@tickwave/core";
import type { ZoneClock } from "./clock.ts";

/** When a QCA design answers: what its protocol and its timing are both worked out from. */
export interface Response {
  /** By output bit: the tick at which it holds the answer to vector 0. */
  readonly readyTicks: readonly number[];
  /** The fewest cycles for which each vector must be held. */
  readonly holdCycles: number;
  /** Why that is more than one: a clause that begins with "as". */
  readonly reasonToHold: string;
  /** Faults that a run reports, whatever the period. */
  readonly problems: readonly string[];
  readonly notes: readonly string[];
  criticalPath(clock: ZoneClock): PathStep[];
}

import { type Design, formatTime, type ProtocolOptions, type Timing } from "@tickwave/core";
import { staticTiming } from "../static-timing/timing.ts";
import { DELAY_PER_COST } from "./cells.ts";
import { reversibleCircuitOf } from "./design.ts";

export const DELAY_NOTE = `Delays are assumed: ${formatTime(DELAY_PER_COST)} for each unit of a gate's quantum cost.`;

/** Reversible cells are unclocked level gates, so ordinary static timing applies. */
export function reversibleTiming(design: Design, options: ProtocolOptions = {}): Timing {
  reversibleCircuitOf(design);
  const timing = staticTiming(design, options);
  return { ...timing, notes: [DELAY_NOTE, ...timing.notes] };
}

import type { Design, ProtocolOptions, Timing } from "@tickwave/core";
import { staticTiming } from "../static-timing/timing.ts";
import { ASSUMED_NOTE, CMOS } from "./cells.ts";

/** Static timing, which says so where the delays are the library's and not the design's own. */
export function cmosTiming(design: Design, options: ProtocolOptions = {}): Timing {
  const timing = staticTiming(design, options);
  return design.attributes?.technology === CMOS
    ? { ...timing, notes: [ASSUMED_NOTE, ...timing.notes] }
    : timing;
}

import { type Design, levelProtocol, type Protocol, type ProtocolOptions } from "@tickwave/core";
import { checkValues } from "./checks.ts";
import { reversibleCircuitOf } from "./design.ts";
import { DELAY_NOTE } from "./timing.ts";

/** One vector at a time, as plain levels. */
export function reversibleProtocol(design: Design, options: ProtocolOptions = {}): Protocol {
  checkValues(reversibleCircuitOf(design));
  return { ...levelProtocol(design, options), notes: [DELAY_NOTE] };
}

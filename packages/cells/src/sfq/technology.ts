import { InputError, type Technology } from "@tickwave/core";
import { SFQ, sfqLibrary } from "./cells.ts";

const pending = (): never => {
  throw new InputError("SFQ mapping is not available yet.");
};

export const sfq: Technology = {
  name: SFQ,
  summary: "Rapid single-flux-quantum logic, in the ColdFlux cells",
  library: sfqLibrary,
  map: pending,
  cost: pending,
  timing: pending,
  protocol: pending,
};

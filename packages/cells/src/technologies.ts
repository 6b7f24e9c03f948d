import { TechnologyRegistry } from "@tickwave/core";

/** The built-in technologies. `register` adds your own. */
export const technologies = new TechnologyRegistry([
  // cmos
  // sfq
  // qcaMagnetic, qcaMolecular
  // set
  // reversible
]);

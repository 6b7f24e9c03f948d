import { TechnologyRegistry } from "@tickwave/core";
import { cmos } from "./cmos/index.ts";
import { qcaMagnetic, qcaMolecular } from "./qca/index.ts";
import { reversible } from "./reversible/index.ts";
import { singleElectron } from "./set/index.ts";
import { sfq } from "./sfq/index.ts";

/** The built-in technologies. `register` adds your own. */
export const technologies = new TechnologyRegistry([
  cmos,
  sfq,
  qcaMagnetic,
  qcaMolecular,
  singleElectron,
  reversible,
]);

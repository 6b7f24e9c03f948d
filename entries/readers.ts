import { technologies } from "@tickwave/cells";
import * as core from "@tickwave/core";

// The core's readers know no technology. Those that users get know the cells of every registered one.

/** Reads structural Verilog. Throws an InputError that gives the line. */
export function readVerilog(source: core.NetlistSource, options?: Partial<core.ReadOptions>): core.Design {
  return core.readVerilog(source, { library: technologies.library, ...options });
}

/** Reads BLIF. Throws an InputError that gives the line. */
export function readBlif(source: core.NetlistSource, options?: Partial<core.ReadOptions>): core.Design {
  return core.readBlif(source, { library: technologies.library, ...options });
}

/** Reads what `writeDesignJson` wrote, in this release or an earlier one. Throws an InputError that gives the place. */
export function readDesignJson(
  source: core.NetlistSource,
  options?: Partial<core.ReadOptions>,
): Promise<core.Design> {
  return core.readDesignJson(source, { library: technologies.library, ...options });
}

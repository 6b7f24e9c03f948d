import type { DesignFormat } from "./format.ts";
import { readVerilog } from "./verilog/read.ts";

export * from "./format.ts";
export type { NetlistSource } from "./source.ts";
export { readVerilog };

/** The formats that belong to no technology. */
export const netlistFormats: readonly DesignFormat[] = [
  { name: "Verilog", extensions: [".v", ".vg", ".gv", ".sv"], read: async (file, options) => readVerilog(file, options) },
];

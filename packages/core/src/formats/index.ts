import { readAiger } from "./aiger.ts";
import { readBench } from "./bench.ts";
import { readBlif } from "./blif.ts";
import type { DesignFormat } from "./format.ts";
import { jsonPieces, readDesignJson, writeDesignJson } from "./json.ts";
import { writeAiger, writeBench, writeBlif } from "./logic-writers.ts";
import { readVerilog } from "./verilog/read.ts";
import { verilogPieces, writeVerilog } from "./verilog/write.ts";

export * from "./format.ts";
export { type NetlistSource, stemOf } from "./source.ts";
export { readAiger, readBench, readBlif, readDesignJson, readVerilog };
export { writeAiger, writeBench, writeBlif, writeDesignJson, writeVerilog };

/** The formats that belong to no technology. */
export const netlistFormats: readonly DesignFormat[] = [
  {
    name: "Verilog",
    extensions: [".v", ".vg", ".gv", ".sv"],
    read: async (file, options) => readVerilog(file, options),
    write: async (design) => verilogPieces(design),
  },
  {
    name: "Tickwave JSON",
    extensions: [".json"],
    read: readDesignJson,
    write: async (design) => jsonPieces(design),
  },
  {
    name: "BLIF",
    extensions: [".blif"],
    read: async (file, options) => readBlif(file, options),
    write: async (design) => [writeBlif(design)],
  },
  {
    name: "ISCAS bench",
    extensions: [".bench"],
    read: async (file, options) => readBench(file, options),
    write: async (design) => [writeBench(design)],
  },
  {
    name: "ASCII AIGER",
    extensions: [".aag"],
    read: async (file, options) => readAiger(file, options),
    write: async (design) => [writeAiger(design)],
  },
  { name: "Binary AIGER", extensions: [".aig"], read: async (file, options) => readAiger(file, options) },
];

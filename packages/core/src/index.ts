// What the other packages may use. What users may use is chosen in the repository's entries/ folder.

export * from "./support/arrays.ts";
export * from "./support/errors.ts";
export * from "./support/limits.ts";
export * from "./support/physics.ts";
export * from "./support/random.ts";
export * from "./support/units.ts";

export * from "./netlist/builder.ts";
export * from "./netlist/cell.ts";
export * from "./netlist/delay.ts";
export * from "./netlist/design.ts";
export * from "./netlist/draft.ts";
export * from "./netlist/edits.ts";
export * from "./netlist/flatten.ts";
export * from "./netlist/graph.ts";
export * from "./netlist/hierarchy.ts";
export * from "./netlist/level.ts";
export * from "./netlist/library.ts";
export * from "./netlist/netlist.ts";

export * from "./logic/extract.ts";
export * from "./logic/gates.ts";
export * from "./logic/library.ts";
export * from "./logic/network.ts";
export * from "./logic/operators.ts";
export * from "./logic/ops.ts";
export * from "./logic/registers.ts";

export * from "./kernel/define-cell.ts";
export * from "./kernel/options.ts";
export { OscillationError } from "./kernel/oscillation.ts";
export * from "./kernel/process.ts";
export { Simulator, type Snapshot } from "./kernel/simulator.ts";
export * from "./kernel/time.ts";
export { type Arrival, MAX_KEPT_VIOLATIONS, type Violation } from "./kernel/violations.ts";

export * from "./technology/level-protocol.ts";
export * from "./technology/protocol.ts";
export * from "./technology/registry.ts";
export * from "./technology/technology.ts";
export * from "./technology/vectors.ts";
export * from "./waves/stream.ts";

export * from "./batch/index.ts";
export * from "./experiments/index.ts";
export * from "./formats/index.ts";
export * from "./stimulus/index.ts";
export * from "./testing/index.ts";
export * from "./text/index.ts";
export * from "./trace/index.ts";

// Describing circuits.
export {
  and,
  bit,
  buf,
  type Bus,
  circuit,
  type Circuit,
  connect,
  constant,
  type Design,
  dff,
  type Instance,
  type InstanceOptions,
  instantiate,
  latch,
  majority,
  mux,
  named,
  nand,
  nor,
  not,
  or,
  type Params,
  place,
  type Port,
  type RegisterOptions,
  type Signal,
  tristate,
  wire,
  xnor,
  xor,
} from "@tickwave/core";

// Editing and checking them.
export {
  assignDelays,
  countCells,
  type Delay,
  flatten,
  type Netlist,
  setDelay,
  swapCell,
  tieNet,
} from "@tickwave/core";

// Cells.
export {
  type Cell,
  type CellContext,
  type CellDefinition,
  cellLibrary,
  type CellLibrary,
  constantCell,
  defineCell,
  gateCell,
  logicCells,
  type LogicOps,
} from "@tickwave/core";

// Timed simulation.
export {
  type Gauge,
  type Level,
  LEVEL_CHARS,
  Random,
  Simulator,
  type SimulatorOptions,
  type Snapshot,
  type Value,
  type Violation,
  X,
  Z,
} from "@tickwave/core";

// Time and other quantities.
export { formatQuantity, formatTime, fs, ns, ps, type Time, us } from "@tickwave/core";

// Vectors, with timing and without.
export {
  type BatchOptions,
  BatchSimulator,
  checkEquivalence,
  type CounterExample,
  type Equivalence,
  type EquivalenceOptions,
  exhaustiveVectors,
  fromVector,
  levelProtocol,
  type Protocol,
  type ProtocolOptions,
  randomVectors,
  type Row,
  simulatorFor,
  streamBatched,
  streamVectors,
  toVector,
  type Vector,
} from "@tickwave/core";

// Stimulus and waveforms.
export {
  type DrawOptions,
  drawWaveforms,
  openStimulus,
  selectSignals,
  streamVcd,
  valueAt,
  type Waveform,
} from "@tickwave/core";

// Fault and yield experiments.
export {
  type Experiment,
  faultCoverage,
  faultExperiment,
  type FaultOptions,
  type FaultOutcome,
  type FaultResult,
  type Interval,
  mostHarmfulFaults,
  runExperiment,
  yieldExperiment,
  type YieldOptions,
  type YieldPoint,
} from "@tickwave/core";

// Adding a technology.
export {
  type Cost,
  type Cycle,
  DesignDraft,
  type DesignFormat,
  extractLogic,
  isInverted,
  type Literal,
  type Logic,
  nodeOf,
  type Setting,
  settlingTime,
  type Technology,
  type TechnologyRegistry,
  type Timing,
} from "@tickwave/core";

// Errors.
export { InputError, OscillationError, SimulationError } from "@tickwave/core";

// Files.
export {
  type NetlistSource,
  readAiger,
  readBench,
  type ReadOptions,
  type SourceFile,
  writeAiger,
  writeBench,
  writeBlif,
  writeDesignJson,
  writeVerilog,
} from "@tickwave/core";

export { readBlif, readDesignJson, readVerilog } from "./readers.ts";

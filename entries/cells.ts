// The technologies.
export {
  cmos,
  qcaMagnetic,
  qcaMolecular,
  reversible,
  sfq,
  singleElectron,
  technologies,
} from "@tickwave/cells";

// Blocks that map to any of them.
export {
  binaryCounter,
  delayLine,
  dFlipFlop,
  gatedClock,
  lineDecoder,
  majorityComparator,
  parallelToSerial,
  registered,
  rippleAdd,
  rippleSubtract,
  serialToParallel,
  sram,
  type SramOptions,
  tFlipFlop,
} from "@tickwave/cells";

// SFQ and QCA cells.
export { type QcaBlockCount, qcaBlockCounts, qcaCells, setCells, sfqCells } from "@tickwave/cells";

// Single-electron devices.
export {
  type Device,
  deviceCell,
  type DeviceElement,
  DeviceSweep,
  measureSwitching,
  readDevice,
  type SweepOptions,
  type SweepPoint,
  tunnelRegister,
} from "@tickwave/cells";

// Reversible circuits.
export {
  drawCircuitSvg,
  drawCircuitText,
  feynmanGate,
  findCollision,
  invertCircuit,
  readReal,
  reversibleCell,
  reversibleCells,
  type ReversibleCircuit,
  reversibleCircuitOf,
  reversibleDesign,
  type ReversibleGate,
  toffoliGate,
  writeReal,
} from "@tickwave/cells";

// Quantum circuits.
export {
  type Amplitude,
  finalAmplitudes,
  loadWord,
  outcomeProbabilities,
  QuantumBuilder,
  type QuantumCircuit,
  quantumCircuitCost,
  type QuantumNoise,
  readQasm,
  runShots,
  type ShotOptions,
  type ShotResult,
  stateFidelity,
  toQuantumCircuit,
  toReversibleCircuit,
  writeQasm,
} from "@tickwave/cells";

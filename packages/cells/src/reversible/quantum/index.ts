export {
  loadWord,
  measureAll,
  QUANTUM_LIMITS,
  QuantumBuilder,
  type QuantumCircuit,
  type QuantumCondition,
  type QuantumOperation,
  type QuantumPorts,
  type QuantumRegister,
} from "./circuit.ts";
export { toQuantumCircuit, toReversibleCircuit } from "./classical.ts";
export { quantumCircuitCost } from "./cost.ts";
export type { QuantumNoise } from "./engine/program.ts";
export { readQasm } from "./qasm/read.ts";
export { writeQasm } from "./qasm/write.ts";
export {
  type Amplitude,
  DEFAULT_SHOTS,
  finalAmplitudes,
  outcomeProbabilities,
  type QuantumRunOptions,
  type QuantumWord,
  runShots,
  type ShotOptions,
  type ShotResult,
  stateFidelity,
} from "./run.ts";

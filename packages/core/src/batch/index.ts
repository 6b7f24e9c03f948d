export {
  checkEquivalence,
  type CounterExample,
  type Equivalence,
  type EquivalenceOptions,
} from "./equivalence.ts";
export { type Answers, Evaluation, type VectorSource } from "./evaluation.ts";
export { bitNames, PortMismatchError } from "./matching.ts";
export { type BatchOptions, BatchSimulator } from "./simulator.ts";
export { type RowForm, rowSpeller } from "./speller.ts";
export { summariseOutputs } from "./summary.ts";
export { timedDifference } from "./timed-equivalence.ts";
export { compileWat, MemoryPlan } from "./wasm.ts";
export { needOfTiming } from "./wiring.ts";

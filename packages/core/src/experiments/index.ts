export {
  type ChunkRunner,
  type Experiment,
  joinExperiments,
  type PointTotals,
  resultOf,
  runExperiment,
} from "./experiment.ts";
export { faultCoverage, mostHarmfulFaults } from "./faults/coverage.ts";
export {
  faultExperiment,
  type FaultOptions,
  type FaultOutcome,
  type FaultResult,
} from "./faults/experiment.ts";
export { STRIKE_SPACING } from "./faults/inject.ts";
export { FAULT_KINDS, type FaultKind } from "./faults/sites.ts";
export { clusteredInterval, type Interval, wilsonInterval } from "./interval.ts";
export { Ledger, type PointRecord, type Shard } from "./ledger.ts";
export { checkCount, type Chunk, type ChunkPlan, type Counts, trialsOf } from "./plan.ts";
export {
  nominalSubject,
  type Receiver,
  type Reception,
  type Subject,
  subjectProtocol,
  type TestedSubject,
} from "./subject.ts";
export {
  dependsOnDelays,
  MAX_YIELD_POINTS,
  yieldExperiment,
  type YieldOptions,
  type YieldPoint,
} from "./yield.ts";

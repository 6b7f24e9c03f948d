// Benches and assertions for any test runner.
export {
  ExpectationError,
  expectTruthTable,
  TestBench,
  type TestBenchOptions,
  type TimedValue,
  type Tolerance,
  type TruthTableOptions,
} from "@tickwave/core";

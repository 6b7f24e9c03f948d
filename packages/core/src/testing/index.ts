export { ExpectationError } from "./mismatch.ts";
export { TestBench, type TestBenchOptions, type TimedValue, type Tolerance } from "./test-bench.ts";
export { expectTruthTable, type TruthTableOptions } from "./truth-table.ts";

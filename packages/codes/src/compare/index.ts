export { type ComparedRun, type CompareOptions, compareTechnologies } from "./compare.ts";
export type { Comparison, PartResult, TechnologyRefusal, TechnologyResult } from "./result.ts";

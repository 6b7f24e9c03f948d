export { quantumCorrector } from "./corrector.ts";
export { quantumGenerator } from "./generator.ts";

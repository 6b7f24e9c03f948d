export * from "../gf2/index.ts";
export { codeWarnings, type ErrorOutcomes, errorOutcomes } from "./analysis.ts";
export {
  correctorCircuit,
  decoderCircuit,
  encoderCircuit,
  positionDecoderCircuit,
  syndromeCircuit,
} from "./circuits.ts";
export {
  type ClockGatingComparison,
  type ClockGatingOptions,
  compareClockGating,
  registeredCodec,
} from "./clock-gating.ts";
export { BlockCode, type BlockCodeOptions, type Decoded, type MatrixRows, withError } from "./code.ts";
export { shortenedCode } from "./families.ts";
export { exampleCodeNames, namedCode } from "./names.ts";
export type { ErrorPattern } from "./patterns.ts";
export { simulateWords, type WordAnswer } from "./simulate.ts";

// Block codes.
export {
  BlockCode,
  codeWarnings,
  type Decoded,
  errorOutcomes,
  Gf2Matrix,
  namedCode,
  shortenedCode,
  withError,
  type Word,
} from "@tickwave/codes";

// Their hardware.
export {
  compareClockGating,
  correctorCircuit,
  decoderCircuit,
  encoderCircuit,
  positionDecoderCircuit,
  quantumCorrector,
  quantumGenerator,
  receiverCircuit,
  registeredCodec,
  SerialLink,
  simulateWords,
  syndromeCircuit,
  transmitterCircuit,
} from "@tickwave/codes";

// LDPC codes.
export {
  type Channel,
  checkNode,
  type CheckNodeOptions,
  type DecodedFrame,
  decodeLlrs,
  LdpcCode,
  ldpcLink,
  type LlrDecoder,
  type MinSumOptions,
  readAlist,
  readQc,
  scalarDecoder,
  simdDecoder,
  simulatedDecoder,
  wimaxCode,
} from "@tickwave/codes";

// Error rates, comparisons and the papers.
export {
  type ComparedRun,
  type PartResult,
  type TechnologyRefusal,
  type TechnologyResult,
  codeReceiver,
  type CompareOptions,
  compareTechnologies,
  type Comparison,
  errorRateExperiment,
  type ErrorRateOptions,
  type ErrorRatePoint,
  type Finding,
  type Paper,
  papers,
} from "@tickwave/codes";

export {
  type Channel,
  createTransmitter,
  FRAMES_PER_BATCH,
  type Transmit,
  type Transmitter,
} from "../channels/channel.ts";
export {
  checkNodeFor,
  type NodeRun,
  type SimulatedDecoder,
  simulatedDecoder,
  type SimulatedDecoderOptions,
} from "./check-node/decoder.ts";
export { type CheckNode, checkNode, type CheckNodeOptions, PAPER_NODE_DEGREE } from "./check-node/node.ts";
export { blockCodeOf, hasFewChecks } from "./block.ts";
export { LdpcCode, type LdpcMatrix } from "./code.ts";
export { readAlist } from "./formats/alist.ts";
export { readQc } from "./formats/qc.ts";
export type { DecodedFrame, LlrDecoder } from "./frame.ts";
export { type LdpcLink, ldpcLink, type LinkCounts } from "./link.ts";
export { ARITHMETICS, type MinSumOptions, minSumSettings, SCHEDULES } from "./options.ts";
export { decodeLlrs, scalarDecoder } from "./scalar.ts";
export { simdDecoder } from "./simd/decoder.ts";
export { wimaxCode, wimaxCodeNames } from "./wimax.ts";

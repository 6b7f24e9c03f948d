export { parallelToSerial, serialToParallel } from "./converters.ts";
export { binaryCounter } from "./counter.ts";
export { lineDecoder } from "./decoder.ts";
export { dFlipFlop, tFlipFlop } from "./flip-flops.ts";
export { bitsToCount } from "./sizes.ts";
export { sram, type SramOptions } from "./sram.ts";

export { DIGIT_MARK, FixedRow } from "./fixed-row.ts";
export { openStimulus } from "./open.ts";
export type { VcdOptions, VcdStimulus } from "./vcd-stimulus.ts";
export type { VectorTable } from "./vector-table.ts";

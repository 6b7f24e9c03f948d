export { type Bits, formatBits, toBits, type Word } from "./bits.ts";
export { type Echelon, Gf2Matrix } from "./matrix.ts";

export { sfqCells } from "./cells.ts";
export { type SfqShiftRegister, sfqShiftRegister } from "./shift-register.ts";
export { sfq } from "./technology.ts";

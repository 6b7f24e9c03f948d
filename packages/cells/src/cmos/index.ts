export { type Switching, switchingOf } from "./cost.ts";
export { gatedClock, registered } from "./registered.ts";
export { cmos } from "./technology.ts";

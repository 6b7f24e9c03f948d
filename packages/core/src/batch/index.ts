export { compileWat, MemoryPlan } from "./wasm.ts";

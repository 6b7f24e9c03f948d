export { valueAt, type Waveform } from "./waveform.ts";

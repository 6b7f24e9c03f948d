export { watchSignals } from "./changes.ts";
export { type BusWaveform, type DrawOptions, drawWaveforms } from "./draw.ts";
export { type RecordedSignals, recordSignals } from "./record.ts";
export { formatGauge, selectSignals, type TracedSignal } from "./signals.ts";
export { streamVcd } from "./vcd-writer.ts";
export { valueAt, type Waveform } from "./waveform.ts";

export { qcaCells } from "./cells.ts";
export { type QcaPower, qcaPower } from "./cost.ts";
export { type QcaBlockCount, qcaBlockCounts } from "./inventory.ts";
export { type QcaPreset, qcaPresets } from "./presets.ts";
export { qcaMagnetic, qcaMolecular } from "./technology.ts";

export { setCells, tunnelRegister } from "./cells.ts";
export { deviceCell, type DeviceCellOptions } from "./devices/cell.ts";
export { type Device, deviceWarnings } from "./devices/device.ts";
export { DeviceSweep, SWEEP_METHODS, type SweepOptions, type SweepPoint } from "./devices/sweep.ts";
export { readDevice } from "./devices/table.ts";
export type { DeviceElement } from "./physics/network.ts";
export { measureSwitching, type SwitchingFigures, type SwitchingOptions } from "./switching.ts";
export { singleElectron } from "./technology.ts";

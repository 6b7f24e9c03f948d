export { SET_CONVERTERS, SET_GATES, tunnelRegister } from "./cells.ts";
export { singleElectron } from "./technology.ts";

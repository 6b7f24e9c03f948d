export { errorRateExperiment, type ErrorRateOptions, type ErrorRatePoint } from "./error-rate.ts";
export { codecEnd, codeReceiver, receivedVectors } from "./receiver.ts";

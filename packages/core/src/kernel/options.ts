import type { Params } from "../netlist/design.ts";
import type { Time } from "./time.ts";

export interface SimulatorOptions {
  /** Every random draw follows from it. Default: 1. */
  readonly seed?: number;
  /** Where registers with no `init` of their own start. Default: "x". */
  readonly init?: 0 | 1 | "x";
  /** End the run at the instant of the first violation. Default: go on. */
  readonly stopOnViolation?: boolean;
  /** Events after which a run with no end time is taken to oscillate. Default: ten million, and 100 a net. */
  readonly eventLimit?: number;
  /** A factor on the delays of each instance, by its number in the flattened design: one chip's spread. */
  readonly delayScale?: ArrayLike<number>;
  /** The standard deviation of Gaussian noise added to every delay that is not zero, each time it is used. */
  readonly jitter?: Time;
  /** A technology's settings, such as `temperature`, for the cells that read them. */
  readonly settings?: Params;
}

export const DEFAULT_SEED = 1;

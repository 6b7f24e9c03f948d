import { formatCount, InputError } from "@tickwave/core";

export const ARITHMETICS = ["float", "fixed"] as const;
export const SCHEDULES = ["layered", "flooding"] as const;

/** Word lengths in fixed point, the sign included. Values saturate alike on both sides: 8 bits at ±127. */
export interface WordWidths {
  /** Of posteriors and of what a bit tells a check. Default: 8. */
  readonly width: number;
  /** Of what a check tells a bit. Default: two fewer than `width`, which caps it at 31. */
  readonly messageWidth: number;
}

export interface MinSumSettings extends WordWidths {
  /** The most passes over the rows. Default: 20. */
  readonly iterations: number;
  /** The factor on each check's minimum, above 0 and at most 1. Default: 0.875. */
  readonly alpha: number;
  /** Default: "float", in double precision. */
  readonly arithmetic: (typeof ARITHMETICS)[number];
  /** Default: "layered". */
  readonly schedule: (typeof SCHEDULES)[number];
  /** Fixed-point steps in one unit of LLR. Default: 4. */
  readonly llrScale: number;
  /** Stop after the first iteration that satisfies every check. Default: true. */
  readonly earlyStop: boolean;
}

export type MinSumOptions = Partial<MinSumSettings>;

const MAX_ITERATIONS = 1_000_000;

export function checkWhole(subject: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new InputError(
    `${subject} is ${value}, but must be a whole number from ${least} to ${formatCount(most)}.`,
  );
}

function checkChoice(subject: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new InputError(`${subject} is "${value}", but must be ${choices.join(" or ")}.`);
}

/** Fills in the defaults. Throws an InputError for a value out of range. */
export function minSumSettings({
  iterations = 20,
  alpha = 0.875,
  arithmetic = "float",
  schedule = "layered",
  llrScale = 4,
  earlyStop = true,
  width = 8,
  messageWidth = Math.max(2, width - 2),
}: MinSumOptions = {}): MinSumSettings {
  checkWhole("The number of iterations", iterations, 0, MAX_ITERATIONS);
  checkWhole("The word width", width, 3, 16);
  checkWhole("The message width", messageWidth, 2, width);
  checkChoice("The arithmetic", arithmetic, ARITHMETICS);
  checkChoice("The schedule", schedule, SCHEDULES);
  if (!(alpha > 0 && alpha <= 1))
    throw new InputError(`Alpha is ${alpha}, but must be above 0 and at most 1.`);
  if (!(llrScale > 0 && llrScale < Infinity))
    throw new InputError(`The LLR scale is ${llrScale}, but must be above 0.`);
  return { iterations, alpha, arithmetic, schedule, llrScale, earlyStop, width, messageWidth };
}

import { DEFAULT_SEED, type SimulatorOptions } from "../kernel/options.ts";
import type { Time } from "../kernel/time.ts";
import { flatten } from "../netlist/flatten.ts";
import { InputError, SimulationError } from "../support/errors.ts";
import { Random } from "../support/random.ts";
import { type Protocol, simulatorFor, streamVectors, type Vector } from "../technology/protocol.ts";
import type { Experiment } from "./experiment.ts";
import { type Interval, wilsonInterval } from "./interval.ts";
import { checkCount, trialsOf } from "./plan.ts";
import {
  countWrongBits,
  nominalSubject,
  referenceAnswers,
  subjectProtocol,
  type TestedSubject,
} from "./subject.ts";

export interface YieldOptions extends TestedSubject {
  /** There is a point for every spread, jitter and period; the period changes fastest. */
  readonly periods: readonly Time[];
  /** Standard deviations of a Gaussian factor on each cell's delays, drawn once for each chip. Default: [0]. */
  readonly spreads?: readonly number[];
  /** Standard deviations of Gaussian noise on each event's delay. Default: [0]. */
  readonly jitters?: readonly Time[];
  readonly chips: number;
}

export interface YieldPoint {
  readonly period: Time;
  readonly spread: number;
  readonly jitter: Time;
  readonly chips: number;
  /** Chips with no wrong output and no violation. */
  readonly flawless: number;
  /** The flawless chips; or, with a receiver, all whose every message came through. */
  readonly good: number;
  readonly yield: number;
  readonly interval: Interval;
}

export const MAX_YIELD_POINTS = 10_000;
const CHIPS_IN_CHUNK = { firstChunk: 4, largestChunk: 64 };

type Verdict = "flawless" | "good" | "bad";

function testChip(
  { vectors, receiver, init = 0 }: TestedSubject,
  protocol: Protocol,
  answers: readonly Vector[],
  chip: SimulatorOptions,
): Verdict {
  const simulator = simulatorFor(protocol, { ...chip, init });
  let hasErred = false;
  try {
    for (const { index, inputs, outputs } of streamVectors(protocol, vectors, simulator)) {
      if (countWrongBits(outputs, answers[index]) === 0) continue;
      if (receiver?.(inputs, outputs) !== "recovered") return "bad";
      hasErred = true;
    }
  } catch (error) {
    if (error instanceof SimulationError) return "bad";
    throw error;
  }
  if (!hasErred && simulator.violationCount === 0) return "flawless";
  return receiver ? "good" : "bad";
}

/** A chip's draws are the same at every point, so that a curve shows the trend and not the noise. */
function drawChip(
  { design, seed = DEFAULT_SEED }: TestedSubject,
  chip: number,
  spread: number,
): SimulatorOptions {
  const random = new Random(seed, "chip", chip);
  const own = { seed: random.below(Number.MAX_SAFE_INTEGER) };
  if (spread === 0) return own;
  return { ...own, delayScale: flatten(design).instances.map(() => 1 + spread * random.normal()) };
}

/** False for a design whose cells have no delays, or take them from device physics: spread and jitter pass it by. */
export function dependsOnDelays(subject: TestedSubject): boolean {
  const protocol = subjectProtocol(nominalSubject(subject));
  const crawling = { seed: subject.seed, delayScale: flatten(subject.design).instances.map(() => 1_000) };
  return testChip(subject, protocol, referenceAnswers(subject), crawling) !== "flawless";
}

/** The share of chips that answer every vector rightly. Throws an InputError for an option out of range. */
export function yieldExperiment(options: YieldOptions): Experiment<YieldPoint[]> {
  const { periods, spreads = [0], jitters = [0], chips } = options;
  const stray = spreads.find((spread) => !(spread >= 0 && spread <= 1));
  if (stray !== undefined)
    throw new InputError(`A spread is ${stray}, but must be from 0 to 1. Write ten per cent as 0.1 or 10%.`);
  checkCount("The number of points", periods.length * spreads.length * jitters.length, MAX_YIELD_POINTS);
  const points = spreads.flatMap((spread) =>
    jitters.flatMap((jitter) => periods.map((period) => ({ period, spread, jitter }))),
  );
  const trials = checkCount("The number of chips", chips);
  const plan = { points: points.length, trials, width: 2, ...CHIPS_IN_CHUNK };
  return {
    plan,
    prepare() {
      const answers = referenceAnswers(options);
      const protocols = periods.map((period) => subjectProtocol(options, period));
      return (chunk) => {
        const { spread, jitter } = points[chunk.point];
        const protocol = protocols[chunk.point % periods.length];
        const { first, count } = trialsOf(plan, chunk);
        const verdicts = { flawless: 0, good: 0, bad: 0 };
        for (let chip = first; chip < first + count; chip++)
          verdicts[testChip(options, protocol, answers, { ...drawChip(options, chip, spread), jitter })]++;
        return [count - verdicts.bad, verdicts.flawless];
      };
    },
    summarise: (totals) =>
      totals.map(({ counts: [good, flawless] }, point) => ({
        ...points[point],
        ...{ chips, flawless, good },
        yield: good / chips,
        interval: wilsonInterval(good / chips, chips),
      })),
  };
}

import { technologies as registry } from "@tickwave/cells";
import {
  DEFAULT_SEED,
  type Design,
  formatCount,
  InputError,
  type Params,
  type Protocol,
  SECONDS_PER_FS,
  SimulationError,
  type Simulator,
  type Technology,
} from "@tickwave/core";
import { BlockCode } from "../block/code.ts";
import { codeTrial } from "./code-trial.ts";
import { Contender } from "./contender.ts";
import { designTrial } from "./design-trial.ts";
import { type Comparison, joinParts, type TechnologyRefusal, type TechnologyResult } from "./result.ts";
import type { Trial } from "./trial.ts";

/** One circuit in one technology, about to be simulated. */
export interface ComparedRun {
  readonly technology: Technology;
  readonly part: string;
  readonly protocol: Protocol;
  readonly simulator: Simulator;
}

export interface CompareOptions {
  /** Default: all that are registered. */
  readonly technologies?: readonly Technology[];
  readonly settings?: Params;
  /** Exactly this many in every technology. Default: every case or a sample, as far as `eventBudget` goes. */
  readonly vectors?: number;
  /** A technology is sent no more vectors once it has simulated this many events. Default: ten million. */
  readonly eventBudget?: number;
  readonly seed?: number;
  /** A design's clock input, where its cells do not show it. */
  readonly clock?: string;
  /** Called as each technology's turn begins. */
  readonly onProgress?: (technology: Technology, done: number, total: number) => void;
  /** Called before each simulation, so that probes can be attached. */
  readonly onRun?: (run: ComparedRun) => void;
}

const DEFAULT_EVENT_BUDGET = 10_000_000;

const CAVEAT =
  "Cooling is left out. The technologies' figures rest on different sources, and many are assumed: read their notes before quoting them.";

function budgetNotes(trial: Trial, vectors: number, budget: number): string[] {
  if (vectors === trial.vectors) return [];
  const stop = `The budget of ${formatCount(budget)} events allowed ${formatCount(vectors)} of the ${formatCount(trial.vectors)} vectors (--vectors overrides it).`;
  return [trial.shortfall ? `${stop} ${trial.shortfall(vectors)}` : stop];
}

function runTrial(trial: Trial, technology: Technology, options: CompareOptions): TechnologyResult {
  const { settings = {}, seed = DEFAULT_SEED, clock, eventBudget = DEFAULT_EVENT_BUDGET } = options;
  const contenders = trial.parts.map((part) => new Contender(part, technology, { settings, clock, seed }));
  for (const { part, protocol, simulator } of contenders)
    options.onRun?.({ technology, part: part.name, protocol, simulator });
  const simulators = contenders.map(({ simulator }) => simulator);
  const isAffordable = (sent: number): boolean =>
    options.vectors !== undefined ||
    sent === 0 ||
    simulators.reduce((sum, { events }) => sum + events, 0) < eventBudget;
  const problems = trial.run(
    contenders.map((contender) => (vectors) => contender.stream(vectors)),
    (sent) => sent < trial.vectors && isAffordable(sent),
  );
  let [vectors, mismatches] = [0, 0];
  let firstMismatch: string | undefined;
  for (const problem of problems) {
    if (problem !== undefined) {
      mismatches++;
      firstMismatch ??= `Vector ${vectors}: ${problem}.`;
    }
    vectors++;
  }
  const violations = simulators.reduce((sum, { violationCount }) => sum + violationCount, 0);
  const parts = contenders.map((contender) => contender.result(vectors));
  const { notes, ...figures } = joinParts(parts);
  return {
    tech: technology.name,
    passed: mismatches === 0 && violations === 0,
    ...{ vectors, mismatches, violations },
    firstFailure: firstMismatch ?? simulators.flatMap((each) => each.violations).at(0)?.message,
    throughput: trial.bitsPerVector / (figures.minPeriod * SECONDS_PER_FS),
    ...figures,
    notes: [...budgetNotes(trial, vectors, eventBudget), ...notes],
    parts,
  };
}

function attempt(
  trial: Trial,
  technology: Technology,
  options: CompareOptions,
): TechnologyResult | TechnologyRefusal {
  try {
    return runTrial(trial, technology, options);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SimulationError)) throw error;
    return { tech: technology.name, passed: error instanceof InputError, reason: error.message };
  }
}

/**
 * Maps a design, or a code's encoder and decoder, to each technology, simulates it there with timing, checks every answer,
 * and gives the costs. A technology that cannot take it gets a `reason`, and the others still run.
 * Throws an InputError for a faulty design, a code too large to decode, or a count of vectors below 1.
 */
export function compareTechnologies(subject: Design | BlockCode, options: CompareOptions = {}): Comparison {
  const { technologies = registry.all, vectors, seed = DEFAULT_SEED } = options;
  if (vectors !== undefined && !(Number.isInteger(vectors) && vectors >= 1))
    throw new InputError(`The number of vectors must be a whole number, 1 or more, but is ${vectors}.`);
  const trial =
    subject instanceof BlockCode
      ? codeTrial(subject, { vectors, seed })
      : designTrial(subject, { ...options, seed });
  const results = technologies.map((technology, done) => {
    options.onProgress?.(technology, done, technologies.length);
    return attempt(trial, technology, options);
  });
  return {
    name: trial.name,
    passed: results.every(({ passed }) => passed),
    technologies: results,
    notes: [...trial.notes, CAVEAT],
  };
}

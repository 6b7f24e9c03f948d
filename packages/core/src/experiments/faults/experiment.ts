import { DEFAULT_SEED } from "../../kernel/options.ts";
import { formatTime, type Time } from "../../kernel/time.ts";
import { flatten } from "../../netlist/flatten.ts";
import { InputError, SimulationError } from "../../support/errors.ts";
import { Random } from "../../support/random.ts";
import type { Experiment } from "../experiment.ts";
import { checkCount } from "../plan.ts";
import { referenceAnswers, subjectProtocol, type TestedSubject } from "../subject.ts";
import { type Harm, HARM_KEYS, measureHarm } from "./harm.ts";
import { faultInjector, runsFor } from "./inject.ts";
import { type Fault, FAULT_KINDS, type FaultKind, faultsOf, siteOf } from "./sites.ts";

export interface FaultOptions extends TestedSubject {
  /** Default: the protocol's own. */
  readonly period?: Time;
  /** Default: every kind for which the design has a place. */
  readonly kinds?: readonly FaultKind[];
  /** Try only this many faults, drawn at random. Default: all. */
  readonly sample?: number;
}

export interface FaultOutcome extends Harm {
  readonly kind: FaultKind;
  /** Of a stuck-at fault. */
  readonly level?: number;
  readonly site: string;
}

export interface FaultResult {
  readonly period: Time;
  readonly vectors: number;
  /** How many faults there are of the kinds asked for: more than were tried, if they were sampled. */
  readonly population: number;
  readonly faults: readonly FaultOutcome[];
}

const FAULTS_IN_CHUNK = 16;

function faultsOfKinds({ design, kinds = FAULT_KINDS }: FaultOptions): Fault[] {
  const all = [...faultsOf(flatten(design))];
  const chosen = all.filter(({ kind }) => kinds.includes(kind));
  if (chosen.length > 0) return chosen;
  const possible = FAULT_KINDS.filter((kind) => all.some((fault) => fault.kind === kind));
  const hint = possible.length > 0 ? ` Choose from ${possible.join(", ")}.` : "";
  throw new InputError(`"${design.name}" has no place for a fault of kind ${kinds.join(" or ")}.${hint}`);
}

function sampled(faults: readonly Fault[], count: number, seed: number): Fault[] {
  const random = new Random(seed, "faults");
  return faults.filter((_, i) => random.below(faults.length - i) < count && count-- > 0);
}

/**
 * Injects single faults, one at a time, into the timed simulation, and compares the outputs with the sound design's.
 * Throws an InputError if no fault of the kinds asked for fits the design.
 */
export function faultExperiment(options: FaultOptions): Experiment<FaultResult> {
  const { design, vectors, sample, seed = DEFAULT_SEED } = options;
  const sound = subjectProtocol(options, options.period);
  const population = faultsOfKinds(options);
  const faults =
    sample === undefined ? population : sampled(population, checkCount("The sample", sample), seed);
  const width = FAULTS_IN_CHUNK * HARM_KEYS.length;
  return {
    // A point is a group of faults, with one chunk.
    plan: {
      points: Math.ceil(faults.length / FAULTS_IN_CHUNK),
      trials: 1,
      firstChunk: 1,
      largestChunk: 1,
      width,
    },
    prepare() {
      const answers = referenceAnswers(options);
      const { wrongVectors } = measureHarm(options, [sound], answers);
      if (wrongVectors > 0) {
        throw new SimulationError(
          `With no fault, "${design.name}" answers ${wrongVectors} of ${vectors.length} vectors wrongly at a period ` +
            `of ${formatTime(sound.period)}. Give a longer period, or milder settings.`,
        );
      }
      const inject = faultInjector(sound, seed);
      return ({ point }) => {
        const counts = faults
          .slice(point * FAULTS_IN_CHUNK, (point + 1) * FAULTS_IN_CHUNK)
          .flatMap((fault) => {
            const runs = Array.from({ length: runsFor(fault.kind) }, (_, run) => inject(fault, run));
            const harm = measureHarm(options, runs, answers);
            return HARM_KEYS.map((key) => harm[key]);
          });
        return Array.from({ length: width }, (_, i) => counts[i] ?? 0);
      };
    },
    summarise(points) {
      const counts = points.flatMap((point) => point.counts);
      const outcomes = faults.map((fault, i) => ({
        kind: fault.kind,
        ...(fault.kind === "stuck-at" && { level: fault.level }),
        site: siteOf(flatten(design), fault),
        ...(Object.fromEntries(HARM_KEYS.map((key, j) => [key, counts[i * HARM_KEYS.length + j]])) as Record<
          keyof Harm,
          number
        >),
      }));
      return {
        period: sound.period,
        vectors: vectors.length,
        population: population.length,
        faults: outcomes,
      };
    },
  };
}

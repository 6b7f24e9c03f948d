import {
  checkCount,
  type ChunkPlan,
  clusteredInterval,
  DEFAULT_SEED,
  type Experiment,
  type Interval,
  type PointTotals,
  Random,
  type Technology,
  trialsOf,
  wilsonInterval,
} from "@tickwave/core";
import { BlockCode } from "../block/code.ts";
import { type Channel, FRAMES_PER_BATCH } from "../channels/channel.ts";
import { simulatedDecoder } from "../ldpc/check-node/decoder.ts";
import type { LdpcCode } from "../ldpc/code.ts";
import { ldpcLink } from "../ldpc/link.ts";
import type { MinSumOptions } from "../ldpc/options.ts";
import { simdDecoder } from "../ldpc/simd/decoder.ts";
import { blockLink, type Link } from "./block-link.ts";
import { circuitCodec, type CircuitOptions, softwareCodec } from "./codecs.ts";

export interface ErrorRateOptions extends CircuitOptions {
  /** A block code is decoded by syndrome from hard decisions, and an LDPC code by min-sum. */
  readonly code: BlockCode | LdpcCode;
  /** One for each point. */
  readonly channels: readonly Channel[];
  readonly maxFrames: number;
  /** End a point with the chunk that brings its frame errors to this. Default: send `maxFrames`. */
  readonly frameErrors?: number;
  readonly decoder?: MinSumOptions & { readonly maxDegree?: number };
  /** Go through timed simulations: of a block code's encoder and decoder, or of an LDPC code's check node. */
  readonly technology?: Technology;
  /** Default: 1. */
  readonly seed?: number;
}

/** Errors are counted on message bits. */
export interface ErrorRatePoint {
  readonly channel: Channel;
  readonly frames: number;
  readonly frameErrors: number;
  readonly bitErrors: number;
  readonly fer: number;
  readonly ber: number;
  readonly ferInterval: Interval;
  readonly berInterval: Interval;
  /** Of min-sum decoding; 0 for a block code. */
  readonly meanIterations: number;
  /** Timing violations in the simulated circuits. */
  readonly violations: number;
}

/** In the order of a chunk's counts. The first is the one that ends a point. */
const COUNTED = ["frameErrors", "bitErrors", "squaredBitErrors", "iterations", "violations"] as const;

/** The bits of a block code, or the edges of an LDPC code, in the largest chunk: some tens of milliseconds. */
const CHUNK_WORK = { bits: 2 ** 20, edges: 2 ** 22 };

function planFor({ code, channels, maxFrames, frameErrors }: ErrorRateOptions): ChunkPlan {
  const frames =
    code instanceof BlockCode
      ? CHUNK_WORK.bits / code.n
      : CHUNK_WORK.edges / Math.max(code.n, code.rows.items.length);
  return {
    points: checkCount("The number of channels", channels.length),
    trials: checkCount("The most frames", maxFrames),
    firstChunk: FRAMES_PER_BATCH,
    largestChunk: FRAMES_PER_BATCH * Math.ceil(frames / FRAMES_PER_BATCH),
    width: COUNTED.length,
    stopAt: frameErrors === undefined ? undefined : checkCount("The number of frame errors", frameErrors),
  };
}

async function minSumLink(code: LdpcCode, options: ErrorRateOptions): Promise<Link> {
  const { technology, settings, period, seed } = options;
  const simulated =
    technology && simulatedDecoder(code, technology, { ...options.decoder, settings, period, seed });
  const link = await ldpcLink(code, simulated ?? (await simdDecoder(code, options.decoder)));
  return (...run) => ({ ...link(...run), violations: simulated?.lastRun?.simulator.violationCount ?? 0 });
}

function linkFor(options: ErrorRateOptions): Promise<Link> {
  const { code, technology } = options;
  if (!(code instanceof BlockCode)) return minSumLink(code, options);
  return blockLink(code, technology ? circuitCodec(code, technology, options) : softwareCodec(code));
}

function toPoint(channel: Channel, { trials: frames, counts }: PointTotals, k: number): ErrorRatePoint {
  const [frameErrors, bitErrors, squaredBitErrors, iterations, violations] = counts;
  return {
    ...{ channel, frames, frameErrors, bitErrors },
    fer: frameErrors / frames,
    ber: bitErrors / (frames * k),
    ferInterval: wilsonInterval(frameErrors / frames, frames),
    berInterval: clusteredInterval(frames, k, bitErrors, squaredBitErrors),
    meanIterations: iterations / frames,
    violations,
  };
}

/**
 * Sends random codewords over each channel. A point's counts do not depend on which other points are asked for.
 * It, or its run, throws an InputError for an option out of range or a code that cannot be decoded.
 */
export function errorRateExperiment(options: ErrorRateOptions): Experiment<ErrorRatePoint[]> {
  const { code, channels, seed = DEFAULT_SEED } = options;
  const plan = planFor(options);
  return {
    plan,
    async prepare() {
      const link = await linkFor(options);
      return (chunk) => {
        const channel = channels[chunk.point];
        const noise = String(channel.kind === "bsc" ? channel.p : channel.ebn0);
        const counts = link(
          channel,
          new Random(seed, channel.kind, noise, chunk.index),
          trialsOf(plan, chunk).count,
        );
        return COUNTED.map((key) => counts[key]);
      };
    },
    summarise: (points) => points.map((totals, point) => toPoint(channels[point], totals, code.k)),
  };
}

import {
  type DecodedFrame,
  formatBits,
  type LdpcCode,
  type LlrDecoder,
  scalarDecoder,
  simdDecoder,
  simulatedDecoder,
} from "@tickwave/codes";
import type { Technology } from "@tickwave/core";
import type { Context } from "../command.ts";
import { printResult, type Result } from "../io/tables.ts";
import { settingsFrom, warnOfStraySettings } from "../options/technology.ts";
import { checkPeriodFlag, decodedLine, type WordFlags } from "../words/command.ts";
import { reportFailures } from "../words/failures.ts";
import type { ReceivedFrame } from "./frames.ts";
import { type DecoderFlags, type DecoderOptions, decoderOptionsFrom } from "./options.ts";

export interface FrameFlags extends WordFlags, DecoderFlags {
  readonly soft?: boolean;
}

interface Job {
  readonly code: LdpcCode;
  readonly frames: readonly ArrayLike<number>[];
  readonly options: DecoderOptions;
}

interface Outcome {
  readonly decoded: readonly DecodedFrame[];
  readonly summary?: object;
}

/** Edges, over all frames, below which the scalar decoder is done before the SIMD one is compiled. */
const SIMD_PAYS_OFF = 500_000;

function inOrder(decoder: LlrDecoder, frames: Job["frames"]): DecodedFrame[] {
  // Adding 0 copies the reused array, and turns -0 into 0.
  return Array.from(decoder.decode(frames), (frame) => ({
    ...frame,
    posteriors: frame.posteriors.map((llr) => llr + 0),
  })).sort((a, b) => a.index - b.index);
}

async function decodeInSoftware({ code, frames, options }: Job): Promise<Outcome> {
  const isLarge = frames.length * code.rows.items.length >= SIMD_PAYS_OFF;
  return { decoded: inOrder(await (isLarge ? simdDecoder : scalarDecoder)(code, options), frames) };
}

/** The node's own answers, whatever they are. A violation, or a posterior unlike the model's, fails the run. */
function decodeInHardware(
  { code, frames, options }: Job,
  technology: Technology,
  flags: FrameFlags,
  context: Context,
): Outcome {
  const settings = settingsFrom(flags);
  warnOfStraySettings(settings, technology, context);
  const decoder = simulatedDecoder(code, technology, {
    ...options,
    settings,
    period: flags.period,
    seed: flags.seed,
  });
  let decoded: DecodedFrame[];
  try {
    decoded = inOrder(decoder, frames);
  } finally {
    // If an unknown output has ended the run, these say why.
    const { violations = [], violationCount } = decoder.lastRun?.simulator ?? {};
    reportFailures(
      context,
      "violation",
      violations.map(({ message }) => message),
      violationCount,
    );
  }
  const mismatches = inOrder(scalarDecoder(code, options), frames).flatMap(({ index, posteriors }) => {
    const got = decoded[index].posteriors;
    const column = posteriors.findIndex((llr, i) => llr !== got[i]);
    return column < 0
      ? []
      : `frame ${index + 1} gives ${got[column]} for bit ${column + 1}, but should give ${posteriors[column]}.`;
  });
  reportFailures(context, "mismatch", mismatches);
  const { simulator, cycles, busyCycles } = decoder.lastRun ?? {};
  const { node, protocol } = decoder;
  return {
    decoded,
    summary: {
      ...{
        tech: technology.name,
        period: protocol.period,
        events: simulator?.events,
        violations: simulator?.violations,
      },
      mismatches: mismatches.length,
      node: { maxDegree: node.maxDegree, latencyCycles: node.latency + protocol.depth, cycles, busyCycles },
    },
  };
}

function softResult({ code }: Job, { decoded, summary }: Outcome): Result {
  return {
    get json() {
      const words = decoded.map(({ posteriors, iterations, converged }) => ({
        posteriors: [...posteriors],
        iterations,
        converged,
      }));
      return { code: code.name, ...summary, words };
    },
    csv: () => ({
      header: Array.from({ length: code.n }, (_, column) => `llr${column + 1}`),
      rows: decoded.map(({ posteriors }) => [...posteriors]),
    }),
    text: () => decoded.map(({ posteriors }) => `${posteriors.join(" ")}\n`).join(""),
  };
}

function messageResult({ code, frames }: Job, { decoded, summary }: Outcome): Result {
  const words = decoded.map(({ index, posteriors, iterations, converged }) => {
    const isChanged = code.sent.some((column) => frames[index][column] < 0 !== posteriors[column] < 0);
    return {
      message: formatBits(code.messageOf(posteriors)),
      corrected: converged && isChanged ? "1" : "0",
      uncorrectable: converged ? "0" : "1",
      iterations,
    };
  });
  return {
    json: { code: code.name, ...summary, words },
    csv: () => ({ header: Object.keys(words[0]), rows: words.map((word) => Object.values(word)) }),
    text: () =>
      words
        .map(
          ({ message, corrected, uncorrectable }) =>
            `${decodedLine({ message, corrected, uncorrectable })}\n`,
        )
        .join(""),
  };
}

/** Decodes by min-sum, in software or through the simulated check node, and prints a line a frame. */
export async function decodeFrames(
  code: LdpcCode,
  received: readonly ReceivedFrame[],
  flags: FrameFlags,
  context: Context,
): Promise<void> {
  checkPeriodFlag(flags);
  const job = { code, frames: received.map(({ llrs }) => llrs), options: decoderOptionsFrom(flags, context) };
  const outcome = flags.tech
    ? decodeInHardware(job, flags.tech, flags, context)
    : await decodeInSoftware(job);
  printResult(context, flags.format, (flags.soft ? softResult : messageResult)(job, outcome));
}

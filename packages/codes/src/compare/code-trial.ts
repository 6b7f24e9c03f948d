import {
  type Design,
  flatten,
  formatCount,
  formatLevels,
  fromVector,
  Random,
  type Vector,
} from "@tickwave/core";
import { decoderCircuit, encoderCircuit } from "../block/circuits.ts";
import type { BlockCode } from "../block/code.ts";
import type { ErrorPattern } from "../block/patterns.ts";
import {
  DEFAULT_VECTORS,
  MAX_SHUFFLED,
  type Part,
  shuffled,
  type Stream,
  type Trial,
  type TrialOptions,
  wordSource,
} from "./trial.ts";

/** A message on its way. */
interface Sent {
  readonly message: Vector;
  readonly error: ErrorPattern;
  /** What the encoder got wrong. */
  problem?: string;
}

function partOf(name: string, design: Design): Part {
  const { inputs, outputs } = flatten(design);
  return { name, design, inputs, outputs };
}

/** The errors come round in turn, so that even a short run has as many different ones as it can. */
function* casesOf(
  code: BlockCode,
  errors: readonly ErrorPattern[],
  inFull: boolean,
  seed: number,
): Generator<Sent, never> {
  const order = shuffled(errors.length, new Random(seed, "errors"));
  const messageAt = wordSource(code.k, inFull, seed);
  for (let round = 0; ; round++)
    for (let i = 0; i < order.length; i++) yield { message: messageAt(round + i), error: errors[order[i]] };
}

function encoderProblem(code: BlockCode, message: Vector, codeword: Vector): string | undefined {
  const [word, found] = [formatLevels(message), formatLevels(codeword)];
  const right = code.encode(word);
  return found === right ? undefined : `${word} was encoded as ${found}, not ${right}`;
}

function decoderProblem(
  { message, error }: Sent,
  answer: Readonly<Record<string, string>>,
): string | undefined {
  const word = formatLevels(message);
  const { corrected, uncorrectable } = answer;
  if (answer.message === word && corrected === (error.length > 0 ? "1" : "0") && uncorrectable === "0")
    return undefined;
  const damage = error.length > 0 ? `errors in columns ${error.join(", ")}` : "no error";
  return `${word} with ${damage} was decoded as ${answer.message}, corrected ${corrected}, uncorrectable ${uncorrectable}`;
}

function describeCases(code: BlockCode, errorCount: number, vectors: number, inFull: boolean): string {
  const errors =
    errorCount === 1
      ? "its one correctable error"
      : `each of the ${formatCount(errorCount)} correctable errors`;
  const damage = errorCount === 0 ? "no error, since the code corrects none" : `no error and with ${errors}`;
  if (inFull) return `All ${formatCount(2 ** code.k)} messages are sent with ${damage}.`;
  if (vectors > errorCount) return `Random messages are sent with ${damage}.`;
  return `Random messages are sent with a sample of the ${formatCount(errorCount)} correctable errors.`;
}

/**
 * Messages go through the simulated encoder, have bits flipped, and must come back from the simulated decoder.
 * Throws an InputError if the code is too large for a decoder to be built.
 */
export function codeTrial(code: BlockCode, options: TrialOptions): Trial {
  const decoder = partOf("decoder", decoderCircuit(code));
  const errors = [[], ...code.correctableErrors()];
  const pairs = 2 ** code.k * errors.length;
  const { vectors = Math.min(pairs, DEFAULT_VECTORS), seed } = options;
  const inFull = pairs <= Math.min(vectors, MAX_SHUFFLED);

  function* run(
    [encode, decode]: readonly Stream[],
    mayGoOn: (sent: number) => boolean,
  ): Generator<string | undefined, void> {
    const cases = casesOf(code, errors, inFull, seed);
    const inFlight = new Map<number, Sent>();
    function* messages(): Generator<Vector, void> {
      for (let index = 0; mayGoOn(index); index++) {
        const sent = cases.next().value;
        inFlight.set(index, sent);
        yield sent.message;
      }
    }
    function* received(): Generator<Vector, void> {
      for (const { index, outputs } of encode(messages())) {
        const sent = inFlight.get(index) as Sent;
        sent.problem = encoderProblem(code, sent.message, outputs);
        // An x has been counted against the encoder, and not every decoder can be given one.
        const word = outputs.map((level) => level & 1);
        for (const column of sent.error) word[code.n - 1 - column] ^= 1;
        yield word;
      }
    }
    for (const { index, outputs } of decode(received())) {
      const sent = inFlight.get(index) as Sent;
      inFlight.delete(index);
      yield sent.problem ?? decoderProblem(sent, fromVector(decoder.outputs, outputs));
    }
  }

  return {
    name: code.name,
    parts: [partOf("encoder", encoderCircuit(code)), decoder],
    bitsPerVector: code.k,
    vectors,
    notes: [
      "The figures are for an encoder and a decoder together, each at its own top rate: " +
        "cells, area, latency and energy are sums, and the clock is that of the slower. Throughput counts message bits.",
      `${describeCases(code, errors.length - 1, vectors, inFull)} ` +
        "The simulated encoder's word goes to the simulated decoder, and both are checked.",
    ],
    run,
    shortfall: (sent) =>
      sent >= errors.length
        ? "Every correctable error was still tried."
        : `That is too few for all ${formatCount(errors.length - 1)} correctable errors.`,
  };
}

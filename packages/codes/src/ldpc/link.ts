import { InputError, type Random } from "@tickwave/core";
import { type Channel, createTransmitter, FRAMES_PER_BATCH } from "../channels/channel.ts";
import type { LdpcCode } from "./code.ts";
import type { LlrDecoder } from "./frame.ts";
import { checkWhole } from "./options.ts";

/** Errors are counted on message bits. */
export interface LinkCounts {
  readonly frames: number;
  /** Frames with at least one wrong message bit. */
  readonly frameErrors: number;
  readonly bitErrors: number;
  /** The sum of each frame's bit errors squared. Wrong bits come in bursts, so their rate's interval needs it. */
  readonly squaredBitErrors: number;
  /** Summed over the frames. */
  readonly iterations: number;
}

/**
 * Sends `frames` random codewords over `channel` and decodes them. The counts depend only on the arguments,
 * and not on which decoder gives the same posteriors. Throws an InputError for a channel out of range.
 */
export type LdpcLink = (channel: Channel, random: Random, frames: number) => LinkCounts;

function randomBatch(code: LdpcCode, random: Random): Int32Array {
  const words = new Int32Array(code.n);
  for (const column of code.messageColumns) words[column] = random.bits();
  code.encoder.complete(words);
  return words;
}

function countErrors(columns: Int32Array, posteriors: Float64Array, words: Int32Array, lane: number): number {
  let errors = 0;
  for (let i = 0; i < columns.length; i++) {
    errors += Number(posteriors[columns[i]] < 0) ^ ((words[columns[i]] >>> lane) & 1);
  }
  return errors;
}

/** Joins a source, the encoder, a channel and `decoder`, for any number of runs. Throws an InputError if k is 0. */
export async function ldpcLink(code: LdpcCode, decoder: LlrDecoder): Promise<LdpcLink> {
  if (code.k === 0)
    throw new InputError(`"${code.name}" has no message bits: its checks allow only the zero word.`);
  const transmitter = await createTransmitter(code.n);
  return (channel, random, frames) => {
    checkWhole("The number of frames", frames, 0, Number.MAX_SAFE_INTEGER);
    const transmit = transmitter(channel, code.rate, random);
    const batchOfFrame = new Map<number, Int32Array>();
    function* received(): Generator<Float64Array, void> {
      for (let index = 0; index < frames;) {
        const words = randomBatch(code, random);
        for (let lane = 0; lane < FRAMES_PER_BATCH && index < frames; lane++) {
          batchOfFrame.set(index++, words);
          const llrs = transmit(words, lane);
          for (const column of code.punctured) llrs[column] = 0;
          yield llrs;
        }
      }
    }

    const counts = { frames: 0, frameErrors: 0, bitErrors: 0, squaredBitErrors: 0, iterations: 0 };
    for (const { index, posteriors, iterations } of decoder.decode(received())) {
      const words = batchOfFrame.get(index);
      if (!words) throw new Error(`The decoder returned frame ${index}, which is not under way.`);
      batchOfFrame.delete(index);
      const errors = countErrors(code.messageColumns, posteriors, words, index % FRAMES_PER_BATCH);
      counts.frames++;
      counts.frameErrors += Number(errors > 0);
      counts.bitErrors += errors;
      counts.squaredBitErrors += errors ** 2;
      counts.iterations += iterations;
    }
    return counts;
  };
}

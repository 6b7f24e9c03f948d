import type { Random } from "@tickwave/core";
import type { BlockCode } from "../block/code.ts";
import { type Channel, createTransmitter, FRAMES_PER_BATCH, type Transmit } from "../channels/channel.ts";
import type { LinkCounts } from "../ldpc/link.ts";
import type { Batch, Codec, Converted } from "./codecs.ts";

/** Sends random codewords over a channel and decodes them. Violations are those of any simulated circuit. */
export type Link = (channel: Channel, random: Random, frames: number) => LinkCounts & { violations: number };

/** The receiver keeps only the sign of each bit. A bit that the encoder left as x or z has been sent as 0. */
function hardDecisions(sent: Batch, transmit: Transmit): Batch {
  const received = new Int32Array(sent.length);
  for (let lane = 0; lane < FRAMES_PER_BATCH; lane++) {
    const llrs = transmit(sent, lane);
    for (let column = 0; column < sent.length; column++) received[column] |= Number(llrs[column] < 0) << lane;
  }
  return received;
}

/** The wrong message bits of each frame. One that is x or z is wrong. */
function errorsByFrame(messages: readonly Batch[], { batches, unknown }: Converted): Int32Array {
  const errors = new Int32Array(messages.length * FRAMES_PER_BATCH);
  messages.forEach((message, batch) => {
    for (let column = 0; column < message.length; column++) {
      let wrong = (message[column] ^ batches[batch][column]) | (unknown?.[batch][column] ?? 0);
      for (; wrong !== 0; wrong &= wrong - 1)
        errors[batch * FRAMES_PER_BATCH + 31 - Math.clz32(wrong & -wrong)]++;
    }
  });
  return errors;
}

/** The messages and the noise do not depend on the codec, so a sound circuit gives the software model's counts. */
export async function blockLink(code: BlockCode, codec: Codec): Promise<Link> {
  const transmitter = await createTransmitter(code.n);
  return (channel, random, frames) => {
    const seed = random.below(Number.MAX_SAFE_INTEGER);
    const messages = Array.from({ length: Math.ceil(frames / FRAMES_PER_BATCH) }, () =>
      new Int32Array(code.k).map(() => random.bits()),
    );
    const transmit = transmitter(channel, code.k / code.n, random);
    const encoded = codec.encode(messages, frames, seed);
    const received = encoded.batches.map((sent) => hardDecisions(sent, transmit));
    const decoded = codec.decode(received, frames, seed + 1);
    const errors = errorsByFrame(messages, decoded)
      .subarray(0, frames)
      .filter((bits) => bits > 0);
    return {
      frames,
      frameErrors: errors.length,
      bitErrors: errors.reduce((sum, bits) => sum + bits, 0),
      squaredBitErrors: errors.reduce((sum, bits) => sum + bits ** 2, 0),
      iterations: 0,
      violations: encoded.violations + decoded.violations,
    };
  };
}

import { InputError, type Random } from "@tickwave/core";
import { gaussianNoise } from "./gaussian.ts";

export type Channel =
  /** The binary symmetric channel, which flips each bit with probability `p`. */
  | { readonly kind: "bsc"; readonly p: number }
  /** BPSK, with 0 sent as +1, in white Gaussian noise. `ebn0` is Eb/N0 in decibels. */
  | { readonly kind: "awgn"; readonly ebn0: number };

/** Words travel in batches: bit f of `words[c]` is column c of frame f. */
export const FRAMES_PER_BATCH = 32;

/** Sends frame `lane` of a batch, and gives the LLRs received, in an array that is reused. */
export type Transmit = (words: Int32Array, lane: number) => Float64Array;

/**
 * Starts a run on `channel`, which ends any earlier one. `rate` is the message bits for each bit sent, and sets
 * the noise that an Eb/N0 stands for. Throws an InputError for a probability or Eb/N0 out of range.
 */
export type Transmitter = (channel: Channel, rate: number, random: Random) => Transmit;

/** Well inside what single precision can hold. */
const MAX_DECIBELS = 200;

/** Keeps the received bit in the sign at p = 1/2, where the true LLR is 0. */
const LEAST_LLR = 1e-30;

function symmetricChannel(llrs: Float64Array, p: number, random: Random): Transmit {
  if (!(p >= 0 && p <= 1))
    throw new InputError(`The probability of a bit flip is ${p}, but must be from 0 to 1.`);
  // The receiver believes what it sees, even past p = 1/2.
  const confidence = Math.max(LEAST_LLR, Math.abs(Math.log((1 - p) / p)));
  // The bits between two flips are geometrically distributed, so only flips cost a draw.
  const gap = (): number => (p === 0 ? Infinity : Math.floor(Math.log1p(-random.uniform()) / Math.log1p(-p)));
  let nextFlip = gap();
  return (words, lane) => {
    for (let i = 0; i < llrs.length; i++) llrs[i] = confidence * (1 - 2 * ((words[i] >>> lane) & 1));
    for (; nextFlip < llrs.length; nextFlip += 1 + gap()) llrs[nextFlip] = -llrs[nextFlip];
    nextFlip -= llrs.length;
    return llrs;
  };
}

/** The variance of the noise on a symbol of unit energy. */
function noiseVariance(ebn0: number, rate: number): number {
  if (Math.abs(ebn0) <= MAX_DECIBELS) return 1 / (2 * rate * 10 ** (ebn0 / 10));
  throw new InputError(`Eb/N0 is ${ebn0} dB, but must be from -${MAX_DECIBELS} to ${MAX_DECIBELS}.`);
}

/** Prepares to send frames of `length` bits. What is received depends only on the words and the random stream. */
export async function createTransmitter(length: number): Promise<Transmitter> {
  const awgn = await gaussianNoise(length);
  const llrs = new Float64Array(length);
  return (channel, rate, random) =>
    channel.kind === "bsc"
      ? symmetricChannel(llrs, channel.p, random)
      : awgn(noiseVariance(channel.ebn0, rate), random);
}

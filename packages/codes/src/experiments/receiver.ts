import {
  InputError,
  type Protocol,
  Random,
  type Receiver,
  type Reception,
  type Vector,
  widthOf,
  X,
} from "@tickwave/core";
import { type BlockCode, withError } from "../block/code.ts";
import type { Bits } from "../gf2/bits.ts";

/** The data ports of a design, as its protocol gives them. */
export type DataPorts = Pick<Protocol, "design" | "inputs" | "outputs">;

/** Where each bit of a word lies in a vector: the ports are read in turn, each from its highest bit. */
function placesOf(ports: DataPorts["inputs"]): number[] {
  let end = 0;
  return ports.flatMap(({ nets }) => {
    end += nets.length;
    return nets.map((_, bit) => end - 1 - bit);
  });
}

function wordIn(vector: Vector, places: readonly number[]): Bits {
  const word = new Uint8Array(places.length);
  for (let i = 0; i < word.length; i++) word[i] = vector[places[i]];
  return word;
}

function areEqual(a: Bits, b: Bits): boolean {
  return a.every((bit, i) => bit === b[i]);
}

/** Which end of a link a design is, by its widths. Throws an InputError if it is neither. */
export function codecEnd(code: BlockCode, { design, inputs, outputs }: DataPorts): "encoder" | "decoder" {
  const [taken, given] = [widthOf(inputs), widthOf(outputs)];
  if (taken === code.k && given >= code.n) return "encoder";
  if (taken === code.n && given >= code.k) return "decoder";
  throw new InputError(
    `"${design.name}" takes ${taken} bits and gives ${given}, so it is neither an encoder nor a decoder of ` +
      `${code.name}, which has ${code.k} message bits in ${code.n}.`,
  );
}

function behindEncoder(code: BlockCode, ports: DataPorts): Receiver {
  const [inputs, outputs] = [placesOf(ports.inputs), placesOf(ports.outputs).slice(0, code.n)];
  return (given, answer) => {
    const message = wordIn(given, inputs);
    // With x going in, there is no message to lose.
    if (message.some((bit) => bit >= X)) return "recovered";
    const right = code.encode(message);
    // A bit that is x or z is taken at its worst.
    const decoded = code.decode(wordIn(answer, outputs).map((bit, i) => (bit < X ? bit : right[i] ^ 1)));
    if (areEqual(decoded.message, message)) return "recovered";
    return decoded.uncorrectable ? "flagged" : "corrupted";
  };
}

function behindDecoder(code: BlockCode, ports: DataPorts): Receiver {
  const givesCodeword = ports.outputs[0].nets.length === code.n;
  const [inputs, outputs] = [placesOf(ports.inputs), placesOf(ports.outputs)];
  const flag = ports.outputs.findIndex(({ name }) => name === "uncorrectable");
  const flagPlace = flag < 0 ? undefined : widthOf(ports.outputs.slice(0, flag));
  return (given, answer): Reception => {
    const received = wordIn(given, inputs);
    // A word that came in damaged has used up some of the code's strength, and is no test of what is left over.
    if (received.some((bit) => bit >= X) || code.syndrome(received).includes(1)) return "recovered";
    const right = givesCodeword ? received : code.decode(received).message;
    if (areEqual(right, wordIn(answer, outputs))) return "recovered";
    return flagPlace !== undefined && answer[flagPlace] === 1 ? "flagged" : "corrupted";
  };
}

/**
 * Judges a codec's wrong outputs by the message. An encoder's go through an ideal decoder; a decoder or corrector is
 * judged on the sound codewords that it is given. Throws an InputError if the ports fit neither.
 */
export function codeReceiver(code: BlockCode, ports: DataPorts): Receiver {
  return (codecEnd(code, ports) === "encoder" ? behindEncoder : behindDecoder)(code, ports);
}

/** What a decoder meets in use: random codewords, every second one with an error that it should correct. */
export function receivedVectors(
  code: BlockCode,
  { inputs }: DataPorts,
  count: number,
  seed: number,
): Vector[] {
  const random = new Random(seed, "received words");
  const errors = code.correctableErrors();
  const places = placesOf(inputs);
  return Array.from({ length: count }, (_, index) => {
    const codeword = code.encode(new Uint8Array(code.k).map(() => random.bit()));
    const error = index % 2 === 0 ? [] : (errors.at(random.below(errors.length)) ?? []);
    // Each port is reversed, so the same places lead back.
    return wordIn(withError(codeword, error), places);
  });
}

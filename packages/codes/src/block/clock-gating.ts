import { cmos, registered, type Switching, switchingOf } from "@tickwave/cells";
import {
  DEFAULT_SEED,
  type Design,
  fromVector,
  InputError,
  Random,
  simulatorFor,
  streamVectors,
  type Time,
  toVector,
} from "@tickwave/core";
import { decoderCircuit, encoderCircuit } from "./circuits.ts";
import { type BlockCode, withError } from "./code.ts";

/** Cycles from a word going in to its answer being read. */
const LATENCY = 2;

export interface RegisteredCodec {
  readonly encoder: Design;
  readonly decoder: Design;
}

/** The encoder and decoder between registers, on a free-running clock or a gated one: see `registered`. */
export function registeredCodec(
  code: BlockCode,
  options: { readonly gated?: boolean } = {},
): RegisteredCodec {
  return {
    encoder: registered(encoderCircuit(code), options),
    decoder: registered(decoderCircuit(code), options),
  };
}

export interface ClockGatingOptions {
  /** Default: 1000. */
  readonly cycles?: number;
  /** The chance that a cycle carries a word. Default: 0.25. */
  readonly utilisation?: number;
  /** What the data lines do while idle: keep the last word (the default), or carry other traffic. */
  readonly idleData?: "held" | "random";
  readonly seed?: number;
}

export interface StreamActivity extends Switching {
  /** Wrong answers, and cycles in which `ready` was wrong. */
  readonly mismatches: number;
  readonly violations: number;
}

export interface ClockGatingComparison {
  readonly words: number;
  /** Of all four runs: the shortest that each of them allows. */
  readonly period: Time;
  readonly conventional: Readonly<Record<keyof RegisteredCodec, StreamActivity>>;
  readonly gated: Readonly<Record<keyof RegisteredCodec, StreamActivity>>;
}

/** What is on the lines in one cycle. `received` is `codeword` with a correctable error, or with none. */
export interface Slot {
  readonly valid: boolean;
  readonly message: string;
  readonly codeword: string;
  readonly received: string;
}

export function makeStream(code: BlockCode, options: ClockGatingOptions): Slot[] {
  const { cycles = 1000, utilisation = 0.25, idleData = "held", seed = DEFAULT_SEED } = options;
  if (!Number.isInteger(cycles) || cycles < 1 || !(utilisation >= 0 && utilisation <= 1)) {
    throw new InputError(
      `A stream needs 1 cycle or more and a utilisation from 0 to 1, but is given ${cycles} and ${utilisation}.`,
    );
  }
  const random = new Random(seed, "stream");
  const errors = [[], ...code.correctableErrors()];
  const stream: Slot[] = [];
  for (let cycle = 0; cycle < cycles + LATENCY; cycle++) {
    const valid = random.uniform() < utilisation && cycle < cycles;
    const message = Array.from({ length: code.k }, () => random.bit()).join("");
    const codeword = code.encode(message);
    const fresh = { message, codeword, received: withError(codeword, errors[random.below(errors.length)]) };
    stream.push({ ...(valid || idleData === "random" ? fresh : (stream.at(-1) ?? fresh)), valid });
  }
  return stream;
}

export const PORTS = {
  encoder: { input: "message", output: "codeword" },
  decoder: { input: "received", output: "message" },
} as const;

function measure(
  design: Design,
  part: keyof RegisteredCodec,
  stream: readonly Slot[],
  period: Time,
): StreamActivity {
  const { input, output } = PORTS[part];
  const protocol = cmos.protocol(design, { period });
  const simulator = simulatorFor(protocol);
  const vectors = stream.map((slot) =>
    toVector(protocol.inputs, { valid: slot.valid, [input]: slot[input] }),
  );
  let mismatches = 0;
  for (const { index, outputs } of streamVectors(protocol, vectors, simulator)) {
    const answer = fromVector(protocol.outputs, outputs);
    const sent = index >= LATENCY && stream[index - LATENCY].valid ? stream[index - LATENCY] : undefined;
    if (answer.ready !== (sent ? "1" : "0") || (sent && answer[output] !== sent[output])) mismatches++;
  }
  return { ...switchingOf(simulator), mismatches, violations: simulator.violationCount };
}

/**
 * Simulates the conventional codec and the clock-gated one, in CMOS, on the same stream with idle gaps.
 * Throws an InputError if the code is too large for table decoding.
 */
export function compareClockGating(code: BlockCode, options: ClockGatingOptions = {}): ClockGatingComparison {
  const stream = makeStream(code, options);
  const codecs = [false, true].map((gated) => {
    const { encoder, decoder } = registeredCodec(code, { gated });
    return { encoder: cmos.map(encoder), decoder: cmos.map(decoder) };
  });
  const period = Math.max(
    ...codecs.flatMap(Object.values<Design>).map((design) => cmos.protocol(design).period),
  );
  const [conventional, gated] = codecs.map(({ encoder, decoder }) => ({
    encoder: measure(encoder, "encoder", stream, period),
    decoder: measure(decoder, "decoder", stream, period),
  }));
  return { words: stream.filter((slot) => slot.valid).length, period, conventional, gated };
}

import {
  type Design,
  type Params,
  type Protocol,
  simulatorFor,
  streamBatched,
  type Technology,
  type Time,
  type Vector,
  X,
} from "@tickwave/core";
import { decoderCircuit, encoderCircuit } from "../block/circuits.ts";
import type { BlockCode } from "../block/code.ts";
import { FRAMES_PER_BATCH } from "../channels/channel.ts";

/** Up to 32 words side by side: bit f of element c is column c of frame f. */
export type Batch = Int32Array;

export interface Converted {
  readonly batches: readonly Batch[];
  /** From a circuit: the bits that came out as x or z. */
  readonly unknown?: readonly Batch[];
  readonly violations: number;
}

/** Turns the first `frames` words of some batches into other words. */
export type Converter = (batches: readonly Batch[], frames: number, seed: number) => Converted;

export interface Codec {
  readonly encode: Converter;
  readonly decode: Converter;
}

export interface CircuitOptions {
  readonly settings?: Params;
  /** Default: each circuit's own. */
  readonly period?: Time;
}

/** For each list of columns, their sum. */
function sumsOf(batch: Batch, lists: readonly (readonly number[])[]): Batch {
  const sums = new Int32Array(lists.length);
  for (let i = 0; i < lists.length; i++) for (const column of lists[i]) sums[i] ^= batch[column];
  return sums;
}

/** `code.encode` and `code.decode`, 32 frames at a time. Throws an InputError if the code is too large for a table. */
export function softwareCodec(code: BlockCode): Codec {
  const { table, informationSet } = code;
  const codewordSums = code.generator.transpose().ones();
  const checks = code.parityCheck.ones();
  const messageSums = code.recovery
    .transpose()
    .ones()
    .map((sum) => sum.map((i) => informationSet[i]));

  function decode(received: Batch): Batch {
    const word = received.slice();
    let failing = sumsOf(word, checks).reduce((any, check) => any | check, 0);
    for (; failing !== 0; failing &= failing - 1) {
      const frame = failing & -failing;
      const ones: number[] = [];
      for (let column = 0; column < word.length; column++) if (word[column] & frame) ones.push(column);
      for (const column of table.correctionFor(ones) ?? []) word[column] ^= frame;
    }
    return sumsOf(word, messageSums);
  }

  return {
    encode: (batches) => ({ batches: batches.map((batch) => sumsOf(batch, codewordSums)), violations: 0 }),
    decode: (batches) => ({ batches: batches.map(decode), violations: 0 }),
  };
}

/** A bus has its lowest bit first, and a word its highest. */
function* vectorsOf(batches: readonly Batch[], frames: number): Generator<Vector, void> {
  const vector = new Uint8Array(batches[0].length);
  for (let frame = 0; frame < frames; frame++) {
    const batch = batches[Math.floor(frame / FRAMES_PER_BATCH)];
    const lane = frame % FRAMES_PER_BATCH;
    for (let bit = 0; bit < vector.length; bit++) vector[bit] = (batch[vector.length - 1 - bit] >>> lane) & 1;
    yield vector;
  }
}

/** Streams the words through a timed simulation, and reads the first output bus. */
function circuitConverter(protocol: Protocol): Converter {
  const width = protocol.outputs[0].nets.length;
  return (given, frames, seed) => {
    const simulator = simulatorFor(protocol, { seed });
    const [batches, unknown] = [0, 1].map(() => given.map(() => new Int32Array(width)));
    for (const { index, outputs } of streamBatched(protocol, vectorsOf(given, frames), simulator)) {
      const [batch, frame] = [Math.floor(index / FRAMES_PER_BATCH), 1 << (index % FRAMES_PER_BATCH)];
      for (let bit = 0; bit < width; bit++)
        if (outputs[bit] !== 0) (outputs[bit] < X ? batches : unknown)[batch][width - 1 - bit] |= frame;
    }
    return { batches, unknown, violations: simulator.violationCount };
  };
}

/** The code's encoder and decoder, mapped and simulated. Throws an InputError if the technology cannot take them. */
export function circuitCodec(code: BlockCode, technology: Technology, options: CircuitOptions): Codec {
  const { settings, period } = options;
  const converter = (logic: Design): Converter =>
    circuitConverter(technology.protocol(technology.map(logic, settings), { settings, period }));
  return { encode: converter(encoderCircuit(code)), decode: converter(decoderCircuit(code)) };
}

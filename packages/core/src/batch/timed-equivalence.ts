import { DEFAULT_SEED } from "../kernel/options.ts";
import { X } from "../netlist/level.ts";
import { InputError } from "../support/errors.ts";
import { type Protocol, simulatorFor, type Vector } from "../technology/protocol.ts";
import { fromVector, randomVectors } from "../technology/vectors.ts";
import { streamBatched } from "../waves/stream.ts";
import type { CounterExample } from "./equivalence.ts";
import { bitNames, checkSamePorts, placesIn } from "./matching.ts";

/**
 * Streams the same random vectors through two timed simulations, with registers starting at 0, and returns the first
 * difference: for designs that `checkEquivalence` cannot take. Throws an InputError if the ports do not match,
 * or if the first design never gives a 0 or a 1.
 */
export function timedDifference(
  first: Protocol,
  second: Protocol,
  count: number,
): CounterExample | undefined {
  checkSamePorts("input", [first.inputs, second.inputs]);
  checkSamePorts("output", [first.outputs, second.outputs]);
  const inputPlaces = Int32Array.from(placesIn(first.inputs, second.inputs));
  const outputPlaces = placesIn(second.outputs, first.outputs);
  const answers = (protocol: Protocol, vectors: readonly Vector[]): Vector[] =>
    Array.from(streamBatched(protocol, vectors, simulatorFor(protocol, { init: 0 })), (row) =>
      row.outputs.slice(),
    );
  const vectors = Array.from(randomVectors(first.inputs, count, DEFAULT_SEED), (vector) => vector.slice());
  const expected = answers(first, vectors);
  if (expected.every((outputs) => outputs.every((level) => level >= X)))
    throw new InputError(
      `No output of "${first.design.name}" is ever 0 or 1, so anything would agree with it.`,
    );
  const found = answers(
    second,
    vectors.map((vector) => vector.map((_, bit) => vector[inputPlaces[bit]])),
  );
  for (let index = 0; index < count; index++) {
    const bit = expected[index].findIndex((level, i) => level !== found[index][outputPlaces[i]]);
    if (bit < 0) continue;
    return {
      inputs: vectors.slice(0, index + 1).map((vector) => fromVector(first.inputs, vector)),
      output: bitNames(first.outputs)[bit],
      levels: [expected[index][bit], found[index][outputPlaces[bit]]],
    };
  }
  return undefined;
}

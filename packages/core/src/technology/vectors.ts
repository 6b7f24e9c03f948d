import { type Port, widthOf } from "../netlist/design.ts";
import { formatLevels, toLevels, type Value } from "../netlist/level.ts";
import { didYouMean, formatCount, InputError } from "../support/errors.ts";
import { Random } from "../support/random.ts";
import type { Vector } from "./protocol.ts";

const MAX_EXHAUSTIVE_BITS = 32;

/** `count` seeded random vectors, all in one reused array. */
export function* randomVectors(ports: readonly Port[], count: number, seed: number): Generator<Vector, void> {
  const random = new Random(seed, "vectors");
  const vector = new Uint8Array(widthOf(ports));
  for (let made = 0; made < count; made++) {
    for (let bit = 0, word = 0; bit < vector.length; bit++) {
      if (bit % 32 === 0) word = random.bits();
      vector[bit] = (word >>> bit) & 1;
    }
    yield vector;
  }
}

/**
 * The place in a vector of each bit of the count that tries every vector, lowest first: the first port has the highest digits.
 * Throws an InputError if there are too many to try.
 */
export function countingOrder(ports: readonly Port[]): number[] {
  const width = widthOf(ports);
  if (width > MAX_EXHAUSTIVE_BITS) {
    throw new InputError(
      `${formatCount(width)} input bits are too many to try in full: the limit is ${MAX_EXHAUSTIVE_BITS}. Use random vectors (--random).`,
    );
  }
  let end = 0;
  return ports
    .map((port) => port.nets.map(() => end++))
    .reverse()
    .flat();
}

/** Every vector in `countingOrder`, all in one reused array. */
export function exhaustiveVectors(ports: readonly Port[]): Iterable<Vector> {
  const lowestFirst = countingOrder(ports);
  const vector = new Uint8Array(lowestFirst.length);
  return (function* () {
    for (let count = 0; count < 2 ** vector.length; count++) {
      for (let bit = 0; bit < vector.length; bit++) vector[lowestFirst[bit]] = (count >>> bit) & 1;
      yield vector;
    }
  })();
}

/** The vector that gives each port its value. Throws an InputError for a port that is unknown or left out. */
export function toVector(ports: readonly Port[], values: Readonly<Record<string, Value>>): Vector {
  const names = new Set(ports.map((port) => port.name));
  const stranger = Object.keys(values).find((name) => !names.has(name));
  if (stranger !== undefined)
    throw new InputError(`There is no input "${stranger}".${didYouMean(stranger, names)}`);
  const vector = new Uint8Array(widthOf(ports));
  let start = 0;
  for (const { name, nets } of ports) {
    if (!Object.hasOwn(values, name))
      throw new InputError(`Input "${name}" has no value. Give every input one.`);
    vector.set(toLevels(values[name], nets.length, name), start);
    start += nets.length;
  }
  return vector;
}

/** Each port's levels as text, highest bit first. */
export function fromVector(ports: readonly Port[], vector: Vector): Record<string, string> {
  let end = 0;
  return Object.fromEntries(
    ports.map(({ name, nets }) => [
      name,
      formatLevels(vector, (end += nets.length) - nets.length, nets.length),
    ]),
  );
}

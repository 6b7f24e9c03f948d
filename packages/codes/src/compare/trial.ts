import { type Design, type Port, Random, type Row, type Vector } from "@tickwave/core";

/** A circuit that is mapped, costed and simulated by itself. Its vectors are over these ports, in every technology. */
export interface Part {
  readonly name: string;
  readonly design: Design;
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
}

/** The timed simulation of a part, in one technology. */
export type Stream = (vectors: Iterable<Vector>) => Iterable<Pick<Row, "index" | "outputs">>;

/** What every technology is put through. */
export interface Trial {
  readonly name: string;
  /** In the order in which data pass through them. */
  readonly parts: readonly Part[];
  /** The data that one vector carries. */
  readonly bitsPerVector: number;
  /** How many vectors there are, if the budget allows. */
  readonly vectors: number;
  /** Running may add to them. */
  readonly notes: Iterable<string>;
  /** Sends vectors while `mayGoOn` says so. For each it yields what was wrong with the answer, if anything was. */
  run(streams: readonly Stream[], mayGoOn: (sent: number) => boolean): Iterable<string | undefined>;
  /** What is lost by stopping after so many vectors, as a sentence. */
  shortfall?(vectors: number): string;
}

export interface TrialOptions {
  /** Exactly this many. */
  readonly vectors?: number;
  readonly seed: number;
}

/** With no more cases than this all are tried; with more, this many. */
export const DEFAULT_VECTORS = 1_024;

/** Past this, words are drawn at random even where there would be time for them all. */
export const MAX_SHUFFLED = 2 ** 22;

/** The numbers below `count`, in a seeded order, so that a run which stops early is still a fair sample. */
export function shuffled(count: number, random: Random): Uint32Array {
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const place = random.below(i + 1);
    order[i] = order[place];
    order[place] = i;
  }
  return order;
}

/** Gives word number `index`: with `inFull`, every word of that width in turn, round and round; else a random one. */
export function wordSource(width: number, inFull: boolean, seed: number): (index: number) => Vector {
  const random = new Random(seed, "words");
  const order = inFull ? shuffled(2 ** width, random) : undefined;
  return (index) =>
    new Uint8Array(width).map((_, bit) => (order ? (order[index % order.length] >>> bit) & 1 : random.bit()));
}

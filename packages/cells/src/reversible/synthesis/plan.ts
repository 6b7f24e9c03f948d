import type { ReversibleGate } from "../gates.ts";

/** Gates that compute some functions. The inputs are on the first lines, and every other line starts at 0. */
export interface Plan {
  readonly lineCount: number;
  readonly gates: readonly ReversibleGate[];
  /** The line on which each output ends. */
  readonly outputs: readonly number[];
}

/** The item whose scores come first, compared in turn. The earliest wins a tie. */
export function bestOf<Item>(items: Iterable<Item>, scoresOf: (item: Item) => readonly number[]): Item {
  let best: { item: Item; scores: readonly number[] } | undefined;
  for (const item of items) {
    const scores = scoresOf(item);
    const difference = scores
      .map((score, at) => score - (best?.scores[at] ?? Infinity))
      .find((by) => by !== 0);
    if (!best || (difference ?? 0) < 0) best = { item, scores };
  }
  if (!best) throw new RangeError("There is nothing to choose from.");
  return best.item;
}

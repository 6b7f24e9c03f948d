import { and, type Bus, type Circuit, circuit, majority, not, or, type Signal } from "@tickwave/core";

/** How a run of bits of `a` compares with the same run of `b`. Gates are made only when they are asked for. */
interface Order {
  greater(): Signal;
  atLeast(): Signal;
}

function once(make: () => Signal): () => Signal {
  let signal: Signal | undefined;
  return () => (signal ??= make());
}

function orderOf(a: Bus, notB: Bus): Order {
  if (a.length === 1) {
    return { greater: once(() => and(a[0], notB[0])), atLeast: once(() => or(a[0], notB[0])) };
  }
  const half = Math.ceil(a.length / 2);
  const low = orderOf(a.slice(0, half), notB.slice(0, half));
  const high = orderOf(a.slice(half), notB.slice(half));
  // The high half's two answers disagree only on a tie, and then the low half has the casting vote.
  return {
    greater: once(() => majority(high.greater(), high.atLeast(), low.greater())),
    atLeast: once(() => majority(high.greater(), high.atLeast(), low.atLeast())),
  };
}

/** Unsigned `a > b`, as the tree of majority voters of Awais et al. */
export function majorityComparator(width: number): Circuit<{ a: Bus; b: Bus }, { greater: Signal }> {
  return circuit(`cmp_${width}`, { a: width, b: width }, ({ a, b }) => ({
    greater: orderOf(
      a,
      b.map((signal) => not(signal)),
    ).greater(),
  }));
}

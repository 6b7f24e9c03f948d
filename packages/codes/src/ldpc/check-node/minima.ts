// The blocks that find the two smallest magnitudes of a check, and keep them while its edges pass.

import { selectBus } from "@tickwave/cells";
import {
  and,
  bit,
  type Bus,
  type Circuit,
  circuit,
  dff,
  instantiate,
  not,
  or,
  type Signal,
} from "@tickwave/core";

export type Comparator = Circuit<{ a: Bus; b: Bus }, { greater: Signal }>;
export type Quad = { a: Bus; b: Bus; c: Bus; d: Bus };
export type Minima = { min1: Bus; min2: Bus };

/** `first` is 1 while the first four edges of a check pass. */
export type Framing = { clk: Signal; first: Signal };

/** CMP2 sorts two values. */
function cmp2(width: number, cmp: Comparator): Circuit<{ a: Bus; b: Bus }, { low: Bus; high: Bus }> {
  return circuit("cmp2", { a: width, b: width }, ({ a, b }) => {
    const { greater } = instantiate(cmp, { a, b }, { name: "cmp" });
    return { low: selectBus(greater, a, b), high: selectBus(greater, b, a) };
  });
}

/** CMP4 finds the two smallest of four values, with five CMP2 in three stages. */
function cmp4(width: number, cmp: Comparator): Circuit<Quad, Minima> {
  const sorter = cmp2(width, cmp);
  return circuit("cmp4", { a: width, b: width, c: width, d: width }, ({ a, b, c, d }) => {
    const left = instantiate(sorter, { a, b }, { name: "left" });
    const right = instantiate(sorter, { a: c, b: d }, { name: "right" });
    const lows = instantiate(sorter, { a: left.low, b: right.low }, { name: "lows" });
    const highs = instantiate(sorter, { a: left.high, b: right.high }, { name: "highs" });
    const middle = instantiate(sorter, { a: lows.high, b: highs.low }, { name: "middle" });
    return { min1: lows.low, min2: middle.low };
  });
}

/** For k from 1 to `groups - 1`, a signal that is 1 while group k of a check passes. It shifts, so needs no counter. */
export function laterGroups({ clk, first }: Framing, groups: number): Signal[] {
  let passing = first;
  return Array.from({ length: groups - 1 }, () => (passing = and(dff(passing, clk), not(first))));
}

/**
 * The two-minimum extractor, a chain of one CMP4 for each group of four edges.
 * While the last group of a check passes, its outputs are that check's two smallest magnitudes.
 */
export function twoMinimumExtractor(
  width: number,
  groups: number,
  cmp: Comparator,
): Circuit<Framing & Quad, Minima> {
  const reducer = cmp4(width, cmp);
  const ports = { clk: bit, first: bit, a: width, b: width, c: width, d: width } as const;
  return circuit("tme", ports, ({ clk, first, ...quad }) =>
    laterGroups({ clk, first }, groups).reduce(
      ({ min1, min2 }, isItsTurn, k) => {
        // Out of turn a stage merges with the largest value; merging on every cycle would count a minimum twice.
        const isIdle = not(isItsTurn);
        const [c, d] = [min1, min2].map((now) => dff(now, clk).map((earlier) => or(earlier, isIdle)));
        return instantiate(reducer, { a: min1, b: min2, c, d }, { name: `stage${k + 1}` });
      },
      instantiate(reducer, quad, { name: "stage0" }),
    ),
  );
}

/**
 * Takes a result that is valid during a check's last group, and repeats it for each of the check's groups,
 * `groups - 1` cycles after that group went in. The lag is the same at every degree, so degrees can mix freely.
 *
 * Stage j serves the group of j cycles ago. If that group ended its check, the result is the previous stage's
 * of one cycle earlier; if not, it is the same as for the next group, which the previous stage has now.
 */
export function holdMux(width: number, groups: number): Circuit<Framing & { result: Bus }, { held: Bus }> {
  return circuit(`hold_mux_${width}`, { clk: bit, first: bit, result: width }, ({ clk, first, result }) => {
    let [held, hasEnded] = [result, first];
    for (let stage = 1; stage < groups; stage++) {
      if (stage > 1) hasEnded = dff(hasEnded, clk);
      held = selectBus(hasEnded, held, dff(held, clk));
    }
    return { held };
  });
}

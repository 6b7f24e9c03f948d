import type { Cell, DesignDraft } from "@tickwave/core";

/** The splitters between the root of the shallowest tree with `count` leaves and its leaf number `leaf`. */
export function leafDepth(count: number, leaf: number): number {
  const depth = 32 - Math.clz32(count - 1);
  return leaf < 2 ** depth - count ? depth - 1 : depth;
}

/** Copies a net `count` times through the shallowest tree of splitters. The shallower leaves come first. */
export function splitTree(draft: DesignDraft, splitter: Cell, net: number, count: number): number[] {
  const nets = [net];
  for (let next = 0; next < count - 1; next++) nets.push(...draft.place(splitter, [nets[next]]));
  return nets.slice(count - 1);
}

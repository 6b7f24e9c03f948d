// The blocks that work on one edge, of which the node has four each. Signed values are in two's complement.

import { negateIf, rippleSubtract, saturateSymmetric, selectBus, signExtend } from "@tickwave/cells";
import { bit, type Bus, type Circuit, circuit, constant, instantiate, or, type Signal } from "@tickwave/core";
import type { WordWidths } from "../options.ts";
import type { Comparator, Minima } from "./minima.ts";

/** Adds or subtracts a message, one bit wider than the result so that overflow can be clamped. */
export function saturating(
  name: string,
  operation: (a: Bus, b: Bus) => Bus,
  { width, messageWidth }: WordWidths,
): Circuit<{ a: Bus; r: Bus }, { y: Bus }> {
  return circuit(name, { a: width, r: messageWidth }, ({ a, r }) => ({
    y: saturateSymmetric(operation(signExtend(a, width + 1), signExtend(r, width + 1))),
  }));
}

export function magnitudeOf(width: number): Circuit<{ q: Bus }, { magnitude: Bus }> {
  return circuit("magnitude", { q: width }, ({ q }) => ({
    magnitude: negateIf(q.slice(0, -1), q[width - 1]),
  }));
}

/** The smallest of the other edges' magnitudes. The comparison is strict, which makes ties come out right. */
export function compareSelect(
  width: number,
  cmp: Comparator,
): Circuit<Minima & { own: Bus }, { others: Bus }> {
  return circuit("compare_select", { own: width, min1: width, min2: width }, ({ own, min1, min2 }) => ({
    others: selectBus(instantiate(cmp, { a: own, b: min1 }, { name: "cmp" }).greater, min2, min1),
  }));
}

/** `x - (x >> shift)`, capped at the largest magnitude of a message. */
export function normaliser(
  { width, messageWidth }: WordWidths,
  shift: number,
): Circuit<{ x: Bus }, { y: Bus }> {
  return circuit("normaliser", { x: width - 1 }, ({ x }) => {
    const shifted = (): Bus => x.map((_, i) => x[i + shift] ?? constant(0));
    const scaled = shift < x.length ? rippleSubtract(x, shifted()) : x;
    const [kept, excess] = [scaled.slice(0, messageWidth - 1), scaled.slice(messageWidth - 1)];
    if (excess.length === 0) return { y: kept };
    const isOver = excess.reduce((any, signal) => or(any, signal));
    return { y: kept.map((signal) => or(signal, isOver)) };
  });
}

export function signRestorer(
  messageWidth: number,
): Circuit<{ magnitude: Bus; negative: Signal }, { r: Bus }> {
  return circuit(
    "restore_sign",
    { magnitude: messageWidth - 1, negative: bit },
    ({ magnitude, negative }) => ({
      r: negateIf([...magnitude, constant(0)], negative),
    }),
  );
}

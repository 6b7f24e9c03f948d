// Arithmetic from majority, AND, OR and NOT gates, which are the native gates of QCA. Buses are lowest bit first.

import { and, type Bus, constant, InputError, majority, not, or, type Signal } from "@tickwave/core";

/** XOR from AND, OR and NOT. */
export function differs(a: Signal, b: Signal): Signal {
  return and(or(a, b), not(and(a, b)));
}

function checkWidths(use: string, a: Bus, b: Bus): void {
  if (a.length === b.length) return;
  throw new InputError(`${use}() is given ${a.length} bits and ${b.length}. The widths must be equal.`);
}

/** `a + b + carry` in the same width, at three voters a bit. Throws an InputError if the widths differ. */
export function rippleAdd(a: Bus, b: Bus, carry: Signal = constant(0)): Bus {
  checkWidths("rippleAdd", a, b);
  return a.map((_, i) => {
    const carryIn = carry;
    carry = majority(a[i], b[i], carryIn);
    return majority(not(carry), carryIn, majority(a[i], b[i], not(carryIn)));
  });
}

/** `a - b` in the same width. Throws an InputError if the widths differ. */
export function rippleSubtract(a: Bus, b: Bus): Bus {
  checkWidths("rippleSubtract", a, b);
  return rippleAdd(
    a,
    b.map((signal) => not(signal)),
    constant(1),
  );
}

/** A two's-complement value in `width` bits, which must be no fewer than it has. */
export function signExtend(value: Bus, width: number): Bus {
  return Array.from({ length: width }, (_, i) => value[Math.min(i, value.length - 1)]);
}

/** `-value` while `negative` is 1, else `value`: every bit above the lowest 1 is inverted. */
export function negateIf(value: Bus, negative: Signal): Bus {
  let anyBelow = value[0];
  return value.map((signal, i) => {
    if (i === 0) return signal;
    if (i > 1) anyBelow = or(anyBelow, value[i - 1]);
    return differs(signal, and(negative, anyBelow));
  });
}

/** A two's-complement value of 4 bits or more in one bit fewer, clamped alike on both sides: 9 bits to ±127. */
export function saturateSymmetric(value: Bus): Bus {
  const [top, sign] = value.slice(-2);
  // The top two bits agree unless the value overflows, and then they outvote every other bit.
  const positive = not(sign);
  const [lowest, ...middle] = value.slice(0, -2).map((signal) => majority(signal, positive, top));
  const isNearBottom = not(or(positive, ...middle));
  return [or(lowest, isNearBottom), ...middle, sign];
}

/** A multiplexer from AND, OR and NOT: `high` while `select` is 1, else `low`. */
export function selectBus(select: Signal, low: Bus, high: Bus): Bus {
  checkWidths("selectBus", low, high);
  const unselect = not(select);
  return low.map((signal, i) => or(and(unselect, signal), and(select, high[i])));
}

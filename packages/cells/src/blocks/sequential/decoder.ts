import { and, bit, type Bus, circuit, type Circuit, instantiate, not, type Signal } from "@tickwave/core";
import { checkBlockSize } from "./sizes.ts";

export const MAX_ADDRESS_BITS = 16;

type LineDecoder = Circuit<{ address: Bus; enable: Signal }, { lines: Bus }>;

/**
 * Raises the line numbered `address` while `enable` is 1. Past 2-to-4 it is a tree of those: 4-to-16 takes five.
 * Throws an InputError for a size out of range.
 */
export function lineDecoder(bits: number): LineDecoder {
  checkBlockSize("A decoder's address width", bits, MAX_ADDRESS_BITS);
  return circuit(`decoder_${bits}_to_${2 ** bits}`, { address: bits, enable: bit }, ({ address, enable }) => {
    if (bits <= 2) {
      const choices = address.map((signal) => [not(signal), signal]);
      const line = (value: number): Signal =>
        and(enable, ...choices.map((pair, i) => pair[(value >> i) & 1]));
      return { lines: Array.from({ length: 2 ** bits }, (_, value) => line(value)) };
    }
    const leaf = lineDecoder(2);
    const groups = instantiate(bits === 4 ? leaf : lineDecoder(bits - 2), {
      address: address.slice(2),
      enable,
    });
    return {
      lines: groups.lines.flatMap(
        (group) => instantiate(leaf, { address: address.slice(0, 2), enable: group }).lines,
      ),
    };
  });
}

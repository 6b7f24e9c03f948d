import {
  and,
  bit,
  type Bus,
  circuit,
  type Circuit,
  constant,
  dff,
  instantiate,
  or,
  type Signal,
  toLevels,
  type Value,
} from "@tickwave/core";
import { lineDecoder, MAX_ADDRESS_BITS } from "./decoder.ts";
import { bitsToCount, checkBlockSize } from "./sizes.ts";

const MAX_BITS = 1 << 18;

export interface SramOptions {
  readonly words: number;
  readonly width: number;
  /** What the words start as, in order. Default: 0. */
  readonly contents?: readonly Value[];
  /** The address of the first word. Default: 0. */
  readonly firstAddress?: number;
  /** Default: `sram_WORDSxWIDTH`. */
  readonly name?: string;
}

/**
 * A memory of D flip-flops behind an address decoder. `word` follows `address` at once, and is 0 where there is no word.
 * `data` is stored there at a clock on which `write` is 1. Throws an InputError for a size or content that does not fit.
 */
export function sram(
  options: SramOptions,
): Circuit<{ clk: Signal; address: Bus; write: Signal; data: Bus }, { word: Bus }> {
  const { words, width, contents = [], firstAddress = 0, name = `sram_${words}x${width}` } = options;
  checkBlockSize("A memory's number of words", words, 2 ** MAX_ADDRESS_BITS - firstAddress);
  checkBlockSize(`The width of a memory of ${words} words`, width, Math.floor(MAX_BITS / words));
  checkBlockSize(`The number of words given to a memory of ${words}`, Math.max(contents.length, 1), words);
  const addressBits = bitsToCount(firstAddress + words - 1);
  return circuit(
    name,
    { clk: bit, address: addressBits, write: bit, data: width },
    ({ clk, address, write, data }) => {
      const { lines } = instantiate(
        lineDecoder(addressBits),
        { address, enable: constant(1) },
        { name: "decoder" },
      );
      const selected = lines.slice(firstAddress, firstAddress + words).map((line, row) => {
        const word = `word${firstAddress + row}`;
        const initial = toLevels(contents[row] ?? 0, width, word);
        const enable = and(line, write);
        return data.map((d, i) => {
          const init = initial[i] === 0 || initial[i] === 1 ? initial[i] : undefined;
          return and(line, dff(d, clk, { name: `${word}_${i}`, enable, init }));
        });
      });
      return { word: data.map((_, i) => anyOf(selected.map((row) => row[i]))) };
    },
  );
}

/** An OR tree, whose gates have four inputs at most. */
function anyOf(signals: Bus): Signal {
  let level = signals;
  while (level.length > 1) {
    const inputs = level;
    level = Array.from({ length: Math.ceil(inputs.length / 4) }, (_, i) =>
      or(...inputs.slice(4 * i, 4 * i + 4)),
    );
  }
  return level[0];
}

import {
  and,
  bit,
  type Bus,
  circuit,
  type Circuit,
  connect,
  instantiate,
  mux,
  or,
  not,
  type Signal,
  wire,
} from "@tickwave/core";
import { tFlipFlop } from "./flip-flops.ts";
import { checkBlockSize } from "./sizes.ts";

const MAX_BITS = 32;

/**
 * A synchronous counter of T flip-flops. It starts at 0, counts while `enable` is 1, and returns to 0 after
 * `modulus - 1` or on `clear`. `last` is 1 at that highest count. Throws an InputError for a size out of range.
 */
export function binaryCounter(
  bits: number,
  modulus = 2 ** bits,
): Circuit<{ clk: Signal; enable: Signal; clear: Signal }, { count: Bus; last: Signal }> {
  checkBlockSize("A counter's width", bits, MAX_BITS);
  checkBlockSize(`The modulus of a ${bits}-bit counter`, modulus, 2 ** bits);
  const stage = tFlipFlop();
  return circuit(
    `counter_${bits}_${modulus}`,
    { clk: bit, enable: bit, clear: bit },
    ({ clk, enable, clear }) => {
      const count = wire(bits);
      const last = and(...count.map((q, i) => (((modulus - 1) >>> i) & 1 ? q : not(q))));
      const restart = modulus === 2 ** bits ? clear : or(clear, and(enable, last));
      let carry = enable;
      count.forEach((q, i) => {
        if (i > 0) carry = and(carry, count[i - 1]);
        connect(q, instantiate(stage, { t: mux(restart, carry, q), clk }, { name: `bit${i}` }).q);
      });
      return { count, last };
    },
  );
}

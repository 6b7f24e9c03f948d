import { bit, type Bus, type Circuit, circuit, dff, type Signal } from "@tickwave/core";

/** `q` is `d` as it was `cycles` clock cycles earlier. */
export function delayLine(width: number, cycles: number): Circuit<{ clk: Signal; d: Bus }, { q: Bus }> {
  return circuit(`delay_${width}x${cycles}`, { clk: bit, d: width }, ({ clk, d }) => {
    let q = d;
    for (let stage = 1; stage <= cycles; stage++) q = dff(q, clk, { name: `stage${stage}` });
    return { q };
  });
}

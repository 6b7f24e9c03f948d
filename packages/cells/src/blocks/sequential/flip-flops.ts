import { bit, circuit, type Circuit, connect, dff, not, type Signal, wire, xor } from "@tickwave/core";

/** Takes `d` as `clk` rises. Starts at 0. */
export function dFlipFlop(): Circuit<{ d: Signal; clk: Signal }, { q: Signal; qn: Signal }> {
  return circuit("d_flip_flop", { d: bit, clk: bit }, ({ d, clk }) => {
    const q = dff(d, clk, { name: "state", init: 0 });
    return { q, qn: not(q) };
  });
}

/** Toggles as `clk` rises, if `t` is 1. Starts at 0. */
export function tFlipFlop(): Circuit<{ t: Signal; clk: Signal }, { q: Signal }> {
  return circuit("t_flip_flop", { t: bit, clk: bit }, ({ t, clk }) => {
    const q = wire();
    connect(q, dff(xor(q, t), clk, { name: "state", init: 0 }));
    return { q };
  });
}

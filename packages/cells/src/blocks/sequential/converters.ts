import {
  bit,
  type Bus,
  circuit,
  type Circuit,
  connect,
  constant,
  dff,
  mux,
  type Signal,
  wire,
} from "@tickwave/core";

/** Takes in `serial` at each clock on which `shift` is 1. The first bit of a word ends up highest. */
export function serialToParallel(
  width: number,
): Circuit<{ clk: Signal; shift: Signal; serial: Signal }, { word: Bus }> {
  return circuit(
    `serial_to_parallel_${width}`,
    { clk: bit, shift: bit, serial: bit },
    ({ clk, shift, serial }) => {
      const word = wire(width);
      connect(word, dff([serial, ...word.slice(0, -1)], clk, { name: "stage", enable: shift, init: 0 }));
      return { word };
    },
  );
}

/** Takes in `word` at a clock on which `load` is 1. Then it puts out a bit a clock, highest first, and zeros after. */
export function parallelToSerial(
  width: number,
): Circuit<{ clk: Signal; load: Signal; word: Bus }, { serial: Signal }> {
  return circuit(
    `parallel_to_serial_${width}`,
    { clk: bit, load: bit, word: width },
    ({ clk, load, word }) => {
      const held = wire(width);
      connect(
        held,
        dff(mux(load, [constant(0), ...held.slice(0, -1)], word), clk, { name: "stage", init: 0 }),
      );
      return { serial: held[width - 1] };
    },
  );
}

import { binaryCounter, bitsToCount, parallelToSerial, serialToParallel, sram } from "@tickwave/cells";
import {
  and,
  bit,
  type Bus,
  circuit,
  type Circuit,
  connect,
  constant,
  dff,
  InputError,
  instantiate,
  mux,
  not,
  or,
  type Signal,
  wire,
} from "@tickwave/core";
import { partName } from "../block/circuits.ts";
import type { BlockCode } from "../block/code.ts";

/** The table has a word for every message. */
const MAX_MESSAGE_BITS = 12;
const MAX_LENGTH = 64;

/** Every codeword, in the order of the messages. */
export function codewordTable(code: BlockCode): string[] {
  return Array.from({ length: 2 ** code.k }, (_, message) =>
    code.encode(message.toString(2).padStart(code.k, "0")),
  );
}

/**
 * Gope's transmitter: a message comes in serially and addresses an SRAM, whose codeword goes out serially.
 * See docs/serial-link.md for the ports. Throws an InputError if the table would be too large.
 */
export function transmitterCircuit(
  code: BlockCode,
): Circuit<
  { clk: Signal; validIn: Signal; serialIn: Signal; write: Signal; address: Bus; data: Bus },
  { validOut: Signal; serialOut: Signal; overrun: Signal }
> {
  const { n, k } = code;
  if (k > MAX_MESSAGE_BITS || n > MAX_LENGTH) {
    throw new InputError(
      `A transmitter stores every codeword, so it takes k up to ${MAX_MESSAGE_BITS} and n up to ${MAX_LENGTH}, ` +
        `but ${code.name} has k = ${k} and n = ${n}. Use its encoder instead.`,
    );
  }
  const ports = { clk: bit, validIn: bit, serialIn: bit, write: bit, address: k, data: n } as const;
  return circuit(partName(code, "transmitter"), ports, ({ clk, validIn, serialIn, write, address, data }) => {
    const message = instantiate(
      serialToParallel(k),
      { clk, shift: validIn, serial: serialIn },
      { name: "message" },
    );
    const bitsIn = instantiate(
      binaryCounter(bitsToCount(k - 1), k),
      { clk, enable: validIn, clear: constant(0) },
      { name: "bitsIn" },
    );
    const lookUp = dff(and(validIn, bitsIn.last), clk, { name: "lookUp", init: 0 });

    const table = instantiate(
      sram({ words: 2 ** k, width: n, contents: codewordTable(code), name: partName(code, "codewords") }),
      { clk, address: mux(write, message.word, address), write, data },
      { name: "codewords" },
    );
    const output = instantiate(
      parallelToSerial(n),
      { clk, load: lookUp, word: table.word },
      { name: "codeword" },
    );

    const sending = wire();
    const bitsOut = instantiate(
      binaryCounter(bitsToCount(n - 1), n),
      { clk, enable: sending, clear: lookUp },
      { name: "bitsOut" },
    );
    const hasMore = and(sending, not(bitsOut.last));
    connect(sending, dff(or(lookUp, hasMore), clk, { name: "sending", init: 0 }));
    return { validOut: sending, serialOut: output.serial, overrun: and(lookUp, or(hasMore, write)) };
  });
}

import { binaryCounter, bitsToCount, lineDecoder, serialToParallel, sharedXors, sram } from "@tickwave/cells";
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
  nand,
  nor,
  not,
  or,
  type Signal,
  wire,
  xor,
} from "@tickwave/core";
import { partName } from "../block/circuits.ts";
import type { BlockCode } from "../block/code.ts";

const MAX_LENGTH = 256;

type WriteBus = { clk: Signal; writeH: Signal; writeHT: Signal; address: Bus; data: Bus };

type Flags = Record<"ready" | "done" | "E1" | "E" | "uncorrectable", Signal>;
type Results = Record<"syndrome" | "position" | "codeword" | "message", Bus>;

/** After `start`, masks the word with one row of H a clock, and collects the parities. */
function formSyndrome(
  code: BlockCode,
  { clk, writeH, address, data }: WriteBus,
  word: Bus,
  start: Signal,
): { syndrome: Bus; busy: Signal; finishing: Signal } {
  const { rows } = code.parityCheck;
  const busy = wire();
  const row = instantiate(
    binaryCounter(bitsToCount(rows - 1), rows),
    { clk, enable: busy, clear: constant(0) },
    { name: "row" },
  );
  connect(busy, dff(or(start, and(busy, not(row.last))), clk, { name: "checking", init: 0 }));
  const mask = instantiate(
    sram({ words: rows, width: code.n, contents: code.parityCheck.toStrings(), name: partName(code, "h") }),
    { clk, address: mux(writeH, row.count, address.slice(0, row.count.length)), write: writeH, data },
    { name: "h" },
  );
  const parity = xor(...word.map((received, i) => and(received, mask.word[i])));
  const collected = instantiate(
    serialToParallel(rows),
    { clk, shift: busy, serial: parity },
    { name: "checks" },
  );
  return { syndrome: collected.word, busy, finishing: and(busy, row.last) };
}

/**
 * After `start`, steps through the positions until the row of H transposed equals the syndrome, or none is left.
 * Position 0 has no word and reads as zeros, so the search for a clean word ends there.
 */
function searchPositions(
  code: BlockCode,
  { clk, writeHT, address, data }: WriteBus,
  syndrome: Bus,
  start: Signal,
): { position: Bus; isMatch: Signal; busy: Signal; finishing: Signal } {
  const [busy, goesOn] = [wire(), wire()];
  const position = instantiate(
    binaryCounter(address.length, code.n + 1),
    { clk, enable: goesOn, clear: start },
    { name: "search" },
  );
  const contents = code.parityCheck.transpose().toStrings();
  const row = instantiate(
    sram({ words: code.n, width: syndrome.length, contents, firstAddress: 1, name: partName(code, "ht") }),
    {
      clk,
      address: mux(writeHT, position.count, address),
      write: writeHT,
      data: data.slice(0, syndrome.length),
    },
    { name: "ht" },
  );
  const isMatch = nor(...syndrome.map((check, i) => xor(check, row.word[i])));
  const stops = or(isMatch, position.last);
  connect(goesOn, and(busy, not(stops)));
  connect(busy, dff(or(start, goesOn), clk, { name: "searching", init: 0 }));
  return { position: position.count, isMatch, busy, finishing: and(busy, stops) };
}

function messageOf({ recovery, informationSet, n }: BlockCode, codeword: Bus): Bus {
  const information = informationSet.map((column) => codeword[n - 1 - column]);
  const gates = { xor: (inputs: Bus) => xor(...inputs), constant };
  return sharedXors(gates, information, recovery.transpose().ones()).reverse();
}

/**
 * Gope's receiver: it forms the syndrome serially from an SRAM of H, and searches an SRAM of H transposed for the bit
 * to flip. See docs/serial-link.md for the ports. Throws an InputError for a code that is too long or has no checks.
 */
export function receiverCircuit(
  code: BlockCode,
): Circuit<WriteBus & { validIn: Signal; serialIn: Signal }, Flags & Results> {
  const { n, k, name } = code;
  if (n === k)
    throw new InputError(`${name} has no check bits, so a receiver would have no syndrome to form.`);
  if (n > MAX_LENGTH)
    throw new InputError(
      `A receiver takes n up to ${MAX_LENGTH}, but ${name} has n = ${n}. Use its decoder instead.`,
    );
  const writeBus = { writeH: bit, writeHT: bit, address: bitsToCount(n), data: n } as const;
  return circuit(
    partName(code, "receiver"),
    { clk: bit, validIn: bit, serialIn: bit, ...writeBus },
    (inputs) => {
      const { clk, validIn, serialIn } = inputs;
      const ready = wire();
      const shift = and(validIn, ready);
      const { word } = instantiate(
        serialToParallel(n),
        { clk, shift, serial: serialIn },
        { name: "received" },
      );
      const bitsIn = instantiate(
        binaryCounter(bitsToCount(n - 1), n),
        { clk, enable: shift, clear: constant(0) },
        { name: "bitsIn" },
      );
      const { syndrome, ...checks } = formSyndrome(code, inputs, word, and(shift, bitsIn.last));
      const { position, isMatch, ...search } = searchPositions(code, inputs, syndrome, checks.finishing);
      connect(ready, nor(checks.busy, search.busy));
      const done = dff(search.finishing, clk, { name: "finished", init: 0 });

      const E1 = nor(...syndrome);
      const E = nand(isMatch, not(E1));
      const { lines } = instantiate(
        lineDecoder(position.length),
        { address: position, enable: not(E) },
        { name: "flip" },
      );
      const codeword = word.map((received, i) => xor(received, lines[n - i]));
      const message = messageOf(code, codeword);
      return { ready, done, syndrome, E1, E, uncorrectable: not(isMatch), position, codeword, message };
    },
  );
}

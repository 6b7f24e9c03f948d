import {
  feynmanGate,
  type LinePort,
  reversibleDesign,
  type ReversibleGate,
  toffoliGate,
} from "@tickwave/cells";
import type { Design } from "@tickwave/core";

// A line for each position of the word, from 7 at the top down to 1.
const NAMES = ["D3", "D2", "D1", "P4", "D0", "P2", "P1"];
const [D3, D2, D1, P4, D0, P2, P1] = NAMES.keys();
const DATA = [D0, D1, D2, D3];
const PARITY = [P1, P2, P4];
const WORD = [...NAMES.keys()].reverse();

const bus = (name: string, lines: readonly number[]): LinePort => ({
  name,
  range: [lines.length - 1, 0],
  lines,
});
const doubleFeynman = (...lines: [number, number, number]): ReversibleGate => ({
  kind: "doubleFeynman",
  lines,
});

/** Inverts the data bit whose position is the syndrome on the parity lines. */
function correction(line: number): ReversibleGate {
  const position = NAMES.length - line;
  return toffoliGate(
    PARITY,
    line,
    PARITY.filter((_, bit) => ((position >> bit) & 1) === 0),
  );
}

/**
 * The paper's Hamming(7,4) codec, as we read it. The encoder takes `message` to `codeword` in FG and F2G gates.
 * The decoder takes `received` to `message` and `syndrome`, and its correction block needs Toffoli gates.
 */
export function homakesavCodec(): { readonly encoder: Design; readonly decoder: Design } {
  return {
    encoder: reversibleDesign({
      name: "homakesav_encoder",
      lines: NAMES.map((name, line) => (PARITY.includes(line) ? { name, constant: 0 } : { name })),
      gates: [
        feynmanGate(D0, P1),
        doubleFeynman(D3, P1, P4),
        feynmanGate(P1, P2),
        doubleFeynman(D1, P1, P4),
        doubleFeynman(D2, P2, P4),
      ],
      inputs: [bus("message", DATA)],
      outputs: [bus("codeword", WORD)],
    }),
    decoder: reversibleDesign({
      name: "homakesav_decoder",
      lines: NAMES.map((name) => ({ name })),
      gates: [
        doubleFeynman(D0, P1, P2),
        doubleFeynman(D1, P1, P4),
        doubleFeynman(D2, P2, P4),
        doubleFeynman(D3, P1, P2),
        feynmanGate(D3, P4),
        ...DATA.map(correction),
      ],
      inputs: [bus("received", WORD)],
      outputs: [bus("message", DATA), bus("syndrome", PARITY)],
    }),
  };
}

import { X } from "../../netlist/level.ts";
import { SimulationError } from "../../support/errors.ts";
import { type Protocol, simulatorFor, streamVectors, type Vector } from "../../technology/protocol.ts";
import { countWrongBits, type TestedSubject } from "../subject.ts";

/** What one fault did. A vector that was wrong in several of the fault's runs counts once, at its worst. */
export interface Harm {
  /** Vectors with an output that is wrong, x or z. */
  readonly wrongVectors: number;
  /** Those of them with a 0 for a 1, or a 1 for a 0. */
  readonly flippedVectors: number;
  readonly wrongBits: number;
  /** With a receiver: vectors whose message was known to be lost, and those whose message was wrong unnoticed. */
  readonly flagged: number;
  readonly corrupted: number;
}

export const HARM_KEYS = ["wrongVectors", "flippedVectors", "wrongBits", "flagged", "corrupted"] as const;

const SEVERITY = { recovered: 0, flagged: 1, corrupted: 2 } as const;

/** Streams the subject's vectors under each protocol, and compares the outputs with the right `answers`. */
export function measureHarm(
  { vectors, receiver, seed, init = 0 }: TestedSubject,
  runs: readonly Protocol[],
  answers: readonly Vector[],
): Harm {
  const wrongBits = new Uint32Array(vectors.length);
  const isFlipped = new Uint8Array(vectors.length);
  const severity = new Uint8Array(vectors.length);

  function compare(index: number, outputs: Vector): void {
    const right = answers[index];
    const wrong = countWrongBits(outputs, right);
    if (wrong === 0) return;
    wrongBits[index] = Math.max(wrongBits[index], wrong);
    for (let bit = 0; bit < right.length; bit++) if (right[bit] + outputs[bit] === 1) isFlipped[index] = 1;
    if (receiver) severity[index] = Math.max(severity[index], SEVERITY[receiver(vectors[index], outputs)]);
  }

  for (const protocol of runs) {
    let answered = 0;
    try {
      for (const { outputs } of streamVectors(protocol, vectors, simulatorFor(protocol, { seed, init })))
        compare(answered++, outputs);
    } catch (error) {
      if (!(error instanceof SimulationError)) throw error;
      // The fault makes the design oscillate, so no further answer is known.
      const unknown = new Uint8Array(answers[0].length).fill(X);
      while (answered < vectors.length) compare(answered++, unknown);
    }
  }
  return {
    wrongVectors: wrongBits.filter((bits) => bits > 0).length,
    flippedVectors: isFlipped.filter((flipped) => flipped > 0).length,
    wrongBits: wrongBits.reduce((sum, bits) => sum + bits, 0),
    flagged: severity.filter((each) => each === SEVERITY.flagged).length,
    corrupted: severity.filter((each) => each === SEVERITY.corrupted).length,
  };
}

// Vectors that look for a difference between two designs. Uniform bits alone would never satisfy a wide AND.

import { Random } from "../support/random.ts";
import type { LaneBlock } from "./block.ts";
import { SLOT_WORDS } from "./layout.ts";

/** A bias of n makes one bit in 2^(n + 1) a 1, and -n makes as few a 0. */
const BIASES = [0, 0, 1, -1, 2, -2, 4, -4, 6, -6];

/** Fills the input rows with the corners from number `first` on: all 0, all 1, then each bit alone 1 and alone 0. */
export function fillCorners(block: LaneBlock, first: number): void {
  const { inputs } = block;
  const backgrounds = [0, 1].map((level) => new Uint8Array(inputs.width).fill(level));
  for (let lane = 0; lane < block.lanes; lane++) {
    const [bit, background] = [(((first + lane) >> 1) % (inputs.width + 1)) - 1, lane & 1];
    block.putRow(inputs, lane, backgrounds[background]);
    if (bit >= 0) block.putBit(inputs, lane, bit, 1 - background);
  }
}

/**
 * Returns a function that draws new input lanes. In half of the lanes all inputs share a bias, and in the rest each has
 * its own. The biases stay from draw to draw, so that some machines go many cycles without a reset.
 */
export function biasedDraws(block: LaneBlock, seed: number, round: number): () => void {
  const { frames, inputs } = block;
  const random = new Random(seed, "equivalence", round);
  const pick = (): number => BIASES[random.below(BIASES.length)];
  const shared = Array.from({ length: frames * SLOT_WORDS }, (_, word) => (word & 1 ? undefined : pick()));
  const biases = shared.map((bias) => new Int8Array(inputs.width).map(() => bias ?? pick()));
  return () =>
    biases.forEach((byInput, word) => {
      const start = block.slotAt(Math.floor(word / SLOT_WORDS), inputs.lanes) + (word % SLOT_WORDS);
      for (let bit = 0; bit < inputs.width; bit++) {
        let ones = random.bits();
        for (let halvings = Math.abs(byInput[bit]); halvings > 0; halvings--) ones &= random.bits();
        block.words[start + bit * SLOT_WORDS] = byInput[bit] < 0 ? ~ones : ones;
      }
    });
}

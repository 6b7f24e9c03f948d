import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

const TWO_TO_32 = 2 ** 32;

/** Scrambles 32 bits so that every input bit affects every output bit (MurmurHash3's finaliser constants). */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Folds a whole number (up to 2^53) or a name into a 32-bit hash. */
export function hashInto(hash: number, key: number | string): number {
  if (typeof key === "number") return scramble(scramble((hash + 0x9e3779b9) ^ key) ^ (key / TWO_TO_32));
  for (let i = 0; i < key.length; i++) hash = scramble((hash + 0x9e3779b9) ^ key.charCodeAt(i));
  return scramble(hash ^ key.length);
}

/** A standard normal value from two uniform ones in [0, 1), by the Box-Muller transform. */
function boxMuller(radius: number, angle: number): number {
  return Math.sqrt(-2 * Math.log(1 - radius)) * Math.cos(2 * Math.PI * angle);
}

/** A standard normal value that depends on `hash` alone, for draws that must not depend on their order. */
export function normalFromHash(hash: number): number {
  return boxMuller((hashInto(hash, 1) >>> 0) / TWO_TO_32, (hashInto(hash, 2) >>> 0) / TWO_TO_32);
}

/** A seeded xoroshiro128+ stream. Each list of keys after the seed picks an independent stream. */
export class Random {
  private generator: ReturnType<typeof xoroshiro128plusFromState>;

  constructor(seed: number, ...keys: readonly (number | string)[]) {
    const state = [1, 2, 3, 4].map((word) => [seed, ...keys].reduce<number>(hashInto, scramble(word)));
    this.generator = xoroshiro128plusFromState(state);
  }

  /** The generator's two 64-bit words, each high half first: for code that carries the stream on by itself. */
  get state(): readonly number[] {
    return this.generator.getState();
  }

  /** 32 random bits, as a signed integer. Scrambled, since the generator's lowest bits are linear over GF(2). */
  bits(): number {
    return scramble(this.generator.next());
  }

  bit(): 0 | 1 {
    return this.bits() < 0 ? 1 : 0;
  }

  /** Uniform in [0, 1), with 53 random bits. */
  uniform(): number {
    return ((this.generator.next() >>> 6) * 2 ** 27 + (this.generator.next() >>> 5)) / 2 ** 53;
  }

  /** A whole number from 0 to `bound - 1`. */
  below(bound: number): number {
    return Math.floor(this.uniform() * bound);
  }

  /** Mean 0, standard deviation 1. */
  normal(): number {
    return boxMuller(this.uniform(), this.uniform());
  }

  /** Returns a function that winds the stream back to this point. */
  save(): () => void {
    const saved = this.generator.clone();
    return () => {
      this.generator = saved.clone();
    };
  }
}

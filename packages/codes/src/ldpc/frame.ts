import { InputError } from "@tickwave/core";
import { type Arithmetic, arithmeticOf, clamp } from "./arithmetic.ts";
import type { LdpcCode } from "./code.ts";
import type { MinSumSettings } from "./options.ts";

export interface DecodedFrame {
  /** Its place among the frames given, from 0. */
  readonly index: number;
  /** One LLR for each column. The array may be reused for the next frame, so copy what must last. */
  readonly posteriors: Float64Array;
  readonly iterations: number;
  /** Whether the signs of the posteriors satisfy every check. */
  readonly converged: boolean;
}

/** The scalar, SIMD and simulated decoders give the same results, but may finish frames in another order. */
export interface LlrDecoder {
  /** A positive LLR means 0. Throws an InputError for a frame of the wrong length, or with a NaN. */
  decode(frames: Iterable<ArrayLike<number>>): Generator<DecodedFrame, void>;
}

export function notANumberError(index: number): InputError {
  return new InputError(
    `Frame ${index} has an LLR that is not a number. Use 0 for a bit of which nothing is known.`,
  );
}

/** One frame while it is being decoded: everything but the check update itself. */
export class Frame {
  readonly arithmetic: Arithmetic;
  /** SO, by column. */
  readonly posteriors: Float64Array;
  /** R, by edge. */
  readonly messages: Float64Array;
  private readonly channel: Float64Array;
  private index = 0;
  private iterations = 0;

  constructor(
    private readonly code: LdpcCode,
    private readonly settings: MinSumSettings,
  ) {
    this.arithmetic = arithmeticOf(settings);
    this.channel = new Float64Array(code.n);
    this.posteriors = new Float64Array(code.n);
    this.messages = new Float64Array(code.rows.items.length);
  }

  load(index: number, llrs: ArrayLike<number>): void {
    const full = this.code.fullFrame(llrs);
    for (let column = 0; column < full.length; column++) {
      if (Number.isNaN(full[column])) throw notANumberError(index);
      this.channel[column] = this.arithmetic.quantise(full[column]);
    }
    this.posteriors.set(this.channel);
    this.messages.fill(0);
    [this.index, this.iterations] = [index, 0];
  }

  get isFinished(): boolean {
    const { iterations, earlyStop } = this.settings;
    return this.iterations === iterations || (earlyStop && this.iterations > 0 && this.satisfiesChecks());
  }

  /** To be called once every row has been updated. */
  endIteration(): void {
    this.iterations++;
    if (this.settings.schedule === "flooding") this.sumMessages();
  }

  result(): DecodedFrame {
    const { index, posteriors, iterations } = this;
    return { index, posteriors, iterations, converged: this.satisfiesChecks() };
  }

  /** The sum is exact, and saturates once. */
  private sumMessages(): void {
    const { posteriors, messages } = this;
    const { items } = this.code.rows;
    posteriors.set(this.channel);
    for (let edge = 0; edge < items.length; edge++) posteriors[items[edge]] += messages[edge];
    for (let column = 0; column < posteriors.length; column++) {
      posteriors[column] = clamp(posteriors[column], this.arithmetic.limit);
    }
  }

  private satisfiesChecks(): boolean {
    const { start, items } = this.code.rows;
    for (let row = 0; row < this.code.rowCount; row++) {
      let parity = 0;
      for (let edge = start[row]; edge < start[row + 1]; edge++)
        parity ^= Number(this.posteriors[items[edge]] < 0);
      if (parity === 1) return false;
    }
    return true;
  }
}

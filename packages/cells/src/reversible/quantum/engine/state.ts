import { formatCount, InputError } from "@tickwave/core";
import { QUANTUM_LIMITS } from "../circuit.ts";
import type { Step } from "../gates.ts";
import { type Amplitudes, chanceOf, NEGLIGIBLE } from "./amplitudes.ts";
import { DenseAmplitudes } from "./dense.ts";
import { SparseAmplitudes } from "./sparse.ts";

/** A state goes dense when more than one amplitude in this many is non-zero, and sparse again at a quarter of that. */
const DENSE_SHARE = 32;
/** Below this many amplitudes neither form is slow. */
const ALWAYS_SPARSE = 16;

/** One basis state of a superposition. */
export interface Term {
  readonly ones: readonly number[];
  readonly real: number;
  readonly imaginary: number;
}

export type SavedState = SparseAmplitudes | DenseAmplitudes;

/** A pure state, held in whichever form suits it at the moment. */
export class State {
  private current: SavedState;
  /** Dense arrays are reused, since waiting for them to be collected would double the memory. */
  private readonly spare: DenseAmplitudes[] = [];
  private readonly mostSparse: number;

  constructor(private readonly qubitCount: number) {
    this.current = new SparseAmplitudes(qubitCount);
    this.mostSparse =
      qubitCount <= QUANTUM_LIMITS.denseQubits
        ? Math.max(ALWAYS_SPARSE, 2 ** qubitCount / DENSE_SHARE)
        : Math.floor(QUANTUM_LIMITS.sparseAmplitudes * Math.min(1, 128 / qubitCount));
  }

  get amplitudes(): Amplitudes {
    return this.current;
  }

  /** What `save` would take. */
  get bytes(): number {
    const { current } = this;
    return current.count * (16 + (current instanceof SparseAmplitudes ? 4 * current.words : 0));
  }

  prepare(terms: readonly Term[]): void {
    const sparse = new SparseAmplitudes(this.qubitCount);
    for (const { ones, real, imaginary } of terms) {
      const entry = sparse.add(real, imaginary);
      for (const qubit of ones) sparse.flip(entry, qubit);
    }
    this.restore(sparse);
  }

  save(): SavedState {
    if (this.current instanceof SparseAmplitudes) return this.current.copy();
    const copy = this.takeDense();
    copy.values.set(this.current.values);
    return copy;
  }

  /** Takes `saved` over, so it serves only once. */
  restore(saved: SavedState): void {
    if (this.current instanceof DenseAmplitudes) this.spare.push(this.current);
    this.current = saved;
  }

  /** Throws an InputError if the state grows too large to hold. */
  apply(step: Step): void {
    const { current } = this;
    current.apply(step);
    if (current instanceof SparseAmplitudes && current.count > this.mostSparse) this.makeDense(current);
  }

  chanceOfOne(qubit: number): number {
    const { current } = this;
    let [zero, one] = [0, 0];
    for (let entry = 0; entry < current.count; entry++) {
      if (current.bit(entry, qubit)) one += chanceOf(current.values, entry);
      else zero += chanceOf(current.values, entry);
    }
    return one < NEGLIGIBLE ? 0 : one / (zero + one);
  }

  /** Keeps the part of the state in which the qubit reads `outcome`. */
  collapse(qubit: number, outcome: number): void {
    const { current } = this;
    const { values, count } = current;
    let [total, left] = [0, 0];
    for (let entry = 0; entry < count; entry++) {
      if (current.bit(entry, qubit) !== outcome) values[2 * entry] = values[2 * entry + 1] = 0;
      const chance = chanceOf(values, entry);
      total += chance;
      if (chance >= NEGLIGIBLE) left++;
    }
    const factor = 1 / Math.sqrt(total);
    for (let at = 0; at < 2 * count; at++) values[at] *= factor;
    if (current instanceof SparseAmplitudes) current.dropZeros();
    else if (left <= this.mostSparse / 4) this.makeSparse(current);
  }

  private takeDense(): DenseAmplitudes {
    return this.spare.pop() ?? new DenseAmplitudes(this.qubitCount);
  }

  private makeDense({ count, keys, values }: SparseAmplitudes): void {
    if (this.qubitCount > QUANTUM_LIMITS.denseQubits) {
      throw new InputError(
        `The state of these ${formatCount(this.qubitCount)} qubits has more than ${formatCount(this.mostSparse)} non-zero amplitudes. ` +
          `The limit for a dense state is ${QUANTUM_LIMITS.denseQubits} qubits: use fewer, or put fewer in superposition at once.`,
      );
    }
    const dense = this.takeDense();
    dense.values.fill(0);
    for (let entry = 0; entry < count; entry++) {
      dense.values[2 * keys[entry]] = values[2 * entry];
      dense.values[2 * keys[entry] + 1] = values[2 * entry + 1];
    }
    this.restore(dense);
  }

  private makeSparse({ count, values }: DenseAmplitudes): void {
    const sparse = new SparseAmplitudes(this.qubitCount);
    for (let basis = 0; basis < count; basis++) {
      if (chanceOf(values, basis) < NEGLIGIBLE) continue;
      const entry = sparse.add(values[2 * basis], values[2 * basis + 1]);
      sparse.keys[entry] = basis;
    }
    this.restore(sparse);
  }
}

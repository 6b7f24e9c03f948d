import { grown } from "@tickwave/core";
import type { Step } from "../gates.ts";
import { type Amplitudes, chanceOf, isZero, mix, NEGLIGIBLE, scale } from "./amplitudes.ts";

const EMPTY = -1;

/** The amplitudes that are not zero, in no order, over any number of qubits. */
export class SparseAmplitudes implements Amplitudes {
  count = 0;
  values = new Float64Array(2);
  /** Each entry's basis state, in `words` words of 32 qubits. */
  keys: Int32Array;
  readonly words: number;

  constructor(qubitCount: number) {
    this.words = Math.max(1, Math.ceil(qubitCount / 32));
    this.keys = new Int32Array(this.words);
  }

  bit(entry: number, qubit: number): number {
    return (this.keys[entry * this.words + (qubit >> 5)] >>> qubit) & 1;
  }

  flip(entry: number, qubit: number): void {
    this.keys[entry * this.words + (qubit >> 5)] ^= 1 << qubit;
  }

  /** Adds an entry in which every qubit is 0, and returns it. */
  add(real: number, imaginary: number): number {
    if (2 * this.count === this.values.length)
      [this.values, this.keys] = [grown(this.values), grown(this.keys)];
    this.keys.fill(0, this.count * this.words, (this.count + 1) * this.words);
    this.values[2 * this.count] = real;
    this.values[2 * this.count + 1] = imaginary;
    return this.count++;
  }

  copy(): SparseAmplitudes {
    const copy = new SparseAmplitudes(32 * this.words);
    copy.count = this.count;
    copy.values = this.values.slice(0, 2 * this.count);
    copy.keys = this.keys.slice(0, this.count * this.words);
    return copy;
  }

  apply(step: Step): void {
    const flips = isZero(step.matrix, 0);
    if (flips || isZero(step.matrix, 1)) this.relabel(step, flips);
    else this.superpose(step);
  }

  dropZeros(): void {
    let kept = 0;
    for (let entry = 0; entry < this.count; entry++) {
      if (chanceOf(this.values, entry) < NEGLIGIBLE) continue;
      this.values[2 * kept] = this.values[2 * entry];
      this.values[2 * kept + 1] = this.values[2 * entry + 1];
      this.copyKey(entry, kept++);
    }
    this.count = kept;
  }

  private isSelected(entry: number, controls: readonly number[]): boolean {
    for (const control of controls) if (this.bit(entry, control) === 0) return false;
    return true;
  }

  /** A matrix with one entry in each column takes each basis state to one other. */
  private relabel({ controls, target, matrix }: Step, flips: boolean): void {
    for (let entry = 0; entry < this.count; entry++) {
      if (!this.isSelected(entry, controls)) continue;
      const column = this.bit(entry, target);
      const at = 4 * (flips ? 1 - column : column) + 2 * column;
      scale(this.values, entry, matrix[at], matrix[at + 1]);
      if (flips) this.flip(entry, target);
    }
  }

  /** Mixes each entry with its partner across the target, which is added if it was zero. */
  private superpose({ controls, target, matrix }: Step): void {
    const { count } = this;
    const entries = Float64Array.from(matrix);
    const partners = this.findPartners(controls, target);
    for (let entry = 0; entry < count; entry++) {
      let partner = partners[entry];
      if ((partner !== EMPTY && partner < entry) || !this.isSelected(entry, controls)) continue;
      if (partner === EMPTY) {
        partner = this.add(0, 0);
        this.copyKey(entry, partner);
        this.flip(partner, target);
      }
      if (this.bit(entry, target) === 0) mix(this.values, entry, partner, entries);
      else mix(this.values, partner, entry, entries);
    }
    this.dropZeros();
  }

  /** Pairs entries by an open-addressed hash of their keys without the target. */
  private findPartners(controls: readonly number[], target: number): Int32Array {
    const { count, keys, words } = this;
    const partners = new Int32Array(count).fill(EMPTY);
    const shift = Math.clz32(count) - 1;
    const table = new Int32Array(2 ** (32 - shift)).fill(EMPTY);
    const wordOf = (entry: number, word: number): number =>
      keys[entry * words + word] & (word === target >> 5 ? ~(1 << target) : -1);
    const arePartners = (a: number, b: number): boolean => {
      for (let word = 0; word < words; word++) if (wordOf(a, word) !== wordOf(b, word)) return false;
      return true;
    };
    for (let entry = 0; entry < count; entry++) {
      if (!this.isSelected(entry, controls)) continue;
      let hash = 0;
      for (let word = 0; word < words; word++) {
        hash = Math.imul(hash ^ wordOf(entry, word), 0x9e3779b1);
        hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
      }
      let place = hash >>> shift;
      while (table[place] !== EMPTY && !arePartners(table[place], entry))
        place = (place + 1) & (table.length - 1);
      if (table[place] === EMPTY) table[place] = entry;
      else partners[(partners[entry] = table[place])] = entry;
    }
    return partners;
  }

  private copyKey(from: number, to: number): void {
    const { keys, words } = this;
    for (let word = 0; word < words; word++) keys[to * words + word] = keys[from * words + word];
  }
}

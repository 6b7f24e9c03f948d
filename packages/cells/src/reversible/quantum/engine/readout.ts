import { formatCount, InputError } from "@tickwave/core";
import type { QuantumRegister } from "../circuit.ts";
import { type Amplitudes, chanceOf, NEGLIGIBLE } from "./amplitudes.ts";
import type { Branch, Share } from "./branches.ts";
import type { Measurement } from "./program.ts";

const MAX_OUTCOMES = 2 ** 22;
/** Up to this many measured qubits, the entries that agree on them are summed first. */
const MAX_SUMMED_QUBITS = 16;

/** What the final measurements may read. Several rows may read the same. */
interface Readings {
  readonly count: number;
  chance(row: number): number;
  /** By the measurement's place in the list. */
  bit(row: number, measurement: number): number;
}

function readingsOf(amplitudes: Amplitudes, qubits: readonly number[]): Readings {
  const { count, values } = amplitudes;
  if (qubits.length > MAX_SUMMED_QUBITS || 2 ** qubits.length >= count)
    return {
      count,
      chance: (row) => chanceOf(values, row),
      bit: (row, at) => amplitudes.bit(row, qubits[at]),
    };
  const sums = new Float64Array(2 ** qubits.length);
  for (let entry = 0; entry < count; entry++) {
    let row = 0;
    for (let at = 0; at < qubits.length; at++) row |= amplitudes.bit(entry, qubits[at]) << at;
    sums[row] += chanceOf(values, entry);
  }
  return { count: sums.length, chance: (row) => sums[row], bit: (row, at) => (row >> at) & 1 };
}

/** Adds up the weight of each outcome over the branches of a run. */
export class Tally {
  /** Keyed as Qiskit does: the last register first, each with its highest bit first, and spaces between. */
  readonly weights: Record<string, number> = {};
  private outcomes = 0;

  constructor(
    private readonly registers: readonly QuantumRegister[],
    private readonly measurements: readonly Measurement[],
    private readonly misreadChance: number,
    private readonly share: Share,
  ) {}

  /** Deals the branch's weight out over the readings, each taking its share of what is left. */
  add({ weight, amplitudes, bits }: Branch): void {
    const qubits = this.measurements.map(({ qubit }) => qubit);
    const readings = readingsOf(amplitudes, qubits);
    let [chanceLeft, lastRow] = [0, 0];
    for (let row = 0; row < readings.count; row++) {
      if (readings.chance(row) < NEGLIGIBLE) continue;
      chanceLeft += readings.chance(row);
      lastRow = row;
    }
    for (let row = 0; row <= lastRow && weight > 0; row++) {
      const chance = readings.chance(row);
      if (chance < NEGLIGIBLE) continue;
      const taken =
        row === lastRow || chance >= chanceLeft ? weight : this.share(weight, chance / chanceLeft);
      weight -= taken;
      chanceLeft -= chance;
      if (taken === 0) continue;
      this.measurements.forEach(({ bit }, at) => (bits[bit] = readings.bit(row, at)));
      if (this.misreadChance > 0) this.addMisread(bits, taken);
      else this.count(bits, taken);
    }
  }

  private addMisread(trueBits: Uint8Array, trueWeight: number): void {
    const pending = [{ bits: trueBits, weight: trueWeight, from: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      let { weight } = next;
      for (let at = next.from; at < this.measurements.length; at++) {
        const wrong = this.share(weight, this.misreadChance);
        if (wrong === 0) continue;
        const { bit } = this.measurements[at];
        pending.push({ bits: next.bits.with(bit, 1 - next.bits[bit]), weight: wrong, from: at + 1 });
        weight -= wrong;
      }
      if (weight > 0) this.count(next.bits, weight);
    }
  }

  private count(bits: Uint8Array, weight: number): void {
    const key = this.registers
      .map(({ start, size }) =>
        bits
          .slice(start, start + size)
          .reverse()
          .join(""),
      )
      .reverse()
      .join(" ");
    if (!(key in this.weights)) this.outcomes++;
    this.weights[key] = (this.weights[key] ?? 0) + weight;
    if (this.outcomes <= MAX_OUTCOMES) return;
    throw new InputError(
      `There are more than ${formatCount(MAX_OUTCOMES)} different outcomes. Measure fewer qubits, or take fewer shots.`,
    );
  }
}

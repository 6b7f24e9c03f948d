import { type QuantumCircuit, type QuantumCondition, sizeOf } from "../circuit.ts";
import { PAULI_X, stepOn } from "../gates.ts";
import type { Amplitudes } from "./amplitudes.ts";
import type { Fork, Program } from "./program.ts";
import { type SavedState, State, type Term } from "./state.ts";

/** Room for the states of branches that wait. One that does not fit is run again from the start instead. */
const MAX_SAVED_BYTES = 80 * 2 ** 20;

/** The part of `weight`, a number of shots or a probability, that meets an event of the given chance. */
export type Share = (weight: number, chance: number) => number;

/** One way that a run can go, at its end. It is valid until the next is asked for. */
export interface Branch {
  readonly weight: number;
  readonly amplitudes: Amplitudes;
  readonly bits: Uint8Array;
}

interface Waiting {
  readonly weight: number;
  /** How many forks came before its own, and the way that it goes there. */
  readonly forks: number;
  readonly outcome: number;
  readonly saved?: {
    readonly at: number;
    readonly state: SavedState;
    readonly bits: Uint8Array;
    readonly bytes: number;
  };
}

/** Runs a program depth first, dividing a weight at each fork, so that what branches have in common is run once. */
export class BranchWalk {
  /** Gates, measurements and resets carried out so far. */
  events = 0;
  private readonly state: State;
  private bits: Uint8Array;
  private weight = 0;
  private readonly waiting: Waiting[] = [];
  /** The way taken at each fork of the present branch. */
  private readonly outcomes: number[] = [];
  private savedBytes = 0;

  constructor(
    circuit: QuantumCircuit,
    private readonly program: Program,
    private readonly start: readonly Term[],
    private readonly share: Share,
  ) {
    this.state = new State(sizeOf(circuit.qubitRegisters));
    this.bits = new Uint8Array(sizeOf(circuit.bitRegisters));
  }

  *branches(weight: number): Generator<Branch> {
    this.weight = weight;
    this.runFromStart();
    for (;;) {
      yield { weight: this.weight, amplitudes: this.state.amplitudes, bits: this.bits };
      const next = this.waiting.pop();
      if (!next) return;
      this.resume(next);
    }
  }

  private resume({ weight, forks, outcome, saved }: Waiting): void {
    this.weight = weight;
    this.outcomes.length = forks;
    this.outcomes.push(outcome);
    if (!saved) return this.runFromStart();
    this.savedBytes -= saved.bytes;
    this.state.restore(saved.state);
    this.bits = saved.bits;
    this.run(saved.at, forks);
  }

  private runFromStart(): void {
    this.state.prepare(this.start);
    this.bits.fill(0);
    this.run(0, 0);
  }

  private run(first: number, forksBefore: number): void {
    const { instructions } = this.program;
    for (let at = first, forks = forksBefore; at < instructions.length; at++) {
      const instruction = instructions[at];
      if (instruction.kind === "if") {
        if (!this.holds(instruction.condition)) at += instruction.length;
      } else if (instruction.kind === "gate") {
        for (const step of instruction.steps) this.state.apply(step);
        this.events++;
      } else {
        if (forks === this.outcomes.length) this.outcomes.push(this.choose(instruction, at));
        this.follow(instruction, this.outcomes[forks++]);
      }
    }
  }

  private holds({ register, value }: QuantumCondition): boolean {
    const digits = value.toString(2).padStart(register.size, "0");
    if (digits.length > register.size) return false;
    for (let bit = 0; bit < register.size; bit++)
      if (this.bits[register.start + bit] !== Number(digits[register.size - 1 - bit])) return false;
    return true;
  }

  /** Takes the lighter way first, so that no more than log2(shots) branches ever wait. */
  private choose(fork: Fork, at: number): number {
    const chance = "chance" in fork ? fork.chance : this.state.chanceOfOne(fork.qubit);
    const ones = chance === 1 ? this.weight : this.share(this.weight, chance);
    const weights = [this.weight - ones, ones];
    if (weights.includes(0)) return ones > 0 ? 1 : 0;
    const lighter = weights[1] < weights[0] ? 1 : 0;
    const { bytes } = this.state;
    const fits = this.savedBytes + bytes <= MAX_SAVED_BYTES;
    if (fits) this.savedBytes += bytes;
    this.waiting.push({
      weight: weights[1 - lighter],
      forks: this.outcomes.length,
      outcome: 1 - lighter,
      saved: fits ? { at, state: this.state.save(), bits: this.bits.slice(), bytes } : undefined,
    });
    this.weight = weights[lighter];
    return lighter;
  }

  private follow(fork: Fork, outcome: number): void {
    if (fork.kind === "misread") {
      this.bits[fork.bit] ^= outcome;
    } else if (fork.kind === "fault") {
      if (outcome) this.state.apply(fork.step);
    } else {
      this.state.collapse(fork.qubit, outcome);
      this.events++;
      if (fork.kind === "measure") this.bits[fork.bit] = outcome;
      else if (outcome) this.state.apply(stepOn([fork.qubit], PAULI_X));
    }
  }
}

import { DEFAULT_SEED, formatCount, InputError, Random } from "@tickwave/core";
import { onesOfWord, type QuantumCircuit, sizeOf, wordQubits } from "./circuit.ts";
import { type Amplitudes, chanceOf, NEGLIGIBLE } from "./engine/amplitudes.ts";
import { binomial } from "./engine/binomial.ts";
import { type Branch, BranchWalk, type Share } from "./engine/branches.ts";
import { compileProgram, type Program, type QuantumNoise } from "./engine/program.ts";
import { Tally } from "./engine/readout.ts";
import type { Term } from "./engine/state.ts";

export const DEFAULT_SHOTS = 1024;
const MAX_EXACT_BRANCHES = 2 ** 16;

export type Amplitude = readonly [real: number, imaginary: number];

/** A word, or a superposition of words with their amplitudes, which need not be normalised. */
export type QuantumWord = string | Readonly<Record<string, number | Amplitude>>;

export interface QuantumRunOptions {
  /** What the input qubits start as, with no gates and so no noise. Default: all 0. */
  readonly input?: QuantumWord;
  readonly noise?: QuantumNoise;
}

export interface ShotOptions extends QuantumRunOptions {
  /** Default: 1024. */
  readonly shots?: number;
  /** Default: 1. */
  readonly seed?: number;
}

export interface ShotResult {
  /** Keyed as Qiskit does: the last register first, each with its highest bit first, and spaces between. */
  readonly counts: Record<string, number>;
  /** The gates, measurements and resets that were simulated. Shots that go the same way share them. */
  readonly events: number;
}

/** By word. */
function termsOf(state: QuantumWord, qubits: readonly number[]): Map<string, Term> {
  const given = Object.entries(typeof state === "string" ? { [state]: 1 } : state).map(
    ([word, amplitude]) => {
      const [real, imaginary] = typeof amplitude === "number" ? [amplitude, 0] : amplitude;
      return { word, real, imaginary };
    },
  );
  const norm = Math.sqrt(given.reduce((sum, { real, imaginary }) => sum + real ** 2 + imaginary ** 2, 0));
  if (!(norm > 0 && Number.isFinite(norm)))
    throw new InputError("A superposition needs finite amplitudes, and at least one that is not zero.");
  return new Map(
    given.map(({ word, real, imaginary }) => [
      word,
      { ones: onesOfWord(word, qubits), real: real / norm, imaginary: imaginary / norm },
    ]),
  );
}

function walkOf(
  circuit: QuantumCircuit,
  program: Program,
  { input }: QuantumRunOptions,
  share: Share,
): BranchWalk {
  const start = input === undefined ? termsOf("", []) : termsOf(input, wordQubits(circuit, "inputs"));
  return new BranchWalk(circuit, program, [...start.values()], share);
}

const exactShare: Share = (weight, chance) => weight * chance;

function* exactBranches(
  circuit: QuantumCircuit,
  program: Program,
  options: QuantumRunOptions,
): Generator<Branch> {
  let count = 0;
  for (const branch of walkOf(circuit, program, options, exactShare).branches(1)) {
    if (++count > MAX_EXACT_BRANCHES) {
      throw new InputError(
        `"${circuit.name}" can go more than ${formatCount(MAX_EXACT_BRANCHES)} ways, too many to follow exactly. Sample it with shots.`,
      );
    }
    yield branch;
  }
}

/** Runs seeded shots. Throws an InputError for a bad option, or a state past `QUANTUM_LIMITS`. */
export function runShots(circuit: QuantumCircuit, options: ShotOptions = {}): ShotResult {
  const { shots = DEFAULT_SHOTS, seed = DEFAULT_SEED, noise } = options;
  if (!Number.isSafeInteger(shots) || shots < 1)
    throw new InputError(`The number of shots is ${shots}, but must be a whole number, 1 or more.`);
  const random = new Random(seed, "shots");
  const share: Share = (count, chance) => binomial(count, chance, random);
  const program = compileProgram(circuit, noise);
  const walk = walkOf(circuit, program, options, share);
  const tally = new Tally(circuit.bitRegisters, program.finalMeasurements, noise?.readout ?? 0, share);
  for (const branch of walk.branches(shots)) tally.add(branch);
  return { counts: tally.weights, events: walk.events + program.finalMeasurements.length };
}

/** The exact probability of each outcome, keyed like `counts`. Throws an InputError past 65,536 branches. */
export function outcomeProbabilities(
  circuit: QuantumCircuit,
  options: QuantumRunOptions = {},
): Record<string, number> {
  const program = compileProgram(circuit, options.noise);
  const tally = new Tally(
    circuit.bitRegisters,
    program.finalMeasurements,
    options.noise?.readout ?? 0,
    exactShare,
  );
  for (const branch of exactBranches(circuit, program, options)) tally.add(branch);
  return tally.weights;
}

function wordAt(amplitudes: Amplitudes, entry: number, qubits: readonly number[]): string {
  return qubits.map((qubit) => amplitudes.bit(entry, qubit)).join("");
}

function* liveEntries({ count, values }: Amplitudes): Generator<number> {
  for (let entry = 0; entry < count; entry++) if (chanceOf(values, entry) >= NEGLIGIBLE) yield entry;
}

function allQubits({ qubitRegisters }: QuantumCircuit): number[] {
  return Array.from({ length: sizeOf(qubitRegisters) }, (_, qubit) => qubit).reverse();
}

/**
 * The non-zero amplitudes just before the final measurements, by basis state, with the highest qubit leftmost.
 * Throws an InputError if a measurement, reset or noise leaves more than one possible state.
 */
export function finalAmplitudes(
  circuit: QuantumCircuit,
  options: QuantumRunOptions = {},
): Record<string, Amplitude> {
  const [{ weight, amplitudes }] = exactBranches(circuit, compileProgram(circuit, options.noise), options);
  if (weight < 1)
    throw new InputError(
      `"${circuit.name}" ends in a mixture of states. Ask for its fidelity or its outcomes.`,
    );
  const [qubits, { values }] = [allQubits(circuit), amplitudes];
  return Object.fromEntries(
    Array.from(liveEntries(amplitudes), (entry) => [
      wordAt(amplitudes, entry, qubits),
      [values[2 * entry], values[2 * entry + 1]],
    ]),
  );
}

/**
 * The fidelity <ψ|ρ|ψ> of the output qubits with the state `expected`, just before the final measurements.
 * ρ is the exact mixture over every branch, with the other qubits traced out. Throws an InputError past 65,536 branches.
 */
export function stateFidelity(
  circuit: QuantumCircuit,
  expected: QuantumWord,
  options: QuantumRunOptions = {},
): number {
  const qubits = wordQubits(circuit, "outputs");
  const terms = termsOf(expected, qubits);
  const isCompared = new Set(qubits);
  const others = allQubits(circuit).filter((qubit) => !isCompared.has(qubit));
  let fidelity = 0;
  for (const { weight, amplitudes } of exactBranches(
    circuit,
    compileProgram(circuit, options.noise),
    options,
  )) {
    // Amplitudes interfere only where the other qubits agree.
    const overlaps = new Map<string, Amplitude>();
    for (const entry of liveEntries(amplitudes)) {
      const term = terms.get(wordAt(amplitudes, entry, qubits));
      if (!term) continue;
      const rest = wordAt(amplitudes, entry, others);
      const [real, imaginary] = amplitudes.values.subarray(2 * entry, 2 * entry + 2);
      const sum = overlaps.get(rest) ?? [0, 0];
      overlaps.set(rest, [
        sum[0] + term.real * real + term.imaginary * imaginary,
        sum[1] + term.real * imaginary - term.imaginary * real,
      ]);
    }
    for (const [real, imaginary] of overlaps.values()) fidelity += weight * (real ** 2 + imaginary ** 2);
  }
  return fidelity;
}

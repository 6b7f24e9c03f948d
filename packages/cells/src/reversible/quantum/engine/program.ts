import { InputError } from "@tickwave/core";
import {
  finalMeasurements,
  type QuantumCircuit,
  type QuantumCondition,
  type QuantumOperation,
} from "../circuit.ts";
import { gateNamed, PAULI_X, PAULI_Z, type Step, stepOn } from "../gates.ts";

/** Probabilities, each 0 unless given. */
export interface QuantumNoise {
  /** Of an X after each gate, on each of its qubits. */
  readonly bitFlip?: number;
  /** Likewise of a Z. */
  readonly phaseFlip?: number;
  /** That a measurement is written down wrongly. The qubit keeps its true value. */
  readonly readout?: number;
}

export interface Measurement {
  readonly kind: "measure";
  readonly qubit: number;
  readonly bit: number;
}

/** A point at which a run can go two ways. */
export type Fork =
  | Measurement
  | { readonly kind: "reset"; readonly qubit: number }
  | { readonly kind: "fault"; readonly step: Step; readonly chance: number }
  | { readonly kind: "misread"; readonly bit: number; readonly chance: number };

export type Instruction =
  | Fork
  | { readonly kind: "gate"; readonly steps: readonly Step[] }
  /** Skips the next `length` instructions unless the condition holds. */
  | { readonly kind: "if"; readonly condition: QuantumCondition; readonly length: number };

export interface Program {
  readonly instructions: readonly Instruction[];
  /** Left out of the instructions, to be drawn from the state at the end. */
  readonly finalMeasurements: readonly Measurement[];
}

function checkNoise({ bitFlip = 0, phaseFlip = 0, readout = 0 }: QuantumNoise): Required<QuantumNoise> {
  const noise = { bitFlip, phaseFlip, readout };
  for (const [name, chance] of Object.entries(noise)) {
    if (!(chance >= 0 && chance <= 1))
      throw new InputError(`The ${name} noise is ${chance}, but a probability lies from 0 to 1.`);
  }
  return noise;
}

function instructionsFor(operation: QuantumOperation, noise: Required<QuantumNoise>): Instruction[] {
  const { qubits } = operation;
  if (operation.kind === "measure") {
    const { bit } = operation;
    const measurement: Measurement = { kind: "measure", qubit: qubits[0], bit };
    return noise.readout > 0 ? [measurement, { kind: "misread", bit, chance: noise.readout }] : [measurement];
  }
  if (operation.kind !== "gate")
    return operation.kind === "reset" ? [{ kind: "reset", qubit: qubits[0] }] : [];
  const instructions: Instruction[] = [
    { kind: "gate", steps: gateNamed(operation.name).steps(qubits, operation.params) },
  ];
  for (const qubit of qubits) {
    if (noise.bitFlip > 0)
      instructions.push({ kind: "fault", step: stepOn([qubit], PAULI_X), chance: noise.bitFlip });
    if (noise.phaseFlip > 0)
      instructions.push({ kind: "fault", step: stepOn([qubit], PAULI_Z), chance: noise.phaseFlip });
  }
  return instructions;
}

export function compileProgram(circuit: QuantumCircuit, givenNoise: QuantumNoise = {}): Program {
  const noise = checkNoise(givenNoise);
  const final = finalMeasurements(circuit);
  const instructions: Instruction[] = [];
  const lastByBit = new Map<number, Measurement>();
  circuit.operations.forEach((operation, at) => {
    const own = instructionsFor(operation, noise);
    if (final.has(at) && own[0].kind === "measure") return void lastByBit.set(own[0].bit, own[0]);
    if (operation.condition)
      instructions.push({ kind: "if", condition: operation.condition, length: own.length });
    instructions.push(...own);
  });
  return { instructions, finalMeasurements: [...lastByBit.values()] };
}

import type { QuantumCircuit } from "@tickwave/cells";
import { type BlockCode, quantumCorrector, quantumGenerator } from "@tickwave/codes";

export type QuantumPart = (code: BlockCode) => QuantumCircuit;

/** The quantum circuits that `<code>:<part>` can name. */
export const QUANTUM_PARTS = new Map<string, QuantumPart>([
  ["narula-generator", quantumGenerator],
  ["narula-corrector", quantumCorrector],
  ["narula-repaired", (code) => quantumCorrector(code, { repaired: true })],
]);

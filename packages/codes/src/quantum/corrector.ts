import type { QuantumBuilder, QuantumCircuit } from "@tickwave/cells";
import { type BlockCode, withError } from "../block/code.ts";
import type { ErrorPattern } from "../block/patterns.ts";
import { CodewordCircuit } from "./layout.ts";

/** The paper's OR onto a qubit at 0, by De Morgan's law. More than two inputs go through `scratch`, which is then reset. */
function addOr(
  circuit: QuantumBuilder,
  inputs: readonly number[],
  target: number,
  scratch: readonly number[],
): void {
  if (inputs.length === 1) return circuit.gate("cx", [inputs[0], target]);
  const partials = [inputs[0], ...scratch.slice(0, inputs.length - 2), target];
  inputs.slice(1).forEach((input, at) => {
    const pair = [partials[at], input];
    for (const qubit of pair) circuit.gate("x", [qubit]);
    circuit.gate("ccx", [...pair, partials[at + 1]]);
    for (const qubit of [partials[at + 1], ...pair]) circuit.gate("x", [qubit]);
  });
  for (const qubit of partials.slice(1, -1)) circuit.reset(qubit);
}

/** The paper's XOR of flags into a code qubit. The first reset hands that qubit's value to the environment. */
function addOverwritingXor(
  circuit: QuantumBuilder,
  qubit: number,
  flags: readonly number[],
  scratch: number,
): void {
  for (const source of [qubit, ...flags]) circuit.gate("cx", [source, scratch]);
  circuit.reset(qubit);
  circuit.gate("cx", [scratch, qubit]);
  circuit.reset(scratch);
}

/** No error, and each error that the code corrects, by rising syndrome. */
function errorsBySyndrome(code: BlockCode): { error: ErrorPattern; syndrome: string }[] {
  const syndromeOf = (error: ErrorPattern): string => code.syndrome(withError("0".repeat(code.n), error));
  return [[], ...code.correctableErrors()]
    .map((error) => ({ error, syndrome: syndromeOf(error) }))
    .sort((a, b) => (a.syndrome < b.syndrome ? -1 : 1));
}

function addCorrection(circuit: CodewordCircuit, code: BlockCode, isRepaired: boolean): void {
  const { qubitOf } = circuit;
  const checkCount = code.n - code.k;
  const errors = errorsBySyndrome(code);
  const checks = circuit.qubits("qch", checkCount);
  const scratch = circuit.qubits("qb", Math.max(1, checkCount - 2));
  const flags = circuit.qubits("qe", errors.length);
  const complements = circuit.qubits("qxc", checkCount);
  /** Check 0 is the rightmost bit of a syndrome, and the last row of H. */
  const rowOf = (check: number): number => checkCount - 1 - check;

  checks.forEach((target, check) => {
    for (const column of circuit.columns)
      if (code.parityCheck.get(rowOf(check), column)) circuit.gate("cx", [qubitOf[column], target]);
  });
  checks.forEach((source, check) => {
    circuit.gate("cx", [source, complements[check]]);
    circuit.gate("x", [complements[check]]);
  });
  for (let at = errors.length - 1; at >= 0; at--) {
    const mismatches = checks.map((qubit, check) =>
      errors[at].syndrome[rowOf(check)] === "1" ? complements[check] : qubit,
    );
    addOr(circuit, mismatches, flags[at], scratch);
  }
  for (const flag of flags) circuit.gate("x", [flag]);

  const flagsOfColumn = qubitOf.map((): number[] => []);
  errors.forEach(({ error }, at) => error.forEach((column) => flagsOfColumn[column].push(flags[at])));
  for (let column = code.n - 1; column >= 0; column--) {
    if (!isRepaired) addOverwritingXor(circuit, qubitOf[column], flagsOfColumn[column], scratch[0]);
    else for (const flag of flagsOfColumn[column]) circuit.gate("cx", [flag, qubitOf[column]]);
  }
}

/**
 * Narula's detector and corrector for any code, with a qubit for each syndrome that is corrected. As published it
 * resets every code qubit, and so destroys superpositions; `repaired` flips them with CNOTs instead.
 * Throws an InputError if the code has too many correctable errors for `QUANTUM_LIMITS`.
 */
export function quantumCorrector(
  code: BlockCode,
  { repaired = false }: { readonly repaired?: boolean } = {},
): QuantumCircuit {
  const circuit = new CodewordCircuit(code, repaired ? "repaired-corrector" : "corrector");
  if (code.k < code.n) addCorrection(circuit, code, repaired);
  circuit.measureWord();
  return circuit.finish({ inputs: [circuit.port("received")], outputs: [circuit.port("codeword")] });
}

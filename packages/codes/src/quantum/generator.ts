import { type QuantumCircuit, reversible, reversibleCircuitOf, toQuantumCircuit } from "@tickwave/cells";
import { encoderCircuit } from "../block/circuits.ts";
import type { BlockCode } from "../block/code.ts";
import { CodewordCircuit } from "./layout.ts";

/**
 * Narula's generator for any code: a CNOT from each data qubit to each parity qubit that it feeds, then a measurement.
 * A code whose codewords do not show the message gets the reversible mapper's encoder, which also works in place.
 */
export function quantumGenerator(code: BlockCode): QuantumCircuit {
  const { generator, informationSet } = code;
  const feeds = generator.transpose().ones();
  const isSystematic = informationSet.every((column, row) => feeds[column].join() === String(row));
  if (!isSystematic) return toQuantumCircuit(reversibleCircuitOf(reversible.map(encoderCircuit(code))));

  const circuit = new CodewordCircuit(code, "generator");
  const { qubitOf } = circuit;
  for (const column of circuit.columns.slice(0, code.n - code.k)) {
    for (const row of feeds[column].toReversed())
      circuit.gate("cx", [qubitOf[informationSet[row]], qubitOf[column]]);
  }
  circuit.measureWord();
  return circuit.finish({
    inputs: [circuit.port("message", informationSet)],
    outputs: [circuit.port("codeword")],
  });
}

import { InputError } from "@tickwave/core";
import {
  bitNamesByLine,
  checkStructure,
  claimName,
  type ReversibleCircuit,
  type ReversibleLine,
  scalarPorts,
} from "../circuit.ts";
import { isRootOfNot, type ReversibleGate, type ReversibleGateKind, stepsOf } from "../gates.ts";
import { finalMeasurements, memberNames, QuantumBuilder, type QuantumCircuit } from "./circuit.ts";
import { controlsOfNot, notWithControls } from "./gates.ts";

const KIND_OF_GATE: ReadonlyMap<string, ReversibleGateKind> = new Map([
  ["swap", "fredkin"],
  ["cswap", "fredkin"],
  ["csx", "v"],
  ["csxdg", "vDagger"],
]);

/** The reversible gate that a quantum gate is, if it is one. */
export function reversibleGateFor(name: string, lines: readonly number[]): ReversibleGate | undefined {
  const kind = controlsOfNot(name) === undefined ? KIND_OF_GATE.get(name) : "toffoli";
  return kind && { kind, lines };
}

function addStep(builder: QuantumBuilder, step: ReversibleGate): void {
  const { kind, lines, negative = [] } = step;
  for (const line of negative) builder.gate("x", [line]);
  if (isRootOfNot(step)) {
    builder.gate(kind === "v" ? "csx" : "csxdg", lines);
  } else if (kind === "toffoli") {
    builder.gate(notWithControls(lines.length - 1), lines);
  } else if (lines.length <= 3) {
    builder.gate(lines.length === 2 ? "swap" : "cswap", lines);
  } else {
    const backwards = lines.slice(-2).reverse();
    builder.gate("cx", backwards);
    builder.gate(notWithControls(lines.length - 1), lines);
    builder.gate("cx", backwards);
  }
  for (const line of negative) builder.gate("x", [line]);
}

/**
 * A qubit for each line, and a measurement of each output. The outcome reads as the outputs do, from left to right.
 * Throws an InputError if the circuit is unsound.
 */
export function toQuantumCircuit(circuit: ReversibleCircuit): QuantumCircuit {
  checkStructure(circuit);
  const { name, lines, gates, inputs, outputs } = circuit;
  const builder = new QuantumBuilder(name);
  builder.qubits("q", lines.length);
  lines.forEach(({ constant }, line) => constant === 1 && builder.gate("x", [line]));
  for (const step of gates.flatMap(stepsOf)) addStep(builder, step);
  const measured = outputs.toReversed().flatMap((port) => port.lines);
  if (measured.length > 0)
    builder.bits("c", measured.length).forEach((bit) => builder.measure(measured[bit], bit));
  return builder.finish({ inputs, outputs });
}

/** What keeps a circuit from being a cascade of reversible gates, such as a reset; undefined if nothing does. */
function quantumFeatureOf(circuit: QuantumCircuit): string | undefined {
  const final = finalMeasurements(circuit);
  for (const [at, operation] of circuit.operations.entries()) {
    if (operation.condition) return "a classical condition";
    if (operation.kind === "reset") return "a reset";
    if (operation.kind === "measure" && !final.has(at)) return "a measurement before the end";
    if (
      operation.kind === "gate" &&
      operation.name !== "id" &&
      !reversibleGateFor(operation.name, operation.qubits)
    )
      return `the gate "${operation.name}"`;
  }
  return undefined;
}

/**
 * The circuit's gates, without its barriers and final measurements. Unless it has ports, every qubit is an input
 * and an output. Throws an InputError for anything that is not a reversible gate.
 */
export function toReversibleCircuit(circuit: QuantumCircuit): ReversibleCircuit {
  const feature = quantumFeatureOf(circuit);
  if (feature) {
    throw new InputError(
      `"${circuit.name}" has ${feature}, so it is not classical reversible logic. Run it on the quantum simulator (sim --shots).`,
    );
  }
  const inputNames = circuit.ports && bitNamesByLine(circuit.ports.inputs);
  const taken = new Set(inputNames?.values());
  const lines = memberNames(circuit.qubitRegisters).map((qubit, line): ReversibleLine => {
    const name = inputNames ? inputNames.get(line) : qubit;
    return name === undefined ? { name: claimName(qubit, taken), constant: 0 } : { name };
  });
  const gates = circuit.operations.flatMap((operation) =>
    operation.kind === "gate" ? (reversibleGateFor(operation.name, operation.qubits) ?? []) : [],
  );
  return { name: circuit.name, lines, gates, ...(circuit.ports ?? scalarPorts(lines, [...lines.keys()])) };
}

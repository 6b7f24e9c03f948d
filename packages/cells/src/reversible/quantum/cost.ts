import type { Cost, Params } from "@tickwave/core";
import { layerCount } from "../circuit.ts";
import { QUANTUM_COST_RULE, withErasure } from "../cost.ts";
import { gateQuantumCost } from "../gates.ts";
import { membersOf, type QuantumCircuit, type QuantumOperation, sizeOf, wordQubits } from "./circuit.ts";
import { reversibleGateFor } from "./classical.ts";

/** The wires that an operation occupies: its qubits, and its classical bits counted after them. */
function wiresOf(operation: QuantumOperation, qubitCount: number): number[] {
  const bits = operation.condition ? membersOf(operation.condition.register) : [];
  if (operation.kind === "measure") bits.push(operation.bit);
  return [...operation.qubits, ...bits.map((bit) => qubitCount + bit)];
}

/** Counts and depth, with the gates that a file defines expanded, and barriers left out. */
export function quantumCircuitCost(circuit: QuantumCircuit, settings: Params = {}): Cost {
  const qubits = sizeOf(circuit.qubitRegisters);
  const operations = circuit.operations.filter(({ kind }) => kind !== "barrier");
  const gates = operations.filter((operation) => operation.kind === "gate");
  const counts = new Map<string, number>();
  for (const operation of operations) {
    const name = operation.kind === "gate" ? operation.name : operation.kind;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const costs = gates.map(({ name, qubits: lines }) =>
    name === "id" ? 0 : gateQuantumCost(reversibleGateFor(name, lines) ?? { kind: "toffoli", lines }, qubits),
  );
  const cost = {
    cells: Object.fromEntries([...counts].sort(([a], [b]) => (a < b ? -1 : 1))),
    metrics: {
      qubits,
      gates: gates.length,
      quantumCost: costs.reduce((sum, cost) => sum + cost, 0),
      constants: qubits - wordQubits(circuit, "inputs").length,
      garbage: qubits - wordQubits(circuit, "outputs").length,
      measurements: counts.get("measure") ?? 0,
      resets: counts.get("reset") ?? 0,
      depth: layerCount(
        operations.map((operation) => wiresOf(operation, qubits)),
        qubits + sizeOf(circuit.bitRegisters),
      ),
    },
    notes: [
      QUANTUM_COST_RULE,
      "Any other gate costs as a Toffoli gate on as many qubits: 1 on one or two. Measurements and resets cost nothing, but count in the depth.",
    ],
  };
  return withErasure(cost, cost.metrics.garbage + cost.metrics.resets, settings);
}

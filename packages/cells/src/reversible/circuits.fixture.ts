import { type Design, exhaustiveVectors, extractLogic, Random, streamVectors } from "@tickwave/core";
import fc from "fast-check";
import { type ReversibleCircuit, scalarPorts } from "./circuit.ts";
import { GATE_KINDS, type ReversibleGate } from "./gates.ts";
import { networkTables } from "./tables.ts";
import { reversible } from "./technology.ts";

/** `input output` for every input, from the timed simulation. */
export function simulatedRows(design: Design) {
  const protocol = reversible.protocol(design);
  const [showInputs, showOutputs] = [protocol.inputs, protocol.outputs].map((ports) => {
    let end = 0;
    const leftToRight = ports.flatMap(({ nets }) => nets.map(() => end++).reverse());
    return (vector: Uint8Array) => leftToRight.map((bit) => vector[bit]).join("");
  });
  const rows = streamVectors(protocol, exhaustiveVectors(protocol.inputs));
  return Array.from(rows, ({ inputs, outputs }) => `${showInputs(inputs)} ${showOutputs(outputs)}`);
}

/** Each output port's values over the same 2,048 random vectors. */
export function signatureOf(design: Design) {
  const { network, inputs, outputs } = extractLogic(design);
  const random = new Random(7);
  const sample = () => BigInt(`0b${Array.from({ length: 2048 }, () => random.bit()).join("")}`);
  const tables = new Map(inputs.flatMap(({ bits }) => bits.map((bit) => [bit, sample()] as const)));
  const values = networkTables(
    network,
    outputs.flatMap(({ bits }) => bits),
    2048,
    (bit) => tables.get(bit)!,
  );
  return { ports: [...inputs, ...outputs].map(({ name, range }) => [name, range]), values };
}

/** Every line is an input and an output. */
export function circuitOver(lineCount: number, gates: readonly ReversibleGate[]): ReversibleCircuit {
  const lines = Array.from({ length: lineCount }, (_, line) => ({ name: String.fromCharCode(97 + line) }));
  return { name: "test", lines, gates, ...scalarPorts(lines, [...lines.keys()]) };
}

const LINES = [0, 1, 2, 3, 4, 5];

export const anyGate = fc
  .record({
    kind: fc.constantFrom(
      "toffoli",
      "toffoli",
      "toffoli",
      "fredkin",
      "doubleFeynman",
      "peres",
      "inversePeres",
    ),
    order: fc.shuffledSubarray(LINES, { minLength: LINES.length }),
    controls: fc.constantFrom(0, 1, 1, 1, 1, 2, 2, 3, 4),
    negatives: fc.constantFrom(0, 0, 0, 1, 2),
  })
  .map(({ kind, order, controls, negatives }): ReversibleGate => {
    const { size, targets } = GATE_KINDS[kind];
    const negative = size ? [] : order.slice(0, Math.min(controls, negatives));
    return {
      kind,
      lines: order.slice(0, size ?? controls + targets),
      ...(negative.length > 0 && { negative }),
    };
  });

export const anyCircuit = fc
  .array(anyGate, { maxLength: 12 })
  .map((gates) => circuitOver(LINES.length, gates));

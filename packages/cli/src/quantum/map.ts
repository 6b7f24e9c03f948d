import { drawCircuitSvg, drawCircuitText, type QuantumCircuit, writeQasm } from "@tickwave/cells";
import { formatCount, InputError } from "@tickwave/core";
import type { Context } from "../command.ts";
import { extensionOf } from "../io/read.ts";
import { writeAtomically } from "../io/write.ts";
import {
  keepsGates,
  loadQuantumCircuit,
  namesQuantumCircuit,
  type QuantumFlags,
  statedExtension,
} from "./load.ts";

const WRITERS = new Map<string, (circuit: QuantumCircuit) => string>([
  [".qasm", writeQasm],
  [".svg", drawCircuitSvg],
  [".txt", drawCircuitText],
]);

/** Writes a quantum circuit whole, measurements and all. Returns false, having done nothing, for any other job. */
export async function mapQuantumCircuit(
  spec: string,
  output: string,
  flags: QuantumFlags,
  context: Context,
): Promise<boolean> {
  const write = WRITERS.get(extensionOf(output));
  if (!write && flags.load !== undefined)
    throw new InputError(`--load needs an output that ends in one of ${[...WRITERS.keys()].join(", ")}.`);
  // V gates that leave a line between 0 and 1 make no design, but do make OpenQASM.
  const isConversion = write === writeQasm && statedExtension(spec, flags) === ".real" && keepsGates(flags);
  if (!write || !(isConversion || flags.load !== undefined || namesQuantumCircuit(spec, flags))) return false;
  const circuit = await loadQuantumCircuit(spec, flags, context);
  writeAtomically(output, write(circuit));
  const count = circuit.operations.length;
  context.err(`Wrote ${output}: ${formatCount(count)} ${count === 1 ? "operation" : "operations"}.\n`);
  return true;
}

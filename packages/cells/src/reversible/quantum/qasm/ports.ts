import { InputError } from "@tickwave/core";
import type { LinePort } from "../../circuit.ts";
import { NOTE_MARK } from "../../formats/names.ts";
import type { QuantumPorts } from "../circuit.ts";

// OpenQASM has no ports, so they are kept in comments: the name, any range, and the qubits from the highest bit down.

const PORT_COMMENT = new RegExp(
  `^// ${NOTE_MARK} (input|output) (\\S*?)(?:\\[(-?\\d+):(-?\\d+)\\])? on ([\\d ]+)$`,
  "gm",
);

export function portComments({ inputs, outputs }: QuantumPorts): string[] {
  const comment = (direction: string, { name, range, lines }: LinePort): string =>
    `// ${NOTE_MARK} ${direction} ${encodeURIComponent(name)}${range ? `[${range.join(":")}]` : ""} on ${lines.toReversed().join(" ")}`;
  return [...inputs.map((port) => comment("input", port)), ...outputs.map((port) => comment("output", port))];
}

function decodeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    throw new InputError(
      `The port name "${name}" in a ${NOTE_MARK} comment is garbled. Mend or remove the comment.`,
    );
  }
}

export function readPortComments(text: string): QuantumPorts | undefined {
  const [inputs, outputs]: LinePort[][] = [[], []];
  for (const [, direction, name, left, right, qubits] of text.matchAll(PORT_COMMENT)) {
    (direction === "input" ? inputs : outputs).push({
      name: decodeName(name),
      ...(left && { range: [Number(left), Number(right)] }),
      lines: qubits.trim().split(/ +/).map(Number).reverse(),
    });
  }
  return inputs.length + outputs.length > 0 ? { inputs, outputs } : undefined;
}

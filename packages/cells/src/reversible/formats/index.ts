import { decodeText, type Design, type DesignFormat, locating, type SourceFile } from "@tickwave/core";
import type { ReversibleCircuit } from "../circuit.ts";
import { reversibleCircuitOf, reversibleDesign } from "../design.ts";
import { drawCircuitSvg } from "../drawing/svg.ts";
import { drawCircuitText } from "../drawing/text.ts";
import { toQuantumCircuit, toReversibleCircuit } from "../quantum/classical.ts";
import { readQasm } from "../quantum/qasm/read.ts";
import { writeQasm } from "../quantum/qasm/write.ts";
import { readReal } from "./real-read.ts";
import { writeReal } from "./real-write.ts";

function reading(read: (text: string, name: string) => ReversibleCircuit): DesignFormat["read"] {
  return async (file: SourceFile): Promise<Design> =>
    locating({ file: file.name }, () => reversibleDesign(read(decodeText(file), file.name)));
}

function writing(write: (circuit: ReversibleCircuit) => string): DesignFormat["write"] {
  return async (design) => [write(reversibleCircuitOf(design))];
}

export const reversibleFormats: readonly DesignFormat[] = [
  { name: "RevLib", extensions: [".real"], read: reading(readReal), write: writing(writeReal) },
  {
    name: "OpenQASM 2",
    extensions: [".qasm"],
    read: reading((text, name) => toReversibleCircuit(readQasm(text, name))),
    write: writing((circuit) => writeQasm(toQuantumCircuit(circuit))),
  },
  { name: "circuit drawing", extensions: [".svg"], write: writing(drawCircuitSvg) },
  { name: "circuit drawing as text", extensions: [".txt"], write: writing(drawCircuitText) },
];

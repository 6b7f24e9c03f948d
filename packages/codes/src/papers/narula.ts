import { loadWord, type QuantumCircuit, quantumCircuitCost, runShots, stateFidelity } from "@tickwave/cells";
import { type BlockCode, withError } from "../block/code.ts";
import { namedCode } from "../block/names.ts";
import { quantumCorrector, quantumGenerator } from "../quantum/index.ts";
import { allWords, confirmation, erratum } from "./findings.ts";
import type { Finding, Paper } from "./paper.ts";

function shotsOf(circuit: QuantumCircuit, word: string, shots: number): string {
  const { counts } = runShots(loadWord(circuit, word), { shots });
  return Object.entries(counts)
    .map(([outcome, count]) => (shots === 1 ? outcome : `${outcome} in ${count} shots`))
    .join(", ");
}

/** Over no error and each single one, the distinct fidelities with an equal superposition of some codewords. */
function fidelitiesOf(circuit: QuantumCircuit, code: BlockCode, messages: readonly string[]): string {
  const superposed = (error: readonly number[]): Record<string, number> =>
    Object.fromEntries(messages.map((message) => [withError(code.encode(message), error), 1]));
  const fidelities = [[], ...code.correctableErrors()].map((error) =>
    Number(stateFidelity(circuit, superposed([]), { input: superposed(error) }).toFixed(9)),
  );
  return [...new Set(fidelities)].join(" or ");
}

function reproduce(): Finding[] {
  const code = namedCode("hamming-7-4");
  const [generator, published] = [quantumGenerator(code), quantumCorrector(code)];
  const repaired = quantumCorrector(code, { repaired: true });
  const nearest = allWords(7).filter((word) => shotsOf(published, word, 1) === code.decode(word).codeword);
  const superposition = (title: string, messages: readonly string[], documented: string): Finding =>
    erratum({
      item: `Fidelity on ${title} superposed codewords`,
      paper: "protects from noise",
      ours: `${fidelitiesOf(published, code, messages)} as published, ${fidelitiesOf(repaired, code, messages)} repaired`,
      documented,
      reason:
        "Resetting each code qubit hands the word to the environment, even with no error. One CNOT in its place repairs that.",
    });
  const pair = (sign: number): Record<string, number> => ({ "0000000": 1, "1001011": sign });
  return [
    confirmation("Generator on data 1000", "1001011 in 1024 shots", shotsOf(generator, "1000", 1024)),
    confirmation("Corrector on 1011011", "1001011", shotsOf(published, "1011011", 1)),
    confirmation("Words taken to their nearest codeword", "128 of 128", `${nearest.length} of 128`),
    erratum({
      item: "P2 for data 1000",
      paper: "2",
      ours: shotsOf(generator, "1000", 1)[5],
      documented: "1",
      reason: "A misprint: the paper's own codeword has 1.",
    }),
    erratum({
      item: "Table IV: qubits of the corrector",
      paper: "26",
      ours: String(quantumCircuitCost(published).metrics.qubits),
      documented: "22",
      reason: "The table gives qd 1 qubit and qb 8, but the paper's program declares 4 and 1.",
    }),
    superposition("two", ["0000", "1000"], "0.5 as published, 1 repaired"),
    superposition("all sixteen", allWords(4), "0.0625 as published, 1 repaired"),
    erratum({
      item: "Fidelity after a phase flip, repaired",
      paper: "protects from noise",
      ours: String(Number(stateFidelity(repaired, pair(1), { input: pair(-1) }).toFixed(9))),
      documented: "0",
      reason: "It is a classical code, and corrects only bit flips.",
    }),
  ];
}

export const narulaPaper: Paper = {
  name: "narula",
  citation:
    'H. Narula, B. K. Behera, P. K. Panigrahi, "Designing a Quantum Hamming Code Generator, Detector and Error Corrector Using IBM Quantum Experience" (2020), DOI 10.13140/RG.2.2.24318.33606',
  reproduce,
};

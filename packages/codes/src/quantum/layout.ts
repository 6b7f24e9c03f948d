import { type LinePort, QuantumBuilder } from "@tickwave/cells";
import type { BlockCode } from "../block/code.ts";

/** A circuit that starts with the registers of a codeword: `qp` for parity and `qd` for data, rightmost bit first. */
export class CodewordCircuit extends QuantumBuilder {
  /** By column of the code's matrices. */
  readonly qubitOf: number[] = [];
  /** The columns of the word, rightmost first: parity bits, then data bits. */
  readonly columns: readonly number[];

  constructor(code: BlockCode, part: string) {
    super(`${code.name}-${part}`);
    const isData = new Set(code.informationSet);
    const parity = Array.from({ length: code.n }, (_, bit) => code.n - 1 - bit).filter(
      (column) => !isData.has(column),
    );
    this.columns = [...parity, ...code.informationSet.toReversed()];
    if (parity.length > 0) this.qubits("qp", parity.length);
    this.qubits("qd", code.k);
    this.columns.forEach((column, qubit) => (this.qubitOf[column] = qubit));
  }

  /** A port over some columns, or over all. */
  port(name: string, columns: Iterable<number> = this.qubitOf.keys()): LinePort {
    const lines = Array.from(columns, (column) => this.qubitOf[column]).reverse();
    return { name, range: [lines.length - 1, 0], lines };
  }

  /** Into `c`, which then prints as the word is written. */
  measureWord(): void {
    const qubits = this.qubitOf.toReversed();
    for (const bit of this.bits("c", qubits.length)) this.measure(qubits[bit], bit);
  }
}

import { sharedXors } from "@tickwave/cells";
import {
  type Bus,
  circuit,
  type Circuit,
  FALSE,
  type Literal,
  type LogicNetwork,
  type Signal,
} from "@tickwave/core";
import type { BlockCode } from "./code.ts";
import { placeLogic } from "./gates.ts";
import { type Located, locateErrors } from "./locator.ts";

type Flags = { corrected: Signal; uncorrectable: Signal };

/** A name that every netlist format takes as it is. */
export function partName(code: Pick<BlockCode, "name">, part: string): string {
  return `${code.name}_${part}`.replace(/\W+/g, "_").replace(/^(?=\d)/, "code_");
}

function syndromeOf(network: LogicNetwork, code: BlockCode, received: readonly Literal[]): Literal[] {
  return sharedXors(network, received, code.parityCheck.ones());
}

function correct(
  network: LogicNetwork,
  code: BlockCode,
  received: readonly Literal[],
): Located & { codeword: Literal[] } {
  const located = locateErrors(network, code, syndromeOf(network, code, received));
  return { ...located, codeword: received.map((bit, column) => network.xor([bit, located.error[column]])) };
}

/** XOR gates, shared between outputs, at the least depth. In all these circuits a word's leftmost bit is the bus's highest. */
export function encoderCircuit(code: BlockCode): Circuit<{ message: Bus }, { codeword: Bus }> {
  return circuit(partName(code, "encoder"), { message: code.k }, ({ message }) =>
    placeLogic(message, (network, word) => ({
      codeword: sharedXors(network, word, code.generator.transpose().ones()),
    })),
  );
}

/** A code with no checks gets one syndrome bit, which is always 0. */
export function syndromeCircuit(code: BlockCode): Circuit<{ received: Bus }, { syndrome: Bus }> {
  return circuit(partName(code, "syndrome"), { received: code.n }, ({ received }) =>
    placeLogic(received, (network, word) => ({
      syndrome: code.k < code.n ? syndromeOf(network, code, word) : [FALSE],
    })),
  );
}

/** From a syndrome to the bits to flip. Like the two below, it throws an InputError if the code is too large for a table. */
export function positionDecoderCircuit(code: BlockCode): Circuit<{ syndrome: Bus }, { error: Bus } & Flags> {
  const checks = code.n - code.k;
  return circuit(partName(code, "position_decoder"), { syndrome: Math.max(1, checks) }, ({ syndrome }) =>
    placeLogic(syndrome, (network, word) => ({ ...locateErrors(network, code, word.slice(0, checks)) })),
  );
}

/** An uncorrectable word passes unchanged. */
export function correctorCircuit(code: BlockCode): Circuit<{ received: Bus }, { codeword: Bus }> {
  checkDecodable(code);
  return circuit(partName(code, "corrector"), { received: code.n }, ({ received }) =>
    placeLogic(received, (network, word) => ({ codeword: correct(network, code, word).codeword })),
  );
}

/** The circuit of `code.decode`. */
export function decoderCircuit(code: BlockCode): Circuit<{ received: Bus }, { message: Bus } & Flags> {
  checkDecodable(code);
  return circuit(partName(code, "decoder"), { received: code.n }, ({ received }) =>
    placeLogic(received, (network, word) => {
      const { codeword, corrected, uncorrectable } = correct(network, code, word);
      const information = code.informationSet.map((column) => codeword[column]);
      return {
        message: sharedXors(network, information, code.recovery.transpose().ones()),
        corrected,
        uncorrectable,
      };
    }),
  );
}

/** Refuses a code that is too large before any gate is built for it. */
function checkDecodable(code: BlockCode): void {
  code.correctableErrors();
}

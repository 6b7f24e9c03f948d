import { reversibleDesign, toReversibleCircuit } from "@tickwave/cells";
import {
  type BlockCode,
  checkNodeFor,
  correctorCircuit,
  decoderCircuit,
  encoderCircuit,
  positionDecoderCircuit,
  receiverCircuit,
  serialLinkCircuit,
  syndromeCircuit,
  transmitterCircuit,
} from "@tickwave/codes";
import { type Design, didYouMean, InputError } from "@tickwave/core";
import type { Context } from "../command.ts";
import { QUANTUM_PARTS } from "../quantum/parts.ts";
import { type CodeFlags, isCodeName, isFile, loadChecks, loadCode } from "./code.ts";

type Part = (code: string, flags: CodeFlags, context: Context) => Design;

function blockPart(build: (code: BlockCode) => Design): Part {
  return (...code) => build(loadCode(...code));
}

const PARTS = new Map<string, Part>([
  ["encoder", blockPart(encoderCircuit)],
  ["syndrome", blockPart(syndromeCircuit)],
  ["position-decoder", blockPart(positionDecoderCircuit)],
  ["corrector", blockPart(correctorCircuit)],
  ["decoder", blockPart(decoderCircuit)],
  ["transmitter", blockPart(transmitterCircuit)],
  ["receiver", blockPart(receiverCircuit)],
  ["link", blockPart(serialLinkCircuit)],
  ["check-node", (...code) => checkNodeFor(loadChecks(...code)).design],
  ...Array.from(
    QUANTUM_PARTS,
    ([name, build]) =>
      [name, blockPart((code) => reversibleDesign(toReversibleCircuit(build(code))))] as const,
  ),
]);

/** The design that `<code>:<part>` names, or undefined if `spec` is not of that form. */
export function loadCodeDesign(spec: string, flags: CodeFlags, context: Context): Design | undefined {
  if (isFile(spec)) return undefined;
  const choices = `Choose from ${[...PARTS.keys()].join(", ")}.`;
  const match = /^(.+):([\w-]*)$/.exec(spec);
  if (!match) {
    if (!isCodeName(spec)) return undefined;
    throw new InputError(
      `"${spec}" is a code, not a design. Name a part of it, as in ${spec}:encoder. ${choices}`,
    );
  }
  const [, code, part] = match;
  const build = PARTS.get(part.toLowerCase());
  if (!build)
    throw new InputError(`A code has no part "${part}".${didYouMean(part, PARTS.keys())} ${choices}`);
  return build(code, flags, context);
}

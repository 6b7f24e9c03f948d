import {
  type BlockCode,
  correctorCircuit,
  decoderCircuit,
  encoderCircuit,
  positionDecoderCircuit,
  syndromeCircuit,
} from "@tickwave/codes";
import { type Design, didYouMean, InputError } from "@tickwave/core";
import type { Context } from "../command.ts";
import { type CodeFlags, isCodeName, isFile, loadCode } from "./code.ts";

const PARTS = new Map<string, (code: BlockCode) => Design>([
  ["encoder", encoderCircuit],
  ["syndrome", syndromeCircuit],
  ["position-decoder", positionDecoderCircuit],
  ["corrector", correctorCircuit],
  ["decoder", decoderCircuit],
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
  return build(loadCode(code, flags, context));
}

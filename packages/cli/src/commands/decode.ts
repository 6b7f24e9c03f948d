import { BlockCode, decoderCircuit, hasFewChecks } from "@tickwave/codes";
import { InputError } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { decodeFrames, type FrameFlags } from "../ldpc/decode.ts";
import { acceptNegativeFrames, readFrames } from "../ldpc/frames.ts";
import { addDecoderOptions, typedDecoderFlags } from "../ldpc/options.ts";
import { asBlockCode, loadAnyCode, loadChecks } from "../load/code.ts";
import { addWordOptions, decodedLine, runWordJob, type WordJob } from "../words/command.ts";

function decoding(code: BlockCode): WordJob {
  // A code that is too large for a table is refused before any word is read.
  code.correctableErrors();
  return {
    code,
    noun: "word",
    length: code.n,
    port: "received",
    model(received) {
      const { message, corrected, uncorrectable } = code.decode(received);
      return { message, corrected: corrected ? "1" : "0", uncorrectable: uncorrectable ? "1" : "0" };
    },
    circuit: () => decoderCircuit(code),
    line: decodedLine,
  };
}

export function configure(command: Command, context: Context): void {
  addWordOptions(command, "received words such as 1011011, or frames of LLRs").option(
    "--soft",
    "decode any code's frames of LLRs by min-sum, and print only the posterior LLRs",
  );
  acceptNegativeFrames(addDecoderOptions(command)).action(
    async (spec: string, given: string[], flags: FrameFlags) => {
      const code = (flags.soft ? loadChecks : loadAnyCode)(spec, flags, context);
      const [minSumFlag] = typedDecoderFlags(command);
      if (code instanceof BlockCode) {
        if (!minSumFlag) return runWordJob(decoding(code), given, flags, context);
        throw new InputError(
          `${minSumFlag} is for min-sum decoding, but "${code.name}" is decoded by syndrome. Add --soft.`,
        );
      }
      const frames = readFrames(given, flags.input, code, context);
      const words = frames.flatMap(({ word }) => (word?.length === code.n ? word : []));
      // On bits alone, a small code's syndrome table corrects more than min-sum does.
      const isForTable = words.length === frames.length && !flags.soft && !minSumFlag && hasFewChecks(code);
      if (!isForTable) return decodeFrames(code, frames, flags, context);
      runWordJob(decoding(asBlockCode(code)), words, { ...flags, input: undefined }, context);
    },
  );
}

import { type BlockCode, encoderCircuit, formatBits, type LdpcCode, toBits } from "@tickwave/codes";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { asBlockCode, loadAnyCode } from "../load/code.ts";
import { addWordOptions, runWordJob, type WordFlags, type WordJob } from "../words/command.ts";

function encoding(code: BlockCode | LdpcCode): WordJob {
  return {
    code,
    noun: "message",
    length: code.k,
    port: "message",
    model: (message) => ({ codeword: formatBits(code.encode(toBits(message, code.k, "message"))) }),
    circuit: () => encoderCircuit(asBlockCode(code)),
    line: ({ codeword }) => codeword,
  };
}

export function configure(command: Command, context: Context): void {
  addWordOptions(command, "messages such as 1011").action((spec: string, words: string[], flags: WordFlags) =>
    runWordJob(encoding(loadAnyCode(spec, flags, context)), words, flags, context),
  );
}

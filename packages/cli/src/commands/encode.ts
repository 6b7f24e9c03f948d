import { type BlockCode, encoderCircuit } from "@tickwave/codes";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { loadCode } from "../load/code.ts";
import { addWordOptions, runWordJob, type WordFlags, type WordJob } from "../words/command.ts";

function encoding(code: BlockCode): WordJob {
  return {
    code,
    noun: "message",
    length: code.k,
    port: "message",
    model: (message) => ({ codeword: code.encode(message) }),
    circuit: () => encoderCircuit(code),
    line: ({ codeword }) => codeword,
  };
}

export function configure(command: Command, context: Context): void {
  addWordOptions(command, "messages such as 1011").action((spec: string, words: string[], flags: WordFlags) =>
    runWordJob(encoding(loadCode(spec, flags, context)), words, flags, context),
  );
}

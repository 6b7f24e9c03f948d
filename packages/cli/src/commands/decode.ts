import { type BlockCode, decoderCircuit } from "@tickwave/codes";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { loadCode } from "../load/code.ts";
import { addWordOptions, runWordJob, type WordFlags, type WordJob } from "../words/command.ts";

/** By the flags `corrected` and `uncorrectable`. Only a failing circuit gives anything else. */
const STATUSES: Readonly<Record<string, string | undefined>> = {
  "00": "ok",
  "10": "corrected",
  "01": "uncorrectable",
};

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
    line: ({ message, corrected, uncorrectable }) =>
      `${message} ${STATUSES[corrected + uncorrectable] ?? "unknown"}`,
  };
}

export function configure(command: Command, context: Context): void {
  addWordOptions(command, "received words such as 1011011").action(
    (spec: string, words: string[], flags: WordFlags) =>
      runWordJob(decoding(loadCode(spec, flags, context)), words, flags, context),
  );
}

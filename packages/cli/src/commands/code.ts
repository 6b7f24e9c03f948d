import { LdpcCode } from "@tickwave/codes";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { type Format, printResult } from "../io/tables.ts";
import { describeLdpcCode } from "../ldpc/describe.ts";
import { addCodeArgument, type CodeFlags, loadAnyCode } from "../load/code.ts";
import { formatOption } from "../options/common.ts";
import { describeBlockCode } from "../words/describe.ts";

interface Flags extends CodeFlags {
  readonly all?: boolean;
  readonly format: Format;
}

export function configure(command: Command, context: Context): void {
  addCodeArgument(command)
    .option("--all", "show the matrices, weights and syndromes, however long they are")
    .addOption(formatOption())
    .action((spec: string, flags: Flags) => {
      const [code, showsAll] = [loadAnyCode(spec, flags, context), flags.all === true];
      const result =
        code instanceof LdpcCode ? describeLdpcCode(code, showsAll) : describeBlockCode(code, showsAll);
      printResult(context, flags.format, result);
    });
}

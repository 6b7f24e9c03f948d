import type { Command } from "commander";
import type { Context } from "../command.ts";
import { type Format, printResult } from "../io/tables.ts";
import { addCodeArgument, type CodeFlags, loadCode } from "../load/code.ts";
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
    .action((spec: string, flags: Flags) =>
      printResult(
        context,
        flags.format,
        describeBlockCode(loadCode(spec, flags, context), flags.all === true),
      ),
    );
}

import { flatten } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { counted } from "../io/metrics.ts";
import { writeAtomically } from "../io/write.ts";
import { addDesignOptions, loadTarget } from "../load/design.ts";
import { formatFor } from "../load/formats.ts";
import { verifyWritten } from "../map/verify.ts";
import { addTechnologyOptions } from "../options/technology.ts";
import { loadOption, type QuantumFlags } from "../quantum/load.ts";
import { mapQuantumCircuit } from "../quantum/map.ts";

interface MapFlags extends QuantumFlags {
  readonly output: string;
  readonly verify: boolean;
}

async function run(spec: string, flags: MapFlags, context: Context): Promise<void> {
  // A misspelt extension should not wait for a long mapping.
  formatFor(flags.output, "write");
  if (await mapQuantumCircuit(spec, flags.output, flags, context)) return;
  const target = await loadTarget(spec, flags, context);
  const format = formatFor(flags.output, "write", target.technology);
  let text = await format.write(target.design);
  let check = "";
  if (flags.verify) {
    const pieces = (text = [...text]);
    const bytes = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
    check = `${await verifyWritten(target, format, flags.output, bytes)}\n`;
  }
  writeAtomically(flags.output, text);
  context.err(
    `Wrote ${flags.output}: ${counted(flatten(target.design).instances.length, "cell")}.\n${check}`,
  );
}

export function configure(command: Command, context: Context): void {
  command
    .argument("<design>", "a netlist, a TypeScript module, or <code>:<part>")
    .requiredOption("-o, --output <file>", "where to write it; the extension picks the format")
    .option("--no-verify", "do not read the result back and compare it with the source")
    .addOption(loadOption());
  addTechnologyOptions(addDesignOptions(command), "the technology to map to, if any").action(
    (spec: string, flags: MapFlags) => run(spec, flags, context),
  );
}

import { flatten, formatCount } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { writeAtomically } from "../io/write.ts";
import { addDesignOptions, type DesignFlags, loadTarget } from "../load/design.ts";
import { formatFor } from "../load/formats.ts";
import { addTechnologyOptions, type TechnologyFlags } from "../options/technology.ts";

interface MapFlags extends DesignFlags, TechnologyFlags {
  readonly output: string;
}

async function run(spec: string, flags: MapFlags, context: Context): Promise<void> {
  // A misspelt extension should not wait for a long mapping.
  formatFor(flags.output, "write");
  const { design, technology } = await loadTarget(spec, flags, context);
  const format = formatFor(flags.output, "write", technology);
  writeAtomically(flags.output, await format.write(design));
  const cells = flatten(design).instances.length;
  context.err(`Wrote ${flags.output}: ${formatCount(cells)} ${cells === 1 ? "cell" : "cells"}.\n`);
}

export function configure(command: Command, context: Context): void {
  command
    .argument("<design>", "a netlist, a TypeScript module, or <code>:<part>")
    .requiredOption("-o, --output <file>", "where to write it; the extension picks the format");
  addTechnologyOptions(addDesignOptions(command), "the technology to map to, if any").action(
    (spec: string, flags: MapFlags) => run(spec, flags, context),
  );
}

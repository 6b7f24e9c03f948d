import { technologies } from "@tickwave/cells";
import { type Design, flatten, locating, type Params, type Technology } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { readSource } from "../io/read.ts";
import { settingsFrom, type TechnologyFlags, warnOfStraySettings } from "../options/technology.ts";
import { formatFor } from "./formats.ts";

export interface DesignFlags {
  readonly top?: string;
  readonly parityCheck?: boolean;
}

/** Adds the options that say how to read a `<design>`. */
export function addDesignOptions(command: Command): Command {
  return command
    .option("--top <name>", "the module, or exported design, to take where a file has several")
    .option("--parity-check", "the code's matrix file holds H, not G");
}

/** Loads and checks a `<design>`: a netlist file, a module that exports a design, or `<code>:<part>`. */
export async function loadDesign(spec: string, flags: DesignFlags, context: Context): Promise<Design> {
  const file = readSource(spec);
  const design = await formatFor(spec, "read").read(file, {
    library: technologies.library,
    top: flags.top,
    warn: context.warn,
  });
  locating({ file: file.name }, () => flatten(design));
  return design;
}

/** A design as a command will use it. */
export interface Target {
  /** As it was loaded. */
  readonly source: Design;
  /** After `--tech`, if that was given. */
  readonly design: Design;
  /** Undefined for neutral logic and for a mixture. */
  readonly technology: Technology | undefined;
  readonly settings: Params;
}

/** Loads a `<design>` and maps it as `--tech` asks. */
export async function loadTarget(
  spec: string,
  flags: DesignFlags & TechnologyFlags,
  context: Context,
): Promise<Target> {
  const source = await loadDesign(spec, flags, context);
  const settings = settingsFrom(flags);
  const technology = flags.tech ?? technologies.of(source);
  warnOfStraySettings(settings, technology, context);
  return {
    source,
    design: flags.tech ? technologies.realise(source, flags.tech, settings) : source,
    technology,
    settings,
  };
}

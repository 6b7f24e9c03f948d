import { technologies } from "@tickwave/cells";
import { type Design, flatten, locating, type Params, type Technology } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { extensionOf, readSource } from "../io/read.ts";
import { settingsFrom, type TechnologyFlags, warnOfStraySettings } from "../options/technology.ts";
import { loadCodeDesign } from "./code-design.ts";
import { formatFor } from "./formats.ts";
import { isModulePath, loadModuleDesign } from "./module.ts";
import { sniffExtension } from "./sniff.ts";

export interface DesignFlags {
  readonly top?: string;
  readonly parityCheck?: boolean;
  readonly designFormat?: string;
}

/** Adds the options that say how to read a `<design>`. */
export function addDesignOptions(command: Command): Command {
  return command
    .option("--top <name>", "the module, or exported design, to take where a file has several")
    .option("--parity-check", "the code's matrix file holds H, not G")
    .option("--design-format <extension>", "read the design as if it had this extension: v, blif, bench...");
}

/** Give `file` if it has been read already. */
export async function readNetlist(
  path: string,
  flags: DesignFlags,
  context: Context,
  file = readSource(path),
): Promise<Design> {
  const given = flags.designFormat?.replace(/^\.?/, ".");
  const format = formatFor(given ?? (extensionOf(path) === "" ? sniffExtension(file) : path), "read");
  return format.read(file, { library: technologies.library, top: flags.top, warn: context.warn });
}

/** Loads and checks a `<design>`: a netlist file, a module that exports a design, or `<code>:<part>`. */
export async function loadDesign(spec: string, flags: DesignFlags, context: Context): Promise<Design> {
  const ofCode = loadCodeDesign(spec, flags, context);
  if (ofCode) return ofCode;
  const isModule = flags.designFormat === undefined && isModulePath(spec);
  const design = await (isModule ? loadModuleDesign(spec, flags.top) : readNetlist(spec, flags, context));
  locating({ file: spec === "-" ? "standard input" : spec }, () => flatten(design));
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

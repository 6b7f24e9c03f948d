import type { CommandEntry } from "./command.ts";

/** In the order in which `--help` lists them. */
export const COMMANDS: readonly CommandEntry[] = [];

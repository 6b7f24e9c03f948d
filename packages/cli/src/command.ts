import type { Command } from "commander";
import type { Io } from "./io/terminal.ts";

export interface Context extends Io {
  /** Writes `warning: ...` to standard error. */
  warn(message: string): void;
  /** Records that the design failed (a violation, a mismatch), so that the exit status is 1. */
  fail(): void;
}

/** What each file in commands/ exports. It is loaded only when its command is run, which keeps start-up quick. */
export interface CommandModule {
  /** Adds the command's arguments, options and action. */
  configure(command: Command, context: Context): void;
}

export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  load(): Promise<CommandModule>;
}

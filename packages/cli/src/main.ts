import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import type { Context } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import type { Io } from "./io/terminal.ts";

const EXIT = { fine: 0, designFailed: 1, badInput: 2 } as const;

/** Messages quote what was typed, and a mistyped flag may hold a Redis address with its password. */
function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/\/)\S*@/gi, "$1***@");
}

async function createProgram(args: readonly string[], context: Context): Promise<Command> {
  const program = new Command("tickwave")
    .description("Event-driven logic simulation for CMOS, SFQ, QCA, single-electron and reversible circuits.")
    .version(manifest.version)
    .option("--debug", "show a stack trace with an error")
    .configureOutput({ writeOut: context.out, writeErr: context.err })
    .exitOverride();
  const wanted = args.find((arg) => !arg.startsWith("-") && arg !== "help");
  for (const entry of COMMANDS) {
    const command = program.command(entry.name).summary(entry.summary).description(entry.summary);
    if (entry.name === wanted) (await entry.load()).configure(command, context);
  }
  return program;
}

async function report(error: unknown, io: Io, isDebugging: boolean): Promise<number> {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.badInput;
  // The reader has gone, as `head` does.
  if ((error as NodeJS.ErrnoException | undefined)?.code === "EPIPE") return EXIT.fine;
  const { InputError, SimulationError } = await import("@tickwave/core");
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  const isExpected = error instanceof InputError || error instanceof SimulationError;
  io.err(
    isDebugging
      ? `${stack}\n`
      : `error: ${message}${isExpected ? "" : " (--debug shows where this arose)"}\n`,
  );
  return error instanceof SimulationError ? EXIT.designFailed : EXIT.badInput;
}

/** Runs the command line and returns its exit status. */
export async function main(args: readonly string[], io: Io): Promise<number> {
  let status: number = EXIT.fine;
  const context: Context = {
    out: (text) => io.out(text),
    err: (text) => io.err(withoutPasswords(text)),
    get isInteractive() {
      return io.isInteractive;
    },
    warn: (message) => context.err(`warning: ${message}\n`),
    fail: () => void (status = EXIT.designFailed),
  };
  try {
    await (await createProgram(args, context)).parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    return report(error, context, args.includes("--debug"));
  }
}

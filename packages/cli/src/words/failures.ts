import { formatCount } from "@tickwave/core";
import type { Context } from "../command.ts";

const MAX_REPORTED = 5;

/** Prints the first few problems of one kind, counts the rest, and fails the run if there are any. */
export function reportFailures(
  context: Context,
  kind: string,
  messages: readonly string[],
  count = messages.length,
): void {
  for (const message of messages.slice(0, MAX_REPORTED)) context.err(`${kind}: ${message}\n`);
  if (count > MAX_REPORTED) context.err(`${kind}: and ${formatCount(count - MAX_REPORTED)} more.\n`);
  if (count > 0) context.fail();
}

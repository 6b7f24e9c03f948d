import type { ModuleContext } from "./context.ts";
import { readTime } from "./delays.ts";
import { parseOperand } from "./expression.ts";
import type { Word } from "./words.ts";

/** The arguments of each check that is obeyed, in order. */
const CHECKS: ReadonlyMap<string, readonly ("data" | "clock" | "setup" | "hold")[]> = new Map([
  ["$setup", ["data", "clock", "setup"]],
  ["$hold", ["clock", "data", "hold"]],
  ["$setuphold", ["clock", "data", "setup", "hold"]],
] as const);

function readEvent(context: ModuleContext): Word {
  const { cursor, evaluator } = context;
  if (!cursor.accept("posedge")) cursor.accept("negedge");
  const bits = evaluator.bitsOf(parseOperand(cursor));
  if (cursor.accept("&&&")) {
    parseOperand(cursor);
    context.warn("The condition after &&& is ignored: a register is checked whenever it samples its input.");
  }
  return bits;
}

function readCheck(context: ModuleContext, roles: readonly string[]): void {
  const { cursor, timingChecks } = context;
  const times: Record<string, number> = {};
  let data: Word = [];
  roles.forEach((role, i) => {
    cursor.expect(i === 0 ? "(" : ",");
    if (role === "data") data = readEvent(context);
    else if (role === "clock") readEvent(context);
    else times[role] = readTime(context);
  });
  for (const net of data)
    if (typeof net === "number") timingChecks.set(net, { ...timingChecks.get(net), ...times });
}

/** Reads what follows `specify`. Setup and hold checks are kept; the rest is skipped with a warning. */
export function readSpecify(context: ModuleContext): void {
  const { cursor, draft } = context;
  let hasWarned = false;
  while (!cursor.accept("endspecify")) {
    draft.position = cursor.position;
    const roles = CHECKS.get(cursor.tokens.textAt(cursor.position));
    if (roles) {
      cursor.position++;
      readCheck(context, roles);
    } else if (cursor.peek() !== "specparam" && !hasWarned) {
      hasWarned = true;
      context.warn(
        `Path delays, and checks other than setup and hold, are ignored in "${draft.name}". Put delays on its gates.`,
      );
    }
    cursor.skipPast(";");
  }
}

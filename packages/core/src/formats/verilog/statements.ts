import type { Time } from "../../kernel/time.ts";
import type { ModuleContext } from "./context.ts";
import { readDelay } from "./delays.ts";
import { type Expression, MAX_NESTING, parseExpression, parseOperand } from "./expression.ts";
import { NAME, SYSTEM_NAME } from "./symbols.ts";

export interface Assignment {
  readonly kind: "assignment";
  readonly position: number;
  readonly target: Expression;
  readonly value: Expression;
  readonly isBlocking: boolean;
  readonly delay: Time;
}

export interface Branch {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

/** `if`, any number of `else if`, and perhaps `else`. */
export interface Conditional {
  readonly kind: "if";
  readonly position: number;
  readonly branches: readonly Branch[];
  readonly otherwise: readonly Statement[];
}

export type Statement = Assignment | Conditional;

/** Reads the body of an `always` or `initial`, dissolving `begin` and `end`. All but `if` and assignments is refused. */
export function readStatements(context: ModuleContext, depth = 0): Statement[] {
  const { cursor } = context;
  if (depth > MAX_NESTING)
    cursor.fail(`Statements are nested over ${MAX_NESTING} deep here, which is the limit.`);
  const tag = cursor.peek();
  if (cursor.accept(";")) return [];
  if (tag === "if") return [readConditional(context, depth)];
  if (tag === NAME || tag === "{") return [readProceduralAssignment(context)];
  if (cursor.accept("begin")) {
    if (cursor.accept(":")) cursor.name();
    const blocks: Statement[][] = [];
    while (!cursor.accept("end")) blocks.push(readStatements(context, depth + 1));
    return blocks.flat();
  }
  if (tag === "#" || tag === "@") cursor.refuse(`Waiting with "${tag}" inside a block`);
  const isStatement =
    tag === SYSTEM_NAME ||
    /^(?:case[xz]?|for|forever|while|repeat|wait|fork|force|assign|disable|reg|integer)$/.test(tag);
  return isStatement
    ? cursor.refuse(`"${cursor.tokens.textAt(cursor.position)}"`)
    : cursor.expected("a statement");
}

function readConditional(context: ModuleContext, depth: number): Conditional {
  const { cursor } = context;
  const { position } = cursor;
  const branches: Branch[] = [];
  while (cursor.accept("if")) {
    cursor.expect("(");
    const condition = parseExpression(cursor);
    cursor.expect(")");
    branches.push({ condition, body: readStatements(context, depth + 1) });
    if (!cursor.accept("else")) return { kind: "if", position, branches, otherwise: [] };
  }
  return { kind: "if", position, branches, otherwise: readStatements(context, depth + 1) };
}

function readProceduralAssignment(context: ModuleContext): Assignment {
  const { cursor } = context;
  const position = (context.draft.position = cursor.position);
  const target = parseOperand(cursor);
  const isBlocking = cursor.accept("=");
  if (!isBlocking) cursor.expect("<=");
  const delay = readDelay(context);
  if (delay && isBlocking) cursor.refuse('A blocking assignment with a delay (unlike "<= #")', position);
  if (delay && delay.rise !== delay.fall)
    cursor.fail('"<=" takes one delay. Put rise and fall on a buf after it.');
  const value = parseExpression(cursor);
  cursor.expect(";");
  return { kind: "assignment", position, target, value, isBlocking, delay: delay?.rise ?? 0 };
}

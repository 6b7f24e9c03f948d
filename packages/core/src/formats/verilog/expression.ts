import type { Cursor } from "./cursor.ts";
import { basedLiteral, decimalLiteral, type Literal } from "./literals.ts";
import { BASED_DIGITS, NAME, NUMBER, STRING, SYSTEM_NAME } from "./symbols.ts";

/** `name`, `name[left]`, or `name[left : right]` with `:`, `+:` or `-:` as its mode. */
export interface Reference {
  readonly kind: "reference";
  readonly name: string;
  readonly left?: Expression;
  readonly mode?: string;
  readonly right?: Expression;
}

/** Operands joined from the left by operators of one precedence. It is flat, so its length needs no stack. */
export interface Chain {
  readonly kind: "chain";
  readonly family: Family;
  readonly operands: readonly Expression[];
  readonly operators: readonly string[];
}

export type Expression =
  | Literal
  | Reference
  | Chain
  /** The operator may be a function: `$signed`, `$unsigned` or `$clog2`. */
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
  /** `c0 ? v0 : c1 ? v1 : v2`, which has one value more than it has conditions. */
  | {
      readonly kind: "choice";
      readonly conditions: readonly Expression[];
      readonly values: readonly Expression[];
    }
  /** Highest part first. */
  | { readonly kind: "concatenation"; readonly parts: readonly Expression[]; readonly count?: Expression };

/** Operators of a family share their rules for widths. */
export type Family = "logical" | "bitwise" | "comparison" | "shift" | "arithmetic";

/** From the loosest to the tightest. */
const LEVELS: readonly (readonly [Family, string])[] = [
  ["logical", "||"],
  ["logical", "&&"],
  ["bitwise", "|"],
  ["bitwise", "^ ~^ ^~"],
  ["bitwise", "&"],
  ["comparison", "== != === !=="],
  ["comparison", "< <= > >="],
  ["shift", "<< >> <<< >>>"],
  ["arithmetic", "+ -"],
  ["arithmetic", "* / %"],
  ["shift", "**"],
];
const PRECEDENCE = new Map(
  LEVELS.flatMap(([, operators], level) => operators.split(" ").map((each) => [each, level] as const)),
);
const UNARY_OPERATORS = new Set("+ - ! ~ & | ^ ~& ~| ~^ ^~".split(" "));
const FUNCTIONS = ["$signed", "$unsigned", "$clog2"];

/** Well inside the call stack. */
export const MAX_NESTING = 500;

export function parseExpression(cursor: Cursor, depth = 0): Expression {
  const first = parseChains(cursor, 0, depth);
  if (cursor.peek() !== "?") return first;
  const conditions: Expression[] = [];
  const values: Expression[] = [];
  let last = first;
  while (cursor.accept("?")) {
    conditions.push(last);
    values.push(parseExpression(cursor, depth + 1));
    cursor.expect(":");
    last = parseChains(cursor, 0, depth + 1);
  }
  return { kind: "choice", conditions, values: [...values, last] };
}

/** An expression, or the typical one of `min:typ:max`. */
export function parseTypical(cursor: Cursor, depth = 0): Expression {
  const first = parseExpression(cursor, depth);
  if (!cursor.accept(":")) return first;
  const typical = parseExpression(cursor, depth);
  cursor.expect(":");
  parseExpression(cursor, depth);
  return typical;
}

function parseChains(cursor: Cursor, loosest: number, depth: number): Expression {
  let left = parseOperand(cursor, depth);
  for (let level; (level = PRECEDENCE.get(cursor.peek()) ?? -1) >= loosest;) {
    const operands = [left];
    const operators: string[] = [];
    while (PRECEDENCE.get(cursor.peek()) === level) {
      operators.push(cursor.take());
      operands.push(parseChains(cursor, level + 1, depth + 1));
    }
    left = { kind: "chain", family: LEVELS[level][0], operands, operators };
  }
  return left;
}

/** Anything without a binary operator outside brackets, which includes whatever can be assigned to. */
export function parseOperand(cursor: Cursor, depth = 0): Expression {
  if (depth > MAX_NESTING) {
    cursor.fail(
      `This expression is nested over ${MAX_NESTING} deep, which is the limit. Give its parts wires.`,
    );
  }
  const tag = cursor.peek();
  if (tag === NAME) return parseReference(cursor, depth);
  if (tag === NUMBER) {
    const text = cursor.take();
    return cursor.peek() === BASED_DIGITS ? basedLiteral(text, cursor.take()) : decimalLiteral(text);
  }
  if (tag === BASED_DIGITS) return basedLiteral(undefined, cursor.take());
  if (tag === STRING) return { kind: "string", value: cursor.take().slice(1, -1) };
  if (cursor.accept("{")) return parseConcatenation(cursor, depth + 1);
  if (cursor.accept("(")) {
    const inner = parseTypical(cursor, depth + 1);
    cursor.expect(")");
    return inner;
  }
  if (tag !== SYSTEM_NAME && !UNARY_OPERATORS.has(tag)) cursor.expected("a name, a number or an expression");
  const operator = cursor.take();
  if (tag === SYSTEM_NAME && !FUNCTIONS.includes(operator))
    cursor.refuse(`"${operator}"`, cursor.position - 1);
  return { kind: "unary", operator, operand: parseOperand(cursor, depth + 1) };
}

function parseReference(cursor: Cursor, depth: number): Reference {
  const name = cursor.take();
  if (cursor.peek() === "(") cursor.refuse(`The call of "${name}"`);
  if (cursor.peek() === ".")
    cursor.fail(`"${name}." reaches into another module. Bring the signal out through a port.`);
  if (!cursor.accept("[")) return { kind: "reference", name };
  const left = parseExpression(cursor, depth + 1);
  const mode = cursor.peek().endsWith(":") ? cursor.take() : undefined;
  const right = mode === undefined ? undefined : parseExpression(cursor, depth + 1);
  cursor.expect("]");
  return { kind: "reference", name, left, mode, right };
}

function parseConcatenation(cursor: Cursor, depth: number): Expression {
  const parts = [parseExpression(cursor, depth)];
  if (cursor.accept("{")) {
    const repeated = parseConcatenation(cursor, depth + 1);
    cursor.expect("}");
    return { kind: "concatenation", parts: [repeated], count: parts[0] };
  }
  while (cursor.accept(",")) parts.push(parseExpression(cursor, depth));
  cursor.endList("}");
  return { kind: "concatenation", parts };
}

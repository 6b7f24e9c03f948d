import { didYouMean } from "@tickwave/core";
import type { Tokens } from "./tokens.ts";

/** An angle, given the values of the parameters of the gate that it is in. */
export type Expression = (params: readonly number[]) => number;

const MAX_NESTING = 200;

const FUNCTIONS = new Map([
  ...(["sin", "cos", "tan", "asin", "acos", "atan", "exp", "sqrt"] as const).map(
    (name) => [name as string, Math[name]] as const,
  ),
  ["ln", Math.log] as const,
]);

type Operators = ReadonlyMap<string, (left: number, right: number) => number>;
const SUMS: Operators = new Map([
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
]);
const PRODUCTS: Operators = new Map([
  ["*", (left, right) => left * right],
  ["/", (left, right) => left / right],
]);

export function parseExpression(tokens: Tokens, names: readonly string[], depth = 0): Expression {
  return parseChain(tokens, SUMS, () =>
    parseChain(tokens, PRODUCTS, () => parseFactor(tokens, names, depth)),
  );
}

function parseChain(tokens: Tokens, operators: Operators, parseOperand: () => Expression): Expression {
  const first = parseOperand();
  const rest: [(left: number, right: number) => number, Expression][] = [];
  for (let operator = operators.get(tokens.next); operator; operator = operators.get(tokens.next)) {
    tokens.take();
    rest.push([operator, parseOperand()]);
  }
  if (rest.length === 0) return first;
  return (params) => rest.reduce((left, [operator, right]) => operator(left, right(params)), first(params));
}

/** A power binds more tightly than a sign, and groups from the right. */
function parseFactor(tokens: Tokens, names: readonly string[], depth: number): Expression {
  if (depth > MAX_NESTING)
    tokens.refuse(`This expression is nested more than ${MAX_NESTING} deep. Simplify it.`);
  if (SUMS.has(tokens.next)) {
    const sign = tokens.take() === "-" ? -1 : 1;
    const operand = parseFactor(tokens, names, depth + 1);
    return (params) => sign * operand(params);
  }
  const base = parseAtom(tokens, names, depth);
  if (!tokens.accept("^")) return base;
  const exponent = parseFactor(tokens, names, depth + 1);
  return (params) => base(params) ** exponent(params);
}

function parseAtom(tokens: Tokens, names: readonly string[], depth: number): Expression {
  const parseBracketed = (): Expression => {
    tokens.expect("(");
    const inner = parseExpression(tokens, names, depth + 1);
    tokens.expect(")");
    return inner;
  };
  if (tokens.next === "(") return parseBracketed();
  if (/^\.?\d/.test(tokens.next)) {
    const value = Number(tokens.take());
    return () => value;
  }
  const name = tokens.name("an angle");
  const param = names.indexOf(name);
  if (param >= 0) return (params) => params[param];
  if (name === "pi" || name === "π") return () => Math.PI;
  const apply =
    FUNCTIONS.get(name) ??
    tokens.refuse(
      `"${name}" is no parameter or function.${didYouMean(name, [...names, "pi", ...FUNCTIONS.keys()])}`,
    );
  const argument = parseBracketed();
  return (params) => apply(argument(params));
}

const PI_DIVISORS = [1, 2, 3, 4, 6, ...Array.from({ length: 28 }, (_, power) => 2 ** (power + 3))];

/** Text that reads back as exactly this angle, in terms of pi where it can be. Otherwise `plain` writes it. */
export function formatAngle(angle: number, plain: (angle: number) => string): string {
  for (const divisor of PI_DIVISORS) {
    const times = Math.round((angle / Math.PI) * divisor);
    if (times === 0 || Math.abs(times) > 1024 || (times * Math.PI) / divisor !== angle) continue;
    const factor = Math.abs(times) === 1 ? (times < 0 ? "-" : "") : `${times}*`;
    return `${factor}pi${divisor > 1 ? `/${divisor}` : ""}`;
  }
  return plain(angle);
}

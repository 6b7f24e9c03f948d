import { InputError } from "../../support/errors.ts";
import { isConstant } from "../terms.ts";
import type { Expression } from "./expression.ts";
import { integerOfBits, type Literal } from "./literals.ts";
import type { ModuleContext } from "./context.ts";

const REAL_OPERATORS: Readonly<Record<string, ((a: number, b: number) => number) | undefined>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
};

/** The value of an expression that has a real number in it; undefined for any other. */
function realOf(context: ModuleContext, expression: Expression): number | undefined {
  const whole = (each: Expression): number => context.evaluator.integerOf(each, "A delay or parameter");
  switch (expression.kind) {
    case "real":
      return expression.value;
    case "time":
      return expression.value / context.timescale.unit;
    case "reference": {
      const entry = context.scope.get(expression.name);
      return entry.kind === "parameter" ? realOf(context, entry.value) : undefined;
    }
    case "unary": {
      const value = realOf(context, expression.operand);
      return value === undefined ? undefined : REAL_OPERATORS[expression.operator]?.(0, value);
    }
    case "chain": {
      const reals = expression.operands.map((operand) => realOf(context, operand));
      if (reals.every((real) => real === undefined)) return undefined;
      const values = reals.map((real, i) => real ?? whole(expression.operands[i]));
      // Whole numbers divide as such until the first real one joins them.
      const firstReal = reals.findIndex((real) => real !== undefined);
      return values.reduce((left, right, i) => {
        const value = REAL_OPERATORS[expression.operators[i - 1]]?.(left, right) ?? NaN;
        return i < firstReal ? Math.trunc(value) : value;
      });
    }
    case "choice": {
      const chosen = expression.conditions.findIndex((condition) => whole(condition) !== 0);
      return realOf(context, expression.values.at(chosen) ?? expression.values[0]);
    }
    default:
      return undefined;
  }
}

/** Works out a constant expression, at `width` bits if that is given. `what` names it in the error if it is not one. */
export function constantOf(
  context: ModuleContext,
  expression: Expression,
  what: string,
  width?: number,
): Literal {
  const { evaluator, scope } = context;
  const entry = expression.kind === "reference" && !expression.left ? scope.get(expression.name) : undefined;
  const direct = entry?.kind === "parameter" ? entry.value : expression;
  if (direct.kind === "string" || (direct.kind === "integer" && width === undefined)) return direct;
  const real = realOf(context, direct);
  if (real !== undefined && !Number.isFinite(real)) throw new InputError(`${what} is not a finite number.`);
  if (real !== undefined) return { kind: "real", value: real };
  const shape = evaluator.shapeOf(direct);
  const bits = evaluator.assigned(direct, width ?? shape.width);
  if (!bits.every(isConstant)) throw new InputError(`${what} must be a constant.`);
  return { kind: "bits", bits, signed: shape.signed, unsized: width === undefined && shape.unsized === true };
}

/** A literal as a number; NaN for a string, or bits with an x or z. */
export function numberOf(literal: Literal): number {
  if (literal.kind === "bits") return Number(integerOfBits(literal.bits, literal.signed));
  return literal.kind === "string" ? NaN : literal.value;
}

import { formatCount, InputError } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { isConstant, LOW, type Term, termOps, UNKNOWN } from "../terms.ts";
import { behaviouralMessage } from "./cursor.ts";
import type { Chain, Expression, Reference } from "./expression.ts";
import { bitsOfInteger, INTEGER_WIDTH, integerOfBits, literalBits, resized } from "./literals.ts";
import { type Scope, widthOfRange } from "./scope.ts";
import { bitsByIndex, bitsOfEntry, selectPart } from "./selections.ts";
import { add, calculate, compare, reduce, shift, subtract, type Word } from "./words.ts";

/** An expression's own width and sign, before its context widens it. */
export interface Shape {
  readonly width: number;
  readonly signed: boolean;
  /** Its width comes from a number that gave none. */
  readonly unsized?: boolean;
}

const ONE_BIT: Shape = { width: 1, signed: false };
const INTEGER: Shape = { width: INTEGER_WIDTH, signed: true, unsized: true };

/** Bits that the operations of one statement may work on in all. */
const MAX_STATEMENT_BITS = 5_000_000;
/** Of a power, whose cost grows much faster than its width. */
const MAX_POWER_WIDTH = 4096;

function widest(shapes: readonly Shape[]): Shape {
  return shapes.reduce((a, b) => ({
    width: Math.max(a.width, b.width),
    signed: a.signed && b.signed,
    unsized: a.unsized || b.unsized,
  }));
}

function extended(bits: Word, { width, signed }: Shape): Word {
  return resized(bits, width, signed ? bits[bits.length - 1] : LOW);
}

const keepsWidth = (operator: string): boolean => operator === "~" || operator === "-" || operator === "+";

/**
 * Turns expressions into terms by Verilog's rules for width and sign. Terms fold their constants,
 * so this works out constant expressions too. Its errors are given their line by the reader.
 */
export class Evaluator {
  private shapes = new Map<Expression, Shape>();
  private spent = 0;

  constructor(
    private readonly scope: Scope,
    private readonly file: string | undefined,
  ) {}

  startStatement(): void {
    this.spent = 0;
    // Clearing a long-lived Map would leave garbage that only a full collection frees.
    if (this.shapes.size > 0) this.shapes = new Map();
  }

  shapeOf(expression: Expression): Shape {
    if (expression.kind === "reference" && !expression.mode) return this.measureReference(expression);
    let shape = this.shapes.get(expression);
    if (!shape) this.shapes.set(expression, (shape = this.measure(expression)));
    return shape;
  }

  /** The value as it is assigned to `width` bits. */
  assigned(expression: Expression, width: number): Word {
    const own = this.shapeOf(expression);
    return resized(
      this.bitsIn(expression, { width: Math.max(width, own.width), signed: own.signed }),
      width,
      LOW,
    );
  }

  /** The value at its own width. */
  bitsOf(expression: Expression): Word {
    return this.bitsIn(expression, this.shapeOf(expression));
  }

  /** Whether the value is other than 0. */
  truthOf(expression: Expression): Term {
    return termOps.or(this.bitsOf(expression));
  }

  /** The value of a constant expression. `what` names it in the error if it is not one. */
  integerOf(expression: Expression, what: string): number {
    const value = this.knownInteger(expression);
    if (value === undefined) throw new InputError(`${what} must be a constant, with no x or z in it.`);
    return value;
  }

  /** The nets that an expression names, lowest first, if it can be assigned to. */
  targetsOf(expression: Expression): number[] {
    if (expression.kind === "concatenation" && !expression.count) {
      return expression.parts.toReversed().flatMap((part) => this.targetsOf(part));
    }
    if (expression.kind === "reference") {
      const { name, left } = expression;
      if (!left) this.scope.imply(name);
      else if (this.knownInteger(left) === undefined)
        this.refuse(`Assigning to a variable part of "${name}"`);
      const nets = this.bitsOf(expression).filter((bit) => typeof bit === "number");
      if (!nets.some(isConstant)) return nets;
    }
    throw new InputError(
      "Only a net, a part of a bus, or a concatenation of those can be driven. Use a wire.",
    );
  }

  private knownInteger(expression: Expression): number | undefined {
    if (expression.kind === "integer") return expression.value;
    const value = integerOfBits(this.bitsOf(expression), this.shapeOf(expression).signed);
    return value === undefined ? undefined : Number(value);
  }

  private refuse(what: string): never {
    throw new InputError(behaviouralMessage(what, this.file));
  }

  private spend(bits: number): void {
    if ((this.spent += bits) <= MAX_STATEMENT_BITS) return;
    throw new InputError(
      `This statement works on over ${formatCount(MAX_STATEMENT_BITS)} bits, which is the limit. Split it up.`,
    );
  }

  private measure(expression: Expression): Shape {
    switch (expression.kind) {
      case "reference":
        return this.measureReference(expression);
      case "chain": {
        const { family, operands } = expression;
        if (family === "logical" || family === "comparison") return ONE_BIT;
        return family === "shift"
          ? this.shapeOf(operands[0])
          : widest(operands.map((each) => this.shapeOf(each)));
      }
      case "unary": {
        const { operator, operand } = expression;
        if (operator.endsWith("signed")) return { ...this.shapeOf(operand), signed: operator === "$signed" };
        return keepsWidth(operator) ? this.shapeOf(operand) : operator === "$clog2" ? INTEGER : ONE_BIT;
      }
      case "choice":
        return widest(expression.values.map((value) => this.shapeOf(value)));
      case "concatenation": {
        const count = expression.count ? this.integerOf(expression.count, "A replication count") : 1;
        if (count < 0) throw new InputError(`A replication count is ${count}, but must be 0 or more.`);
        const width = count * expression.parts.reduce((sum, part) => sum + this.shapeOf(part).width, 0);
        checkLimit(
          "busWidth",
          width,
          expression.count ? `The replication {${count}{...}}` : "A concatenation",
        );
        return { width, signed: false };
      }
      case "bits":
        return { width: expression.bits.length, signed: expression.signed, unsized: expression.unsized };
      default:
        return INTEGER;
    }
  }

  private measureReference({ name, left, mode, right }: Reference): Shape {
    const entry = left ? this.scope.get(name) : this.scope.use(name);
    if (!left) {
      if (entry.kind === "parameter") return this.measure(entry.value);
      return entry.range || entry.signed
        ? { width: widthOfRange(entry.range), signed: entry.signed }
        : ONE_BIT;
    }
    if (!right) return ONE_BIT;
    const what = `The range of "${name}"`;
    const last = this.integerOf(right, what);
    const width = mode === ":" ? widthOfRange([this.integerOf(left, what), last]) : last;
    checkLimit("busWidth", width, `A part of "${name}"`);
    if (width < 1) throw new InputError(`A part of "${name}" has a width of ${width}, but needs 1 or more.`);
    return { width, signed: false };
  }

  /** The value in a context, which is at least as wide as the expression. */
  private bitsIn(expression: Expression, context: Shape): Word {
    this.spend(context.width);
    switch (expression.kind) {
      case "reference":
        return extended(this.select(expression), context);
      case "chain":
        return this.chain(expression, context);
      case "unary":
        return this.unary(expression.operator, expression.operand, context);
      case "choice": {
        const values = expression.values.map((value) => this.bitsIn(value, context));
        const choose = (otherwise: Word, condition: Expression, i: number): Word => {
          const select = this.truthOf(condition);
          return otherwise.map((bit, at) => termOps.mux(select, bit, values[i][at]));
        };
        return expression.conditions.reduceRight(choose, values[values.length - 1]);
      }
      case "concatenation": {
        const once = expression.parts.toReversed().flatMap((part) => this.bitsOf(part));
        const { width } = this.shapeOf(expression);
        return Array.from({ length: context.width }, (_, bit) =>
          bit < width ? once[bit % once.length] : LOW,
        );
      }
      default: {
        const fill = expression.kind === "bits" ? expression.fill : undefined;
        return fill
          ? resized(literalBits(expression), context.width, fill)
          : extended(literalBits(expression), context);
      }
    }
  }

  private select({ name, left, mode, right }: Reference): Word {
    const entry = left ? this.scope.get(name) : this.scope.use(name);
    if (!left) return bitsOfEntry(entry);
    const indexBits = left.kind === "integer" ? [] : this.bitsOf(left);
    const index = left.kind === "integer" ? left.value : integerOfBits(indexBits, this.shapeOf(left).signed);
    if (index !== undefined)
      return selectPart(name, entry, Number(index), mode, right && this.integerOf(right, "An index"));
    const word = mode ? undefined : bitsByIndex(entry);
    if (!word) return this.refuse(`A variable part of "${name}"`);
    this.spend(word.length * Math.log2(2 * word.length));
    return shift(word, indexBits, -1, UNKNOWN).slice(0, 1);
  }

  private unary(operator: string, operand: Expression, context: Shape): Word {
    if (keepsWidth(operator)) {
      const bits = this.bitsIn(operand, context);
      return operator === "+"
        ? bits
        : operator === "~"
          ? bits.map(termOps.not)
          : subtract(resized([], bits.length, LOW), bits);
    }
    if (operator.endsWith("signed")) return extended(this.bitsOf(operand), context);
    if (operator !== "$clog2") return resized([reduce(operator, this.bitsOf(operand))], context.width, LOW);
    const value = this.integerOf(operand, "The argument of $clog2");
    return bitsOfInteger(BigInt(value <= 1 ? 0 : (value - 1).toString(2).length), context.width);
  }

  private chain(chain: Chain, context: Shape): Word {
    const { family, operands, operators } = chain;
    if (family === "comparison") return resized([this.comparison(chain)], context.width, LOW);
    if (family === "logical") {
      const truths = operands.map((operand) => this.truthOf(operand));
      return resized([reduce(operators[0], truths)], context.width, LOW);
    }
    if (family === "bitwise") {
      const words = operands.map((operand) => this.bitsIn(operand, context));
      const inversions = operators.filter((operator) => operator.includes("~")).length;
      const operator = inversions === 0 ? operators[0] : inversions % 2 === 0 ? "^" : "~^";
      return words[0].map((_, bit) =>
        reduce(
          operator,
          words.map((word) => word[bit]),
        ),
      );
    }
    return operators.reduce(
      (left, operator, i) => {
        const right =
          family === "shift" ? this.bitsOf(operands[i + 1]) : this.bitsIn(operands[i + 1], context);
        return this.arithmetic(operator, left, right, context);
      },
      this.bitsIn(operands[0], context),
    );
  }

  private arithmetic(operator: string, left: Word, right: Word, { width, signed }: Shape): Word {
    if (operator === "+") return add(left, right);
    if (operator === "-") return subtract(left, right);
    if (operator[0] === "<" || operator[0] === ">") {
      this.spend(width * Math.min(right.length, Math.log2(2 * width + 1)));
      return shift(
        left,
        right,
        operator[0] === "<" ? 1 : -1,
        operator === ">>>" && signed ? left[width - 1] : LOW,
      );
    }
    const isTooWide = operator === "**" && Math.max(width, right.length) > MAX_POWER_WIDTH;
    const result = isTooWide ? undefined : calculate(operator, left, right, signed);
    return result ?? this.refuse(`"${operator}" on signals, or with no defined result,`);
  }

  private comparison({ operands, operators }: Chain): Term {
    let result: Term | undefined;
    operators.forEach((operator, i) => {
      const context = widest([
        result === undefined ? this.shapeOf(operands[0]) : ONE_BIT,
        this.shapeOf(operands[i + 1]),
      ]);
      const left =
        result === undefined ? this.bitsIn(operands[0], context) : resized([result], context.width, LOW);
      if (operator.length === 3) this.refuse(`"${operator}"`);
      result = compare(operator, left, this.bitsIn(operands[i + 1], context), context.signed);
    });
    return result ?? UNKNOWN;
  }
}

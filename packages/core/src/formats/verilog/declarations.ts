import type { Delay } from "../../netlist/delay.ts";
import type { Port } from "../../netlist/design.ts";
import { didYouMean, InputError } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { HIGH, LOW } from "../terms.ts";
import { attributeAt } from "./annotations.ts";
import { readAssignment, refuseStrength, setStartValue } from "./assignments.ts";
import { constantOf, numberOf } from "./constants.ts";
import type { ModuleContext } from "./context.ts";
import { readDelay } from "./delays.ts";
import { type Expression, parseExpression, parseTypical } from "./expression.ts";
import { basedLiteral, INTEGER_WIDTH, type Literal } from "./literals.ts";
import { DECLARING_WORDS } from "./outline.ts";
import { type Range, widthOfRange } from "./scope.ts";
import { NAME } from "./symbols.ts";

/** The values that an instance gives to a module's parameters, by name or by position. */
export type Overrides = ReadonlyMap<string | number, Literal>;

const DIRECTIONS = ["input", "output", "inout"];
const INTEGER_RANGE: Range = [INTEGER_WIDTH - 1, 0];

/** Reads `[left:right]`, if that is next. `subject` is what it belongs to. */
export function readRange({ cursor, evaluator }: ModuleContext, subject: string): Range {
  if (!cursor.accept("[")) return undefined;
  const bound = (closer: string): number => {
    const value = evaluator.integerOf(parseExpression(cursor), `The range of ${subject}`);
    cursor.expect(closer);
    return value;
  };
  const range = [bound(":"), bound("]")] as const;
  // A range that is too wide is refused later, once its name is known.
  if (range.every(Number.isSafeInteger) || widthOfRange(range) > 2 ** 32) return range;
  throw new InputError(`The range of ${subject} has an index that is too large. Number its bits from 0.`);
}

/** Reads a module's header and declarations: its parameters, ports and nets. */
export class Declarations {
  /** The ports' names as they are written, in order, each with the position of its declaration. */
  readonly ports = new Map<string, number>();
  /** The keys of the overrides that no parameter has taken, and the parameters that could take one. */
  readonly unusedOverrides: Set<string | number>;
  readonly parameterNames: string[] = [];
  private readonly directions = new Map<string, string>();
  /** Each `wire x = ...`, which is read once every name is known. */
  private readonly assignments: { readonly position: number; readonly delay: Delay | undefined }[] = [];

  constructor(
    private readonly context: ModuleContext,
    private readonly overrides: Overrides,
  ) {
    this.unusedOverrides = new Set(overrides.keys());
  }

  /** Reads from after the module's name to the semicolon. */
  readHeader(): void {
    const { cursor } = this.context;
    if (cursor.accept("#")) {
      cursor.expect("(");
      if (!cursor.accept(")")) cursor.list(")", () => this.readParameters());
    }
    if (cursor.accept("(") && !cursor.accept(")")) {
      const isAnsi = DIRECTIONS.includes(cursor.peek());
      cursor.list(")", () => (isAnsi ? this.readSignals(true) : this.listPort(cursor.name())));
    }
    cursor.expect(";");
  }

  /** Reads a declaration in the module's body. */
  readStatement(): void {
    const { cursor } = this.context;
    if (cursor.peek() === "function" || cursor.peek() === "task") cursor.refuse(`A ${cursor.peek()}`);
    if (cursor.peek().includes("param")) this.readParameters();
    else this.readSignals(false);
    cursor.endList(";");
  }

  readAssignments(): void {
    for (const { position, delay } of this.assignments) {
      this.context.cursor.position = position;
      readAssignment(this.context, delay);
    }
  }

  /** Gives the draft its ports. Nets are shared through ports either way, so an `inout` only needs a label. */
  addPorts(directionOfInout: (name: string, nets: readonly number[]) => Port["direction"]): void {
    const { draft, evaluator, scope } = this.context;
    for (const [name, position] of this.ports) {
      draft.position = position;
      evaluator.startStatement();
      const declared = this.directions.get(name);
      if (!declared)
        throw new InputError(`Port "${name}" has no direction. Declare it as an input or an output.`);
      const nets = evaluator.targetsOf({ kind: "reference", name });
      const direction =
        declared === "input" || declared === "output" ? declared : directionOfInout(name, nets);
      draft.port({ name: scope.trueName(name), direction, nets, range: scope.get(name).range });
    }
  }

  private listPort(name: string): void {
    const { cursor } = this.context;
    if (this.ports.has(name)) cursor.fail(`Port "${name}" is listed twice. Remove one.`, cursor.position - 1);
    this.ports.set(name, cursor.position - 1);
  }

  /** Passes the comma before another name of the same declaration. */
  private continues(): boolean {
    const { cursor } = this.context;
    return cursor.peek(1) === NAME && cursor.accept(",");
  }

  private readParameters(): void {
    const { context } = this;
    const { cursor, scope } = context;
    const isLocal = cursor.peek() !== NAME && cursor.take() !== "parameter";
    const type = ["integer", "real", "realtime", "time"].find((word) => cursor.accept(word));
    const signed = cursor.accept("signed") || type === "integer";
    const range = type === "integer" ? INTEGER_RANGE : readRange(context, "a parameter");
    do {
      context.draft.position = cursor.position;
      const name = cursor.name();
      const subject = `Parameter "${name}"`;
      checkLimit("busWidth", widthOfRange(range), subject);
      cursor.expect("=");
      const written = parseTypical(cursor);
      const given = (isLocal ? undefined : this.overrideOf(name)) ?? written;
      let value = constantOf(context, given, subject, range && widthOfRange(range));
      if (type?.startsWith("real")) value = { kind: "real", value: numberOf(value) };
      else if (value.kind === "real" && range) value = { kind: "integer", value: Math.round(value.value) };
      else if (value.kind === "bits" && (range || signed))
        value = { ...value, signed, unsized: type === "integer" };
      scope.define(name, value, value.kind === "bits" ? range : undefined);
    } while (this.continues());
  }

  private overrideOf(name: string): Literal | undefined {
    const position = this.parameterNames.push(name) - 1;
    const key = this.overrides.has(name) ? name : position;
    this.unusedOverrides.delete(key);
    return this.overrides.get(key);
  }

  private readSignals(isInHeader: boolean): void {
    const { context } = this;
    const { cursor, draft, scope } = context;
    const init = attributeAt(cursor.tokens, (draft.position = cursor.position), "init");
    const direction = DIRECTIONS.includes(cursor.peek()) ? cursor.take() : undefined;
    if (isInHeader && !direction) cursor.expected("a port's direction");
    const type = DECLARING_WORDS.has(cursor.peek()) ? cursor.take() : "wire";
    refuseStrength(cursor);
    if (!cursor.accept("scalared")) cursor.accept("vectored");
    const signed = cursor.accept("signed") || type === "integer";
    const range = type === "integer" ? INTEGER_RANGE : readRange(context, "a bus");
    const delay = readDelay(context);
    do {
      draft.position = cursor.position;
      const name = cursor.name();
      scope.declare(cursor.lastSymbol(), range, signed);
      if (isInHeader) this.listPort(name);
      if (direction) this.setDirection(name, direction);
      if (init !== undefined || type === "supply0" || type === "supply1") this.tie(name, type, init);
      if (cursor.peek() === "[") cursor.refuse(`The array "${name}"`);
      if (cursor.accept("=")) this.readInitialiser(name, type, delay);
      else if (delay)
        cursor.fail(
          `The net "${name}" has a delay of its own. Put it on the gate or assignment that drives it.`,
        );
    } while (this.continues());
  }

  private setDirection(name: string, direction: string): void {
    if (!this.ports.has(name)) {
      throw new InputError(
        `"${name}" is declared as an ${direction}, but is not in the port list of "${this.context.draft.name}".` +
          (didYouMean(name, this.ports.keys()) || " Add it there."),
      );
    }
    if ((this.directions.get(name) ?? direction) !== direction) {
      throw new InputError(
        `Port "${name}" is declared as an ${this.directions.get(name)} and an ${direction}. Keep one.`,
      );
    }
    this.directions.set(name, direction);
    this.ports.set(name, this.context.draft.position);
  }

  /** Drives a supply net, or records the start value that Yosys gives in an `init` attribute. */
  private tie(name: string, type: string, init: string | undefined): void {
    const { context } = this;
    const target: Expression = { kind: "reference", name };
    const [, size, digits] = /^(\d+)('[bodh]\w+)$/.exec(init ?? "") ?? [];
    if (type.startsWith("supply")) {
      for (const net of context.evaluator.targetsOf(target))
        context.draft.drive(net, type === "supply1" ? HIGH : LOW);
    } else if (digits) setStartValue(context, target, basedLiteral(size, digits));
  }

  private readInitialiser(name: string, type: string, delay: Delay | undefined): void {
    const { context } = this;
    const value = parseExpression(context.cursor);
    if (["reg", "logic", "integer"].includes(type))
      setStartValue(context, { kind: "reference", name }, value);
    else this.assignments.push({ position: context.draft.position, delay });
  }
}

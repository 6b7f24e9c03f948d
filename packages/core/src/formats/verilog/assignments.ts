import { busDelayCell } from "../../logic/bus-delay.ts";
import { type Delay, delayTo, toDelay } from "../../netlist/delay.ts";
import type { FileDraft } from "../file-draft.ts";
import { isConstant, levelOfTerm } from "../terms.ts";
import type { ModuleContext } from "./context.ts";
import type { Cursor } from "./cursor.ts";
import { readDelay } from "./delays.ts";
import { type Expression, parseExpression, parseOperand } from "./expression.ts";
import type { Word } from "./words.ts";

/** Gates and assignments may name drive strengths, which four states cannot hold. */
export function refuseStrength(cursor: Cursor): void {
  if (cursor.peek() === "(" && /^(?:supply|strong|pull|weak|highz)[01]$/.test(cursor.peek(1))) {
    cursor.fail(
      "Drive strengths are not simulated. Remove them, and use tri-state buffers for a shared net.",
    );
  }
}

/** The bits that `value` gives to `width` bits of `target`. Verilog pads and cuts silently; we warn. */
export function assignedBits(
  context: ModuleContext,
  target: Expression,
  width: number,
  value: Expression,
): Word {
  const shape = context.evaluator.shapeOf(value);
  const isPadded =
    shape.width < width && !shape.signed && (value.kind === "reference" || value.kind === "concatenation");
  if (!shape.unsized && (shape.width > width || isPadded)) {
    const subject = target.kind === "reference" ? `"${target.name}"` : "A concatenation";
    const outcome = isPadded ? "The rest are 0" : "The highest are dropped";
    context.warn(`${subject} takes ${width} bits here, but is assigned ${shape.width}. ${outcome}.`);
  }
  return context.evaluator.assigned(value, width);
}

/** Drives `nets` with `bits`, delayed as one value. */
function driveBus(draft: FileDraft, nets: readonly number[], bits: Word, delay: Delay): void {
  const constants = bits.filter(isConstant);
  if (constants.length < bits.length) {
    draft.add(busDelayCell(nets.length), [...bits.map((term) => draft.netOf(term)), ...nets], { delay });
    return;
  }
  // A constant changes once, so it needs no cell; once written, Icarus would fold that away with its delay.
  const longest = constants.reduce((most, term) => Math.max(most, delayTo(delay, levelOfTerm(term))), 0);
  nets.forEach((net, bit) => draft.drive(net, bits[bit], { delay: toDelay(longest) }));
}

/** Reads `target = value`, and drives the one with the other. */
export function readAssignment(context: ModuleContext, delay: Delay | undefined): void {
  const { cursor, draft, evaluator } = context;
  draft.position = cursor.position;
  evaluator.startStatement();
  const target = parseOperand(cursor);
  const nets = evaluator.targetsOf(target);
  cursor.expect("=");
  const bits = assignedBits(context, target, nets.length, parseExpression(cursor));
  if (nets.length > 1 && delay && (delay.rise || delay.fall || delay.off)) driveBus(draft, nets, bits, delay);
  else nets.forEach((net, bit) => draft.drive(net, bits[bit], { delay }));
}

/** Reads what follows `assign`. */
export function readAssign(context: ModuleContext): void {
  refuseStrength(context.cursor);
  const delay = readDelay(context);
  context.cursor.list(";", () => readAssignment(context, delay));
}

/** Records the constant at which registers start. */
export function setStartValue(context: ModuleContext, target: Expression, value: Expression): void {
  const { cursor, draft, evaluator, startValues } = context;
  const nets = evaluator.targetsOf(target);
  evaluator.assigned(value, nets.length).forEach((term, bit) => {
    if (!isConstant(term)) return cursor.refuse("A start value that is not constant", draft.position);
    startValues.set(nets[bit], levelOfTerm(term));
  });
}

import { BUF, gateCell, isGateKind, NOT } from "../logic/gates.ts";
import type { Design } from "../netlist/design.ts";
import { didYouMean, InputError } from "../support/errors.ts";
import type { ReadOptions } from "./format.ts";
import { ScalarDraft } from "./scalar-draft.ts";
import { type NetlistSource, openSource, quoted, stemOf } from "./source.ts";
import { HIGH, LOW, type Term, termOps } from "./terms.ts";

const PORT = /^(input|output)\s*\(\s*([^\s()]+)\s*\)$/i;
/** `y = TYPE(a, b)`, ABC's `y = LUT 0x8 (a, b)`, or a constant with no brackets. */
const GATE = /^([^\s=]+)\s*=\s*(\w+)(?:\s+0x([\da-f]+))?\s*(?:\(([^()]*)\))?$/i;

const TYPES = "AND NAND OR NOR XOR XNOR NOT BUF BUFF MUX DFF LUT VDD GND".split(" ");
const ALIASES: Readonly<Record<string, string | undefined>> = { BUFF: "BUF", INV: "NOT", NXOR: "XNOR" };
const INPUT_COUNTS: Readonly<Record<string, number | undefined>> = {
  NOT: 1,
  BUF: 1,
  MUX: 3,
  DFF: 1,
  DFFRSE: 5,
  VDD: 0,
  GND: 0,
};
const MAX_LUT_INPUTS = 16;

/** Bit `k` of the table is the output when the inputs, first lowest, spell `k`. */
function lookUp(hex: string | undefined, inputs: readonly number[]): Term {
  const table =
    hex !== undefined && inputs.length <= MAX_LUT_INPUTS ? BigInt(`0x${hex}`).toString(2) : undefined;
  const rows = 2 ** inputs.length;
  // A table of one input still takes a whole digit.
  if (table === undefined || table.length > Math.max(rows, 4)) {
    throw new InputError(
      `A LUT needs at most ${MAX_LUT_INPUTS} inputs and a table that fits them, as in LUT 0x8 (a, b).`,
    );
  }
  let terms = Array.from({ length: rows }, (_, row): Term =>
    table[table.length - 1 - row] === "1" ? HIGH : LOW,
  );
  for (const input of inputs) {
    const pairs = terms;
    terms = Array.from({ length: pairs.length / 2 }, (_, i) =>
      termOps.mux(input, pairs[2 * i], pairs[2 * i + 1]),
    );
  }
  return terms[0];
}

function addGate(draft: ScalarDraft, [, name, written, table, list = ""]: RegExpExecArray): void {
  const type = ALIASES[written.toUpperCase()] ?? written.toUpperCase();
  const operands = list.split(/[\s,]+/).filter((operand) => operand !== "");
  const wanted = INPUT_COUNTS[type] ?? operands.length;
  if (operands.length !== wanted)
    throw new InputError(`${type} takes ${wanted} inputs, but "${name}" gives it ${operands.length}.`);
  // ABC writes every flip-flop as a DFFRSE whose four controls are unused.
  if (type === "DFFRSE" && operands.splice(1).some((control) => control !== "gnd")) {
    throw new InputError(
      `The controls of DFFRSE "${name}" must all be gnd. Use Verilog for a register with a reset.`,
    );
  }
  const inputs = operands.map((operand) => draft.named(operand));
  const output = draft.named(name);
  const kind = type.toLowerCase();
  if (isGateKind(kind)) draft.add(gateCell(kind, inputs.length), [...inputs, output], { name });
  else if (type === "NOT" || type === "BUF")
    draft.add(type === "NOT" ? NOT : BUF, [inputs[0], output], { name });
  else if (type === "DFF" || type === "DFFRSE")
    draft.register(output, { data: inputs[0], clock: draft.impliedClock() }, { name });
  else if (type === "MUX") draft.drive(output, termOps.mux(inputs[0], inputs[2], inputs[1]), { name });
  else if (type === "LUT") draft.drive(output, lookUp(table, inputs), { name });
  else if (type === "VDD" || type === "GND") draft.drive(output, type === "VDD" ? HIGH : LOW, { name });
  else
    throw new InputError(
      `There is no gate "${written}".${didYouMean(written, TYPES)} Use ${TYPES.join(", ")}.`,
    );
}

function addLine(draft: ScalarDraft, line: string): void {
  const gate = GATE.exec(line);
  if (gate) return addGate(draft, gate);
  const port = PORT.exec(line);
  if (!port)
    throw new InputError(`Expected INPUT(a), OUTPUT(y) or y = GATE(a, b), but found ${quoted(line)}.`);
  if (port[1].toLowerCase() === "input") draft.addInput(port[2]);
  else draft.addOutput(port[2]);
}

/** Reads an ISCAS `.bench` netlist, and checks it. Flip-flops get the input `clk`. Throws an InputError with the line. */
export function readBench(source: NetlistSource, { warn }: Partial<ReadOptions> = {}): Design {
  const { text, file } = openSource(source);
  const draft = new ScalarDraft(stemOf(file), file, warn);
  text.split("\n").forEach((whole, index) => {
    const line = whole.replace(/#.*/, "").replace(/\s+/g, " ").trim();
    if (line !== "") draft.atLine(index + 1, () => addLine(draft, line));
  });
  return draft.finishChecked();
}

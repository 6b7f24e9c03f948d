import { BUF, gateCell, type GateKind, isGateKind, NOT, TRISTATE_BUFFERS } from "../../logic/gates.ts";
import type { Cell } from "../../netlist/cell.ts";
import type { InstanceOptions } from "../../netlist/draft.ts";
import { InputError } from "../../support/errors.ts";
import { annotationAt } from "./annotations.ts";
import { refuseStrength } from "./assignments.ts";
import { type Connection, pinsOfInstances, readConnection, readInstanceNames } from "./connections.ts";
import type { ModuleContext } from "./context.ts";
import { readDelay } from "./delays.ts";

const FIXED_GATES: ReadonlyMap<string, Cell> = new Map(
  Object.entries({ buf: BUF, not: NOT, ...TRISTATE_BUFFERS }),
);

/** By kind, then by inputs: `gateCell` builds a name to look its cell up, which is slow for a million gates. */
const gatesSeen = new Map<GateKind, Cell[]>();

export function isPrimitive(keyword: string): boolean {
  return FIXED_GATES.has(keyword) || isGateKind(keyword);
}

function cellOf(keyword: string, terminals: number): Cell {
  const fixed = FIXED_GATES.get(keyword);
  if (terminals < 2 || (fixed?.tristate && terminals !== 3)) {
    const wanted = fixed?.tristate ? "an output, an input and an enable" : "an output and an input";
    throw new InputError(
      `A gate of kind ${keyword} needs ${wanted}, but this one has ${terminals} terminals.`,
    );
  }
  if (fixed) return fixed;
  const kind = keyword as GateKind;
  let cells = gatesSeen.get(kind);
  if (!cells) gatesSeen.set(kind, (cells = []));
  return (cells[terminals] ??= gateCell(kind, terminals - 1));
}

/** Verilog lists outputs first, and a `buf` or `not` may have several; a cell has one, which comes last. */
function addGate(
  { draft }: ModuleContext,
  cell: Cell,
  terminals: readonly number[],
  options: InstanceOptions,
): void {
  const inputs = cell.inputPins.length;
  const outputs = terminals.length - inputs;
  for (let output = 0; output < outputs; output++) {
    const pins = new Array<number>(inputs + 1);
    for (let input = 0; input < inputs; input++) pins[input] = terminals[outputs + input];
    pins[inputs] = terminals[output];
    draft.add(
      cell,
      pins,
      output === 0 ? options : { ...options, name: options.name && `${options.name}#${output}` },
    );
  }
}

function isAllNets(connections: readonly Connection[]): connections is number[] {
  for (let i = 0; i < connections.length; i++) if (typeof connections[i] !== "number") return false;
  return true;
}

/** Reads a statement of gate primitives, from its keyword on. */
export function readGates(context: ModuleContext): void {
  const { cursor } = context;
  const params = annotationAt(cursor.tokens, cursor.position)?.params;
  const keyword = cursor.take();
  refuseStrength(cursor);
  const delay = readDelay(context);
  do {
    const names = readInstanceNames(context);
    cursor.expect("(");
    const terminals: Connection[] = [];
    do terminals.push(readConnection(context));
    while (cursor.accept(","));
    cursor.endList(")");
    const cell = cellOf(keyword, terminals.length);
    if (names.length === 1 && isAllNets(terminals)) {
      addGate(context, cell, terminals, { name: names[0], delay, params });
      continue;
    }
    const outputs = terminals.length - cell.inputPins.length;
    const sockets = terminals.map((_, i) => ({ name: String(i + 1), isOutput: i < outputs, width: 1 }));
    let member = 0;
    for (const pins of pinsOfInstances(context, keyword, names, sockets, terminals))
      addGate(context, cell, pins, { name: names[member++], delay, params });
  } while (cursor.accept(","));
  cursor.endList(";");
}

import { levelOps } from "../logic/ops.ts";
import type { Cell } from "../netlist/cell.ts";
import { delayTo } from "../netlist/delay.ts";
import { type Level, X } from "../netlist/level.ts";
import { type Netlist, NO_DRIVER } from "../netlist/netlist.ts";
import { buildLists, type Lists } from "../support/arrays.ts";
import { InputError } from "../support/errors.ts";
import { SHIFT_BITS } from "./layout.ts";
import type { Variation } from "./variation.ts";

/** Gates with more inputs are worked out each time rather than looked up. */
const MAX_TABLE_INPUTS = 5;

/**
 * The narrow gates, compiled. Each output is known by its net, and has a truth table over four states.
 * Its row holds two bits an input, added to the table's start. Tables are aligned to their size,
 * so a change of input is one XOR on the row, and evaluation is one look-up.
 */
export interface GateTables {
  readonly tables: Uint8Array;
  /** By net: the row of its gate, with every input at X. */
  readonly row: Int32Array;
  /** By net: the fan-out entries of the gates that read it. */
  readonly fanOut: Lists;
}

export function hasTable(cell: Cell): boolean {
  return cell.behaviour.kind === "gate" && cell.inputPins.length <= MAX_TABLE_INPUTS;
}

/** The function from a gate's input levels to the level of one output. */
export function gateFunction({
  behaviour,
  logic,
  name,
}: Cell): (inputs: Uint8Array, output: number) => Level {
  if (behaviour.kind === "gate" && behaviour.evaluate) return behaviour.evaluate;
  if (logic) return (inputs, output) => logic(levelOps, Array.from(inputs) as Level[])[output];
  throw new InputError(
    `Cell "${name}" is a gate, but has neither logic nor an evaluate function. Give it one.`,
  );
}

/** Appends a table for each output of `cell`, and returns the row of each at which all inputs are X. */
function appendTables(cell: Cell, tables: number[]): number[] {
  const evaluate = gateFunction(cell);
  const inputs = new Uint8Array(cell.inputPins.length);
  const size = 4 ** inputs.length;
  const allUnknown = ((size - 1) / 3) * X;
  return cell.outputPins.map((_, output) => {
    while (tables.length % size !== 0) tables.push(X);
    const start = tables.length;
    for (let row = 0; row < size; row++) {
      for (let input = 0; input < inputs.length; input++) inputs[input] = (row >> (2 * input)) & 3;
      tables.push(evaluate(inputs, output));
    }
    return start + allUnknown;
  });
}

export function compileGates(netlist: Netlist): GateTables {
  const { instances, pins, pinStart } = netlist;
  // Row 0 stands for the nets that no table drives.
  const tables: number[] = [X];
  const firstRows = new Map<Cell, number[]>();
  const row = new Int32Array(netlist.netCount);
  const fanOut = buildLists(netlist.netCount, (add) =>
    instances.forEach(({ of }, instance) => {
      if (!hasTable(of)) return;
      let rows = firstRows.get(of);
      if (!rows) firstRows.set(of, (rows = appendTables(of, tables)));
      const first = pinStart[instance];
      for (let output = 0; output < rows.length; output++) {
        const gate = pins[first + of.outputPins[output]];
        row[gate] = rows[output];
        for (let input = 0; input < of.inputPins.length; input++) {
          add(pins[first + of.inputPins[input]], (gate << SHIFT_BITS) | (2 * input));
        }
      }
    }),
  );
  return { tables: new Uint8Array(tables), row, fanOut };
}

/** How the driver of each net delays it. */
export interface NetDelays {
  /** At `4 * net + level`: the delay of a change to that level. */
  readonly toLevel: Float64Array;
  /** By net: 1 for transport delay, 0 for inertial. */
  readonly isTransport: Uint8Array;
}

export function compileDelays(netlist: Netlist, variation: Variation): NetDelays {
  const toLevel = new Float64Array(4 * netlist.netCount);
  const isTransport = new Uint8Array(netlist.netCount);
  for (let net = 0; net < netlist.netCount; net++) {
    const driver = netlist.driver[net];
    if (driver === NO_DRIVER) continue;
    const delay = netlist.delayOf(driver);
    for (let level = 0; level < 4; level++)
      toLevel[4 * net + level] = variation.scaled(driver, delayTo(delay, level as Level));
    if (delay.transport) isTransport[net] = 1;
  }
  return { toLevel, isTransport };
}

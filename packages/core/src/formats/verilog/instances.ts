import type { Cell } from "../../netlist/cell.ts";
import type { Delay } from "../../netlist/delay.ts";
import { type Design, type Params, UNCONNECTED } from "../../netlist/design.ts";
import type { InstanceOptions } from "../../netlist/draft.ts";
import { InputError } from "../../support/errors.ts";
import type { YosysCell } from "../yosys-cells.ts";
import { pinsOfInstances, readConnections, readInstanceNames, type Socket } from "./connections.ts";
import { constantOf, numberOf } from "./constants.ts";
import type { ModuleContext } from "./context.ts";
import type { Overrides } from "./declarations.ts";
import { readConstant, timeOf } from "./delays.ts";
import { decimalLiteral, type Literal } from "./literals.ts";
import { NUMBER } from "./symbols.ts";

/** Something that a statement can instantiate. */
export interface Component {
  readonly of: Design | Cell | YosysCell;
  readonly sockets: readonly Socket[];
  readonly socketIndex: ReadonlyMap<string, number>;
}

export function componentOf(of: Component["of"], sockets: readonly Socket[]): Component {
  return { of, sockets, socketIndex: new Map(sockets.map(({ name }, index) => [name, index])) };
}

const NO_OVERRIDES: Overrides = new Map();

/** Reads `#(1, 2)`, `#(.A(1))` or `#1`, if one is next. */
export function readOverrides(context: ModuleContext): Overrides {
  const { cursor } = context;
  if (!cursor.accept("#")) return NO_OVERRIDES;
  const overrides = new Map<string | number, Literal>();
  if (cursor.peek() === NUMBER)
    return overrides.set(0, constantOf(context, decimalLiteral(cursor.take()), "A parameter"));
  cursor.expect("(");
  if (cursor.accept(")")) return overrides;
  cursor.list(")", () => {
    if (!cursor.accept(".")) return overrides.set(overrides.size, readConstant(context, "A parameter"));
    const name = cursor.name();
    cursor.expect("(");
    if (cursor.peek() !== ")") overrides.set(name, readConstant(context, `Parameter "${name}"`));
    return cursor.expect(")");
  });
  return overrides;
}

/** The parameters of a library cell that are times, in the order in which they can be given without names. */
const DELAY_PARAMETERS = ["RISE", "FALL", "OFF"];
const CHECK_PARAMETERS = ["SETUP", "HOLD"];

/** Turns the Verilog parameters of a library cell's instance into its delay and its own parameters. */
function cellOptions(
  context: ModuleContext,
  cell: Cell,
  overrides: Overrides,
  saved?: Params,
): InstanceOptions {
  const times = new Map<string, number>();
  const params = new Map(Object.entries(saved ?? {}));
  let transport = false;
  for (const [key, literal] of overrides) {
    const name = typeof key === "number" ? DELAY_PARAMETERS.at(key) : key;
    const value = numberOf(literal);
    if (name === undefined)
      throw new InputError(`"${cell.name}" takes at most three delays: rise, fall and off.`);
    if (DELAY_PARAMETERS.includes(name)) times.set(name, timeOf(context, value));
    else if (CHECK_PARAMETERS.includes(name)) params.set(name.toLowerCase(), timeOf(context, value));
    else if (name === "INIT") params.set("init", Number.isNaN(value) ? "x" : value);
    else if (name === "TRANSPORT") transport = value !== 0;
    else
      context.warn(
        `"${cell.name}" has no parameter "${name}", so that is ignored. Its delay is set by RISE and FALL.`,
      );
  }
  const rise = times.get("RISE") ?? cell.delay?.rise ?? 0;
  const [fall = rise, off] = [times.get("FALL"), times.get("OFF")];
  const delay: Delay = { rise, fall, ...(off !== undefined && { off }), ...(transport && { transport }) };
  return {
    delay: times.size > 0 || transport ? delay : undefined,
    params: params.size > 0 ? Object.fromEntries(params) : saved,
  };
}

function addYosysCell(context: ModuleContext, cell: YosysCell, pins: readonly number[], name?: string): void {
  const { draft, registers } = context;
  const inputs = pins.slice(0, -1);
  const missing = inputs.indexOf(UNCONNECTED);
  if (missing >= 0)
    throw new InputError(`Input "${cell.inputs[missing]}" is not connected. Give it a net or a constant.`);
  const net = pins[inputs.length];
  if (net === UNCONNECTED) return;
  if (cell.output === "Y") draft.drive(net, cell.gate(inputs), { name });
  else registers.push({ net, position: draft.position, terms: cell.register(inputs), options: { name } });
}

/** Reads the instances of a statement, from after its parameters. `saved` are those of its annotation. */
export function readInstances(
  context: ModuleContext,
  type: string,
  { of, sockets, socketIndex }: Component,
  overrides: Overrides,
  saved: Params | undefined,
): void {
  const { cursor, draft } = context;
  const hasOptions = overrides.size > 0 && "kind" in of && of.kind === "cell";
  const { delay, params } = hasOptions
    ? cellOptions(context, of, overrides, saved)
    : { delay: undefined, params: saved };
  do {
    const names = readInstanceNames(context);
    const connections = readConnections(context, type, sockets, socketIndex);
    let member = 0;
    for (const pins of pinsOfInstances(context, type, names, sockets, connections)) {
      const name = names[member++];
      if ("kind" in of) draft.add(of, pins, { name, delay, params });
      else addYosysCell(context, of, pins, name);
    }
  } while (cursor.accept(","));
  cursor.endList(";");
}

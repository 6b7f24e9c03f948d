import type { LogicOps } from "../../logic/ops.ts";
import { type Cell, type MachineBehaviour, registerKind, type Transition } from "../../netlist/cell.ts";
import { NO_DELAY } from "../../netlist/delay.ts";
import { LEVEL_CHARS } from "../../netlist/level.ts";
import { formatAnnotation } from "./annotations.ts";
import { spell, spellTime } from "./spelling.ts";

// A model's own names start with `tw_` and end with the number of a pin, so that they cannot be a port's.

const textOps: LogicOps<string> = {
  constant: (value) => `1'b${value}`,
  not: (a) => `(~${a})`,
  and: (inputs) => `(${["1'b1", ...inputs].join(" & ")})`,
  or: (inputs) => `(${["1'b0", ...inputs].join(" | ")})`,
  xor: (inputs) => `(${["1'b0", ...inputs].join(" ^ ")})`,
  majority: (a, b, c) => `(${a} & ${b} | ${a} & ${c} | ${b} & ${c})`,
  mux: (select, low, high) => `(${select} ? ${high} : ${low})`,
};

const portOf = (cell: Cell, pin: number): string => spell(cell.ports[pin].name);
const pinOf = (cell: Cell, port: string): number => cell.ports.findIndex(({ name }) => name === port);
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** The level of a cell with no inputs, such as `1'bz`. */
export function constantOfCell({ behaviour, inputPins }: Cell): string | undefined {
  if (behaviour.kind !== "gate" || !behaviour.evaluate || inputPins.length > 0) return undefined;
  return `1'b${LEVEL_CHARS[behaviour.evaluate(new Uint8Array(0), 0)]}`;
}

/** What a pulse does in one state. Each output toggles. */
function transitionLines(cell: Cell, { state, next, fire = {}, windows = {} }: Transition): string[] {
  const closings = Object.entries(windows).map(([port, time]) => {
    const closed = `tw_closed${pinOf(cell, port)}`;
    return `if (${closed} < tw_now + ${time}) ${closed} = tw_now + ${time};`;
  });
  const firings = Object.entries(fire).map(([port, time]) => {
    const level = `tw_level${pinOf(cell, port)}`;
    return `${level} = ~${level}; ${spell(port)} <= #(RISE < 0 ? ${spellTime(time)} : RISE) ${level};`;
  });
  return [`${state}: begin`, ...indented([`tw_state = ${next};`, ...closings, ...firings]), "end"];
}

function pulseLines(cell: Cell, { transitions }: MachineBehaviour, pin: number): string[] {
  const cases = transitions
    .filter(({ input }) => input === cell.ports[pin].name)
    .flatMap((each) => transitionLines(cell, each));
  return [
    `if (${portOf(cell, pin)} === ~tw_level${pin}) begin`,
    `  tw_level${pin} = ~tw_level${pin};`,
    `  if (tw_now < tw_closed${pin}) $display("Timing violation in %m at %0d fs", tw_now);`,
    ...indented(["else case (tw_state)", ...indented([...cases, "default: ;"]), "endcase"]),
    "end",
  ];
}

/** As in the kernel, simultaneous pulses are taken in port order, and one that breaks a window is ignored. */
function machineLines(cell: Cell, behaviour: MachineBehaviour): string[] {
  const { inputPins, outputPins } = cell;
  const declarations = [
    "parameter RISE = -1.0, FALL = RISE, OFF = RISE, TRANSPORT = 1;",
    ...outputPins.map((pin) => `reg ${portOf(cell, pin)} = 0, tw_level${pin} = 0;`),
    ...inputPins.map((pin) => `reg tw_level${pin} = 0; time tw_closed${pin} = 0;`),
  ];
  if (inputPins.length === 0) return declarations;
  const body = [
    "#0 tw_now = $realtime * 1000;",
    ...inputPins.flatMap((pin) => pulseLines(cell, behaviour, pin)),
    `@(${inputPins.map((pin) => portOf(cell, pin)).join(" or ")});`,
  ];
  return [...declarations, "integer tw_state = 0;", "time tw_now;", "always begin", ...indented(body), "end"];
}

function registerLines(cell: Cell, isLatch: boolean): string[] {
  const has = (port: string): boolean => pinOf(cell, port) >= 0;
  const value = `tw_value${pinOf(cell, "q")}`;
  const overrides = ["reset", "set"].filter(has);
  const forcings = overrides.map((port) => `if (${port}) ${value} <= ${port === "set" ? 1 : 0};`);
  const conditions = [
    isLatch ? "clk" : "1",
    ...overrides.map((port) => `${port} !== 1`),
    ...["en"].filter(has),
  ];
  return [
    `reg ${value} = INIT;`,
    `always @${isLatch ? "*" : "(posedge clk)"} if (${conditions.join(" && ")}) ${value} <= d;`,
    ...(overrides.length > 0 ? [`always @* ${forcings.join(" else ")}`] : []),
  ];
}

/** Gives each output a `tw_value`, which is what it is headed for. Undefined if the cell's function is unknown. */
function valueLines(cell: Cell): string[] | undefined {
  const register = registerKind(cell);
  if (register) return registerLines(cell, register.latch);
  const inputs = cell.inputPins.map((pin) => portOf(cell, pin));
  const [first] = cell.outputPins;
  if (cell.primitive)
    return [`wire tw_value${first};`, `${cell.primitive} (tw_value${first}, ${inputs.join(", ")});`];
  const constant = constantOfCell(cell);
  const values = cell.logic?.(textOps, inputs) ?? (constant !== undefined && [constant]);
  if (!values) return undefined;
  const takesLevels = cell.inputPins.every((pin) => cell.ports[pin].kind !== "pulse");
  return cell.outputPins.flatMap((pin, i) => {
    if (cell.ports[pin].kind !== "pulse" || !takesLevels) return [`wire tw_value${pin} = ${values[i]};`];
    return [
      `wire tw_cause${pin} = ${values[i]};`,
      `reg tw_value${pin} = 0;`,
      `always begin #0 if (tw_cause${pin}) tw_value${pin} = ~tw_value${pin}; @(tw_cause${pin}); end`,
    ];
  });
}

/** Delays an output. It holds INIT until its first change, which a delayed assignment alone would not. */
function delayLines(cell: Cell, pin: number): string[] {
  const [value, late] = [`tw_value${pin}`, `tw_late${pin}`];
  const delay = `${value} === 1 ? RISE : ${value} === 0 ? FALL : ${value} === 1'bz ? OFF : SHORTEST`;
  return [
    `wire ${late};`,
    "generate if (TRANSPORT) begin",
    "  // Changes are numbered, so that one that has been overtaken is dropped.",
    "  reg [63:0] count = 0;",
    "  reg [64:0] arrival, latest = {64'd0, 1'bx};",
    `  always begin #0 count = count + 1; arrival <= #(${delay}) {count, ${value}}; @(${value}); end`,
    "  always @(arrival) if (arrival[64:1] > latest[64:1]) latest = arrival;",
    `  assign ${late} = latest[0];`,
    `end else assign #(RISE, FALL, OFF) ${late} = ${value};`,
    "endgenerate",
    `reg tw_started${pin} = 0;`,
    `initial wait (${late} !== 1'bx) tw_started${pin} = 1;`,
    `assign ${portOf(cell, pin)} = tw_started${pin} || ${late} !== 1'bx ? ${late} : INIT;`,
  ];
}

function levelLines(cell: Cell): string[] {
  const { rise, fall, off, transport } = cell.delay ?? NO_DELAY;
  const start = cell.ports.some(({ kind }) => kind === "pulse") ? 0 : "x";
  const values = valueLines(cell);
  return [
    `parameter RISE = ${spellTime(rise)}, FALL = ${spellTime(fall)};`,
    `parameter OFF = ${off === undefined ? "RISE < FALL ? RISE : FALL" : spellTime(off)}, TRANSPORT = ${transport ? 1 : 0};`,
    `parameter [0:0] INIT = 1'b${start};`,
    "localparam SHORTEST = OFF < RISE && OFF < FALL ? OFF : RISE < FALL ? RISE : FALL;",
    ...(values
      ? [...values, ...cell.outputPins.flatMap((pin) => delayLines(cell, pin))]
      : ['initial $fatal(1, "%m is a cell that only Tickwave can simulate.");']),
  ];
}

/** A module called `name` that behaves as `cell` does. Our reader takes the library's cell in its place. */
export function modelOf(cell: Cell, name: string): string {
  const { behaviour, ports, modules } = cell;
  const lines = [
    `${formatAnnotation({ cell: cell.name })}module ${spell(name)}(${ports.map((port) => spell(port.name)).join(", ")});`,
    ...ports.map((port) => `  ${port.direction} ${spell(port.name)};`),
    ...indented(behaviour.kind === "machine" ? machineLines(cell, behaviour) : levelLines(cell)),
    "endmodule",
  ];
  const guards = [
    ...(modules && behaviour.kind === "machine" ? ["PULSE_MODELS"] : []),
    ...(modules ? [name.replace(/\W/g, "_")] : []),
  ];
  return [
    ...guards.map((guard) => `\`ifndef TICKWAVE_NO_${guard}`),
    ...lines,
    ...guards.map(() => "`endif"),
    "",
  ].join("\n");
}

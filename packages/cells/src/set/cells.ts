import {
  type Cell,
  cellLibrary,
  type CellLogic,
  cellPorts,
  type CellRecord,
  createCell,
  ns,
  registerCell,
  type RegisterFeatures,
  toDelay,
} from "@tickwave/core";
import { stage, type Stage } from "./gates/primitives.ts";
import { registerStructure } from "./gates/registers.ts";
import { FAMILY, type TunnelCell } from "./gates/structure.ts";
import { tunnelCell } from "./models/behaviour.ts";

const SOURCE =
  "Orthodox theory, with assumed device values (docs/set.md). The delay is a round bound for 4.2 K and 74 mV: " +
  "a run takes its timing from the devices";

type Identity = Pick<CellRecord, "name" | "modules" | "source">;

function identity(name: string): Identity {
  return { name: `${FAMILY}.${name}`, modules: [`${FAMILY}_${name.toLowerCase()}`], source: SOURCE };
}

function gate(name: string, summary: string, delay: number, logic: CellLogic, stages: Stage[]): TunnelCell {
  const inputs = ["a", "b", "c"].filter((port) => stages.some((each) => each.inputs.includes(port)));
  const ports = cellPorts(inputs, ["y"]);
  return tunnelCell({ ...identity(name), summary, ports, logic, delay: toDelay(ns(delay)) }, { stages });
}

const same: CellLogic = (_, inputs) => inputs;
const all: CellLogic = (ops, inputs) => [ops.and(inputs)];
const any: CellLogic = (ops, inputs) => [ops.or(inputs)];
const parity: CellLogic = (ops, inputs) => [ops.xor(inputs)];

function inverted(logic: CellLogic): CellLogic {
  return (ops, inputs) => logic(ops, inputs).map((output) => ops.not(output));
}

function fourGates(kind: "nand" | "nor"): Stage[] {
  return [
    stage("t", kind, "a", "b"),
    stage("u", kind, "a", "t"),
    stage("v", kind, "b", "t"),
    stage("y", kind, "u", "v"),
  ];
}

const INVERT_T = stage("y", "not", "t");

/** The combinational cells. Their inputs are a, b and c, and their output is y. */
export const SET_GATES = {
  NOT: gate("NOT", "Inverter of two transistors", 1, inverted(same), [stage("y", "not", "a")]),
  BUF: gate("BUF", "Buffer: two inverters", 2, same, [stage("t", "not", "a"), INVERT_T]),
  NAND: gate("NAND", "NAND of four transistors", 5, inverted(all), [stage("y", "nand", "a", "b")]),
  NOR: gate("NOR", "NOR of four transistors", 5, inverted(any), [stage("y", "nor", "a", "b")]),
  AND: gate("AND", "NAND and an inverter", 6, all, [stage("t", "nand", "a", "b"), INVERT_T]),
  OR: gate("OR", "NOR and an inverter", 6, any, [stage("t", "nor", "a", "b"), INVERT_T]),
  AND3: gate("AND3", "AND of three: a NAND, an inverter and a NOR", 10, all, [
    stage("t", "nand", "a", "b"),
    stage("u", "not", "c"),
    stage("y", "nor", "u", "t"),
  ]),
  XOR: gate("XOR", "XOR of four NANDs", 10, parity, fourGates("nand")),
  XNOR: gate("XNOR", "XNOR of four NORs", 10, inverted(parity), fourGates("nor")),
} as const;

function converter(name: string, summary: string): Cell {
  const ports = cellPorts(["a"], ["y"]);
  const behaviour = { kind: "gate" } as const;
  return createCell({
    ...identity(name),
    source: "Ideal",
    technology: FAMILY,
    summary,
    ports,
    behaviour,
    logic: same,
  });
}

/** The network ends at these: what they read from it is a level, and what they give it is a voltage source. */
export const SET_CONVERTERS = {
  IN: converter("IN", "Level to voltage: an ideal source that steps between 0 and the supply"),
  OUT: converter("OUT", "Voltage to level: an ideal comparator at half the supply"),
} as const;

const registers = new Map<Cell, TunnelCell>();

/** `set.DFF` or `set.LATCH`, then R and S for an asynchronous reset and set. Ports: d, clk, [reset], [set], q. */
export function tunnelRegister({
  latch = false,
  reset,
  set,
}: Omit<RegisterFeatures, "enable"> = {}): TunnelCell {
  const neutral = registerCell({ latch, reset, set });
  const { name, summary, ports } = neutral;
  const record = {
    ...identity(name.toUpperCase()),
    summary,
    ports,
    register: { latch },
    delay: toDelay(ns(15)),
  };
  const cell = registers.get(neutral) ?? tunnelCell(record, registerStructure({ latch, reset, set }));
  registers.set(neutral, cell);
  return cell;
}

const REGISTER_CONTROLS = [{}, { reset: true }, { set: true }, { reset: true, set: true }];

/** The gates and converters. For registers see `tunnelRegister`. */
export const setCells: Readonly<Record<keyof typeof SET_CONVERTERS | keyof typeof SET_GATES, Cell>> = {
  ...SET_CONVERTERS,
  ...SET_GATES,
};

export const setLibrary = cellLibrary([
  ...Object.values(setCells),
  ...[false, true].flatMap((latch) =>
    REGISTER_CONTROLS.map((controls) => tunnelRegister({ latch, ...controls })),
  ),
]);

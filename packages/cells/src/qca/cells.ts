import { type Cell, type CellLogic, cellPorts, createCell, type ProcessBehaviour } from "@tickwave/core";
import { ZoneProcess } from "./zones/process.ts";

const clocked: ProcessBehaviour = { kind: "process", shared: true, create: (host) => new ZoneProcess(host) };

interface GateRecord {
  readonly summary: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly logic?: CellLogic;
  /** The magnets or molecules that it is made of, in each zone that it spans. */
  readonly cells: number;
}

/** Awais et al. allow six magnets across a zone, and a wire fills it. */
const CELLS_ACROSS_ZONE = 6;

/** Every gate reads the parameter `zone`. Without it, the gate lies in the zone after its latest input. */
function gate(name: string, { summary, inputs, outputs, logic, cells }: GateRecord): Cell {
  return createCell({
    name: `qca.${name}`,
    modules: [`qca_${name}`],
    technology: "qca",
    summary,
    source: "Timed by its clock zone, as in Awais et al.; its size in cells is assumed",
    ports: cellPorts(inputs, outputs),
    behaviour: clocked,
    logic,
    cost: { cells },
  });
}

function fixed(value: 0 | 1): Cell {
  return gate(`fixed${value}`, {
    summary: `Cell of fixed polarisation ${value ? "+1" : "-1"}, which is logic ${value}`,
    inputs: [],
    outputs: ["y"],
    logic: (ops) => [ops.constant(value)],
    cells: 1,
  });
}

function fanOut(outputs: readonly string[]): Cell {
  return gate(`fanout${outputs.length}`, {
    summary: `Junction that copies its input ${outputs.length} ways`,
    inputs: ["a"],
    outputs,
    logic: (_, [a]) => outputs.map(() => a),
    cells: 2 + outputs.length,
  });
}

/** The gate-level QCA cells, for circuits drawn by hand. */
export const qcaCells = {
  majority: gate("maj", {
    summary: "Majority voter",
    inputs: ["a", "b", "c"],
    outputs: ["y"],
    logic: (ops, [a, b, c]) => [ops.majority(a, b, c)],
    cells: 5,
  }),
  inverter: gate("inv", {
    summary: "Inverter",
    inputs: ["a"],
    outputs: ["y"],
    logic: (ops, [a]) => [ops.not(a)],
    cells: 4,
  }),
  wire: gate("wire", {
    summary: "Wire that runs through `length` zones (default 1)",
    inputs: ["a"],
    outputs: ["y"],
    logic: (_, inputs) => inputs,
    cells: CELLS_ACROSS_ZONE,
  }),
  delay: gate("delay", {
    summary:
      "Wire that is meant to make its data `cycles` vectors late (default 1), and starts full of `init`",
    inputs: ["a"],
    outputs: ["y"],
    cells: CELLS_ACROSS_ZONE,
  }),
  fanOut2: fanOut(["y0", "y1"]),
  fanOut3: fanOut(["y0", "y1", "y2"]),
  crossing: gate("cross", {
    summary: "Two wires that cross in one zone: a to ya, and b to yb",
    inputs: ["a", "b"],
    outputs: ["ya", "yb"],
    logic: (_, inputs) => inputs,
    cells: 2 * CELLS_ACROSS_ZONE,
  }),
  fixed0: fixed(0),
  fixed1: fixed(1),
} as const;

import {
  type Cell,
  type CellLogic,
  cellPorts,
  type CellRecord,
  createCell,
  type GateBehaviour,
} from "../netlist/cell.ts";
import { type Level, LEVEL_CHARS, X, Z } from "../netlist/level.ts";
import { InputError } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { dominatedLevel, notLevel, parityLevel } from "./ops.ts";

/** The `technology` of the cells that belong to none. */
export const NEUTRAL = "logic";

type GateRecord = Pick<CellRecord, "name" | "summary" | "logic" | "primitive" | "tristate"> &
  Pick<GateBehaviour, "evaluate">;

function logicGate(inputs: readonly string[], { evaluate, ...record }: GateRecord): Cell {
  return createCell({
    ...record,
    technology: NEUTRAL,
    source: "Verilog's four-state rules; no delay unless one is given",
    ports: cellPorts(inputs, ["y"]),
    behaviour: { kind: "gate", evaluate },
  });
}

/** Members of the open-ended families, so that each exists once. */
const members = new Map<string, Cell>();

function member(name: string, inputCount: number, record: () => Omit<GateRecord, "name">): Cell {
  let cell = members.get(name);
  if (!cell) {
    checkLimit("busWidth", inputCount, `Gate "${name}"`);
    const inputs = Array.from({ length: inputCount }, (_, i) =>
      inputCount <= 24 ? String.fromCharCode(97 + i) : `a${i}`,
    );
    members.set(name, (cell = logicGate(inputs, { name, ...record() })));
  }
  return cell;
}

const REDUCTIONS = {
  and: (inputs: Uint8Array): Level => dominatedLevel(inputs, 0),
  or: (inputs: Uint8Array): Level => dominatedLevel(inputs, 1),
  xor: parityLevel,
};

const GATE_KINDS = {
  and: { base: "and", inverts: false },
  nand: { base: "and", inverts: true },
  or: { base: "or", inverts: false },
  nor: { base: "or", inverts: true },
  xor: { base: "xor", inverts: false },
  xnor: { base: "xor", inverts: true },
} as const;

export type GateKind = keyof typeof GATE_KINDS;

export function isGateKind(name: string): name is GateKind {
  return Object.hasOwn(GATE_KINDS, name);
}

/** A Verilog gate with any number of inputs: `gateCell("nand", 3)` is `nand3`, with ports a, b, c and y. */
export function gateCell(kind: GateKind, inputCount: number): Cell {
  if (!(inputCount >= 1)) throw new InputError(`A gate of kind ${kind} needs at least one input.`);
  return member(`${kind}${inputCount}`, inputCount, () => {
    const { base, inverts } = GATE_KINDS[kind];
    const reduce = REDUCTIONS[base];
    return {
      summary: `${kind.toUpperCase()} of ${inputCount} inputs`,
      primitive: kind,
      logic: (ops, inputs) => [inverts ? ops.not(ops[base](inputs)) : ops[base](inputs)],
      evaluate: inverts ? (inputs) => notLevel(reduce(inputs)) : reduce,
    };
  });
}

/** `const0`, `const1`, `constx` or `constz`. */
export function constantCell(level: Level): Cell {
  return member(`const${LEVEL_CHARS[level]}`, 0, () => ({
    summary: `Constant ${LEVEL_CHARS[level]}`,
    logic: level === 0 || level === 1 ? (ops) => [ops.constant(level)] : undefined,
    evaluate: () => level,
    tristate: level === Z,
  }));
}

/** What a net with several tri-state drivers carries. `flatten` adds these. */
export function resolverCell(inputCount: number): Cell {
  return member(`resolve${inputCount}`, inputCount, () => ({
    summary: "Tri-state bus",
    tristate: true,
    evaluate: (inputs) => {
      let level = Z;
      for (const input of inputs) if (input !== Z) level = level === Z || level === input ? input : X;
      return level as Level;
    },
  }));
}

const passThrough: CellLogic = (_, inputs) => inputs;

/** Verilog's `assign y = a`. With no delay it only joins two nets, of either kind, and vanishes in `flatten`. */
export const WIRE = logicGate(["a"], {
  name: "wire",
  summary: "A connection, which passes z too",
  logic: passThrough,
});

export const BUF = logicGate(["a"], {
  name: "buf",
  summary: "Buffer",
  primitive: "buf",
  logic: passThrough,
  evaluate: parityLevel,
});

export const NOT = logicGate(["a"], {
  name: "not",
  summary: "Inverter",
  primitive: "not",
  logic: (ops, [a]) => [ops.not(a)],
});

export const MUX = logicGate(["s", "a", "b"], {
  name: "mux",
  summary: "Multiplexer: b when s is 1, else a",
  logic: (ops, [s, a, b]) => [ops.mux(s, a, b)],
});

export const MAJORITY = logicGate(["a", "b", "c"], {
  name: "maj",
  summary: "Majority of three",
  logic: (ops, [a, b, c]) => [ops.majority(a, b, c)],
});

function tristateBuffer(kind: "buf" | "not", active: 0 | 1): Cell {
  const name = `${kind}if${active}`;
  return logicGate(["a", "en"], {
    name,
    summary: `Tri-state ${kind === "buf" ? "buffer" : "inverter"}, driving while en is ${active}`,
    primitive: name,
    tristate: true,
    evaluate: ([a, enable]) => {
      if (enable !== active) return enable < X ? Z : X;
      return kind === "not" ? notLevel(a) : parityLevel([a]);
    },
  });
}

export const TRISTATE_BUFFERS = {
  bufif0: tristateBuffer("buf", 0),
  bufif1: tristateBuffer("buf", 1),
  notif0: tristateBuffer("not", 0),
  notif1: tristateBuffer("not", 1),
} as const;

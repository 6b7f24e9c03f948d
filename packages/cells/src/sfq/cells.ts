import {
  type Cell,
  cellLibrary,
  type CellLogic,
  type CellRecord,
  constantCell,
  createCell,
  defineCell,
  InputError,
  type Level,
  type Netlist,
  notLevel,
  ps,
  type Time,
  type Transition,
} from "@tickwave/core";
import {
  CELL_HEIGHT,
  COLDFLUX,
  CONVERTER_COSTS,
  type CostRow,
  type MachineRow,
  type RuleRow,
} from "./coldflux.ts";

export const SFQ = "sfq";

const LIBRARY = "ColdFlux RSFQlib v3.0 (Schindler and Hall, Stellenbosch University)";

/** Assumed: of the order of the library's other cells. */
const CONVERTER_DELAY = ps(10);

/** What the plain and PTL forms of a cell have in common. */
interface Kind {
  readonly summary: string;
  /** In positional order. Those that start with `q` are outputs. */
  readonly ports: readonly string[];
  readonly logic?: CellLogic;
}

const isOutput = (port: string): boolean => port.startsWith("q");
const passThrough: CellLogic = (_, [a]) => [a];

const line = (summary: string): Kind => ({ summary, ports: ["a", "q"], logic: passThrough });
const gate = (name: string, logic: CellLogic): Kind => ({
  summary: `Clocked ${name}`,
  ports: ["a", "b", "clk", "q"],
  logic,
});
const silent = (...inputs: string[]): Kind => ({
  summary: "Never fires",
  ports: [...inputs, "q"],
  logic: (ops) => [ops.constant(0)],
});
const withPtl = (kind: Kind): Kind => ({
  ...kind,
  summary: `${kind.summary}, for passive transmission lines`,
});

const JTL = line("Josephson transmission line");
const BUFF = line("Buffer");
const SPLIT: Kind = { summary: "Splitter", ports: ["a", "q0", "q1"], logic: (_, [a]) => [a, a] };
const MERGE: Kind = { summary: "Merger", ports: ["a", "b", "q"], logic: (ops, inputs) => [ops.or(inputs)] };
const DFF: Kind = { summary: "D flip-flop", ports: ["a", "clk", "q"], logic: passThrough };
const NOT: Kind = {
  summary: "Clocked inverter",
  ports: ["a", "clk", "q"],
  logic: (ops, [a]) => [ops.not(a)],
};
const AND2 = gate("AND", (ops, [a, b]) => [ops.and([a, b])]);
const OR2 = gate("OR", (ops, [a, b]) => [ops.or([a, b])]);
const XOR = gate("XOR", (ops, [a, b]) => [ops.xor([a, b])]);
const NDRO: Kind = { summary: "Memory that a sets, b resets and clk reads", ports: ["a", "b", "clk", "q"] };

/** Dividing, rather than multiplying by 1e-6, gives the nearest number to the decimal. */
function toCost([junctions, bias, critical, width]: CostRow): CellRecord["cost"] {
  return {
    junctions,
    biasCurrent: bias / 1e6,
    criticalCurrent: critical / 1e6,
    area: (width * CELL_HEIGHT) / 1e12,
  };
}

function toTransition([state, input, next, times = {}]: RuleRow): Transition {
  const onPorts = (outputs: boolean): Record<string, Time> =>
    Object.fromEntries(
      Object.entries(times).flatMap(([port, time]) => (isOutput(port) === outputs ? [[port, ps(time)]] : [])),
    );
  return { state, input, next, fire: onPorts(true), windows: onPorts(false) };
}

/** RSFQlib's spellings of a module, with the one that its Verilog models use first. */
function moduleNames(name: string, isVersioned: boolean): string[] {
  const bare = `THmitll_${name.replace("-", "_")}`;
  const versioned = [`${bare}_v3p0_extracted`, `${bare}_v3p0`];
  return isVersioned ? [...versioned, bare] : [bare, ...versioned];
}

function machine(
  name: string,
  kind: Kind,
  row: MachineRow,
  origin: Pick<CellRecord, "source" | "modules">,
): Cell {
  return createCell({
    ...kind,
    ...origin,
    name: `${SFQ}.${name}`,
    technology: SFQ,
    cost: toCost(row.cost),
    ports: kind.ports.map((port) => ({
      name: port,
      direction: isOutput(port) ? "output" : "input",
      kind: "pulse",
      ...(port === "clk" && { clock: true }),
    })),
    behaviour: {
      kind: "machine",
      states: 1 + Math.max(0, ...row.rules.map(([, , next]) => next)),
      transitions: row.rules.map(toTransition),
    },
  });
}

function coldflux(name: keyof typeof COLDFLUX, kind: Kind): Cell {
  const row: MachineRow = COLDFLUX[name];
  return machine(name, kind, row, { source: LIBRARY, modules: moduleNames(name, row.rules.length > 0) });
}

const T_FLIP_FLOP = machine(
  "TFF",
  { summary: "T flip-flop: passes every second pulse", ports: ["a", "q"] },
  {
    cost: COLDFLUX.DFF.cost,
    rules: [
      [0, "a", 1, { a: 7 }],
      [1, "a", 0, { q: 6.3, a: 7 }],
    ],
  },
  { source: "Assumed: the delay and cost of sfq.DFF, and the window of sfq.SPLIT", modules: ["sfq_TFF"] },
);

const DC_TO_SFQ = defineCell({
  name: "DCSFQ",
  summary: "DC-to-SFQ converter: a pulse each time the level rises to 1",
  inputs: { a: "level" },
  outputs: { q: "pulse" },
  onInput(cell) {
    if (cell.read("a") === 1) cell.pulse("q");
  },
});

const SFQ_TO_DC = defineCell({
  name: "SFQDC",
  summary: "SFQ-to-DC converter: the level starts at 0, and each pulse toggles it",
  inputs: { a: "pulse" },
  outputs: { q: "level" },
  state: (): { level: Level } => ({ level: 0 }),
  onStart: (cell) => cell.drive("q", 0, 0),
  onInput: (cell, state) => cell.drive("q", (state.level = notLevel(state.level))),
});

function converter(name: keyof typeof CONVERTER_COSTS, behaviour: Cell): Cell {
  return createCell({
    ...behaviour,
    name: `${SFQ}.${name}`,
    technology: SFQ,
    summary: behaviour.summary + (name.includes("PTL") ? ", for a passive transmission line" : ""),
    source: `Cost from ${LIBRARY}; the delay is assumed`,
    logic: passThrough,
    delay: { rise: CONVERTER_DELAY, fall: CONVERTER_DELAY, transport: true },
    cost: toCost(CONVERTER_COSTS[name]),
    modules: moduleNames(name, false),
  });
}

/** The SFQ cells by their RSFQlib names. A final T marks one with built-in transmission-line drivers and receivers. */
export const sfqCells = {
  JTL: coldflux("JTL", JTL),
  BUFF: coldflux("BUFF", BUFF),
  SPLIT: coldflux("SPLIT", SPLIT),
  MERGE: coldflux("MERGE", MERGE),
  DFF: coldflux("DFF", DFF),
  NOT: coldflux("NOT", NOT),
  AND2: coldflux("AND2", AND2),
  OR2: coldflux("OR2", OR2),
  XOR: coldflux("XOR", XOR),
  XNOR: coldflux(
    "XNOR",
    gate("XNOR", (ops, [a, b]) => [ops.not(ops.xor([a, b]))]),
  ),
  NDRO: coldflux("NDRO", NDRO),
  TFF: T_FLIP_FLOP,
  JTLT: coldflux("JTLT", withPtl(JTL)),
  BUFFT: coldflux("BUFFT", withPtl(BUFF)),
  SPLITT: coldflux("SPLITT", withPtl(SPLIT)),
  MERGET: coldflux("MERGET", withPtl(MERGE)),
  DFFT: coldflux("DFFT", withPtl(DFF)),
  NOTT: coldflux("NOTT", withPtl(NOT)),
  AND2T: coldflux("AND2T", withPtl(AND2)),
  OR2T: coldflux("OR2T", withPtl(OR2)),
  XORT: coldflux("XORT", withPtl(XOR)),
  NDROT: coldflux("NDROT", withPtl(NDRO)),
  PTLTX: coldflux("PTLTX", line("Passive transmission line driver")),
  PTLRX: coldflux("PTLRX", line("Passive transmission line receiver")),
  DCSFQ: converter("DCSFQ", DC_TO_SFQ),
  SFQDC: converter("SFQDC", SFQ_TO_DC),
  "DCSFQ-PTLTX": converter("DCSFQ-PTLTX", DC_TO_SFQ),
  "PTLRX-SFQDC": converter("PTLRX-SFQDC", SFQ_TO_DC),
  ALWAYS0_ASYNC: coldflux("ALWAYS0_ASYNC", silent("a")),
  ALWAYS0_ASYNC_NOA: coldflux("ALWAYS0_ASYNC_NOA", silent()),
  ALWAYS0_SYNC: coldflux("ALWAYS0_SYNC", silent("a", "clk")),
  ALWAYS0_SYNC_NOA: coldflux("ALWAYS0_SYNC_NOA", silent("clk")),
  ALWAYS0T_ASYNC: coldflux("ALWAYS0T_ASYNC", withPtl(silent("a"))),
  ALWAYS0T_ASYNC_NOA: coldflux("ALWAYS0T_ASYNC_NOA", withPtl(silent())),
  ALWAYS0T_SYNC: coldflux("ALWAYS0T_SYNC", withPtl(silent("a", "clk"))),
  ALWAYS0T_SYNC_NOA: coldflux("ALWAYS0T_SYNC_NOA", withPtl(silent("clk"))),
} as const;

export const sfqLibrary = cellLibrary(Object.values(sfqCells));

/** Throws an InputError if a cell is neither an SFQ cell, nor a user's own pulse machine, nor a tie to 0. */
export function checkSfqCells(netlist: Netlist): void {
  const tie = constantCell(0);
  const stranger = netlist.instances.findIndex(
    ({ of }) => of.technology !== SFQ && of.behaviour.kind !== "machine" && of !== tie,
  );
  if (stranger < 0) return;
  throw new InputError(
    `"${netlist.instanceName(stranger)}" is a ${netlist.cellOf(stranger).name} cell, not an SFQ cell. ` +
      `Map "${netlist.design.name}" to ${SFQ} first.`,
  );
}

import { type Cell, InputError, NEUTRAL, type Netlist, ps, type Time } from "@tickwave/core";

/*
 * Every figure here is assumed: round numbers of the order of a 45 nm process at 1 V, from no foundry's library.
 * CMOS has no cells of its own. It gives these figures to the neutral ones.
 */

export const CMOS = "cmos";
export const ASSUMED_NOTE =
  "The CMOS library is assumed: round figures of the order of a 45 nm process at 1 V.";

export const AREA_PER_TRANSISTOR = 0.2e-12;
export const LEAKAGE_PER_TRANSISTOR = 4e-9;
/** Joules inside a cell for each change of its output. */
export const ENERGY_PER_TRANSISTOR = 0.1e-15;
/** Joules for each change at an input pin with its wire, and at a clock pin with the inverters behind it. */
export const PIN_ENERGY = 0.75e-15;
export const CLOCK_PIN_ENERGY = 2e-15;
/** Added to a cell's delay for each fourfold of its fan-out, as a buffer stage would. */
export const FAN_OUT_DELAY = ps(12);
export const SETUP = ps(30);
export const HOLD = ps(10);

/** The most inputs that an AND, OR, NAND or NOR has. XOR and XNOR have two. */
export const MAX_FAN_IN = 4;

export interface CmosFigures {
  readonly transistors: number;
  /** Into one load, rising or falling. */
  readonly delay: Time;
}

/** By pattern of neutral cell names: transistors, and delay in picoseconds. */
const LIBRARY: readonly (readonly [RegExp, number, number])[] = [
  [/^(wire|const.|resolve\d+)$/, 0, 0],
  [/^not$/, 2, 8],
  [/^buf$/, 4, 16],
  [/^nand2$/, 4, 12],
  [/^nand3$/, 6, 16],
  [/^nand4$/, 8, 20],
  [/^nor2$/, 4, 14],
  [/^nor3$/, 6, 22],
  [/^nor4$/, 8, 30],
  [/^and2$/, 6, 20],
  [/^and3$/, 8, 24],
  [/^and4$/, 10, 28],
  [/^or2$/, 6, 22],
  [/^or3$/, 8, 30],
  [/^or4$/, 10, 38],
  [/^xn?or2$/, 10, 30],
  [/^(mux|maj)$/, 12, 35],
  [/^notif.$/, 6, 20],
  [/^bufif.$/, 8, 28],
  [/^latche?r?s?$/, 12, 45],
  [/^dffe?r?s?$/, 24, 70],
];

/** What each control adds to a register. */
const CONTROL_TRANSISTORS: Readonly<Record<string, number | undefined>> = { en: 10, reset: 4, set: 4 };

const known = new WeakMap<Cell, CmosFigures>();

/** Undefined for a cell that the library lacks. */
export function findFigures(cell: Cell): CmosFigures | undefined {
  if (cell.technology !== NEUTRAL || known.has(cell)) return known.get(cell);
  const row = LIBRARY.find(([pattern]) => pattern.test(cell.name));
  if (!row) return undefined;
  const controls = cell.behaviour.kind === "register" ? cell.ports : [];
  const transistors = controls.reduce((sum, { name }) => sum + (CONTROL_TRANSISTORS[name] ?? 0), row[1]);
  known.set(cell, { transistors, delay: ps(row[2]) });
  return known.get(cell);
}

/** Throws an InputError if the library lacks the instance's cell. */
export function figuresOf(netlist: Netlist, instance: number): CmosFigures {
  const cell = netlist.cellOf(instance);
  const figures = findFigures(cell);
  if (figures) return figures;
  throw new InputError(
    `"${netlist.instanceName(instance)}" is a ${cell.name} cell, which the CMOS library lacks. Map the design first (--tech cmos).`,
  );
}

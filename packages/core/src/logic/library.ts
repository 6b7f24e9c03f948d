import type { Cell } from "../netlist/cell.ts";
import { X, Z } from "../netlist/level.ts";
import { cellLibrary } from "../netlist/library.ts";
import { busDelayCell } from "./bus-delay.ts";
import {
  BUF,
  constantCell,
  gateCell,
  isGateKind,
  MAJORITY,
  MUX,
  NOT,
  TRISTATE_BUFFERS,
  WIRE,
} from "./gates.ts";
import { registerCell } from "./registers.ts";

function findFamilyMember(name: string): Cell | undefined {
  const sized = /^([a-z]+)([1-9]\d*)$/.exec(name);
  if (sized && isGateKind(sized[1])) return gateCell(sized[1], Number(sized[2]));
  if (sized?.[1] === "busdelay") return busDelayCell(Number(sized[2]));
  const register = /^(dff|latch)(e?)(r?)(s?)$/.exec(name);
  if (!register) return undefined;
  const [, kind, enable, reset, set] = register;
  return registerCell({ latch: kind === "latch", enable: !!enable, reset: !!reset, set: !!set });
}

/** The technology-neutral cells. */
export const logicCells = cellLibrary(
  [
    WIRE,
    BUF,
    NOT,
    ...(["and", "nand", "or", "nor", "xor", "xnor"] as const).map((kind) => gateCell(kind, 2)),
    MUX,
    MAJORITY,
    ...Object.values(TRISTATE_BUFFERS),
    ...([0, 1, X, Z] as const).map(constantCell),
    ...[{}, { enable: true }, { reset: true }, { enable: true, reset: true, set: true }, { latch: true }].map(
      registerCell,
    ),
  ],
  findFamilyMember,
);

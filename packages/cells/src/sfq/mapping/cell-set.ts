import type { Cell } from "@tickwave/core";
import { sfqCells } from "../cells.ts";

/** The cells that a mapping is built from. */
export interface CellSet {
  readonly and: Cell;
  readonly or: Cell;
  readonly xor: Cell;
  readonly xnor?: Cell;
  readonly not: Cell;
  readonly dff: Cell;
  readonly split: Cell;
  readonly delay: Cell;
  readonly zero: Cell;
  readonly toLevel: Cell;
}

export const PLAIN_CELLS: CellSet = {
  and: sfqCells.AND2,
  or: sfqCells.OR2,
  xor: sfqCells.XOR,
  xnor: sfqCells.XNOR,
  not: sfqCells.NOT,
  dff: sfqCells.DFF,
  split: sfqCells.SPLIT,
  delay: sfqCells.JTL,
  zero: sfqCells.ALWAYS0_ASYNC_NOA,
  toLevel: sfqCells.SFQDC,
};

export const PTL_CELLS: CellSet = {
  and: sfqCells.AND2T,
  or: sfqCells.OR2T,
  xor: sfqCells.XORT,
  not: sfqCells.NOTT,
  dff: sfqCells.DFFT,
  split: sfqCells.SPLITT,
  delay: sfqCells.JTLT,
  zero: sfqCells.ALWAYS0T_ASYNC_NOA,
  toLevel: sfqCells["PTLRX-SFQDC"],
};

/** A clocked cell's junctions, and those of its splitters: it reads a net for each input, and makes only one. */
export function priceOf(cell: Cell, { split }: CellSet): number {
  return (cell.cost?.junctions ?? 0) + (cell.inputPins.length - 1) * (split.cost?.junctions ?? 0);
}

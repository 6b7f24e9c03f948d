import type { Cell } from "./cell.ts";

/** The cells that a file may name. */
export interface CellLibrary {
  /** For listing. A family of any size, such as the AND gates, shows only its first members. */
  readonly cells: readonly Cell[];
  /** By name, or by one of its Verilog module names. */
  find(name: string): Cell | undefined;
}

/** A library of `cells`; `findFamily` makes the members of open-ended families on demand. */
export function cellLibrary(
  cells: readonly Cell[],
  findFamily?: (name: string) => Cell | undefined,
): CellLibrary {
  const byName = new Map(
    cells.flatMap((cell) => [cell.name, ...(cell.modules ?? [])].map((name) => [name, cell] as const)),
  );
  return { cells, find: (name) => byName.get(name) ?? findFamily?.(name) };
}

/** One library that searches the given ones in order. */
export function joinLibraries(libraries: readonly CellLibrary[]): CellLibrary {
  return {
    cells: [...new Set(libraries.flatMap((library) => library.cells))],
    find: (name) =>
      libraries.reduce<Cell | undefined>((found, library) => found ?? library.find(name), undefined),
  };
}

import type { RecordedSignals, Time, Violation } from "@tickwave/core";
import type { TableData } from "../io/tables.ts";

/** What `--html` writes. Every string in it is plain text, apart from a figure's `svg`. */
export interface Report {
  readonly title: string;
  /** A sentence or two under the title. */
  readonly summary: string;
  /** Shown beside the title. */
  readonly verdict?: { readonly passed: boolean; readonly text: string };
  readonly blocks: readonly Block[];
}

export type Block = TableBlock | FigureBlock | WavesBlock | NotesBlock | GridBlock | TabsBlock;

interface Titled {
  readonly title: string;
  readonly caption?: string;
}

export interface TableBlock extends Titled {
  readonly kind: "table";
  /** As shown. A row that is shorter than the header has its last cell span the rest. */
  readonly table: TableData;
  /** As saved, with plain numbers. Default: `table`. */
  readonly csv?: TableData;
}

export interface FigureBlock extends Titled {
  readonly kind: "figure";
  /** A whole SVG document, in which users' names are escaped already. */
  readonly svg: string;
}

export interface WavesBlock extends Titled {
  readonly kind: "waves";
  readonly recorded: RecordedSignals;
  /** When the run ended. */
  readonly end: Time;
  /** The view opens on the time up to here. Default: the whole run. */
  readonly focus?: Time;
  readonly violations: readonly Violation[];
}

export interface NotesBlock {
  readonly kind: "notes";
  readonly title: string;
  readonly notes: readonly string[];
}

/** Blocks side by side, where there is room. */
export interface GridBlock {
  readonly kind: "grid";
  readonly blocks: readonly Block[];
}

/** Panels, of which one shows at a time. */
export interface TabsBlock {
  readonly kind: "tabs";
  readonly panels: readonly { readonly title: string; readonly blocks: readonly Block[] }[];
}

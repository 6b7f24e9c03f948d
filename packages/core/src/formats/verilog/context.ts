import type { Params } from "../../netlist/design.ts";
import type { FileDraft, RegisterTerms } from "../file-draft.ts";
import type { InstanceOptions } from "../../netlist/draft.ts";
import type { Bindings } from "./bindings.ts";
import type { Cursor } from "./cursor.ts";
import type { Timescale } from "./directives.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Scope } from "./scope.ts";

/** A register that waits for the end of its module, since its start value and timing checks may come later. */
export interface PendingRegister {
  readonly net: number;
  readonly position: number;
  readonly terms: RegisterTerms;
  readonly options: InstanceOptions;
}

/** What the readers of a module's statements share. */
export interface ModuleContext {
  readonly cursor: Cursor;
  readonly draft: FileDraft;
  readonly scope: Scope;
  readonly evaluator: Evaluator;
  /** Reading it warns, once, if the file gives none. */
  readonly timescale: Timescale;
  /** The position of each named instance. */
  readonly instanceNames: Bindings;
  readonly registers: PendingRegister[];
  /** By net: the level at which it starts. */
  readonly startValues: Map<number, number>;
  /** The setup and hold times of the registers that each net feeds. */
  readonly timingChecks: Map<number, Params>;
  /** Warns about the statement that is being read. */
  warn(message: string): void;
}

import type { Simulator } from "../kernel/simulator.ts";
import type { Time } from "../kernel/time.ts";
import type { DesignFormat } from "../formats/format.ts";
import type { Design, Params } from "../netlist/design.ts";
import type { CellLibrary } from "../netlist/library.ts";
import type { Protocol, ProtocolOptions } from "./protocol.ts";

/** One of a technology's settings. The command line offers `offsetCharge` as `--offset-charge`. */
export type Setting = {
  readonly name: string;
  readonly help: string;
  /** It changes what `map` builds, so a design that is already in the technology's cells must be mapped again. */
  readonly remaps?: boolean;
} & (
  | { readonly kind: "flag" }
  /** Given with its unit, and passed on in SI units. The unit "" takes a plain number. */
  | { readonly kind: "quantity"; readonly unit: string }
  | { readonly kind: "choice"; readonly choices: readonly string[] }
);

export interface Cost {
  /** How many there are of each cell. */
  readonly cells: Readonly<Record<string, number>>;
  /** In SI units. `area`, `power` and `energy` (for one vector) mean the same in every technology. */
  readonly metrics: Readonly<Record<string, number>>;
  /** The unit of each metric that is not a count: "m²", "W", "J", "s". */
  readonly units: Readonly<Record<string, string>>;
  /** What a reader must know before quoting the figures: which are assumed, which rule was used. */
  readonly notes: readonly string[];
}

/** A cell on the critical path, and when the signal leaves it. */
export interface PathStep {
  readonly instance: string;
  readonly cell: string;
  readonly time: Time;
}

export interface Timing {
  /** The shortest time between vectors at which every one is answered rightly. Infinity if there is none. */
  readonly minPeriod: Time;
  /** The period at which the figures below hold: the one asked for, else `minPeriod`. */
  readonly period: Time;
  /** From a vector going in to its answer being out. */
  readonly latency: Time;
  /** The least margin of any timing rule; negative if one is broken. */
  readonly slack: number;
  readonly criticalPath: readonly PathStep[];
  readonly notes: readonly string[];
}

/**
 * A way to build logic. Every method but `map` takes a design in this technology's cells, mapped or hand-drawn,
 * and throws an InputError that gives the reason if it cannot take it.
 */
export interface Technology {
  /** As given to `--tech`. */
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly summary: string;
  readonly library: CellLibrary;
  readonly settings?: readonly Setting[];
  /** File formats of its own. */
  readonly formats?: readonly DesignFormat[];

  /** Builds the same function from this technology's cells, with the same data ports. */
  map(design: Design, settings?: Params): Design;
  cost(design: Design, settings?: Params): Cost;
  timing(design: Design, options?: ProtocolOptions): Timing;
  /** How vectors are driven in and read out. The period defaults to one that is safe. */
  protocol(design: Design, options?: ProtocolOptions): Protocol;
  /** What a reader of a run's results must know where there is no protocol to say it, as when a VCD file is replayed. */
  runNotes?(settings?: Params): readonly string[];
  /** Joules for one vector, from the activity of a finished run of `vectors` of them. Cooling is left out. */
  energyPerVector?(
    simulator: Simulator,
    run: { readonly vectors: number; readonly period: Time; readonly settings?: Params },
  ): number;
}

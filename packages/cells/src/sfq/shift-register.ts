import { type Design, DesignDraft, ps, type Time } from "@tickwave/core";
import { sfqCells } from "./cells.ts";
import { splitTree } from "./split.ts";

const LENGTH = 256;

/** A circuit with the pulse times for each of its inputs. */
export interface SfqShiftRegister {
  /** Inputs `data` and `clk`, output `q`. */
  readonly design: Design;
  readonly stimulus: { readonly data: readonly Time[]; readonly clk: readonly Time[] };
}

/**
 * The benchmark for pulse simulation: 256 DFFs in a row under a full tree of splitters, clocked `clocks` times at
 * 20 GHz, with a data pulse in every second period.
 */
export function sfqShiftRegister(clocks = 1_000): SfqShiftRegister {
  const draft = new DesignDraft("shift_register");
  let [data] = draft.input("data");
  for (const clock of splitTree(draft, sfqCells.SPLIT, draft.input("clk")[0], LENGTH))
    [data] = draft.place(sfqCells.DFF, [data, clock]);
  draft.output("q", [data]);
  const train = (count: number, first: Time, period: Time): Time[] =>
    Array.from({ length: count }, (_, i) => first + i * period);
  return {
    design: draft.finish(),
    stimulus: { data: train(Math.floor(clocks / 2), ps(125.4), ps(100)), clk: train(clocks, ps(50), ps(50)) },
  };
}

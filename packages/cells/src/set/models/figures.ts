import { InputError } from "@tickwave/core";
import { gateFigures, type GateFigures } from "../gates/characterise.ts";
import { type Conditions, describeConditions, type SingleElectronSettings } from "../settings.ts";
import type { Wiring } from "./wiring.ts";

/** Why a design has no characterised delays under these conditions, if it has none. */
export function whyUncharacterised({ placements }: Wiring, conditions: Conditions): string | undefined {
  const custom = placements.find(({ cell }) => cell.structure.elements);
  if (custom) return `"${custom.name}" is a ${custom.cell.name} cell, which is drawn as junctions`;
  if (gateFigures(conditions).areReliable) return undefined;
  return `the gates do not switch reliably at ${describeConditions(conditions)}`;
}

/** Throws an InputError for what only the devices can show. */
export function gateLevelFigures(wiring: Wiring, settings: SingleElectronSettings): GateFigures {
  if (settings.gateLevel && settings.offsetCharge > 0)
    throw new InputError(
      "Offset charge acts on islands, which a gate-level run lacks. Simulate at device level.",
    );
  const reason = whyUncharacterised(wiring, settings);
  if (reason === undefined) return gateFigures(settings);
  throw new InputError(
    `"${wiring.netlist.design.name}" has no gate delays, since ${reason}. Simulate it at device level, with a period of your own.`,
  );
}

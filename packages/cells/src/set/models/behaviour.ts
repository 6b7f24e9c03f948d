import { type CellRecord, createCell, type ProcessBehaviour } from "@tickwave/core";
import { FAMILY, partsOf, type Structure, type TunnelCell } from "../gates/structure.ts";
import { readSettings } from "../settings.ts";
import { DeviceModel } from "./device-model.ts";
import { GateModel } from "./gate-model.ts";

/** Every cell holds this one object, so one process runs them all, as one coupled network. */
const TUNNELLING: ProcessBehaviour = {
  kind: "process",
  shared: true,
  create(host) {
    const settings = readSettings(host.options.settings);
    return new (settings.gateLevel ? GateModel : DeviceModel)(host, settings);
  },
};

export function tunnelCell(
  record: Omit<CellRecord, "technology" | "behaviour" | "cost">,
  structure: Structure,
): TunnelCell {
  const inputs = record.ports.filter(({ direction }) => direction === "input").map(({ name }) => name);
  const cost = partsOf(structure, [...inputs, ...(structure.sources?.keys() ?? [])]);
  return Object.freeze({
    ...createCell({ ...record, technology: FAMILY, behaviour: TUNNELLING, cost }),
    structure,
  });
}

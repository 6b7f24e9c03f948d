import { buildLists, type Level, levelOps, type Lists, notLevel, X } from "@tickwave/core";
import { COPY, FIXED_0, FIXED_1, INVERT, type ZonePlan } from "./plan.ts";

// A stage's row is its operation above the levels of its three sources, two bits each. OUTPUTS gives the row's result.
const SOURCE_BITS = 2;
const OPERATION_SHIFT = 3 * SOURCE_BITS;
const ALL_UNKNOWN = X | (X << SOURCE_BITS) | (X << (2 * SOURCE_BITS));

/** A reader is the net of the stage that reads, above the shift of that source within the stage's row. */
export const READER_SHIFT = 3;
export const READER_MASK = (1 << READER_SHIFT) - 1;

function outputOfRow(row: number): Level {
  const [a, b, c] = [0, 1, 2].map((source) => Math.min((row >> (SOURCE_BITS * source)) & 3, X) as Level);
  const operation = row >> OPERATION_SHIFT;
  if (operation === COPY) return a;
  if (operation === INVERT) return notLevel(a);
  return operation === FIXED_0 ? 0 : operation === FIXED_1 ? 1 : levelOps.majority(a, b, c);
}

/** A ZonePlan as flat arrays, by net unless they say otherwise. */
export interface ZoneTables {
  /** By row. */
  readonly outputs: Uint8Array;
  readonly row: Int32Array;
  readonly length: Int32Array;
  readonly readers: Lists;
  /** The stages of one zone and rank form a group. Those of zone z are `firstGroup[z]` up to `firstGroup[z + 1]`. */
  readonly group: Int32Array;
  readonly firstGroup: Int32Array;
  /** By group: where its share begins, in an array with room for every stage. */
  readonly groupStart: Int32Array;
}

export function compileZones({ netlist: { netCount }, stages, phases }: ZonePlan): ZoneTables {
  const firstGroup = new Int32Array(phases + 1);
  for (const { zone, rank } of stages) firstGroup[zone + 1] = Math.max(firstGroup[zone + 1], rank + 1);
  for (let zone = 0; zone < phases; zone++) firstGroup[zone + 1] += firstGroup[zone];

  const [row, length, group] = [0, 1, 2].map(() => new Int32Array(netCount));
  for (const stage of stages) {
    row[stage.net] = (stage.operation << OPERATION_SHIFT) | ALL_UNKNOWN;
    length[stage.net] = stage.length;
    group[stage.net] = firstGroup[stage.zone] + stage.rank;
  }
  const readers = buildLists(netCount, (add) => {
    for (const { net, sources } of stages)
      sources.forEach(
        (source, i) => source !== undefined && add(source, (net << READER_SHIFT) | (SOURCE_BITS * i)),
      );
  });
  const groups = buildLists(firstGroup[phases], (add) => stages.forEach(({ net }) => add(group[net], net)));
  const outputs = Uint8Array.from({ length: (FIXED_1 + 1) << OPERATION_SHIFT }, (_, each) =>
    outputOfRow(each),
  );
  return { outputs, row, length, readers, group, firstGroup, groupStart: groups.start };
}

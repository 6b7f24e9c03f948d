import { bitName, type Design, InputError } from "@tickwave/core";
import { INVERT, planZones, type Stage, VOTE, type ZonePlan } from "../zones/plan.ts";

/** A tile of a layout, or a gate of a design that has none. Positions are in tiles. */
export interface Site {
  readonly x: number;
  readonly y: number;
  readonly isUpper: boolean;
  readonly zone: number | undefined;
  readonly kind: "wire" | "gate" | "input" | "output";
  readonly caption: string;
  readonly sources: { readonly site: Site; readonly isInverted: boolean }[];
}

/** Whether a design's gates have places, as those read from an .fgl file do. */
export function isTileLayout({ instances }: Design): boolean {
  return instances.length > 0 && instances.every(({ params }) => params?.tile !== undefined);
}

/** Every second row or column of a shifted or hexagonal grid is half a tile along. */
function shifted(x: number, y: number, topology: string): { x: number; y: number } {
  const [, parity, line] = /^(odd|even)_(row|column)/.exec(topology) ?? [];
  const shift = (index: number): number => ((index % 2 === 1) === (parity === "odd") ? 0.5 : 0);
  return { x: line === "row" ? x + shift(y) : x, y: line === "column" ? y + shift(x) : y };
}

const KIND_OF_TILE: Readonly<Record<string, Site["kind"] | undefined>> = {
  PI: "input",
  PO: "output",
  BUF: "wire",
};

export function tileSites(design: Design): Site[] {
  const { netlist, stages } = planZones(design);
  const sites = new Map<string, Site>();
  const siteOfNet = new Map<number, Site>();
  for (const { instance, net, zone } of stages) {
    const { x, y, layer, tile } = netlist.instances[instance].params ?? {};
    const inputs = netlist.inputNets(instance);
    const kind = KIND_OF_TILE[String(tile)] ?? "gate";
    const caption =
      kind === "input" ? netlist.netName(inputs[0]) : kind === "output" ? netlist.netName(net) : String(tile);
    const position = shifted(Number(x), Number(y), String(design.attributes?.topology));
    const site = sites.get(`${x} ${y} ${layer}`) ?? {
      ...position,
      isUpper: layer !== 0,
      zone,
      kind,
      caption,
      sources: [],
    };
    sites.set(`${x} ${y} ${layer}`, site);
    siteOfNet.set(net, site);
    for (const source of inputs.map((input) => siteOfNet.get(input))) {
      if (source && source !== site && !site.sources.some((known) => known.site === source))
        site.sources.push({ site: source, isInverted: false });
    }
  }
  return [...sites.values()];
}

function captionOf({ sources, preload, length }: Stage, { netlist, phases, stageOf }: ZonePlan): string {
  if (preload !== undefined) return `+${length / phases}`;
  const fixed = sources.flatMap((net) =>
    net !== undefined && stageOf[net] ? netlist.cellOf(netlist.driver[net]).name : [],
  );
  return fixed.includes("qca.fixed0") ? "AND" : fixed.includes("qca.fixed1") ? "OR" : "MAJ";
}

const COLUMN_PITCH = 2;
const TILES_PER_CHARACTER = 0.135;

/** A schematic for a design that is not placed: a column for each zone along its paths, with wires as lines. */
export function columnSites(design: Design): Site[] {
  const plan = planZones(design);
  const { netlist, stages } = plan;
  if (stages.length === 0)
    throw new InputError(`"${design.name}" has no QCA cells to draw. Map it with --tech qca.`);
  const sites: Site[] = [];
  const heights: number[] = [];
  const carried = new Map<number | undefined, Site["sources"][number]>();
  const add = (
    x: number,
    kind: Site["kind"],
    caption: string,
    nets: readonly (number | undefined)[],
  ): Site => {
    const y = (heights[x] = (heights[x] ?? -1) + 1);
    const zone = kind === "gate" ? (x + plan.phases - 1) % plan.phases : undefined;
    const sources = nets.flatMap((net) => carried.get(net) ?? []);
    // Ports grow outwards with their names.
    const outwards = kind === "gate" ? 0 : (kind === "input" ? -1 : 1) * caption.length;
    sites.push({
      x: COLUMN_PITCH * x + (TILES_PER_CHARACTER * outwards) / 2,
      y,
      isUpper: false,
      zone,
      kind,
      caption,
      sources,
    });
    return sites[sites.length - 1];
  };
  for (const port of netlist.inputs)
    port.nets.forEach((net, bit) =>
      carried.set(net, { site: add(0, "input", bitName(port, bit), []), isInverted: false }),
    );
  for (const stage of stages) {
    const before = carried.get(stage.sources[0]);
    if (stage.operation === VOTE || stage.preload !== undefined)
      carried.set(stage.net, {
        site: add(stage.ready, "gate", captionOf(stage, plan), stage.sources),
        isInverted: false,
      });
    else if (before)
      carried.set(stage.net, { ...before, isInverted: before.isInverted !== (stage.operation === INVERT) });
  }
  // Outputs share the last column, so that a long name covers no gate.
  const last = heights.length;
  for (const port of netlist.outputs)
    port.nets.forEach((net, bit) => add(last, "output", bitName(port, bit), [net]));
  return sites;
}

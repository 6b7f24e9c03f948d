import {
  type Design,
  DesignDraft,
  excerpt,
  InputError,
  type ReadOptions,
  type SourceFile,
  stemOf,
} from "@tickwave/core";
import type { VoterGraph } from "../mapping/voters.ts";
import { distinctPortNames } from "./names.ts";
import { clockingScheme } from "./schemes.ts";
import { placeTile, tileLogic } from "./tiles.ts";
import { readXml, type XmlElement } from "./xml.ts";

const TOPOLOGY = /^(cartesian|(odd|even)_(row|column)_(cartesian|hex))$/;

interface Position {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

interface Tile extends Position {
  readonly element: XmlElement;
  readonly id: number;
  readonly type: string;
  readonly zone: number;
  readonly incoming: readonly Position[];
}

interface Clocking {
  readonly phases: number;
  zoneAt(position: Position): number | undefined;
}

function positionOf(element: XmlElement): Position {
  return { x: element.count("x"), y: element.count("y"), z: element.count("z", 0) };
}

function describePosition({ x, y, z }: Position): string {
  return z === 0 ? `(${x}, ${y})` : `(${x}, ${y}, ${z})`;
}

/** Runs `work`, and gives any InputError of its the line of `element`. That is looked for only then. */
function within<T>(element: XmlElement, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) element.refuse(error.message);
    throw error;
  }
}

/** Zones that are listed override the scheme. A crossing's upper wire shares the zone below it. */
function readClocking(element: XmlElement, topology: string): Clocking {
  const { text: name } = element.child("name");
  const { phases, zoneAt } = within(element, () => clockingScheme(name, topology));
  const listed = new Map<string, number>();
  for (const zone of element.optional("zones")?.all("zone") ?? []) {
    const clock = zone.count("clock");
    if (clock >= phases) zone.refuse(`The clock is ${clock}, but ${name} has the zones 0 to ${phases - 1}.`);
    listed.set(`${zone.count("x")} ${zone.count("y")}`, clock);
  }
  return { phases, zoneAt: ({ x, y }) => listed.get(`${x} ${y}`) ?? zoneAt(x, y) };
}

/** By position, in order of id. */
function readTiles(gates: XmlElement, clocking: Clocking): Map<string, Tile> {
  const tiles = gates.all("gate").map((element, index): Tile => {
    const position = positionOf(element.child("loc"));
    const zone =
      clocking.zoneAt(position) ??
      element.refuse(`The tile at ${describePosition(position)} has no clock zone. Add it to <zones>.`);
    const incoming = element.optional("incoming")?.all("signal").map(positionOf) ?? [];
    return {
      ...position,
      element,
      id: element.count("id", index),
      type: element.child("type").text.toUpperCase(),
      zone,
      incoming,
    };
  });
  if (tiles.length === 0) gates.refuse("The layout has no gates. Add some to <gates>.");
  const byPosition = new Map<string, Tile>();
  for (const tile of tiles.sort((a, b) => a.id - b.id)) {
    const key = describePosition(tile);
    if (byPosition.has(key))
      tile.element.refuse(
        `The gate of line ${byPosition.get(key)?.element.line} is at ${key} already. Move one.`,
      );
    byPosition.set(key, tile);
  }
  return byPosition;
}

/** What fiction's design rules forbid, but can still be simulated. */
function oddity(tile: Tile, source: Tile, topology: string): string | undefined {
  const [across, down] = [Math.abs(tile.x - source.x), Math.abs(tile.y - source.y)];
  if ((topology === "cartesian" ? across + down : Math.max(across, down)) > 1)
    return "which is not beside it";
  return tile.zone === source.zone ? "which is in the same zone, so the step takes no time" : undefined;
}

function declarePorts(
  draft: DesignDraft,
  tiles: readonly Tile[],
  file: SourceFile,
  options: ReadOptions,
): Map<Tile, number> {
  const ports = ["PI", "PO"].flatMap((type) => tiles.filter((tile) => tile.type === type));
  const labels = ports.map(({ element, type }) => ({
    label: element.optional("name")?.text ?? "",
    isInput: type === "PI",
  }));
  const netOfPort = new Map<Tile, number>();
  distinctPortNames(labels, file, options).forEach((name, i) => {
    const [net] = labels[i].isInput ? draft.input(name) : [draft.net()];
    if (!labels[i].isInput) draft.output(name, [net]);
    netOfPort.set(ports[i], net);
  });
  return netOfPort;
}

/** `and_2_0`, or `buf_2_0_1` on the upper layer. */
function nameOf(
  { type, x, y, z }: Tile,
  prefix = /^\d/.test(type) ? `lut${type}` : type.toLowerCase(),
): string {
  return `${prefix}_${x}_${y}${z === 0 ? "" : `_${z}`}`;
}

/** Reads one of fiction's gate-level layouts. Throws an InputError, with the line, if it is malformed. */
export async function readFgl(file: SourceFile, options: ReadOptions): Promise<Design> {
  const root = await readXml(file, "fgl");
  const layout = root.child("layout");
  const topology = layout.optional("topology")?.text.toLowerCase() ?? "cartesian";
  if (!TOPOLOGY.test(topology))
    layout.refuse(
      `There is no topology "${excerpt(topology)}". Use cartesian, or one like odd_row_cartesian or even_row_hex.`,
    );
  const clocking = readClocking(layout.child("clocking"), topology);
  const tileAt = readTiles(root.child("gates"), clocking);
  const tiles = [...tileAt.values()];

  const draft = new DesignDraft(layout.optional("name")?.text || stemOf(file.name));
  const netOfPort = declarePorts(draft, tiles, file, options);
  const netOf = new Map(
    tiles.map((tile) => [tile, tile.type === "PO" ? netOfPort.get(tile) : draft.net(nameOf(tile, "tile"))]),
  );
  const logicOfType = new Map<string, VoterGraph>();
  const oddities: string[] = [];
  for (const tile of tiles) {
    const { element, type, incoming, zone, x, y, z } = tile;
    const key = `${type} ${incoming.length}`;
    const logic = logicOfType.get(key) ?? within(element, () => tileLogic(type, incoming.length));
    logicOfType.set(key, logic);
    const sources = incoming.map(describePosition).map((from) => {
      const reads = `The tile at ${describePosition(tile)} reads ${from}`;
      const source =
        tileAt.get(from) ?? element.refuse(`${reads}, where there is no gate. Correct its <incoming>.`);
      const odd = oddity(tile, source, topology);
      if (odd) oddities.push(`${reads}, ${odd}.`);
      return netOf.get(source);
    });
    const inputs = (type === "PI" ? [netOfPort.get(tile)] : sources) as number[];
    const params = { zone, x, y, layer: z, tile: type };
    placeTile(draft, logic, { name: nameOf(tile), inputs, output: netOf.get(tile) as number, params });
  }
  const more = oddities.length > 1 ? ` ${oddities.length - 1} more connections are as odd.` : "";
  if (oddities.length > 0) options.warn?.(`${file.name}: ${oddities[0]}${more}`);
  return draft.finish({ phases: clocking.phases, topology });
}

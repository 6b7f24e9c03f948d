import { type Design, flatten, InputError } from "@tickwave/core";

export type CellRole = "normal" | "input" | "output" | "fixed";

/** The parameters of a cell in a layout. Lengths are in nanometres, and y points down. */
export type Placement = Readonly<Record<keyof typeof DEFAULT_PLACEMENT, number>>;

/** QCADesigner's usual cell. Dots 0 and 1 are given from the centre; dots 2 and 3 lie opposite them. */
export const DEFAULT_PLACEMENT = {
  ...{ x: 0, y: 0, layer: 0, zone: 0, width: 18, height: 18 },
  ...{ dot0x: 4.5, dot0y: -4.5, dot1x: 4.5, dot1y: 4.5 },
  /** Of a fixed cell. */
  polarisation: 0,
};

export interface PlacedCell extends Placement {
  readonly role: CellRole;
  readonly name: string;
  readonly instance: number;
  /** The net of an input or output. */
  readonly net: number | undefined;
}

/** A cell layout has four zones, whatever else is asked. */
export const LAYOUT_ZONES = 4;

const PREFIX = "qca.cell.";

export function isCellLayout(design: Design): boolean {
  return flatten(design).instances.some(({ of }) => of.name.startsWith(PREFIX));
}

/** The cells of a layout in order of position. Throws an InputError for a parameter that cannot be. */
export function cellsOfLayout(design: Design): PlacedCell[] {
  const netlist = flatten(design);
  const cells = netlist.instances.flatMap(({ of, params }, instance): PlacedCell[] => {
    if (!of.name.startsWith(PREFIX)) return [];
    const name = netlist.instanceName(instance);
    const entries = Object.entries(DEFAULT_PLACEMENT).map(([key, fallback]) => {
      const value = params?.[key] ?? fallback;
      if (Number.isFinite(value) && (key !== "zone" || [0, 1, 2, 3].includes(Number(value))))
        return [key, value];
      throw new InputError(
        `The ${key} of "${name}" is ${value}. Give ${key === "zone" ? "0, 1, 2 or 3" : "a number"}.`,
      );
    });
    const role = of.name.slice(PREFIX.length) as CellRole;
    const net = netlist.netOn(instance, "a") ?? netlist.netOn(instance, "y");
    return [{ ...(Object.fromEntries(entries) as Placement), role, name, instance, net }];
  });
  return cells.sort((a, b) => a.layer - b.layer || a.y - b.y || a.x - b.x);
}

/** From the centre, in order round the cell. A polarisation of +1 puts the electrons on dots 0 and 2. */
export function dotsOf({ dot0x, dot0y, dot1x, dot1y }: Placement): (readonly [x: number, y: number])[] {
  return [
    [dot0x, dot0y],
    [dot1x, dot1y],
    [-dot0x, -dot0y],
    [-dot1x, -dot1y],
  ];
}

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The box round some rectangles, each given by its centre and size. */
export function boundsOf(boxes: readonly Pick<Placement, "x" | "y" | "width" | "height">[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - height / 2), Math.max(bottom, y + height / 2)];
  }
  return { left, top, width: right - left, height: bottom - top };
}

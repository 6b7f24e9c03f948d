import { type Design, flatten, type Netlist } from "@tickwave/core";
import { boundsOf, cellsOfLayout, dotsOf, LAYOUT_ZONES, type PlacedCell } from "../bistable/layout.ts";
import { CHARACTER_WIDTH, element, INK, label, picture, ZONE_COLOURS } from "./canvas.ts";

/** The side of a cell in the picture, whatever its size in the layout. */
const CELL_PIXELS = 22;
/** QCADesigner puts 18 nm cells on a 20 nm grid. */
const PITCH = (CELL_PIXELS * 20) / 18;
const HEADING_HEIGHT = 44;
const PANEL_GAP = 24;

const OUTLINES = { normal: INK, fixed: INK, input: "#0b57d0", output: "#c2410c" };

/** A cell with every length in pixels. */
function scaled(cell: PlacedCell, scale: number): PlacedCell {
  const lengths = (["x", "y", "width", "height", "dot0x", "dot0y", "dot1x", "dot1y"] as const).map((key) => [
    key,
    cell[key] * scale,
  ]);
  return { ...cell, ...Object.fromEntries(lengths) };
}

function boxOf({ x, y, width, height }: PlacedCell): Record<string, number> {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function* drawCell(cell: PlacedCell): Generator<string> {
  const { role, polarisation } = cell;
  const outline = { stroke: OUTLINES[role], "stroke-width": role === "normal" ? 0.6 : 2.2 };
  yield element("rect", {
    ...boxOf(cell),
    fill: role === "fixed" ? "#d5d9de" : ZONE_COLOURS[cell.zone],
    ...outline,
  });
  for (const [dot, [x, y]] of dotsOf(cell).entries()) {
    const isCharged = role === "fixed" && polarisation * (dot % 2 === 0 ? 1 : -1) > 0;
    const look = { fill: isCharged ? INK : "white", stroke: INK, "stroke-width": 0.6 };
    yield element("circle", { cx: cell.x + x, cy: cell.y + y, r: cell.width / 8, ...look });
  }
}

function captionOf({ role, net, polarisation }: PlacedCell, netlist: Netlist): string {
  if (net !== undefined) return netlist.netName(net);
  return role === "fixed" ? `${polarisation > 0 ? "+" : ""}${Number(polarisation.toFixed(2))}` : "";
}

/** A key for the place of a cell, or for one some steps from it. */
function placeOf({ x, y, layer }: PlacedCell, right = 0, down = 0): string {
  return `${Math.round(x + right * PITCH)} ${Math.round(y + down * PITCH)} ${layer}`;
}

/** Above the cell, or else on the first side that is free. */
function drawCaption(cell: PlacedCell, text: string, occupied: ReadonlySet<string>): string {
  const sides = [
    [0, -1, "middle"],
    [0, 1, "middle"],
    [-1, 0, "end"],
    [1, 0, "start"],
  ] as const;
  const [right, down, anchor] = sides.find(([x, y]) => !occupied.has(placeOf(cell, x, y))) ?? sides[0];
  return label(cell.x + right * 0.7 * CELL_PIXELS, cell.y + down * CELL_PIXELS, text, anchor);
}

/** Draws each layer of a cell layout in a panel of its own, over a shadow of the lowest. */
export function drawCellLayout(design: Design): Iterable<string> {
  const netlist = flatten(design);
  const drawn = cellsOfLayout(design);
  const cells = drawn.map((cell) => scaled(cell, CELL_PIXELS / (drawn[0].width || CELL_PIXELS)));
  const panel = boundsOf(
    cells.map((cell) => ({
      ...cell,
      width: Math.max(cell.width, CHARACTER_WIDTH * captionOf(cell, netlist).length),
    })),
  );
  const layers = [...new Set(cells.map(({ layer }) => layer))];
  const occupied = new Set(cells.map((cell) => placeOf(cell)));
  const isWide = panel.width > 1.5 * panel.height;
  const [stepX, stepY] = isWide
    ? [0, panel.height + HEADING_HEIGHT + PANEL_GAP]
    : [panel.width + 2 * PANEL_GAP, 0];

  function* body(): Generator<string> {
    for (const [index, layer] of layers.entries()) {
      yield `<g transform="translate(${index * stepX} ${index * stepY})">\n`;
      yield label(panel.left, panel.top - HEADING_HEIGHT, `layer ${layer}`, "start");
      for (const cell of cells)
        if (index > 0 && cell.layer === layers[0]) yield element("rect", { ...boxOf(cell), fill: "#eef0f2" });
      const own = cells.filter((cell) => cell.layer === layer);
      for (const cell of own) yield* drawCell(cell);
      for (const cell of own)
        if (cell.role !== "normal") yield drawCaption(cell, captionOf(cell, netlist), occupied);
      yield "</g>\n";
    }
  }
  const bounds = {
    left: panel.left,
    top: panel.top - HEADING_HEIGHT,
    width: panel.width + stepX * (layers.length - 1),
    height: panel.height + HEADING_HEIGHT + stepY * (layers.length - 1),
  };
  return picture(design.name, bounds, LAYOUT_ZONES, body());
}

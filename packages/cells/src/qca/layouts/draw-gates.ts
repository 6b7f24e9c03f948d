import type { Design } from "@tickwave/core";
import { boundsOf } from "../bistable/layout.ts";
import { phasesOf } from "../clock.ts";
import { CHARACTER_WIDTH, element, INK, label, picture, ZONE_COLOURS } from "./canvas.ts";
import { columnSites, isTileLayout, type Site, tileSites } from "./floor-plan.ts";

const TILE = 56;
const BODY_HEIGHT = 22;
const BUBBLE_RADIUS = 3.5;

const BODY_OUTLINES = { gate: INK, input: "#0b57d0", output: "#c2410c" };

function bodyWidth({ kind, caption }: Site): number {
  return kind === "wire" ? 0 : Math.max(26, CHARACTER_WIDTH * caption.length + 14);
}

/** The half of a wire that lies in one tile, from its centre to its edge with `other`. */
function halfWire(site: Site, other: Site): string {
  const [x1, y1, x2, y2] = [site.x, site.y, (site.x + other.x) / 2, (site.y + other.y) / 2].map(
    (tiles) => tiles * TILE,
  );
  return element("line", { x1, y1, x2, y2, stroke: INK, "stroke-width": 2, "stroke-linecap": "round" });
}

function arrow(from: Site, to: Site): string {
  const angle = Math.round((Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI);
  const transform = `translate(${((from.x + to.x) * TILE) / 2} ${((from.y + to.y) * TILE) / 2}) rotate(${angle})`;
  return element("path", { d: "M-4 -4L4 0L-4 4z", fill: INK, transform });
}

/** The upper wire of a crossing goes over a gap in the lower, and a dot marks a fan-out. */
function* drawTileWires(sites: readonly Site[]): Generator<string> {
  const steps = sites.flatMap((to) => to.sources.map(({ site: from }) => ({ from, to })));
  const halves = steps.flatMap(({ from, to }) => [
    [from, to],
    [to, from],
  ]);
  for (const [site, other] of halves) if (!site.isUpper) yield halfWire(site, other);
  for (const { x, y, zone = 0, isUpper } of sites)
    if (isUpper) yield element("circle", { cx: x * TILE, cy: y * TILE, r: 7, fill: ZONE_COLOURS[zone] });
  for (const [site, other] of halves) if (site.isUpper) yield halfWire(site, other);
  for (const { from, to } of steps) yield arrow(from, to);
  const read = new Set<Site>();
  for (const { from } of steps) {
    if (read.has(from)) yield element("circle", { cx: from.x * TILE, cy: from.y * TILE, r: 4, fill: INK });
    read.add(from);
  }
}

/** Curves from the right of one gate to the left of another. A bubble is an inverter. */
function* drawCurves(sites: readonly Site[]): Generator<string> {
  for (const to of sites) {
    for (const [pin, { site: from, isInverted }] of to.sources.entries()) {
      const [x1, y1] = [from.x * TILE + bodyWidth(from) / 2, from.y * TILE];
      const [x2, y2] = [
        to.x * TILE - bodyWidth(to) / 2,
        to.y * TILE + 8 * (pin - (to.sources.length - 1) / 2),
      ];
      // A wire that passes other columns dips between their rows.
      const dip = to.x - from.x > 3 && from.y === to.y ? 0.55 * TILE : 0;
      const d = `M${x1} ${y1}C${x1 + TILE / 2} ${y1 + dip} ${x2 - TILE / 2} ${y2 + dip} ${x2} ${y2}`;
      yield element("path", { d, fill: "none", stroke: INK });
      if (isInverted)
        yield element("circle", {
          cx: x2 - BUBBLE_RADIUS,
          cy: y2,
          r: BUBBLE_RADIUS,
          fill: "white",
          stroke: INK,
        });
    }
  }
}

function* drawSites(sites: readonly Site[], wires: Iterable<string>): Generator<string> {
  for (const { x, y, zone } of sites) {
    const square = { x: (x - 0.5) * TILE, y: (y - 0.5) * TILE, width: TILE, height: TILE };
    if (zone !== undefined) yield element("rect", { ...square, fill: ZONE_COLOURS[zone], stroke: "white" });
  }
  yield* wires;
  for (const site of sites) {
    if (site.kind === "wire") continue;
    const [x, y, width] = [site.x * TILE, site.y * TILE, bodyWidth(site)];
    const box = { x: x - width / 2, y: y - BODY_HEIGHT / 2, width, height: BODY_HEIGHT };
    const rx = site.kind === "gate" ? 3 : BODY_HEIGHT / 2;
    yield element("rect", {
      ...box,
      rx,
      fill: "white",
      stroke: BODY_OUTLINES[site.kind],
      "stroke-width": 1.5,
    });
    yield label(x, y, site.caption);
  }
}

/** Draws a gate-level design: its tiles if it has them, else a schematic. Throws an InputError if it is not QCA. */
export function drawGates(design: Design): Iterable<string> {
  const hasTiles = isTileLayout(design);
  const sites = hasTiles ? tileSites(design) : columnSites(design);
  const bounds = boundsOf(
    sites.map((site) => ({
      x: site.x * TILE,
      y: site.y * TILE,
      width: Math.max(TILE, bodyWidth(site)),
      height: TILE,
    })),
  );
  return picture(
    design.name,
    bounds,
    phasesOf(design),
    drawSites(sites, hasTiles ? drawTileWires(sites) : drawCurves(sites)),
  );
}

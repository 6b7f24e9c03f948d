import { escapeXml } from "@tickwave/core";
import type { Bounds } from "../bistable/layout.ts";

/** Light tints of Okabe and Ito's palette, which colour-blind readers can tell apart. */
export const ZONE_COLOURS = ["#8fd9c0", "#e9b3d1", "#9fd3f2", "#f5e98a"];
export const INK = "#1b1f24";

const MARGIN = 28;
const LEGEND_HEIGHT = 40;
const LEGEND_STEP = 72;

/** The width of a character of a label, about. */
export const CHARACTER_WIDTH = 7.5;

/** An SVG element. Numbers are rounded to hundredths, and all text is escaped. */
export function element(
  name: string,
  attributes: Readonly<Record<string, string | number>>,
  text?: string,
): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escapeXml(value)}"`,
  );
  return `<${name}${written.join("")}${text === undefined ? "/>" : `>${escapeXml(text)}</${name}>`}\n`;
}

/** Text that stays readable over anything, centred in height on `y`. */
export function label(
  x: number,
  y: number,
  text: string,
  anchor: "start" | "middle" | "end" = "middle",
): string {
  const halo = { stroke: "white", "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
  return element("text", { x, y: y + 4, "text-anchor": anchor, fill: INK, ...halo }, text);
}

/** A whole picture: `body`, which lies within `bounds`, above a key to the zones' colours. */
export function* picture(
  title: string,
  bounds: Bounds,
  phases: number,
  body: Iterable<string>,
): Generator<string> {
  const width = Math.ceil(Math.max(bounds.width, phases * LEGEND_STEP) + 2 * MARGIN);
  const height = Math.ceil(bounds.height + 2 * MARGIN + LEGEND_HEIGHT);
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12">\n`;
  yield element("title", {}, title);
  yield element("rect", { width, height, fill: "white" });
  yield `<g transform="translate(${MARGIN - bounds.left} ${MARGIN - bounds.top})">\n`;
  yield* body;
  yield "</g>\n";
  for (let zone = 0; zone < phases; zone++) {
    const [x, y] = [MARGIN + zone * LEGEND_STEP, height - MARGIN];
    yield element("rect", {
      x,
      y: y - 7,
      width: 14,
      height: 14,
      fill: ZONE_COLOURS[zone],
      stroke: INK,
      "stroke-width": 0.5,
    });
    yield label(x + 19, y, `zone ${zone}`, "start");
  }
  yield "</svg>\n";
}

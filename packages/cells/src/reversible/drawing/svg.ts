import { escapeXml } from "@tickwave/core";
import type { ReversibleCircuit } from "../circuit.ts";
import type { QuantumCircuit } from "../quantum/circuit.ts";
import { diagramOf, type Figure, type Mark, widest } from "./diagram.ts";

// In pixels.
const PITCH = 28;
const MARGIN = 10;
const FONT_SIZE = 12;
const CHARACTER_WIDTH = 7.25;

const heightOf = (wire: number): number => MARGIN + (wire + 0.5) * PITCH;
const textWidth = (characters: number): number => 2 * Math.ceil((characters * CHARACTER_WIDTH) / 2);
const markWidth = (mark: Mark): number => (mark.shape === "box" ? textWidth(mark.text.length) + 12 : 20);

function label(text: string, x: number, wire: number, anchor: "start" | "middle" | "end"): string {
  const y = heightOf(wire) + FONT_SIZE / 3;
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" stroke="none">${escapeXml(text)}</text>`;
}

function drawMark(mark: Mark, x: number): string {
  const y = heightOf(mark.wire);
  switch (mark.shape) {
    case "control":
      return `<circle cx="${x}" cy="${y}" r="3.5"/>`;
    case "negative":
      return `<circle cx="${x}" cy="${y}" r="4" fill="#fff"/>`;
    case "plus":
      return `<circle cx="${x}" cy="${y}" r="8" fill="none"/><path d="M${x} ${y - 8}v16"/>`;
    case "cross":
      return `<path d="M${x - 5} ${y - 5}l10 10m0 -10l-10 10"/>`;
    case "barrier":
      return `<path d="M${x} ${y - PITCH / 2}v${PITCH}" stroke="#888" stroke-dasharray="4 3"/>`;
    case "box": {
      const width = markWidth(mark);
      const frame = `<rect x="${x - width / 2}" y="${y - 10}" width="${width}" height="20" fill="#fff"/>`;
      return frame + label(mark.text, x, mark.wire, "middle");
    }
  }
}

function drawFigure({ marks, top, bottom }: Figure, x: number): string {
  const isJoined = top < bottom && marks[0].shape !== "barrier";
  const stem = isJoined ? `<path d="M${x} ${heightOf(top)}V${heightOf(bottom)}"/>` : "";
  return stem + marks.map((mark) => drawMark(mark, x)).join("");
}

/** Lines and dots, as a self-contained SVG. Throws an InputError if the drawing would be too large. */
export function drawCircuitSvg(circuit: ReversibleCircuit | QuantumCircuit): string {
  const { title, wires, columns } = diagramOf(circuit);
  const start = MARGIN + textWidth(widest(wires.map(({ left }) => left))) + 6;
  let end = start + 6;
  const figures = columns.flatMap((column) => {
    const width =
      column.flatMap(({ marks }) => marks).reduce((most, mark) => Math.max(most, markWidth(mark)), 0) + 8;
    end += width;
    return column.map((figure) => drawFigure(figure, end - width / 2));
  });
  end += 6;
  const width = end + 6 + textWidth(widest(wires.map(({ right }) => right))) + MARGIN;
  const height = 2 * MARGIN + wires.length * PITCH;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<g stroke="#000" stroke-width="1.2" font-family="monospace" font-size="${FONT_SIZE}">`,
    ...wires.map(
      ({ left, right }, wire) =>
        `${label(left, start - 6, wire, "end")}<path d="M${start} ${heightOf(wire)}H${end}"/>${label(right, end + 6, wire, "start")}`,
    ),
    ...figures,
    "</g>",
    "</svg>\n",
  ].join("\n");
}

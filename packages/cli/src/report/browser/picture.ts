import { escapeXml } from "@tickwave/core";

const FONT_SIZE = 12;
const FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";
/** At least the width of a character in any of those fonts. */
export const CHARACTER_WIDTH = 7.3;

export interface Pen {
  readonly stroke?: string;
  readonly fill?: string;
  readonly width?: number;
  readonly dash?: number;
}

interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly colour: string;
  readonly anchor: "start" | "middle" | "end";
}

/** Points as SVG path data. */
export function line(...coordinates: readonly number[]): string {
  return `M${coordinates.map((each) => Math.round(each * 100) / 100).join(" ")}`;
}

export function box(left: number, top: number, right: number, bottom: number): string {
  return `${line(left, top, right, top, right, bottom, left, bottom)}Z`;
}

/** Paths and labels that can go to a canvas or to SVG, so that what is saved is what was seen. */
export class Picture {
  /** Each pen's paths are drawn together, in the order in which the pens were first used. */
  private readonly paths = new Map<Pen, string>();
  private readonly labels: Label[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  path(pen: Pen, data: string): void {
    this.paths.set(pen, (this.paths.get(pen) ?? "") + data);
  }

  /** `y` is the middle of the text. */
  label(text: string, x: number, y: number, colour: string, anchor: Label["anchor"] = "start"): void {
    this.labels.push({ text, x: Math.round(x), y: Math.round(y + FONT_SIZE / 3), colour, anchor });
  }

  paint(canvas: HTMLCanvasElement): void {
    const context = canvas.getContext("2d");
    if (!context) return;
    canvas.width = Math.round(this.width * devicePixelRatio);
    canvas.height = Math.round(this.height * devicePixelRatio);
    canvas.style.height = `${this.height}px`;
    context.scale(devicePixelRatio, devicePixelRatio);
    context.lineJoin = "round";
    for (const [{ stroke, fill, width = 1, dash }, data] of this.paths) {
      const path = new Path2D(data);
      Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth: width });
      context.setLineDash(dash ? [dash] : []);
      if (fill) context.fill(path);
      if (stroke) context.stroke(path);
    }
    context.font = `${FONT_SIZE}px ${FONT}`;
    for (const { text, x, y, colour, anchor } of this.labels) {
      context.fillStyle = colour;
      context.textAlign = anchor === "middle" ? "center" : anchor;
      context.fillText(text, x, y);
    }
  }

  toSvg(): string {
    const { width, height } = this;
    const paths = [...this.paths].map(
      ([pen, data]) =>
        `<path d="${data}" fill="${pen.fill ?? "none"}" stroke="${pen.stroke ?? "none"}" ` +
        `stroke-width="${pen.width ?? 1}" stroke-dasharray="${pen.dash ?? "none"}"/>`,
    );
    const labels = this.labels.map(
      ({ text, x, y, colour, anchor }) =>
        `<text x="${x}" y="${y}" fill="${colour}" text-anchor="${anchor}">${escapeXml(text)}</text>`,
    );
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
        `font-family="${FONT}" font-size="${FONT_SIZE}" stroke-linejoin="round">`,
      `<rect width="${width}" height="${height}" fill="#fff"/>`,
      ...paths,
      ...labels,
      "</svg>\n",
    ].join("\n");
  }
}

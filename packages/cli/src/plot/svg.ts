import type { Config, TopLevelSpec } from "vega-lite";

export type PlotSpec = TopLevelSpec;

/** Okabe and Ito's palette, which colour-blind readers can tell apart. */
const SERIES_COLOURS = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#000000",
  "#999999",
];

const TEXT = { labelFontSize: 12, titleFontSize: 13, titleFontWeight: "normal" } as const;

/** One look for every figure: a white ground, a black frame, light grid lines, and text that survives a column's width. */
const STYLE: Config = {
  font: "Helvetica, Arial, sans-serif",
  background: "white",
  padding: 12,
  view: { continuousWidth: 480, continuousHeight: 320, stroke: "black" },
  title: { fontSize: 14, fontWeight: "normal", anchor: "start", frame: "group", subtitleColor: "#555555" },
  axis: {
    ...TEXT,
    domainColor: "black",
    tickColor: "black",
    gridColor: "black",
    gridOpacity: 0.1,
    tickCount: 7,
    titlePadding: 8,
  },
  legend: { ...TEXT, titleLimit: 320 },
  range: { category: SERIES_COLOURS },
  mark: { color: SERIES_COLOURS[0], aria: false },
  line: { strokeWidth: 1.75 },
};

/** Draws a Vega-Lite specification, with its data inline, as a stand-alone SVG document in the shared style. */
export async function plotToSvg(spec: PlotSpec): Promise<string> {
  const [{ compile }, { parse, View }] = await Promise.all([import("vega-lite"), import("vega")]);
  const view = new View(parse(compile(spec, { config: STYLE }).spec), { renderer: "none" });
  try {
    return `${await view.toSVG()}\n`;
  } finally {
    view.finalize();
  }
}

import type { TechnologyResult } from "@tickwave/codes";
import { plotToSvg } from "../plot/svg.ts";
import type { FigureBlock } from "../report/report.ts";
import { formatFigure, type Measure } from "./tables.ts";

const MAX_STEPS = 4;
/** In pixels, for a label of mostly small letters. */
const LETTER_WIDTH = 6.4;

/** Powers of ten in steps of 1, 3, 6, 9..., from below the least of `values` to above the greatest. */
function decadesAround(values: readonly number[]): number[] {
  const powers = values.map(Math.log10);
  const [least, most] = [Math.min(...powers), Math.max(...powers)];
  for (let step = 1; ; step += step < 3 ? 2 : 3) {
    const [first, last] = [Math.ceil(least / step) - 1, Math.floor(most / step) + 1];
    if (last - first <= MAX_STEPS)
      return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
  }
}

const superscript = (power: number): string =>
  String(power).replace(/./g, (char) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(char)] ?? "⁻");

/** A dot for each technology. The figures span many decades, and a bar on such a scale would mislead. */
export async function measureChart(
  title: string,
  measure: Measure,
  results: readonly TechnologyResult[],
): Promise<FigureBlock[]> {
  const points = results.flatMap((result) => {
    const value = measure.of(result) ?? 0;
    return value > 0 && value < Infinity
      ? [{ tech: result.tech, value, label: formatFigure(value, measure.unit) }]
      : [];
  });
  if (points.length === 0) return [];
  const powers = decadesAround(points.map(({ value }) => value));
  const [first, last] = [powers[0], powers[powers.length - 1]];
  const order = results.map(({ tech }) => tech);
  const values = points.map((point) => ({ ...point, power: Math.log10(point.value) }));
  const isOnRight = `datum.power > ${(first + last) / 2}`;
  const svg = await plotToSvg({
    width: 165,
    height: { step: 27 },
    // With no canvas to measure text on, Vega would leave far too much room for the names.
    autosize: "none",
    padding: {
      top: 2,
      right: 18,
      bottom: 44,
      left: 8 + LETTER_WIDTH * Math.max(...order.map(({ length }) => length)),
    },
    data: { values },
    encoding: {
      y: {
        field: "tech",
        type: "nominal",
        title: null,
        scale: { domain: order },
        axis: { ticks: false, labelPadding: 6 },
      },
      x: {
        field: "power",
        type: "quantitative",
        title: `${title} (${measure.unit})`,
        scale: { domain: [first, last], nice: false },
        axis: {
          values: powers,
          labelFlush: false,
          labelExpr: `${JSON.stringify(powers.map((power) => `10${superscript(power)}`))}[indexof([${powers.join()}], datum.value)]`,
        },
      },
    },
    layer: [
      {
        mark: { type: "circle", size: 110, opacity: 1 },
        encoding: { color: { field: "tech", type: "nominal", scale: { domain: order }, legend: null } },
      },
      {
        mark: {
          ...{ type: "text", color: "black", fontSize: 12 },
          align: { expr: `${isOnRight} ? 'right' : 'left'` },
          dx: { expr: `${isOnRight} ? -10 : 10` },
        },
        encoding: { text: { field: "label" } },
      },
    ],
  });
  return [{ kind: "figure", title, svg }];
}

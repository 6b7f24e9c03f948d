import type { ErrorRatePoint } from "@tickwave/codes";
import type { BerJob } from "../campaign/schema.ts";
import type { PlotSpec } from "../plot/svg.ts";
import type { ReferenceCurve } from "./reference.ts";

const RATES = ["fer", "ber"] as const;

/** A logarithmic axis has no place for a rate of 0, so such a point is drawn as its upper bound. */
export function errorRateChart(
  title: string,
  job: BerJob,
  points: readonly ErrorRatePoint[],
  reference: ReferenceCurve | undefined,
): PlotSpec {
  const ours = RATES.flatMap((key) =>
    points.map((point, i) => {
      const [low, high] = point[`${key}Interval`];
      return { series: key.toUpperCase(), noise: job.noise[i], rate: point[key], low, high };
    }),
  );
  const theirs = RATES.flatMap((key) =>
    (reference?.points ?? []).flatMap(({ noise, [key]: rate }) =>
      rate ? { series: `${key.toUpperCase()}, reference`, noise, rate } : [],
    ),
  );
  const measured = { values: ours.filter(({ rate }) => rate > 0) };
  const bounds = ours.flatMap((point) => (point.rate === 0 ? { ...point, rate: point.high } : []));
  const all = [...ours, ...theirs];
  const isLogarithmic = job.channel === "bsc" && all.every(({ noise }) => noise > 0);
  const subtitle = [
    `Bars are 95% intervals.${bounds.length > 0 ? " Triangles are upper bounds, where no error was seen." : ""}`,
    ...(reference ? [`Reference: ${reference.name}`] : []),
  ];
  return {
    title: { text: title, subtitle },
    encoding: {
      x: {
        field: "noise",
        type: "quantitative",
        title: job.channel === "bsc" ? "Probability of a bit flip" : "Eb/N0 (dB)",
        scale: isLogarithmic ? { type: "log" } : { zero: false },
      },
      y: {
        field: "rate",
        type: "quantitative",
        title: "Error rate",
        scale: { type: "log" },
        axis: { format: ".0e" },
      },
      color: {
        field: "series",
        title: null,
        scale: { domain: [...new Set(all.map(({ series }) => series))] },
      },
    },
    layer: [
      { data: { values: theirs }, mark: { type: "line", strokeDash: [5, 3] } },
      { data: measured, mark: { type: "line", point: true } },
      { data: measured, mark: "rule", encoding: { y: { field: "low" }, y2: { field: "high" } } },
      { data: { values: bounds }, mark: { type: "point", shape: "triangle-down", size: 60 } },
    ],
  };
}

import type { DeviceSweep, SweepPoint } from "@tickwave/cells";
import { didYouMean, formatQuantity, InputError, listNames } from "@tickwave/core";
import type { PlotSpec } from "../plot/svg.ts";
import { axisUnit } from "../plot/units.ts";
import { carriesCurrent, type Column, resultColumns, sourceColumn } from "./columns.ts";

/** A second source with up to this many values gets a curve for each. With more, the figure is a map. */
const MAX_CURVES = 8;

/** What to draw: `shown` against the source `along`, for each value of the source `across`. */
export interface Figure {
  readonly sweep: DeviceSweep;
  readonly shown: Column;
  readonly along: string;
  readonly across?: string;
}

function valuesOf({ sources }: DeviceSweep, source: string): number[] {
  return [...new Set(sources.get(source))].sort((a, b) => a - b);
}

function chooseColumn(sweep: DeviceSweep, wanted: string | undefined): Column {
  const columns = resultColumns(sweep);
  // With one terminal, as a box has, no current can flow.
  const hasCurrent = columns.filter(({ unit }) => unit === "A").length > 1;
  const column = columns.find(({ name, unit }) =>
    wanted === undefined ? hasCurrent || unit !== "A" : name === wanted,
  );
  if (column) return column;
  const names = columns.map(({ name }) => name);
  if (wanted === undefined) throw new InputError(`"${sweep.device.name}" has no current or island to plot.`);
  throw new InputError(
    `--show: there is no "${wanted}" to plot.${didYouMean(wanted, names)} Choose from ${listNames(names)}.`,
  );
}

/** Settles the figure before the sweep is run. Throws an InputError if it cannot be drawn. */
export function planFigure(sweep: DeviceSweep, shown: string | undefined): Figure {
  const count = (source: string): number => valuesOf(sweep, source).length;
  const swept = [...sweep.sources.keys()]
    .filter((source) => count(source) > 1)
    .sort((a, b) => count(b) - count(a));
  if (swept.length === 0 || swept.length > 2) {
    throw new InputError(
      `A plot needs one or two sources with a range, but there are ${swept.length}. Sweep one like --source d=-100mV:100mV:2mV.`,
    );
  }
  // Coulomb diamonds are drawn with the gate along the bottom.
  if (swept.length === 2 && count(swept[1]) > MAX_CURVES && carriesCurrent(sweep, swept[0])) swept.reverse();
  return { sweep, shown: chooseColumn(sweep, shown), along: swept[0], across: swept.at(1) };
}

function curves({ sweep, shown, along, across }: Figure, points: readonly SweepPoint[]): PlotSpec {
  const x = axisUnit(sourceColumn(along).title, "V", valuesOf(sweep, along));
  const y = axisUnit(shown.title, shown.unit, points.map(shown.of));
  const label = (volts: number): string => formatQuantity(volts, "V", 7);
  const values = points.map((point) => ({
    x: point.sources[along] / x.size,
    y: shown.of(point) / y.size,
    curve: across && label(point.sources[across]),
  }));
  return {
    data: { values },
    mark: "line",
    encoding: {
      x: { field: "x", type: "quantitative", title: x.title, scale: { nice: false, zero: false } },
      y: { field: "y", type: "quantitative", title: y.title },
      ...(across && {
        color: {
          field: "curve",
          type: "nominal",
          title: sourceColumn(across).title,
          sort: valuesOf(sweep, across).map(label),
        },
      }),
    },
  };
}

/** For each value of a source, the ends of its tile: half way to its neighbours. */
function tileEdges(values: readonly number[], size: number): Map<number, number[]> {
  return new Map(
    values.map((value, i) => [
      value,
      [values[i - 1], values[i + 1]].map((next = value) => (value + next) / 2 / size),
    ]),
  );
}

function map({ sweep, shown, along }: Figure, across: string, points: readonly SweepPoint[]): PlotSpec {
  const [x, y] = [along, across].map((source) => {
    const unit = axisUnit(sourceColumn(source).title, "V", valuesOf(sweep, source));
    const edges = tileEdges(valuesOf(sweep, source), unit.size);
    const axis = {
      type: "quantitative",
      title: unit.title,
      scale: { nice: false, zero: false },
      axis: { grid: false },
    } as const;
    return { axis, edgesOf: (point: SweepPoint) => edges.get(point.sources[source]) ?? [] };
  });
  const z = axisUnit(shown.title, shown.unit, points.map(shown.of));
  const values = points.map((point) => {
    const [[left, right], [bottom, top]] = [x.edgesOf(point), y.edgesOf(point)];
    return { left, right, bottom, top, z: shown.of(point) / z.size };
  });
  const most = values.reduce((largest, value) => Math.max(largest, Math.abs(value.z)), 0) || 1;
  // The square root brings out the edge of the blockade, where the current is small.
  const type = shown.unit === "A" ? "sqrt" : "linear";
  return {
    data: { values },
    // Tiles overlap a little, which hides the seams between them.
    mark: { type: "rect", x2Offset: 0.7, y2Offset: -0.7, clip: true },
    encoding: {
      x: { ...x.axis, field: "left" },
      x2: { field: "right" },
      y: { ...y.axis, field: "bottom" },
      y2: { field: "top" },
      color: {
        field: "z",
        type: "quantitative",
        title: z.title,
        scale: { type, domain: [-most, 0, most], range: ["#08467f", "white", "#a81c07"], interpolate: "lab" },
        legend: { titleOrient: "right", gradientLength: 320, tickCount: 7 },
      },
    },
  };
}

/** I-V curves, or over two fine sweeps a map such as Coulomb diamonds. */
export function drawFigure(figure: Figure, points: readonly SweepPoint[]): PlotSpec {
  const { sweep, along, across } = figure;
  const fixed = [...sweep.sources]
    .filter(([source]) => ![along, across, "gnd"].includes(source))
    .map(([source, [volts]]) => `, ${source} at ${formatQuantity(volts, "V")}`);
  const title = `${sweep.device.name} at ${formatQuantity(sweep.temperature, "K")}${fixed.join("")}`;
  const isMap = across !== undefined && valuesOf(sweep, across).length > MAX_CURVES;
  return { ...(isMap ? map(figure, across, points) : curves(figure, points)), title };
}

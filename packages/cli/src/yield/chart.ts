import type { PlotSpec } from "../plot/svg.ts";
import { axisUnit } from "../plot/units.ts";
import type { Axis, YieldRow } from "./axes.ts";

const PANEL = { width: 300, height: 200 };

/** The first axis that changes runs along the bottom, and the others make the curves. Designs get a panel each. */
export function yieldChart(title: string, axes: readonly Axis[], rows: readonly YieldRow[]): PlotSpec {
  const [across = axes[0], ...others] = axes.filter((axis) =>
    rows.some((row) => axis.valueIn(row) !== axis.valueIn(rows[0])),
  );
  const positions = rows.map((row) => across.valueIn(row) * across.scale);
  const unit = axisUnit(across.name[0].toUpperCase() + across.name.slice(1), across.unit, positions);
  const values = rows.map((row, i) => ({
    design: row.subject.label,
    series: others.map((axis) => axis.format(axis.valueIn(row))).join(", ") || row.subject.label,
    position: positions[i] / unit.size,
    ...{ share: row.yield, low: row.interval[0], high: row.interval[1] },
  }));
  const panel = {
    encoding: {
      x: { field: "position", type: "quantitative", title: unit.title, scale: { zero: false } },
      y: {
        field: "share",
        type: "quantitative",
        title: "Yield",
        scale: { domain: [0, 1] },
        axis: { format: ".0%" },
      },
      color: { field: "series", sort: null, title: others.map(({ name }) => name).join(", ") || null },
    },
    layer: [
      { mark: { type: "line", point: true } },
      { mark: "rule", encoding: { y: { field: "low" }, y2: { field: "high" } } },
    ],
  } satisfies Partial<PlotSpec>;
  const frame = { title: { text: title, subtitle: "Bars are 95% intervals." }, data: { values } };
  const designs = [...new Set(values.map(({ design }) => design))];
  if (others.length === 0 || designs.length === 1) return { ...frame, ...panel };
  const facet = { field: "design", sort: designs, title: null, header: { labelFontSize: 13 } };
  return { ...frame, facet, columns: 2, spec: { ...panel, ...PANEL } };
}

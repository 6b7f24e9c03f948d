import type { DeviceSweep, SweepPoint } from "@tickwave/cells";
import { formatQuantity } from "@tickwave/core";
import { formatNotes } from "../io/metrics.ts";
import { type Result, type TableData, toTextTable } from "../io/tables.ts";
import { type Column, resultColumns, sourceColumn } from "./columns.ts";

/** A longer table for people shows only its two ends. */
const MAX_TEXT_ROWS = 1_000;

const METHOD_NAMES = { "master-equation": "the master equation", "monte-carlo": "Monte Carlo" };

function columnsOf(sweep: DeviceSweep, points: readonly SweepPoint[]): Column[] {
  const sources = [...sweep.sources.keys()].filter((name) => name !== "gnd");
  const columns = [...sources.map(sourceColumn), ...resultColumns(sweep)];
  if (points.every(({ currentErrors }) => !currentErrors)) return columns;
  const of = ({ currentErrors = {} }: SweepPoint): number => Math.max(0, ...Object.values(currentErrors));
  return [...columns, { name: "error(I)", title: "Largest standard error of a current", unit: "A", of }];
}

function textTable(columns: readonly Column[], points: readonly SweepPoint[]): TableData {
  const format = (point: SweepPoint): string[] =>
    columns.map(({ of, unit }) =>
      unit === "" ? String(Number(of(point).toFixed(6))) : formatQuantity(of(point), unit, 5),
    );
  const header = columns.map(({ name }) => name);
  if (points.length <= MAX_TEXT_ROWS) return { header, rows: points.map(format) };
  const [first, last] = [points.slice(0, 10), points.slice(-10)].map((end) => end.map(format));
  return { header, rows: [...first, header.map(() => "..."), ...last] };
}

export function sweepResult(sweep: DeviceSweep, points: readonly SweepPoint[]): Result {
  const columns = columnsOf(sweep, points);
  const methods = [...new Set(points.map(({ method }) => METHOD_NAMES[method]))].join(", then ");
  const notes = [
    `Orthodox theory at ${formatQuantity(sweep.temperature, "K")}, by ${methods}. Currents flow into the circuit.`,
  ];
  const abridged = points.length > MAX_TEXT_ROWS ? ["Use --format csv or json for every point."] : [];
  return {
    json: { cell: sweep.device.name, temperature: sweep.temperature, notes, points },
    csv: () => ({
      header: columns.map(({ name }) => name),
      rows: points.map((point) => columns.map(({ of }) => of(point))),
    }),
    text: () => toTextTable(textTable(columns, points)) + formatNotes([...notes, ...abridged]),
  };
}

import { type Answers, bitNames, type Evaluation, rowSpeller, summariseOutputs } from "@tickwave/core";
import type { Context } from "../command.ts";
import { counted } from "../io/metrics.ts";
import { type Format, printResult } from "../io/tables.ts";
import type { Target } from "../load/design.ts";
import { RowPrinter } from "../sim/printers.ts";
import { reportNotes } from "../sim/summary.ts";

/** An evaluation that runs as its answers are taken. */
export interface EvalRun {
  readonly target: Target;
  readonly evaluation: Evaluation;
  readonly answers: Iterable<Answers>;
}

function notesOf({ timedBecause, protocol }: Evaluation): string[] {
  if (timedBecause === undefined) return [];
  return [`This ran on the slower, timed simulation, because ${timedBecause}.`, ...(protocol.notes ?? [])];
}

function factsOf({ target, evaluation }: EvalRun, vectors: number): object {
  return {
    design: target.design.name,
    tech: target.technology?.name ?? null,
    vectors,
    engine: evaluation.timedBecause === undefined ? "compiled" : "timed",
    notes: notesOf(evaluation),
  };
}

/** Prints a row for each vector, just as `sim` does. */
export function printRows(run: EvalRun, format: Format, context: Context): void {
  const { block, protocol } = run.evaluation;
  const printer = new RowPrinter(context, format, protocol.inputs, protocol.outputs);
  const spell = rowSpeller(block, printer.form, (rows) => printer.addText(rows));
  let vectors = 0;
  for (const { count, unknownRows } of run.answers) {
    block.lanesToRows(block.outputs);
    let next = 0;
    for (const [lane, { inputs, outputs }] of unknownRows) {
      spell(next, lane);
      printer.add(inputs, outputs);
      next = lane + 1;
    }
    spell(next, count);
    vectors += count;
  }
  printer.finish(factsOf(run, vectors));
  reportNotes(`${counted(vectors, "vector")}.`, notesOf(run.evaluation), format, context);
}

/** A design may have more outputs than `toTextTable` can take. */
function alignColumns(rows: readonly (readonly (string | number)[])[]): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, `${row[column]}`.length), 0),
  );
  const line = (row: (typeof rows)[number]): string =>
    row.map((cell, i) => `${cell}`.padEnd(widths[i])).join("  ");
  return rows.map((row) => `${line(row).trimEnd()}\n`).join("");
}

/** Prints a line for each output bit, and a checksum. */
export function printSummary(run: EvalRun, format: Format, context: Context): void {
  const { block, protocol } = run.evaluation;
  const { vectors, ones, unknowns, checksum = null } = summariseOutputs(block, run.answers);
  const outputs = bitNames(protocol.outputs).map((output, bit) => ({
    output,
    ones: ones[bit],
    unknown: unknowns[bit],
  }));
  const rows = outputs.map((each) => Object.values(each));
  const header = ["output", "ones", "unknown"];
  printResult(context, format, {
    json: { ...factsOf(run, vectors), checksum, outputs },
    csv: () => ({
      header: [...header, "vectors", "checksum"],
      rows: rows.map((row) => [...row, vectors, checksum]),
    }),
    text: () => alignColumns([header, ...rows]),
  });
  const closing = `${counted(vectors, "vector")}, ${checksum === null ? "and no checksum, as some outputs are unknown" : `checksum ${checksum}`}.`;
  reportNotes(closing, notesOf(run.evaluation), format, context);
}

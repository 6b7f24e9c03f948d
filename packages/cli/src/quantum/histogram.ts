import { csvLine, type Format } from "../io/tables.ts";
import type { Io } from "../io/terminal.ts";
import { BufferedText } from "../io/write.ts";

const BAR_WIDTH = 40;

const KINDS = {
  counts: { heading: "count", show: String },
  probabilities: { heading: "probability", show: (value: number): string => value.toFixed(9) },
};

export interface Histogram {
  /** The other keys of the JSON result. `registers` are in the order in which an outcome shows them. */
  readonly about: { readonly registers: readonly string[] } & Readonly<Record<string, unknown>>;
  readonly kind: keyof typeof KINDS;
  readonly values: Readonly<Record<string, number>>;
}

type Printer = (histogram: Histogram, outcomes: readonly string[]) => Iterable<string>;

const PRINTERS: Record<Format, Printer> = {
  *json({ about, kind, values }, outcomes) {
    yield `${JSON.stringify(about, null, 2).slice(0, -2)},\n  "${kind}": {`;
    for (const [at, outcome] of outcomes.entries())
      yield `${at > 0 ? "," : ""}\n    "${outcome}": ${values[outcome]}`;
    yield "\n  }\n}\n";
  },
  *csv({ kind, values }, outcomes) {
    yield csvLine(["outcome", KINDS[kind].heading]);
    for (const outcome of outcomes) yield csvLine([outcome, values[outcome]]);
  },
  *table({ about, kind, values }, outcomes) {
    const { heading, show } = KINDS[kind];
    const title = about.registers.join(" ");
    const most = outcomes.reduce((largest, outcome) => Math.max(largest, values[outcome]), 0);
    const [left, right] = [
      Math.max(title.length, outcomes[0].length),
      Math.max(heading.length, show(most).length),
    ];
    const row = (outcome: string, value: string, bar: number): string =>
      `${`${outcome.padEnd(left)}  ${value.padStart(right)}  ${"█".repeat(bar)}`.trimEnd()}\n`;
    yield row(title, heading, 0);
    for (const outcome of outcomes)
      yield row(outcome, show(values[outcome]), Math.round((BAR_WIDTH * values[outcome]) / most));
  },
};

/** Prints a row at a time, since there may be a million. */
export function printHistogram(io: Io, format: Format, histogram: Histogram): void {
  const out = new BufferedText(io.out);
  for (const piece of PRINTERS[format](histogram, Object.keys(histogram.values).sort())) out.write(piece);
  out.flush();
}

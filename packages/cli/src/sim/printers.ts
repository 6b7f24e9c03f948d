import {
  bitName,
  DIGIT_MARK,
  FixedRow,
  formatGauge,
  formatLevels,
  formatTime,
  LEVEL_CHARS,
  type Port,
  type RowForm,
  type Simulator,
  type TracedSignal,
  type Vector,
  watchSignals,
} from "@tickwave/core";
import { csvLine, type Format } from "../io/tables.ts";
import type { Io } from "../io/terminal.ts";
import { BufferedText } from "../io/write.ts";

/** Streams a run's results to standard output. Nothing is printed for a short run that is given up. */
export interface Printer {
  /** Prints what is left. In JSON, the keys of `summary` follow the results. */
  finish(summary: object): void;
}

const BUFFER_BYTES = 1 << 16;
const TIME_COLUMN = 14;

function jsonEnd(summary: object): string {
  return `\n  ],${JSON.stringify(summary, null, 2).slice(1)}\n`;
}

/** A format's header, and its row with DIGIT_MARK for every bit, highest first. JSON escapes that mark in a name. */
function rowLayout(
  format: Format,
  inputs: readonly Port[],
  outputs: readonly Port[],
): [header: string, row: string] {
  const ports = [...inputs, ...outputs];
  const bits = ({ nets }: Port): string => DIGIT_MARK.repeat(nets.length);
  if (format === "csv") return [csvLine(ports.map(({ name }) => name)), `${ports.map(bits).join(",")}\n`];
  if (format === "json") {
    const fields = (side: readonly Port[]): string =>
      side.map((port) => `${JSON.stringify(port.name)}: "${bits(port)}"`).join(", ");
    return [
      '{\n  "rows": [',
      `,\n    { "inputs": { ${fields(inputs)} }, "outputs": { ${fields(outputs)} } }`,
    ];
  }
  const line = (cell: (port: Port) => string): string => {
    const padded = (port: Port): string => cell(port).padEnd(Math.max(port.name.length, port.nets.length));
    return `${[inputs, outputs]
      .map((side) => side.map(padded).join("  "))
      .join("  |  ")
      .trim()}\n`;
  };
  return [line(({ name }) => name), line(bits)];
}

/** Prints a row for each vector. Every row has the same length, so only its bits are written, into a buffer of ready-made rows. */
export class RowPrinter implements Printer {
  /** For those who write rows themselves, and give them to `addText`. */
  readonly form: RowForm;
  private header: string | undefined;
  private readonly buffer: Uint8Array;
  private readonly view: DataView;
  /** One row, as the input vector and as the output vector fill it in. */
  private readonly inputRow: FixedRow;
  private readonly outputRow: FixedRow;
  private length = 0;

  constructor(
    private readonly io: Pick<Io, "out">,
    private readonly format: Format,
    inputs: readonly Port[],
    outputs: readonly Port[],
  ) {
    const [header, text] = rowLayout(format, inputs, outputs);
    let end = 0;
    const digits = [inputs, outputs].map((ports) =>
      ports.flatMap(({ nets }) => nets.map(() => end++).reverse()),
    );
    [this.inputRow, this.outputRow] = digits.map((side) => new FixedRow(text, side, ","));
    this.form = { text, digits: digits.flat() };
    const { blank } = this.inputRow;
    this.header = header;
    this.buffer = Buffer.alloc(blank.length * Math.ceil(BUFFER_BYTES / blank.length), blank);
    this.view = new DataView(this.buffer.buffer, this.buffer.byteOffset);
  }

  add(inputs: Vector, outputs: Vector): void {
    this.inputRow.write(inputs, this.view, this.length);
    this.outputRow.write(outputs, this.view, this.length);
    this.length += this.inputRow.blank.length;
    if (this.length === this.buffer.length) this.flush();
  }

  addText(rows: Uint8Array): void {
    if (this.length > 0) this.flush();
    this.print(rows);
  }

  finish(summary: object): void {
    this.flush();
    if (this.format === "json") this.io.out(jsonEnd(summary));
  }

  private flush(): void {
    this.print(this.buffer.subarray(0, this.length));
    this.length = 0;
  }

  private print(rows: Uint8Array): void {
    // The first JSON row has no comma before it.
    const start = this.header !== undefined && this.format === "json" ? 1 : 0;
    if (this.header !== undefined) this.io.out(this.header);
    this.io.out(rows.subarray(start));
    this.header = undefined;
  }
}

type ChangeLine = (time: number, signal: string, value: string | number) => string;

function changeLayout(format: Format, signals: readonly TracedSignal[]): [header: string, line: ChangeLine] {
  if (format === "csv") return ["time,signal,value\n", (...cells) => csvLine(cells)];
  if (format === "json") {
    let count = 0;
    return [
      '{\n  "changes": [',
      (time, signal, value) => `${count++ > 0 ? "," : ""}\n    ${JSON.stringify({ time, signal, value })}`,
    ];
  }
  const width = signals.reduce(
    (most, signal) => Math.max(most, bitName(signal, signal.nets.length - 1).length),
    6,
  );
  const line = (time: string, signal: string, value: string | number): string =>
    `${time.padStart(TIME_COLUMN)}  ${signal.padEnd(width)}  ${value}\n`;
  return [line("time", "signal", "value"), (time, signal, value) => line(formatTime(time), signal, value)];
}

/** Prints each change of `signals` with its exact time: levels a bus at a time, and pulses a bit at a time. */
export function printChanges(
  io: Io,
  format: Format,
  simulator: Simulator,
  signals: readonly TracedSignal[],
): Printer {
  const text = new BufferedText(io.out);
  const [header, line] = changeLayout(format, signals);
  const isPulse = (net: number): boolean => simulator.netlist.carriesPulses[net] === 1;
  text.write(header);
  const flush = watchSignals(simulator, signals, (time, index, value, before) => {
    const signal = signals[index];
    const { name, nets, gauge } = signal;
    if (gauge)
      return text.write(line(time, name, gauge.kind === "state" ? formatGauge(gauge, value[0]) : value[0]));
    if (!nets.some(isPulse)) return text.write(line(time, name, formatLevels(value)));
    for (let bit = nets.length - 1; bit >= 0; bit--) {
      if (value[bit] !== before[bit])
        text.write(line(time, bitName(signal, bit), isPulse(nets[bit]) ? "pulse" : LEVEL_CHARS[value[bit]]));
    }
  });
  return {
    finish(summary) {
      flush();
      if (format === "json") text.write(jsonEnd(summary));
      text.flush();
    },
  };
}

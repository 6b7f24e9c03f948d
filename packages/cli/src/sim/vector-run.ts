import {
  exhaustiveVectors,
  flatten,
  formatTime,
  InputError,
  isLevelProtocol,
  levelProtocol,
  NEUTRAL,
  type Port,
  type Protocol,
  randomVectors,
  selectSignals,
  settlingTime,
  type Simulator,
  simulatorFor,
  streamBatched,
  type Time,
  type TracedSignal,
  type Vector,
  type VectorTable,
} from "@tickwave/core";
import type { Context } from "../command.ts";
import type { Target } from "../load/design.ts";
import type { SimFlags, StimulusFlags } from "./flags.ts";
import { RowPrinter } from "./printers.ts";
import { type Run, simulatorOptions } from "./run.ts";

/** The `clock` to give a protocol. A table with a column for every input drives the clock itself. */
function clockFor(
  table: VectorTable | undefined,
  inputs: readonly Port[],
  { clock }: StimulusFlags,
  context: Context,
): string | false | undefined {
  if (!table?.covers(inputs)) return clock;
  if (clock === undefined) return false;
  // A name that is no input is left for the protocol to refuse.
  if (!inputs.some(({ name }) => name === clock)) return clock;
  context.warn(
    `The stimulus has a column for "${clock}", so it is data. Remove the column to have it clocked.`,
  );
  return false;
}

/** How the target's technology takes vectors, or else as plain levels. */
export function protocolFor(
  { design, technology, settings }: Target,
  table: VectorTable | undefined,
  flags: StimulusFlags & Pick<SimFlags, "period">,
  context: Context,
): Protocol {
  const clock = clockFor(table, flatten(design).inputs, flags, context);
  const options = { period: flags.period, clock, settings };
  return technology ? technology.protocol(design, options) : levelProtocol(design, options);
}

/** The vectors of the table, or else those that `--random` or `--exhaustive` asks for. */
export function vectorsFor(
  table: VectorTable | undefined,
  inputs: readonly Port[],
  { random, seed }: StimulusFlags,
): Iterable<Vector> {
  if (table) return table.vectors(inputs);
  return random === undefined ? exhaustiveVectors(inputs) : randomVectors(inputs, random, seed);
}

function warnIfUnsettled(protocol: Protocol, context: Context): void {
  if (!isLevelProtocol(protocol)) return;
  const needed = settlingTime(flatten(protocol.design));
  if (needed < protocol.period) return;
  context.warn(
    `The longest path takes ${formatTime(needed)}, but the period is ${formatTime(protocol.period)}, so outputs may be read before they settle.`,
  );
}

/** How many vectors can be answered by `until`. A period runs whole, or not at all. */
function answersBy(until: Time, { period, depth }: Protocol): number {
  const count = Math.floor(until / period) - depth;
  if (count > 0) return count;
  throw new InputError(
    `--until ${formatTime(until)} comes before the first answer, at ${formatTime((depth + 1) * period)}. Give a later time, or a shorter --period.`,
  );
}

function* take(vectors: Iterable<Vector>, count: number): Generator<Vector, void> {
  for (const vector of vectors) {
    yield vector;
    if (--count === 0) return;
  }
}

/** Streams vectors through the design as its technology drives them, and prints a row for each. */
export class VectorRun implements Run {
  readonly simulator: Simulator;
  readonly signals: readonly TracedSignal[];
  readonly printer: RowPrinter;
  readonly notes: readonly string[];
  readonly period: Time;
  vectors = 0;
  private readonly protocol: Protocol;
  private readonly source: Iterable<Vector>;
  private readonly until: Time | undefined;

  constructor(target: Target, table: VectorTable | undefined, flags: SimFlags, context: Context) {
    const protocol = protocolFor(target, table, flags, context);
    if (flags.period !== undefined) warnIfUnsettled(protocol, context);
    this.protocol = protocol;
    this.period = protocol.period;
    this.notes = protocol.notes ?? [];
    this.until = flags.until;
    const vectors = vectorsFor(table, protocol.inputs, flags);
    this.source = flags.until === undefined ? vectors : take(vectors, answersBy(flags.until, protocol));
    this.simulator = simulatorFor(protocol, simulatorOptions(target, flags));
    this.signals = selectSignals(this.simulator, flags.probe);
    this.printer = new RowPrinter(context, flags.format, protocol.inputs, protocol.outputs);
  }

  simulate(): void {
    const { simulator, printer, until } = this;
    for (const { inputs, outputs } of streamBatched(this.protocol, this.source, simulator)) {
      printer.add(inputs, outputs);
      this.vectors++;
    }
    // Cells that keep their own time, such as a user's oscillator, may never rest. No neutral cell does that.
    const canRest = simulator.netlist.instances.every(
      ({ of }) => of.technology === NEUTRAL || of.behaviour.kind !== "process",
    );
    if (until !== undefined ? until >= simulator.now : canRest) simulator.run(until);
  }
}

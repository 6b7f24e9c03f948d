import type { SimulatorOptions } from "../kernel/options.ts";
import { Simulator } from "../kernel/simulator.ts";
import type { Time } from "../kernel/time.ts";
import { type Design, type Params, type Port, widthOf } from "../netlist/design.ts";
import { InputError } from "../support/errors.ts";

/** The levels of some ports: each port in turn, lowest bit first. */
export type Vector = Uint8Array;

export interface ProtocolOptions {
  /** The time between vectors. */
  readonly period?: Time;
  /** The input that the protocol must clock. By default it is found from the cells; `false` treats every input as data. */
  readonly clock?: string | false;
  readonly settings?: Params;
}

/**
 * Runs one period: drives in vector number `index` (or nothing, while the pipeline drains), advances the simulator,
 * and fills `answer` with the outputs for vector `index - depth`, if there is one.
 */
export type Cycle = (index: number, vector: Vector | undefined, answer: Vector) => void;

/** How vectors are driven into one design, back to back, and how their answers are read out. */
export interface Protocol {
  readonly design: Design;
  /** The ports that carry data, over the flattened design's nets. Clocks and the like are the protocol's own affair. */
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  readonly period: Time;
  /** How many further cycles pass before a vector's answer can be read. */
  readonly depth: number;
  /** What the design needs in order to run as intended. The caller's own options override them. */
  readonly simulatorOptions?: SimulatorOptions;
  /** What a reader of the results must know, such as which model was used. */
  readonly notes?: readonly string[];
  /** Prepares a simulator that has not yet run. */
  attach(simulator: Simulator): Cycle;
}

/** A simulator for the protocol's design. Attach probes to it, then pass it to `streamVectors`. */
export function simulatorFor(protocol: Protocol, options: SimulatorOptions = {}): Simulator {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings = { ...protocol.simulatorOptions?.settings, ...options.settings };
  return new Simulator(protocol.design, {
    ...protocol.simulatorOptions,
    ...Object.fromEntries(given),
    settings,
  });
}

/** A vector and its answer. Both arrays are reused, so copy what must last. */
export interface Row {
  readonly index: number;
  readonly inputs: Vector;
  readonly outputs: Vector;
}

export function checkWidth({ design }: Protocol, width: number, vector: Vector, index: number): void {
  if (vector.length === width) return;
  throw new InputError(
    `Vector ${index} has ${vector.length} bits, but the inputs of "${design.name}" have ${width}.`,
  );
}

/**
 * Streams vectors through the timed simulation, and yields each with its answer, pipeline latency taken out.
 * It ends early if `stopOnViolation` stops the run. Memory does not grow with the number of vectors.
 */
export function* streamVectors(
  protocol: Protocol,
  vectors: Iterable<Vector>,
  simulator = simulatorFor(protocol),
): Generator<Row, void> {
  const cycle = protocol.attach(simulator);
  const { depth } = protocol;
  const width = widthOf(protocol.inputs);
  const inFlight: Vector[] = [];
  const outputs = new Uint8Array(widthOf(protocol.outputs));
  const rowAt = (cycleIndex: number): Row => {
    const index = cycleIndex - depth;
    return { index, inputs: inFlight[index % (depth + 1)], outputs };
  };
  let count = 0;
  for (const vector of vectors) {
    checkWidth(protocol, width, vector, count);
    const copy = (inFlight[count % (depth + 1)] ??= new Uint8Array(width));
    copy.set(vector);
    cycle(count, copy, outputs);
    if (simulator.stopped) return;
    if (count >= depth) yield rowAt(count);
    count++;
  }
  for (let index = count; count > 0 && index < count + depth; index++) {
    cycle(index, undefined, outputs);
    if (simulator.stopped) return;
    if (index >= depth) yield rowAt(index);
  }
}

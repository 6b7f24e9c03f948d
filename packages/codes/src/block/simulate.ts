import {
  type Design,
  fromVector,
  type Params,
  simulatorFor,
  streamVectors,
  type Technology,
  type Time,
  toVector,
  type Violation,
} from "@tickwave/core";

/** The levels of a circuit's outputs by port, highest bit first. */
export type WordAnswer = Readonly<Record<string, string>>;

export interface WordSimulationOptions {
  readonly settings?: Params;
  readonly period?: Time;
  readonly seed?: number;
}

export interface SimulatedWords {
  readonly answers: readonly WordAnswer[];
  readonly period: Time;
  readonly events: number;
  readonly violations: readonly Violation[];
  readonly violationCount: number;
}

/** Maps a circuit with one input, and streams words through its timed simulation, back to back. */
export function simulateWords(
  logic: Design,
  technology: Technology,
  words: readonly string[],
  { settings, period, seed }: WordSimulationOptions = {},
): SimulatedWords {
  const protocol = technology.protocol(technology.map(logic, settings), { settings, period });
  const simulator = simulatorFor(protocol, { seed });
  const [input] = protocol.inputs;
  const vectors = words.map((word) => toVector([input], { [input.name]: word }));
  const answers = Array.from(streamVectors(protocol, vectors, simulator), ({ outputs }) =>
    fromVector(protocol.outputs, outputs),
  );
  const { events, violations, violationCount } = simulator;
  return { answers, period: protocol.period, events, violations, violationCount };
}

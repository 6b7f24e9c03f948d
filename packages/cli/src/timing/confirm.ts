import {
  Evaluation,
  extractLogic,
  InputError,
  type Logic,
  nodeOf,
  type Protocol,
  randomVectors,
  type Row,
  simulatorFor,
  streamVectors,
  type Vector,
  type Violation,
} from "@tickwave/core";

/** What a simulation at one period showed. */
export interface Confirmation {
  readonly vectors: number;
  /** Where the right answers came from. */
  readonly reference: "logic" | "slow run";
  readonly mismatches: number;
  readonly violations: number;
  readonly firstViolation: Violation | undefined;
}

export interface ConfirmOptions {
  readonly vectors: number;
  readonly seed: number;
  /** The same design with time to spare: the reference where its outputs are no Boolean function of one vector. */
  slowProtocol(): Protocol;
}

/** Whether the design's logic says what the protocol's outputs are for each vector alone. */
function isMemoryless(protocol: Protocol): boolean {
  let logic: Logic;
  try {
    logic = extractLogic(protocol.design);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  const used = logic.network.usedBy(logic.outputs.flatMap((port) => port.bits));
  const driven = new Set(protocol.inputs.map((port) => port.name));
  const undriven = logic.inputs.flatMap((port) => (driven.has(port.name) ? [] : port.bits));
  const hidden = [...undriven, ...logic.registers.map(({ q }) => q)];
  return !hidden.some((bit) => used[nodeOf(bit)]);
}

/** Registers start at 0, since a design full of x would agree with anything. */
const START = { init: 0 } as const;

/** Streams random vectors back to back through the timed simulation, and counts those that are answered wrongly. */
export function confirmPeriod(protocol: Protocol, options: ConfirmOptions): Confirmation {
  const { vectors, seed } = options;
  const stimulus = (): Iterable<Vector> => randomVectors(protocol.inputs, vectors, seed);
  const evaluation = isMemoryless(protocol) ? new Evaluation(protocol, START) : undefined;
  const isLogic = evaluation !== undefined && evaluation.timedBecause === undefined;
  const simulated = (slow: Protocol): Iterator<Row, void> =>
    streamVectors(slow, stimulus(), simulatorFor(slow, { ...START, seed }));
  const answers = isLogic ? evaluation.rows(stimulus()) : simulated(options.slowProtocol());
  const simulator = simulatorFor(protocol, { ...START, seed });
  let mismatches = 0;
  for (const { outputs } of streamVectors(protocol, stimulus(), simulator)) {
    const right = answers.next().value?.outputs;
    if (!right || outputs.some((level, bit) => level !== right[bit])) mismatches++;
  }
  return {
    vectors,
    reference: isLogic ? "logic" : "slow run",
    mismatches,
    violations: simulator.violationCount,
    firstViolation: simulator.violations.at(0),
  };
}

import {
  type Design,
  extractLogic,
  InputError,
  type Level,
  levelOps,
  type Literal,
  type Logic,
  nodeOf,
  type Protocol,
  randomVectors,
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

/** The design's logic, if that says what the protocol's outputs are for each vector alone. */
function memorylessLogic(design: Design, protocol: Protocol): Logic | undefined {
  let logic: Logic;
  try {
    logic = extractLogic(design);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  const used = logic.network.usedBy(logic.outputs.flatMap((port) => port.bits));
  const driven = new Set(protocol.inputs.map((port) => port.name));
  const undriven = logic.inputs.flatMap((port) => (driven.has(port.name) ? [] : port.bits));
  const hidden = [...undriven, ...logic.registers.map(({ q }) => q)];
  return hidden.some((bit) => used[nodeOf(bit)]) ? undefined : logic;
}

function* logicAnswers(logic: Logic, protocol: Protocol, vectors: Iterable<Vector>): Generator<Vector, void> {
  const { network } = logic;
  const bitsOf = (ports: Logic["inputs"], wanted: Protocol["inputs"]): Literal[] => {
    const byName = new Map(ports.map(({ name, bits }) => [name, bits]));
    return wanted.flatMap(({ name }) => byName.get(name) ?? []);
  };
  const [inputs, outputs] = [bitsOf(logic.inputs, protocol.inputs), bitsOf(logic.outputs, protocol.outputs)];
  const values = new Uint8Array(network.size);
  const valueOf = (literal: Literal): Level => (values[nodeOf(literal)] ^ (literal & 1)) as Level;
  for (const vector of vectors) {
    inputs.forEach((input, bit) => (values[nodeOf(input)] = vector[bit]));
    for (let node = 1; node < network.size; node++) {
      const kind = network.kindOf(node);
      const operands = network.operandsOf(node).map(valueOf);
      if (kind === "majority") values[node] = levelOps.majority(operands[0], operands[1], operands[2]);
      else if (kind === "and" || kind === "xor") values[node] = levelOps[kind](operands);
    }
    yield Uint8Array.from(outputs, valueOf);
  }
}

/** Registers start at 0, since a design full of x would agree with anything. */
const START = { init: 0 } as const;

function* simulatedAnswers(
  protocol: Protocol,
  vectors: Iterable<Vector>,
  seed: number,
): Generator<Vector, void> {
  for (const row of streamVectors(protocol, vectors, simulatorFor(protocol, { ...START, seed })))
    yield row.outputs;
}

/** Streams random vectors back to back through the timed simulation, and counts those that are answered wrongly. */
export function confirmPeriod(protocol: Protocol, options: ConfirmOptions): Confirmation {
  const { vectors, seed } = options;
  const stimulus = (): Iterable<Vector> => randomVectors(protocol.inputs, vectors, seed);
  const logic = memorylessLogic(protocol.design, protocol);
  const answers = logic
    ? logicAnswers(logic, protocol, stimulus())
    : simulatedAnswers(options.slowProtocol(), stimulus(), seed);
  const simulator = simulatorFor(protocol, { ...START, seed });
  let mismatches = 0;
  for (const { outputs } of streamVectors(protocol, stimulus(), simulator)) {
    const right = answers.next().value;
    if (!right || outputs.some((level, bit) => level !== right[bit])) mismatches++;
  }
  return {
    vectors,
    reference: logic ? "logic" : "slow run",
    mismatches,
    violations: simulator.violationCount,
    firstViolation: simulator.violations.at(0),
  };
}

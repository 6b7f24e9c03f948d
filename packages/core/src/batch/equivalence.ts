import { DEFAULT_SEED } from "../kernel/options.ts";
import { nodeOf } from "../logic/network.ts";
import { type Design, type Port, widthOf } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { isRegister } from "../netlist/graph.ts";
import { InputError } from "../support/errors.ts";
import { findClock } from "../technology/level-protocol.ts";
import type { Vector } from "../technology/protocol.ts";
import { fromVector } from "../technology/vectors.ts";
import type { LaneBlock } from "./block.ts";
import { countingFiller } from "./fill.ts";
import { FRAME_LANES, SLOT_WORDS } from "./layout.ts";
import { LaneMachine, type Wiring } from "./machine.ts";
import { bitNames, checkSamePorts, placesIn } from "./matching.ts";
import { biasedDraws, fillCorners } from "./probes.ts";
import { wiringFor } from "./wiring.ts";

const EXHAUSTIVE_BITS = 20;
const LANES = 1_024;
const DEFAULTS = { vectors: 2 ** 18, cycles: 256 };

export interface EquivalenceOptions {
  /** How many vectors to try, at least. Default: 262,144. All are tried if there are no more than this, or than 2^20. */
  readonly vectors?: number;
  /** With registers: how many cycles each machine runs from its start. Default: 256. */
  readonly cycles?: number;
  /** Where registers with no start value of their own start, in both designs. Default: 0. */
  readonly init?: 0 | 1;
  readonly seed?: number;
}

export interface CounterExample {
  /** The inputs in each cycle up to the one that differs, highest bit first. Without registers there is one. */
  readonly inputs: readonly Record<string, string>[];
  /** An output bit that then differs, and its level in each design. */
  readonly output: string;
  readonly levels: readonly [first: number, second: number];
}

export interface Equivalence {
  /** That no difference was found. Only an exhaustive check proves that there is none. */
  readonly equivalent: boolean;
  readonly method: "exhaustive" | "random" | "sequences";
  /** How many were tried, and how many of them each machine took in a row. */
  readonly vectors: number;
  readonly cycles: number;
  readonly counterExample?: CounterExample;
}

interface Subject {
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  readonly wiring: Wiring;
}

/** Where it is not plain which input is the clock, all are data. */
function clockOf(design: Design): Port | undefined {
  const netlist = flatten(design);
  if (!netlist.instances.some((_, instance) => isRegister(netlist, instance))) return undefined;
  try {
    return findClock(netlist);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** An input that is one design's clock is no data to the other, even if that has lost its registers. */
function subjectsOf(designs: readonly Design[]): Subject[] {
  const clocks = designs.map(clockOf);
  return designs.map((design, i) => {
    const { inputs: all, outputs } = flatten(design);
    const clock = clocks[i] ?? all.find(({ name, range }) => !range && name === clocks[1 - i]?.name);
    const inputs = all.filter((port) => port !== clock);
    return { inputs, outputs, wiring: wiringFor(design, { inputs, outputs, clock }) };
  });
}

/** The second design's wiring, in the order of the first's ports. An input that nothing reads, as an SFQ clock, needs no match. */
function matchedWiring(first: Subject, second: Subject): Wiring {
  const wirings = [first.wiring, second.wiring];
  const used = wirings.map(({ network, outputs, registers }) =>
    network.usedBy([
      ...outputs,
      ...registers.flatMap((each) => [each.d, each.clock, each.enable, each.reset, each.set]),
    ]),
  );
  checkSamePorts(
    "input",
    [first.inputs, second.inputs],
    (i, bit) => !used[i][nodeOf(wirings[i].inputs[bit])],
  );
  checkSamePorts("output", [first.outputs, second.outputs]);
  const { network, inputs, outputs } = second.wiring;
  return {
    ...second.wiring,
    inputs: placesIn(second.inputs, first.inputs).map((place) =>
      place < 0 ? network.input() : inputs[place],
    ),
    outputs: placesIn(second.outputs, first.outputs).map((place) => outputs[place]),
  };
}

/** Each call of a round's function writes the input lanes of its next cycle. Asking for a round again repeats it. */
type Rounds = (round: number) => () => void;

function exhaustiveRounds(block: LaneBlock, inputs: readonly Port[]): Rounds {
  return (round) => () => {
    countingFiller(block, inputs, round * block.lanes)();
    block.rowsToLanes(block.inputs);
  };
}

function randomRounds(block: LaneBlock, seed: number, cornerRounds: number): Rounds {
  return (round) => {
    if (round >= cornerRounds) return biasedDraws(block, seed, round);
    return () => {
      fillCorners(block, round * block.lanes);
      block.rowsToLanes(block.inputs);
    };
  };
}

/** Runs one cycle of both machines on the first's input lanes. Returns a lane and an output bit that differ, if any do. */
function compareCycle(first: LaneMachine, second: LaneMachine): [lane: number, bit: number] | undefined {
  const [a, b] = [first.block, second.block];
  const { inputs, outputs } = a;
  for (let frame = 0; frame < a.frames; frame++) {
    const lanes = a.words.subarray(a.slotAt(frame, inputs.lanes), a.slotAt(frame, inputs.rows));
    b.words.set(lanes, b.slotAt(frame, inputs.lanes));
  }
  first.settle();
  second.settle();
  for (let frame = 0; frame < a.frames; frame++) {
    const [inA, inB] = [a.slotAt(frame, outputs.lanes), b.slotAt(frame, outputs.lanes)];
    for (let i = 0; i < outputs.width * SLOT_WORDS; i++) {
      const differing = a.words[inA + i] ^ b.words[inB + i];
      if (differing === 0) continue;
      const lowest = 31 - Math.clz32(differing & -differing);
      return [frame * FRAME_LANES + SLOT_WORDS * lowest + (i % SLOT_WORDS), Math.floor(i / SLOT_WORDS)];
    }
  }
  first.tick();
  second.tick();
  return undefined;
}

/** What one lane was given in the first `cycles` cycles of a round. */
function replay(block: LaneBlock, draw: () => void, lane: number, cycles: number): Vector[] {
  return Array.from({ length: cycles }, () => {
    draw();
    block.lanesToRows(block.inputs);
    return block.takeRow(block.inputs, lane);
  });
}

function planCheck(
  { inputs }: Subject,
  block: LaneBlock,
  hasRegisters: boolean,
  { vectors = DEFAULTS.vectors, cycles = DEFAULTS.cycles, seed = DEFAULT_SEED }: EquivalenceOptions,
): Omit<Equivalence, "equivalent"> & { readonly rounds: Rounds } {
  if (![vectors, cycles].every((count) => Number.isSafeInteger(count) && count >= 1))
    throw new InputError(
      `Cannot check ${vectors} vectors, ${cycles} in a row. Give whole numbers, 1 or more.`,
    );
  const width = widthOf(inputs);
  const whole = (step: number): number => step * Math.ceil(vectors / step);
  if (hasRegisters)
    return {
      method: "sequences",
      vectors: whole(LANES * cycles),
      cycles,
      rounds: randomRounds(block, seed, 0),
    };
  if (width <= EXHAUSTIVE_BITS || 2 ** width <= vectors)
    return { method: "exhaustive", vectors: 2 ** width, cycles: 1, rounds: exhaustiveRounds(block, inputs) };
  const cornerRounds = Math.ceil(Math.min(2 * (width + 1), vectors / 2) / LANES);
  return {
    method: "random",
    vectors: whole(LANES),
    cycles: 1,
    rounds: randomRounds(block, seed, cornerRounds),
  };
}

/**
 * Compares what two designs compute, without timing. Ports are matched by name, and each design is clocked by its own clock.
 * Throws an InputError if the ports do not match, or for a loop of gates or a cell that has no Boolean function.
 */
export function checkEquivalence(a: Design, b: Design, options: EquivalenceOptions = {}): Equivalence {
  const [subject, other] = subjectsOf([a, b]);
  const wirings = [subject.wiring, matchedWiring(subject, other)];
  const [first, second] = wirings.map(
    (wiring) => new LaneMachine(wiring, { lanes: LANES, init: options.init }),
  );
  const { block } = first;
  const hasRegisters = wirings.some(({ registers }) => registers.length > 0);
  const { rounds, ...plan } = planCheck(subject, block, hasRegisters, options);
  for (let round = 0; round * LANES * plan.cycles < plan.vectors; round++) {
    const draw = rounds(round);
    first.restart();
    second.restart();
    for (let cycle = 1; cycle <= plan.cycles; cycle++) {
      draw();
      const found = compareCycle(first, second);
      if (!found) continue;
      const [lane, bit] = found;
      block.lanesToRows(block.outputs);
      const level = block.takeBit(block.outputs, lane, bit);
      const inputs = replay(block, rounds(round), lane, cycle).map((each) =>
        fromVector(subject.inputs, each),
      );
      const vectors = Math.min(plan.vectors, (round * plan.cycles + cycle) * LANES);
      const output = bitNames(subject.outputs)[bit];
      return {
        ...plan,
        equivalent: false,
        vectors,
        counterExample: { inputs, output, levels: [level, 1 - level] },
      };
    }
  }
  return { ...plan, equivalent: true };
}

import { type Design, flatten, InputError, listNames, type Params, Random, X } from "@tickwave/core";
import type { Response } from "../response.ts";
import { cellsOfLayout, LAYOUT_ZONES, type PlacedCell } from "./layout.ts";
import { coupleCells, type Couplings, type Physics, physicsFrom } from "./physics.ts";
import { BistableSolver, HOLD_TICK } from "./solver.ts";

/** Every vector is tried up to this many; past it, this many are drawn. */
const MAX_TRIALS = 32;
/** How many of them are then sent back to back, and how many are tried again in another order of updates. */
const STREAM_LENGTH = 64;
const RETRIALS = 8;

/** By input or output cell. */
type Levels = readonly number[];

/** Drives a layout a cycle at a time, away from the timeline, to learn how it behaves. */
class Bench {
  private readonly solver: BistableSolver;
  private cycle = 0;

  constructor(
    private readonly layout: Layout,
    shuffle?: number,
  ) {
    this.solver = new BistableSolver(layout.cells, layout.couplings, layout.physics, shuffle);
  }

  /** The outputs as each holds within this cycle. */
  runCycle(vector: Levels): Levels {
    const { solver, layout } = this;
    const answer = layout.outputs.map((): number => X);
    for (let tick = 0; tick < LAYOUT_ZONES; tick++) {
      solver.runTo(this.cycle + tick / LAYOUT_ZONES);
      layout.outputs.forEach(
        (cell, i) => holdTickOf(layout.cells[cell]) === tick && (answer[i] = solver.levelOf(cell)),
      );
      if (tick === 0) layout.inputs.forEach((cell, i) => solver.setInput(cell, vector[i]));
    }
    solver.runTo(++this.cycle);
    return answer;
  }

  /** Runs until the layout repeats itself; undefined if it never does. */
  hold(vector: Levels): Omit<Trial, "vector"> | undefined {
    // A cycle of latency takes four zones, and a working zone at least two cells.
    const patience = 16 + this.layout.cells.length / 8;
    for (let settled = 0; settled < patience; settled++) {
      const answer = this.runCycle(vector);
      if (this.solver.endCycle()) return { answer, settled };
    }
    return undefined;
  }
}

interface Layout {
  readonly cells: readonly PlacedCell[];
  readonly couplings: Couplings;
  readonly physics: Physics;
  /** Indices into `cells`; the outputs are in the order of the design's output bits. */
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

/** What holding one vector showed. */
interface Trial {
  readonly vector: Levels;
  readonly answer: Levels;
  /** The cycle in which the whole layout was seen to repeat. The outputs alone may look settled too soon. */
  readonly settled: number;
}

function holdTickOf({ zone }: PlacedCell): number {
  return (zone + HOLD_TICK) % LAYOUT_ZONES;
}

function layoutOf(design: Design, physics: Physics): Layout {
  const cells = cellsOfLayout(design);
  const { instances, outputs } = flatten(design);
  const cellOnNet = new Map(
    cells.flatMap(({ role, net }, i) => (role === "output" ? [[net, i] as const] : [])),
  );
  const outputCells = outputs.flatMap((port) => port.nets.map((net) => cellOnNet.get(net) ?? -1));
  if (cells.length < instances.length || outputCells.includes(-1)) {
    throw new InputError(
      `"${design.name}" mixes a cell layout with other logic, so its outputs cannot be aligned to its vectors. Give the stimulus as a VCD file.`,
    );
  }
  const inputs = [...cells.keys()].filter((i) => cells[i].role === "input");
  return { cells, physics, couplings: coupleCells(cells, physics), inputs, outputs: outputCells };
}

/** All zeros and then all ones, which stirs the longest chains of gates, and then the rest or a sample of them. */
function trialVectors(width: number, random: Random): Levels[] {
  const vectorOf = (bit: (position: number) => number): Levels =>
    Array.from({ length: width }, (_, i) => bit(i));
  const others = Array.from({ length: Math.min(2 ** width, MAX_TRIALS) - 2 }, (_, count) =>
    vectorOf(2 ** width <= MAX_TRIALS ? (i) => ((count + 1) >> i) & 1 : () => random.bit()),
  );
  return [vectorOf(() => 0), vectorOf(() => 1), ...others, vectorOf(() => 0)];
}

function holdEach(bench: Bench, vectors: readonly Levels[]): Trial[] | undefined {
  const trials: Trial[] = [];
  for (const vector of vectors) {
    const held = bench.hold(vector);
    if (!held) return undefined;
    trials.push({ vector, ...held });
  }
  return trials;
}

/** By output: the cycles after which it gives its held answer when vectors come back to back. Undefined if any has none. */
function streamDelays(
  layout: Layout,
  trials: readonly Trial[],
  longest: number,
  random: Random,
): number[] | undefined {
  const stream = Array.from({ length: STREAM_LENGTH }, () => trials[random.below(trials.length)]);
  const bench = new Bench(layout);
  const padded = [...stream, ...new Array<Trial>(longest).fill(stream[STREAM_LENGTH - 1])];
  const answers = padded.map(({ vector }) => bench.runCycle(vector));
  const delays = layout.outputs.map((_, i) =>
    Array.from({ length: longest + 1 }).findIndex((_, delay) =>
      stream.every(({ answer }, k) => answers[k + delay][i] === answer[i]),
    ),
  );
  return delays.includes(-1) ? undefined : delays;
}

/** Warns of outputs that are too weak to read, or that the model leaves to chance. */
function doubts(layout: Layout, trials: readonly Trial[], names: readonly string[]): string[] {
  const again = holdEach(
    new Bench(layout, 1),
    trials.slice(0, RETRIALS).map(({ vector }) => vector),
  );
  const weak = names.filter((_, i) => trials.some(({ answer }) => answer[i] === X));
  const fickle = names.filter(
    (_, i) => again?.some(({ answer }, k) => answer[i] !== trials[k].answer[i]) ?? true,
  );
  return [
    ...(weak.length > 0
      ? [`For some vectors ${listNames(weak)} is too weakly polarised to read, and shows x.`]
      : []),
    ...(fickle.length > 0
      ? [`Do not trust ${listNames(fickle)}: it changes with the order in which cells are updated.`]
      : []),
  ];
}

/** What trials show: the cycles until each output answers, and how long a vector must be held. */
interface Behaviour extends Pick<Response, "holdCycles" | "reasonToHold" | "notes"> {
  readonly delays: readonly number[];
}

function observe(layout: Layout, names: readonly string[]): Behaviour {
  const random = new Random(0, "trials");
  const trials = holdEach(new Bench(layout), trialVectors(layout.inputs.length, random));
  if (!trials) {
    const notes = [
      "The layout never settles under a steady input, so each row shows its outputs in that same cycle.",
    ];
    return { delays: names.map(() => 0), holdCycles: 1, reasonToHold: "", notes };
  }
  const longest = Math.max(...trials.map(({ settled }) => settled));
  const isSample = 2 ** layout.inputs.length > MAX_TRIALS;
  const notes = doubts(layout, trials, names);
  if (isSample) notes.push(`Its latency was found from ${MAX_TRIALS} trial vectors, not from all.`);
  const isUnstirred =
    isSample && names.some((_, i) => trials.every(({ answer }) => answer[i] === trials[0].answer[i]));
  const delays = isUnstirred ? undefined : streamDelays(layout, trials, longest, random);
  if (delays) return { delays, holdCycles: 1, reasonToHold: "", notes };
  // Another sequence of vectors may take longer to settle than those tried.
  const wait = isSample ? 2 * longest : longest;
  const reasonToHold = isUnstirred
    ? "as far as the trials could show"
    : "as its outputs then mix different vectors";
  return {
    delays: names.map(() => wait),
    holdCycles: wait + 1,
    reasonToHold,
    notes,
  };
}

const responses = new WeakMap<Design, { readonly key: string; readonly response: Response }>();

/** Of a cell layout, by trial: nothing but the physics says which way its data flows. */
export function bistableResponse(design: Design, settings?: Params): Response {
  const physics = physicsFrom(settings);
  const key = JSON.stringify(physics);
  const known = responses.get(design);
  if (known?.key === key) return known.response;
  const layout = layoutOf(design, physics);
  const outputs = layout.outputs.map((cell) => layout.cells[cell]);
  const netlist = flatten(design);
  const names = netlist.outputs.flatMap((port) => port.nets.map((net) => netlist.netName(net)));
  const { delays, notes, ...pace } = observe(layout, names);
  const response: Response = {
    ...pace,
    readyTicks: outputs.map((cell, i) => LAYOUT_ZONES * delays[i] + holdTickOf(cell)),
    problems: [],
    notes: ["Cell layout, in the bistable approximation: it gives the logic, not the speed.", ...notes],
    criticalPath: () => [],
  };
  responses.set(design, { key, response });
  return response;
}

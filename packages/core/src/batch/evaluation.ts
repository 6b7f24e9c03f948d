import type { SimulatorOptions } from "../kernel/options.ts";
import type { Simulator } from "../kernel/simulator.ts";
import { nodeOf } from "../logic/network.ts";
import { widthOf } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { LEVEL_CHARS, X } from "../netlist/level.ts";
import { InputError } from "../support/errors.ts";
import { isLevelProtocol } from "../technology/level-protocol.ts";
import { checkWidth, type Protocol, type Row, simulatorFor, type Vector } from "../technology/protocol.ts";
import { exhaustiveVectors, randomVectors } from "../technology/vectors.ts";
import { streamBatched } from "../waves/stream.ts";
import { LaneBlock } from "./block.ts";
import { countingFiller, type Filler, randomFiller } from "./fill.ts";
import { frameLayout, SLOT_WORDS } from "./layout.ts";
import { isSynchronous, LaneMachine, type Wiring } from "./machine.ts";
import { bitNames } from "./matching.ts";
import { cellWithoutLogic, registerWithoutStart, wiringFor } from "./wiring.ts";

/** Vectors as they come, or those of `randomVectors` or `exhaustiveVectors`, which are then made in bulk. */
export type VectorSource =
  Iterable<Vector> | { readonly random: number; readonly seed: number } | "exhaustive";

/** What a block holds: vectors in its input rows, and their answers in its output lanes. */
export interface Answers {
  readonly count: number;
  /** By lane, in order: the rows with x or z in them, for which the block has 0. */
  readonly unknownRows: ReadonlyMap<number, Omit<Row, "index">>;
}

const NO_ROWS: Answers["unknownRows"] = new Map();

/** Why two-state logic with no timing might not give the rows of the timed simulation. */
function doubtAbout(
  { design }: Protocol,
  wiring: Wiring,
  init: SimulatorOptions["init"],
): string | undefined {
  const { network, registers } = wiring;
  if (!isSynchronous(wiring))
    return "it has latches, or flip-flops that are not on the rising edge of one clock, or a clock that is also data";
  const netlist = flatten(design);
  const hazard = registers.find(({ reset, set }) =>
    [reset, set].some((pin) => network.depthOf(nodeOf(pin)) > 0),
  );
  if (hazard)
    return `gates, which may glitch, set or reset register "${netlist.instanceName(hazard.instance)}"`;
  const declaredX = registers.some(({ instance }) => netlist.instances[instance].params?.init === "x");
  const unknown = (init ?? "x") === "x" && registerWithoutStart(design, wiring);
  if (unknown) return `${unknown} (--init gives it one)`;
  return declaredX ? "a register is made to start at x" : undefined;
}

/**
 * Answers vectors as a protocol's timed simulation would at a safe period, but with compiled logic wherever that is
 * sure to agree. Without registers each lane takes a vector; with them, the vectors are the cycles of one machine.
 */
export class Evaluation {
  readonly block: LaneBlock;
  /** Why every vector goes through the timed simulation instead, if it does. */
  readonly timedBecause: string | undefined;
  /** The timed simulation that was last needed. */
  simulator: Simulator | undefined;
  private readonly machine: LaneMachine | undefined;
  private readonly isMemoryless: boolean = false;

  /** Throws an InputError for a loop of gates, whose value depends on timing. */
  constructor(
    readonly protocol: Protocol,
    private readonly options: SimulatorOptions = {},
  ) {
    const { design, inputs, outputs } = protocol;
    const { init } = options;
    this.timedBecause = cellWithoutLogic(design);
    if (this.timedBecause === undefined) {
      const driven = new Set(inputs.map(({ name }) => name));
      const clock = isLevelProtocol(protocol)
        ? protocol.clock
        : flatten(design).inputs.find(({ name }) => !driven.has(name));
      const wiring = wiringFor(design, { inputs, outputs, clock });
      this.timedBecause = doubtAbout(protocol, wiring, init);
      if (this.timedBecause === undefined) {
        this.isMemoryless = wiring.registers.length === 0;
        this.machine = new LaneMachine(wiring, {
          lanes: this.isMemoryless ? undefined : 1,
          init: init === 1 ? 1 : 0,
        });
      }
    }
    this.block =
      this.machine && this.isMemoryless
        ? this.machine.block
        : new LaneBlock(frameLayout(widthOf(inputs), widthOf(outputs)));
  }

  /** Fills `block` again and again; only the last time may it be short. Throws an InputError for x or z into compiled registers. */
  run(source: VectorSource): Generator<Answers, void> {
    const { block, machine, protocol } = this;
    if (machine && this.isMemoryless) {
      if (source === "exhaustive") return this.answerInBulk(machine, countingFiller(block, protocol.inputs));
      if ("random" in source)
        return this.answerInBulk(machine, randomFiller(block, source.random, source.seed));
      return this.answerVectors(machine, source);
    }
    const vectors =
      source === "exhaustive"
        ? exhaustiveVectors(protocol.inputs)
        : "random" in source
          ? randomVectors(protocol.inputs, source.random, source.seed)
          : source;
    return this.gather(machine ? this.cycles(machine, vectors) : this.timed(vectors));
  }

  /** As `run`, but a row at a time, which is simpler and much slower. */
  *rows(source: VectorSource): Generator<Row, void> {
    const { block } = this;
    let index = 0;
    for (const { count, unknownRows } of this.run(source)) {
      block.lanesToRows(block.outputs);
      for (let lane = 0; lane < count; lane++) {
        const [inputs, outputs] = [block.inputs, block.outputs].map((side) => block.takeRow(side, lane));
        yield { inputs, outputs, ...unknownRows.get(lane), index: index++ };
      }
    }
  }

  private *answerInBulk(machine: LaneMachine, fill: Filler): Generator<Answers, void> {
    for (let count; (count = fill()) > 0;) yield this.answer(machine, count);
  }

  private *answerVectors(machine: LaneMachine, vectors: Iterable<Vector>): Generator<Answers, void> {
    const { block } = this;
    const unknown = new Map<number, Vector>();
    let [index, count] = [0, 0];
    for (const vector of vectors) {
      checkWidth(this.protocol, block.inputs.width, vector, index++);
      if (!block.putRow(block.inputs, count, vector)) unknown.set(count, vector.slice());
      if (++count < block.lanes) continue;
      yield this.answer(machine, count, unknown);
      unknown.clear();
      count = 0;
    }
    if (count > 0) yield this.answer(machine, count, unknown);
  }

  /** Answers the block's input rows. Those with x or z, which `unknown` gives by lane, are simulated in four states. */
  private answer(machine: LaneMachine, count: number, unknown?: ReadonlyMap<number, Vector>): Answers {
    const { block } = this;
    block.rowsToLanes(block.inputs);
    machine.settle();
    if (!unknown?.size) return { count, unknownRows: NO_ROWS };
    const lanes = [...unknown.keys()];
    const unknownRows = new Map<number, Row>();
    block.lanesToRows(block.outputs);
    for (const row of this.timed(unknown.values())) {
      block.putRow(block.outputs, lanes[row.index], row.outputs);
      unknownRows.set(lanes[row.index], copyOf(row));
    }
    block.rowsToLanes(block.outputs);
    return { count, unknownRows };
  }

  private timed(vectors: Iterable<Vector>): Iterable<Row> {
    return streamBatched(
      this.protocol,
      vectors,
      (this.simulator = simulatorFor(this.protocol, this.options)),
    );
  }

  /** Runs the vectors one after another, in the machine's first lane. */
  private *cycles(machine: LaneMachine, vectors: Iterable<Vector>): Generator<Row, void> {
    const { block } = machine;
    const [firstInput, firstOutput] = [block.inputs, block.outputs].map(({ lanes }) =>
      block.slotAt(0, lanes),
    );
    const outputs = new Uint8Array(block.outputs.width);
    let index = 0;
    for (const inputs of vectors) {
      checkWidth(this.protocol, block.inputs.width, inputs, index);
      for (let bit = 0; bit < inputs.length; bit++) {
        if (inputs[bit] >= X) throw this.unknownInputError(index, inputs, bit);
        block.words[firstInput + bit * SLOT_WORDS] = -inputs[bit];
      }
      machine.settle();
      for (let bit = 0; bit < outputs.length; bit++)
        outputs[bit] = block.words[firstOutput + bit * SLOT_WORDS] & 1;
      machine.tick();
      yield { index: index++, inputs, outputs };
    }
  }

  private unknownInputError(index: number, vector: Vector, bit: number): InputError {
    const names = bitNames(this.protocol.inputs);
    return new InputError(
      `Vector ${index} has ${LEVEL_CHARS[vector[bit]]} on "${names[bit]}", but compiled registers hold only 0 and 1. ` +
        "Give 0 or 1, or simulate it with timing (sim).",
    );
  }

  /** Puts rows that are answered already into the block. */
  private *gather(rows: Iterable<Row>): Generator<Answers, void> {
    const { block } = this;
    let [count, unknownRows] = [0, new Map<number, Row>()];
    const finish = (): Answers => {
      const answers = { count, unknownRows };
      block.rowsToLanes(block.outputs);
      [count, unknownRows] = [0, new Map()];
      return answers;
    };
    for (const row of rows) {
      const areInputsKnown = block.putRow(block.inputs, count, row.inputs);
      if (!block.putRow(block.outputs, count, row.outputs) || !areInputsKnown)
        unknownRows.set(count, copyOf(row));
      if (++count === block.lanes) yield finish();
    }
    if (count > 0) yield finish();
  }
}

function copyOf({ index, inputs, outputs }: Row): Row {
  return { index, inputs: inputs.slice(), outputs: outputs.slice() };
}

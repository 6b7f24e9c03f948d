import { type Design, type Port, widthOf } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { formatLevels, toLevels, type Value, X } from "../netlist/level.ts";
import { didYouMean, formatCount, InputError } from "../support/errors.ts";
import { findClock } from "../technology/level-protocol.ts";
import { LaneMachine } from "./machine.ts";
import { registerWithoutStart, wiringFor } from "./wiring.ts";

const DEFAULT_LANES = 128;
const MAX_LANES = 65_536;

export interface BatchOptions {
  /** How many copies of the design run side by side, up to 65,536. Default: 128. */
  readonly lanes?: number;
  /** Where registers with no start value of their own start. It must be given if there are any. */
  readonly init?: 0 | 1;
  /** The input that `step` clocks. By default it is found from the cells; `false` treats every input as data. */
  readonly clock?: string | false;
}

/** Where the named port's bits are among those of `ports`. */
function locate(ports: readonly Port[], name: string, noun: string): { start: number; width: number } {
  const index = ports.findIndex((port) => port.name === name);
  if (index >= 0) return { start: widthOf(ports.slice(0, index)), width: ports[index].nets.length };
  const known = ports.map((port) => port.name);
  throw new InputError(`There is no ${noun} "${name}".${didYouMean(name, known)}`);
}

/** Independent copies of a design, one in each lane, run together in two states and with no timing. Inputs start at 0. */
export class BatchSimulator {
  readonly lanes: number;
  /** Without the clock. */
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  private readonly machine: LaneMachine;

  /** Throws an InputError for a loop of gates, a cell with no Boolean function, or a register with no start value. */
  constructor(design: Design, { lanes = DEFAULT_LANES, init, ...options }: BatchOptions = {}) {
    if (!Number.isInteger(lanes) || lanes < 1 || lanes > MAX_LANES)
      throw new InputError(`There cannot be ${lanes} lanes. Ask for 1 to ${formatCount(MAX_LANES)}.`);
    const netlist = flatten(design);
    const clock = findClock(netlist, options.clock);
    this.lanes = lanes;
    this.inputs = netlist.inputs.filter((port) => port !== clock);
    this.outputs = netlist.outputs;
    const wiring = wiringFor(design, { inputs: this.inputs, outputs: this.outputs, clock });
    const unknown = init === 0 || init === 1 ? undefined : registerWithoutStart(design, wiring);
    if (unknown)
      throw new InputError(`In "${design.name}", ${unknown}, and lanes cannot hold x. Give init: 0 or 1.`);
    this.machine = new LaneMachine(wiring, { lanes, init });
  }

  /** Gives an input one value in every lane, or a value for each. Throws an InputError for x or z. */
  set(name: string, values: Value | readonly Value[]): void {
    const { start, width } = locate(this.inputs, name, "data input");
    if (typeof values === "object" && values.length !== this.lanes)
      throw new InputError(`"${name}" is given ${values.length} values, but there are ${this.lanes} lanes.`);
    const { block } = this.machine;
    for (let lane = 0; lane < this.lanes; lane++) {
      const levels = toLevels(typeof values === "object" ? values[lane] : values, width, name);
      if (levels.some((level) => level >= X))
        throw new InputError(
          `"${name}" is given ${formatLevels(levels)}, but lanes hold only 0 and 1. Use a Simulator.`,
        );
      levels.forEach((level, bit) => block.putBit(block.inputs, lane, start + bit, level));
    }
  }

  /** Runs one cycle: applies the inputs, notes the outputs, then clocks. Throws a SimulationError if registers oscillate. */
  step(): void {
    const { machine } = this;
    machine.block.rowsToLanes(machine.block.inputs);
    machine.settle();
    machine.block.lanesToRows(machine.block.outputs);
    machine.tick();
  }

  /** An output's value in each lane, as it was in the last step just before the clock rose. */
  read(name: string): bigint[] {
    const { start, width } = locate(this.outputs, name, "output");
    const { block } = this.machine;
    return Array.from({ length: this.lanes }, (_, lane) => {
      let digits = "";
      for (let bit = start + width - 1; bit >= start; bit--)
        digits += block.takeBit(block.outputs, lane, bit);
      return BigInt(`0b${digits}`);
    });
  }

  /** Puts every register back at its start value. */
  restart(): void {
    this.machine.restart();
  }
}

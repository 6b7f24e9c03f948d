import type { Logic, LogicRegister } from "../logic/extract.ts";
import { FALSE, type Literal, type LogicNetwork, nodeOf } from "../logic/network.ts";
import { SimulationError } from "../support/errors.ts";
import type { Routine } from "./assembler.ts";
import { LaneBlock } from "./block.ts";
import { type Binding, compileGates } from "./compile.ts";
import { frameLayout } from "./layout.ts";

/** A design's logic, and which of its signals the lanes carry. Any other input is held at 0. */
export interface Wiring extends Pick<Logic, "network" | "registers"> {
  readonly name: string;
  readonly inputs: readonly Literal[];
  readonly outputs: readonly Literal[];
  readonly clock: Literal | undefined;
}

export interface MachineOptions {
  /** At least this many. Default: as many as are quickest. */
  readonly lanes?: number;
  /** Where registers with no start value of their own start. Default: 0. */
  readonly init?: 0 | 1;
}

/** Whether all registers are flip-flops on the clock's rising edge, and nothing else reads the clock. */
export function isSynchronous({ network, registers, outputs, clock }: Wiring): boolean {
  if (registers.some((register) => register.latch || register.clock !== clock)) return false;
  if (clock === undefined) return true;
  const data = registers.flatMap(({ d, enable, reset, set }) => [d, enable, reset, set]);
  return !network.usedBy([...outputs, ...data])[nodeOf(clock)];
}

/** A stored bit: an input node, and what it becomes after a pass through the gates. */
interface StateBit {
  readonly now: Literal;
  readonly next: Literal;
}

/** The registers' bits, when a pass is one clock cycle. */
function stateByCycle(network: LogicNetwork, registers: readonly LogicRegister[]): StateBit[] {
  return registers.map(({ q, d, enable }) => ({ now: q, next: network.mux(enable, q, d) }));
}

/** The registers' bits, then the level that each of their clocks last had, when a pass is one round of reactions. */
function stateByReaction(network: LogicNetwork, registers: readonly LogicRegister[]): StateBit[] {
  const lastLevels = new Map<Literal, Literal>();
  const rises = (clock: Literal): Literal => {
    const last = lastLevels.get(clock) ?? network.input();
    lastLevels.set(clock, last);
    return network.and([clock, network.not(last)]);
  };
  const bits = registers.map(({ latch, q, d, clock, enable, reset, set }) => {
    const sampled = network.mux(network.and([latch ? clock : rises(clock), enable]), q, d);
    return { now: q, next: network.and([network.or([sampled, set]), network.not(reset)]) };
  });
  return [...bits, ...Array.from(lastLevels, ([next, now]) => ({ now, next }))];
}

/** Compiled logic with its registers, once in each lane of a block. */
export class LaneMachine {
  readonly block: LaneBlock;
  private readonly run: Routine;
  /** Latches, asynchronous controls and derived clocks need passes until nothing changes. */
  private readonly isReactive: boolean;
  private readonly stateBits: number;
  private readonly slots: Readonly<Record<"clock" | "changed" | "state" | "next", number>>;

  constructor(
    private readonly wiring: Wiring,
    private readonly options: MachineOptions = {},
  ) {
    const { network, registers, inputs, outputs, clock } = wiring;
    this.isReactive =
      !isSynchronous(wiring) || registers.some(({ reset, set }) => reset !== FALSE || set !== FALSE);
    const state = (this.isReactive ? stateByReaction : stateByCycle)(network, registers);
    const watched = this.isReactive ? state.slice(0, registers.length) : [];
    const changed = network.or(watched.map(({ now, next }) => network.xor([now, next])));

    const layout = frameLayout(inputs.length, outputs.length);
    const own = layout.slots;
    const slots = { clock: own, changed: own + 1, state: own + 2, next: own + 2 + state.length };
    const bind = (literals: readonly Literal[], first: number): Binding[] =>
      literals.map((literal, i) => ({ literal, slot: first + i }));
    const [now, next] = [state.map((bit) => bit.now), state.map((bit) => bit.next)];
    const clocks = clock === undefined ? [] : [clock];
    const program = compileGates(
      network,
      [bind(inputs, layout.inputs.lanes), bind(clocks, slots.clock), bind(now, slots.state)].flat(),
      [bind(outputs, layout.outputs.lanes), bind(next, slots.next), bind([changed], slots.changed)].flat(),
      slots.next + state.length,
    );
    [this.slots, this.stateBits] = [slots, state.length];
    this.block = new LaneBlock({ ...layout, slots: program.slots }, options.lanes);
    this.run = program.instantiate(this.block.memory).run;
    this.restart();
  }

  /** Puts every register back at its start value. */
  restart(): void {
    const { block, slots } = this;
    block.fill(slots.state, this.stateBits, 0);
    this.wiring.registers.forEach(({ init = this.options.init }, i) => {
      if (init === 1) block.fill(slots.state + i, 1, 1);
    });
  }

  /** Works out the outputs' lanes from the inputs'. Throws a SimulationError if the registers never come to rest. */
  settle(): void {
    const { block, slots } = this;
    // A register may take a value, lose it to a reset, and take another from a set.
    for (let passes = 3 * this.stateBits; passes >= 0; passes--) {
      this.run(0, block.frames * block.frameBytes, block.frameBytes);
      if (!this.isReactive) return;
      block.copy(slots.next, slots.state, this.stateBits);
      if (!block.hasOnes(slots.changed)) return;
    }
    throw new SimulationError(
      `The registers of "${this.wiring.name}" keep changing one another. Simulate it with timing to see the loop.`,
    );
  }

  /** Raises and lowers the clock of a machine that has settled. This may spoil the outputs. */
  tick(): void {
    const { block, slots } = this;
    if (!this.isReactive) return block.copy(slots.next, slots.state, this.stateBits);
    for (const level of [1, 0]) {
      block.fill(slots.clock, 1, level);
      this.settle();
    }
  }
}

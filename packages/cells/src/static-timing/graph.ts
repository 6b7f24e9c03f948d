import {
  buildLists,
  findClock,
  isRegister,
  type Lists,
  type Netlist,
  orderInstances,
  type Port,
  type ProtocolOptions,
  type Time,
} from "@tickwave/core";
import { clockGates, FALL, fastest, opposite, type Rising, slowest, traceClock } from "./clocks.ts";

/** A pin whose level must be steady around an edge. */
export interface Check {
  readonly kind: "flip-flop" | "latch" | "clock gate";
  readonly instance: number;
  readonly net: number;
  /** The net on whose edge it is sampled, and whether that edge is the falling one. */
  readonly clock: number;
  readonly onFall: boolean;
  readonly setup: Time;
  readonly hold: Time;
}

/** What static timing needs to know of a netlist, whatever the period. */
export class TimingGraph {
  readonly clock: Port | undefined;
  /** The nets of the other inputs. */
  readonly inputs: readonly number[];
  readonly risings: ReadonlyMap<number, readonly Rising[]>;
  /** By instance: the inputs whose changes pass straight through it, its outputs, and its delays. */
  readonly through: Lists;
  readonly outputs: Lists;
  readonly slowest: Float64Array;
  readonly fastest: Float64Array;
  /** By instance: 1 for a register that the clock reaches through gates alone. */
  readonly isClocked: Uint8Array;
  readonly order: Int32Array;
  /** A loop that no clocked register breaks, which leaves the design with no static timing. */
  readonly loop: readonly number[] | undefined;
  readonly checks: readonly Check[];

  /** Throws an InputError if the clock is unclear. */
  constructor(
    readonly netlist: Netlist,
    options: ProtocolOptions,
  ) {
    const instances = [...netlist.instances.keys()];
    this.clock = findClock(netlist, options.clock);
    this.inputs = netlist.inputs.filter((port) => port !== this.clock).flatMap((port) => port.nets);
    this.risings = traceClock(netlist, this.clock?.nets[0]);
    this.isClocked = Uint8Array.from(instances, (instance) =>
      Number(isRegister(netlist, instance) && this.risings.has(this.clockOf(instance))),
    );
    const listsOf = (nets: (instance: number) => readonly number[]): Lists =>
      buildLists(instances.length, (add) =>
        instances.forEach((each) => nets(each).forEach((net) => add(each, net))),
      );
    this.through = listsOf((instance) => this.passingInputs(instance));
    this.outputs = listsOf((instance) => netlist.outputNets(instance));
    this.slowest = Float64Array.from(instances, (instance) => slowest(netlist.delayOf(instance)));
    this.fastest = Float64Array.from(instances, (instance) => fastest(netlist.delayOf(instance)));
    const { order, loop } = orderInstances(
      netlist,
      (net, reader) => !isRegister(netlist, reader) || this.passingInputs(reader).includes(net),
    );
    [this.order, this.loop] = [order, loop];
    this.checks = [
      ...instances.flatMap((instance) => this.registerChecks(instance)),
      ...[...clockGates(netlist)].flatMap((gate) => this.gatingChecks(gate)),
    ];
  }

  isLatch(instance: number): boolean {
    const { behaviour } = this.netlist.cellOf(instance);
    return behaviour.kind === "register" && behaviour.latch;
  }

  clockOf(register: number): number {
    return this.netsOn(register, ["clk"])[0];
  }

  /** The nets that a register samples. */
  dataOf(register: number): number[] {
    return this.netsOn(register, ["d", "en"]);
  }

  /** Whether a change on the check's net would get through for as long as the clock is high. */
  isOpenWhileHigh({ kind, clock, onFall }: Check): boolean {
    const risings = kind === "flip-flop" ? [] : (this.risings.get(clock) ?? []);
    const closesOnFall = kind === "latch" || !onFall;
    return risings.some(({ edge }) => (closesOnFall ? opposite(edge) : edge) === FALL);
  }

  private netsOn(instance: number, ports: readonly string[]): number[] {
    return ports.flatMap((port) => this.netlist.netOn(instance, port) ?? []);
  }

  /** A clock that is made by logic passes like data, and a latch on such a clock may be open at any time. */
  private passingInputs(instance: number): number[] {
    if (!isRegister(this.netlist, instance)) return this.netlist.inputNets(instance);
    if (this.isClocked[instance]) return this.netsOn(instance, ["reset", "set"]);
    return this.isLatch(instance)
      ? this.netlist.inputNets(instance)
      : this.netsOn(instance, ["clk", "reset", "set"]);
  }

  private registerChecks(instance: number): Check[] {
    const onFall = this.isLatch(instance);
    if (!isRegister(this.netlist, instance) || (onFall && !this.isClocked[instance])) return [];
    const { setup = 0, hold = 0 } = this.netlist.instances[instance].params ?? {};
    return this.dataOf(instance).map((net) => ({
      ...{ instance, net, onFall, clock: this.clockOf(instance) },
      kind: onFall ? "latch" : "flip-flop",
      // Even with no setup time, data must come strictly before the edge.
      setup: Math.max(1, Number(setup)),
      hold: Number(hold),
    }));
  }

  /** An enable must settle before the clock rises at an AND, or falls at an OR. */
  private gatingChecks(instance: number): Check[] {
    const inputs = this.netlist.inputNets(instance);
    const clock = inputs.find((net) => this.risings.has(net));
    if (clock === undefined) return [];
    const onFall = /^n?or/.test(this.netlist.cellOf(instance).name);
    return inputs
      .filter((net) => !this.risings.has(net))
      .map((net) => ({ kind: "clock gate", instance, net, clock, onFall, setup: 1, hold: 0 }));
  }
}

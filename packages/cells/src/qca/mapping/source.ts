import {
  type Design,
  FALSE,
  feedForwardOrder,
  findClock,
  flatten,
  InputError,
  isRegister,
  type Literal,
  LogicNetwork,
  type LogicPort,
  type Netlist,
  nodeOf,
  type Port,
} from "@tickwave/core";
import { planZones } from "../zones/plan.ts";

/** An input node of a network that is `source` as it was one vector earlier. */
export interface DelayNode {
  readonly source: Literal;
  readonly init: 0 | 1 | undefined;
}

/** Logic with no loop, not even through registers: a delay's node comes after that of its source. */
export interface FeedForwardLogic {
  readonly network: LogicNetwork;
  /** Without the clock. */
  readonly inputs: readonly LogicPort[];
  readonly outputs: readonly LogicPort[];
  readonly delays: ReadonlyMap<number, DelayNode>;
  /** By node: the path of the module that it came from, with a final dot. */
  readonly scopes: readonly string[];
}

const LOOP_ADVICE =
  "QCA mapping takes feed-forward logic only, with registers as delay lines. Cut the loop, or use another technology.";

function checkRegister(netlist: Netlist, instance: number, clock: Port | undefined): void {
  const { behaviour } = netlist.cellOf(instance);
  const problem =
    behaviour.kind === "register" && behaviour.latch
      ? "is a latch"
      : netlist.netOn(instance, "en") !== undefined
        ? "has an enable, which feeds its value back"
        : !isDrivenBy(netlist, netlist.netOn(instance, "clk"), clock)
          ? "has a gated, inverted or second clock"
          : undefined;
  if (problem === undefined) return;
  throw new InputError(
    `Register "${netlist.instanceName(instance)}" ${problem}. In QCA a register is one cycle of wire, ` +
      "so only flip-flops that load on every rising edge of one clock can be mapped.",
  );
}

/** Whether `net` is the clock, or a buffered copy of it. */
function isDrivenBy(netlist: Netlist, net: number | undefined, clock: Port | undefined): boolean {
  while (net !== undefined && net !== clock?.nets[0]) {
    const driver = netlist.instances[netlist.driver[net]]?.of.name;
    net = driver === "buf" || driver === "wire" ? netlist.inputNets(netlist.driver[net])[0] : undefined;
  }
  return net !== undefined;
}

/** Throws an InputError for a loop, a register that is more than a delay, or a cell with no Boolean function. */
export function feedForwardLogic(design: Design): FeedForwardLogic {
  const netlist = flatten(design);
  const order = feedForwardOrder(netlist, LOOP_ADVICE);
  const clock = findClock(netlist);
  const network = new LogicNetwork();
  const literalOf = new Int32Array(netlist.netCount);
  for (const port of netlist.inputs) for (const net of port.nets) literalOf[net] = network.input();
  const delays = new Map<number, DelayNode>();
  const delayed = new Map<string, Literal>();
  const scopes: string[] = [];

  const oneCycleLater = (source: Literal, instance: number): Literal => {
    const given = netlist.instances[instance].params?.init;
    const init = given === 0 || given === 1 ? given : undefined;
    const later = delayed.get(`${source} ${init}`) ?? network.input();
    delayed.set(`${source} ${init}`, later);
    delays.set(nodeOf(later), { source, init });
    return later;
  };

  /** Of a design that is being mapped again. */
  const delayLine = (instance: number): Literal => {
    const { stageOf, phases } = planZones(design);
    const cycles = (stageOf[netlist.outputNets(instance)[0]]?.length ?? 0) / phases;
    let literal = literalOf[netlist.inputNets(instance)[0]];
    for (let cycle = 0; cycle < cycles; cycle++) literal = oneCycleLater(literal, instance);
    return literal;
  };

  /** A reset or set acts at once, and also decides what the next clock edge leaves behind. */
  const register = (instance: number): Literal => {
    checkRegister(netlist, instance, clock);
    const [d, reset, set] = ["d", "reset", "set"].map((port) => {
      const net = netlist.netOn(instance, port);
      return net === undefined ? FALSE : literalOf[net];
    });
    const controlled = (value: Literal): Literal =>
      network.and([network.or([value, set]), network.not(reset)]);
    return controlled(oneCycleLater(controlled(d), instance));
  };

  const gate = (instance: number): readonly Literal[] => {
    const { logic, name } = netlist.cellOf(instance);
    if (name === "qca.delay") return [delayLine(instance)];
    if (logic)
      return logic(
        network,
        netlist.inputNets(instance).map((net) => literalOf[net]),
      );
    throw new InputError(
      `"${netlist.instanceName(instance)}" is a ${name} cell, which has no Boolean function to build in QCA. Replace it with plain gates.`,
    );
  };

  while (scopes.length < network.size) scopes.push("");
  for (const instance of order) {
    const outputs = isRegister(netlist, instance) ? [register(instance)] : gate(instance);
    netlist.outputNets(instance).forEach((net, i) => (literalOf[net] = outputs[i]));
    const scope = scopeOfName(netlist.instanceName(instance));
    while (scopes.length < network.size) scopes.push(scope);
  }

  const toLogicPort = ({ name, range, nets }: Port): LogicPort => ({
    name,
    range,
    bits: nets.map((net) => literalOf[net]),
  });
  const outputs = netlist.outputs.map(toLogicPort);
  const logic = {
    network,
    inputs: netlist.inputs.filter((port) => port !== clock).map(toLogicPort),
    outputs,
    delays,
    scopes,
  };
  if (clock && network.usedBy(rootsOf(logic))[nodeOf(literalOf[clock.nets[0]])]) {
    throw new InputError(
      `The clock "${clock.name}" of "${design.name}" is also used as data, but a QCA circuit has no clock port. Give that logic an input of its own.`,
    );
  }
  return logic;
}

/** What the gates must compute: the outputs, and what goes into each delay. */
export function rootsOf({ outputs, delays }: FeedForwardLogic): Literal[] {
  return [...outputs.flatMap((port) => port.bits), ...Array.from(delays.values(), (delay) => delay.source)];
}

/** `adder.carry.` for the instance `adder.carry.g1`. */
export function scopeOfName(instanceName: string): string {
  return instanceName.slice(0, instanceName.lastIndexOf(".") + 1);
}

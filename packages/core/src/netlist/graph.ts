import { InputError, listNames } from "../support/errors.ts";
import { registerKind } from "./cell.ts";
import type { Port } from "./design.ts";
import { type Netlist, NO_DRIVER } from "./netlist.ts";

export interface Ordering {
  /** Every instance, each after those that feed it, except where that would close a loop. */
  readonly order: Int32Array;
  /** The nets around the first loop met, in the direction of flow; absent if there is no loop. */
  readonly loop?: readonly number[];
}

const UNSEEN = 0;
const ON_PATH = 1;
const ORDERED = 2;

/** Orders instances by a depth-first walk from each back to its drivers, across the nets that `follows` accepts. */
export function orderInstances(
  netlist: Netlist,
  follows: (net: number, reader: number) => boolean = () => true,
): Ordering {
  const { instances, pins, pinStart, driver } = netlist;
  const order = new Int32Array(instances.length);
  const state = new Uint8Array(instances.length);
  // The walk's own stack: the instance at each depth, and how many of its inputs have been followed.
  const path = new Int32Array(instances.length);
  const followed = new Int32Array(instances.length);
  const inputNet = (instance: number, input: number): number =>
    pins[pinStart[instance] + instances[instance].of.inputPins[input]];
  let ordered = 0;
  let loop: number[] | undefined;
  for (let root = 0; root < instances.length; root++) {
    if (state[root] !== UNSEEN) continue;
    path[0] = root;
    followed[0] = 0;
    state[root] = ON_PATH;
    for (let depth = 0; depth >= 0;) {
      const instance = path[depth];
      if (followed[depth] === instances[instance].of.inputPins.length) {
        state[instance] = ORDERED;
        order[ordered++] = instance;
        depth--;
        continue;
      }
      const net = inputNet(instance, followed[depth]++);
      const source = driver[net];
      if (source === NO_DRIVER || state[source] === ORDERED || !follows(net, instance)) continue;
      if (state[source] === UNSEEN) {
        path[++depth] = source;
        followed[depth] = 0;
        state[source] = ON_PATH;
      } else if (!loop) {
        loop = [];
        const first = path.indexOf(source);
        for (let at = depth; at >= first; at--) loop.push(inputNet(path[at], followed[at] - 1));
      }
    }
  }
  return { order, loop };
}

/** `"a" -> "b" -> "a"`. */
export function describeLoop(netlist: Netlist, loop: readonly number[]): string {
  return listNames(
    [...loop, loop[0]].map((net) => netlist.netName(net)),
    " -> ",
  );
}

/** Orders all instances, or throws an InputError that names a loop and ends with `advice`. */
export function feedForwardOrder(
  netlist: Netlist,
  advice: string,
  follows?: (net: number, reader: number) => boolean,
): Int32Array {
  const { order, loop } = orderInstances(netlist, follows);
  if (!loop) return order;
  throw new InputError(
    `"${netlist.design.name}" has a feedback loop: ${describeLoop(netlist, loop)}. ${advice}`,
  );
}

export function isRegister(netlist: Netlist, instance: number): boolean {
  return registerKind(netlist.cellOf(instance)) !== undefined;
}

/** A flip-flop's output waits for its clock and its reset, never for its data. */
function waitsFor(netlist: Netlist, net: number, reader: number): boolean {
  if (registerKind(netlist.cellOf(reader))?.latch !== false) return true;
  return net !== netlist.netOn(reader, "d") && net !== netlist.netOn(reader, "en");
}

const timingOrders = new WeakMap<Netlist, Ordering>();

/** The order in which changes spread: as `orderInstances`, but not across flip-flops' data. It is remembered. */
export function timingOrder(netlist: Netlist): Ordering {
  const ordering =
    timingOrders.get(netlist) ?? orderInstances(netlist, (net, reader) => waitsFor(netlist, net, reader));
  timingOrders.set(netlist, ordering);
  return ordering;
}

/** The longest time from a change of the inputs, or a clock edge, until every gate is still. Loops are passed once. */
export function settlingTime(netlist: Netlist): number {
  const { pins, pinStart } = netlist;
  const { order } = timingOrder(netlist);
  const arrival = new Float64Array(netlist.netCount);
  let longest = 0;
  for (let place = 0; place < order.length; place++) {
    const instance = order[place];
    const { inputPins, outputPins } = netlist.cellOf(instance);
    let time = 0;
    for (let i = 0; i < inputPins.length; i++) {
      const net = pins[pinStart[instance] + inputPins[i]];
      if (arrival[net] > time && waitsFor(netlist, net, instance)) time = arrival[net];
    }
    const { rise, fall, off = 0 } = netlist.delayOf(instance);
    time += Math.max(rise, fall, off);
    for (let i = 0; i < outputPins.length; i++) arrival[pins[pinStart[instance] + outputPins[i]]] = time;
    longest = Math.max(longest, time);
  }
  return longest;
}

/** The scalar inputs that reach a clock pin without passing through a clocked cell. */
export function clockInputs(netlist: Netlist): Port[] {
  const reached = new Set<number>();
  netlist.instances.forEach(({ of }, instance) =>
    of.ports.forEach(
      (port, pin) => port.clock && reached.add(netlist.pins[netlist.pinStart[instance] + pin]),
    ),
  );
  for (const net of reached) {
    const source = netlist.driver[net];
    if (source === NO_DRIVER || netlist.cellOf(source).ports.some((port) => port.clock)) continue;
    for (const input of netlist.inputNets(source)) reached.add(input);
  }
  return netlist.inputs.filter((port) => port.nets.length === 1 && reached.has(port.nets[0]));
}

import { resolverCell, WIRE } from "../logic/gates.ts";
import { buildLists, grown, listOf, type Lists } from "../support/arrays.ts";
import { InputError, listNames } from "../support/errors.ts";
import type { CellInstance, Expansion } from "./expand.ts";

function instanceName({ scopes, scopeOf, instances }: Expansion, instance: number): string {
  return scopes[scopeOf[instance]].prefix + instances[instance].name;
}

function netName({ scopes, netOfSlot }: Expansion, net: number): string {
  const slot = netOfSlot.indexOf(net);
  const { module, prefix, firstSlot } = scopes.findLast((scope) => scope.firstSlot <= slot) ?? scopes[0];
  return prefix + module.nets[slot - firstSlot];
}

function driversOf({ netCount, instances, pins, pinStart }: Expansion): Lists {
  return buildLists(netCount, (add) =>
    instances.forEach(({ of }, instance) => {
      for (const pin of of.outputPins) add(pins[pinStart[instance] + pin], instance);
    }),
  );
}

/** Whether an instance can let go of its output: a tri-state cell, or wires that lead back to one. */
function canFloat(
  { instances, pins, pinStart }: Expansion,
  drivers: Lists,
  instance: number | undefined,
): boolean {
  for (let steps = 0; instance !== undefined && steps < instances.length; steps++) {
    if (instances[instance].of !== WIRE) return instances[instance].of.tristate === true;
    instance = listOf(drivers, pins[pinStart[instance]]).at(0);
  }
  return false;
}

/** Gives each driver of a tri-state bus its own net, and resolves those onto the bus. */
function insertResolvers(expansion: Expansion, buses: readonly number[], drivers: Lists): void {
  const { instances } = expansion;
  const newPins = buses.reduce((sum, bus) => sum + listOf(drivers, bus).length + 1, 0);
  const pins = (expansion.pins = grown(expansion.pins, expansion.pins.length + newPins));
  const pinStart = (expansion.pinStart = grown(expansion.pinStart, instances.length + buses.length + 1));
  expansion.scopeOf = grown(expansion.scopeOf, instances.length + buses.length);
  for (const bus of buses) {
    const branches = Array.from(listOf(drivers, bus), (instance) => {
      const pin =
        instances[instance].of.outputPins.find((each) => pins[pinStart[instance] + each] === bus) ?? 0;
      return (pins[pinStart[instance] + pin] = expansion.netCount++);
    });
    const first = pinStart[instances.length];
    pins.set([...branches, bus], first);
    instances.push({ name: `_resolve${bus}`, of: resolverCell(branches.length), pins: [] });
    pinStart[instances.length] = first + branches.length + 1;
  }
}

/** The nets with more than one driver, a top-level input counting as one. */
function contestedNets(
  { netCount, instances, pins, pinStart }: Expansion,
  inputs: Iterable<number>,
): number[] {
  const counts = new Int32Array(netCount);
  const contested: number[] = [];
  for (const net of inputs) counts[net] = 1;
  for (let instance = 0; instance < instances.length; instance++) {
    const { outputPins } = instances[instance].of;
    for (let i = 0; i < outputPins.length; i++) {
      const net = pins[pinStart[instance] + outputPins[i]];
      if (++counts[net] === 2) contested.push(net);
    }
  }
  return contested;
}

/** Leaves every net with at most one driver. Throws an InputError where drivers would fight. */
export function resolveDrivers(expansion: Expansion): void {
  const top = expansion.scopes[0].module;
  const inputs = new Set(top.ports.flatMap((port) => (port.direction === "input" ? port.nets : [])));
  const contested = contestedNets(expansion, inputs);
  if (contested.length === 0) return;
  const drivers = driversOf(expansion);
  for (const net of contested) {
    const rivals = listOf(drivers, net);
    if (!inputs.has(net) && rivals.every((instance) => canFloat(expansion, drivers, instance))) continue;
    const names = listNames(Array.from(rivals, (instance) => instanceName(expansion, instance)));
    throw new InputError(
      inputs.has(net)
        ? `Input "${top.nets[net]}" is also driven by ${names}. Make it an output, or use another net.`
        : `Net "${netName(expansion, net)}" has ${rivals.length} drivers: ${names}. ` +
            "Only tri-state outputs may share a net; join the others with a gate.",
    );
  }
  insertResolvers(expansion, contested, drivers);
}

function isBareWire({ of, delay }: CellInstance): boolean {
  return of === WIRE && !(delay && (delay.rise || delay.fall || delay.off));
}

/** Removes the wires that have no delay, making the two nets of each one. Nets are then numbered afresh. */
export function mergeWires(expansion: Expansion): void {
  const { instances, scopeOf, pins, pinStart, netOfSlot } = expansion;
  if (!instances.some(isBareWire)) return;
  const parent = new Int32Array(expansion.netCount).map((_, net) => net);
  const rootOf = (net: number): number => {
    while (parent[net] !== net) net = parent[net] = parent[parent[net]];
    return net;
  };
  let kept = 0;
  let keptPins = 0;
  for (let index = 0; index < instances.length; index++) {
    const from = pinStart[index];
    if (isBareWire(instances[index])) {
      parent[rootOf(pins[from + 1])] = rootOf(pins[from]);
      continue;
    }
    instances[kept] = instances[index];
    scopeOf[kept] = scopeOf[index];
    pinStart[kept++] = keptPins;
    for (let pin = from; pin < pinStart[index + 1]; pin++) pins[keptPins++] = pins[pin];
  }
  instances.length = kept;
  pinStart[kept] = keptPins;
  expansion.pinStart = pinStart.subarray(0, kept + 1);
  expansion.pins = pins.subarray(0, keptPins);

  expansion.netCount = 0;
  const renumbered = parent.map((root, net) => (root === net ? expansion.netCount++ : -1));
  for (const nets of [expansion.pins, netOfSlot]) {
    for (let i = 0; i < nets.length; i++) nets[i] = renumbered[rootOf(nets[i])];
  }
}

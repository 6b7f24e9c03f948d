import { resolverCell, WIRE } from "../logic/gates.ts";
import { buildLists, listOf, type Lists } from "../support/arrays.ts";
import { InputError, listNames } from "../support/errors.ts";
import { bitName } from "./design.ts";
import { closeInstance, type Expansion } from "./expand.ts";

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
function insertResolver(expansion: Expansion, bus: number, drivers: Int32Array): void {
  const { instances, pins, pinStart } = expansion;
  const branches = Array.from(drivers, (instance) => {
    const pin =
      instances[instance].of.outputPins.find((each) => pins[pinStart[instance] + each] === bus) ?? 0;
    return (pins[pinStart[instance] + pin] = expansion.netCount++);
  });
  for (const net of [...branches, bus]) pins.push(net);
  closeInstance(expansion, { name: `_resolve${bus}`, of: resolverCell(branches.length), pins: [] }, 0);
}

/** Leaves every net with at most one driver. Throws an InputError where drivers would fight. */
export function resolveDrivers(expansion: Expansion): void {
  const drivers = driversOf(expansion);
  const describe = (net: number): string =>
    listNames(Array.from(listOf(drivers, net), (instance) => instanceName(expansion, instance)));
  for (const port of expansion.scopes[0].module.ports) {
    if (port.direction === "output") continue;
    port.nets.forEach((net, bit) => {
      if (drivers.start[net + 1] === drivers.start[net]) return;
      throw new InputError(
        `Input "${bitName(port, bit)}" is also driven by ${describe(net)}. Make it an output, or use another net.`,
      );
    });
  }
  const netCount = expansion.netCount;
  for (let net = 0; net < netCount; net++) {
    if (drivers.start[net + 1] - drivers.start[net] < 2) continue;
    const rivals = listOf(drivers, net);
    if (!rivals.every((instance) => canFloat(expansion, drivers, instance))) {
      throw new InputError(
        `Net "${netName(expansion, net)}" has ${rivals.length} drivers: ${describe(net)}. ` +
          "Only tri-state outputs may share a net; join the others with a gate.",
      );
    }
    insertResolver(expansion, net, rivals);
  }
}

/** Removes the wires that have no delay, making the two nets of each one. Nets are then numbered afresh. */
export function mergeWires(expansion: Expansion): void {
  const { instances, scopeOf, pins, pinStart, netOfSlot } = expansion;
  const parent = Int32Array.from({ length: expansion.netCount }, (_, net) => net);
  const rootOf = (net: number): number => {
    while (parent[net] !== net) net = parent[net] = parent[parent[net]];
    return net;
  };
  let kept = 0;
  let keptPins = 0;
  instances.forEach((instance, index) => {
    const [from, to] = [pinStart[index], pinStart[index + 1]];
    const { delay } = instance;
    if (instance.of === WIRE && !(delay && (delay.rise || delay.fall || delay.off))) {
      parent[rootOf(pins[from + 1])] = rootOf(pins[from]);
      return;
    }
    [instances[kept], scopeOf[kept], pinStart[kept]] = [instance, scopeOf[index], keptPins];
    kept++;
    for (let pin = from; pin < to; pin++) pins[keptPins++] = pins[pin];
  });
  if (kept === instances.length) return;
  instances.length = scopeOf.length = pinStart.length = kept;
  pinStart.push((pins.length = keptPins));

  const renumbered = new Int32Array(parent.length);
  expansion.netCount = 0;
  parent.forEach((root, net) => (renumbered[net] = root === net ? expansion.netCount++ : -1));
  for (const nets of [pins, netOfSlot]) nets.forEach((net, i) => (nets[i] = renumbered[rootOf(net)]));
}

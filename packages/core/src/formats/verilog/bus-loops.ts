import { isBusDelay } from "../../logic/bus-delay.ts";
import { WIRE } from "../../logic/gates.ts";
import type { Cell } from "../../netlist/cell.ts";
import type { Design, Instance } from "../../netlist/design.ts";
import { flatten } from "../../netlist/flatten.ts";
import { isRegister, orderInstances } from "../../netlist/graph.ts";
import { modulesOf } from "../../netlist/hierarchy.ts";
import type { Netlist } from "../../netlist/netlist.ts";

/** The bus delays that reach their own inputs through no register, by Kosaraju's strongly connected components. */
function loopedBusDelays(netlist: Netlist): Set<Instance> {
  const looped = new Set<Instance>();
  if (!netlist.instances.some(({ of }) => isBusDelay(of))) return looped;
  const { order, loop } = orderInstances(netlist, (_, reader) => !isRegister(netlist, reader));
  if (!loop) return looped;
  const rootOf = new Int32Array(order.length).fill(-1);
  for (const root of order.toReversed()) {
    if (rootOf[root] >= 0) continue;
    rootOf[root] = root;
    const members = [root];
    for (const member of members) {
      for (const reader of netlist.outputNets(member).flatMap((net) => [...netlist.readersOf(net)])) {
        if (isRegister(netlist, reader)) continue;
        if (rootOf[reader] < 0) {
          rootOf[reader] = root;
          members.push(reader);
        }
        if (rootOf[reader] === root && isBusDelay(netlist.cellOf(reader)))
          looped.add(netlist.instances[reader]);
      }
    }
  }
  return looped;
}

function wiresFor({ name, pins, delay }: Instance): Instance[] {
  const width = pins.length / 2;
  return Array.from({ length: width }, (_, bit) =>
    Object.freeze({ name: `${name}[${bit}]`, of: WIRE, pins: [pins[bit], pins[width + bit]], delay }),
  );
}

/**
 * Gives each bit its own delay in the buses that feed themselves, as a ripple carry does. As one cell, such a bus
 * would be a loop, which cannot be mapped, evaluated or timed. `onSplit` is told of each.
 */
export function splitLoopedBuses(
  design: Design,
  onSplit: (module: Design, instance: number) => void,
): Design {
  const looped = loopedBusDelays(flatten(design));
  if (looped.size === 0) return design;
  const rebuilt = new Map<Cell | Design, Design>();
  for (const module of modulesOf(design)) {
    const instances = module.instances.flatMap((instance, index) => {
      const child = rebuilt.get(instance.of);
      if (child) return Object.freeze({ ...instance, of: child });
      if (!looped.has(instance)) return instance;
      onSplit(module, index);
      return wiresFor(instance);
    });
    rebuilt.set(module, Object.freeze({ ...module, instances: Object.freeze(instances) }));
  }
  return rebuilt.get(design) ?? design;
}

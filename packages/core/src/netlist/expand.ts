import type { Cell } from "./cell.ts";
import { type Design, type Instance, UNCONNECTED } from "./design.ts";

/** One occurrence of a module in the hierarchy. */
export interface Scope {
  readonly module: Design;
  /** Its instance path with a final dot; empty at the top. */
  readonly prefix: string;
  /** Where its nets begin in `Expansion.netOfSlot`. */
  readonly firstSlot: number;
}

export interface CellInstance extends Instance {
  readonly of: Cell;
}

/** A hierarchy laid out as one list of cells, before wires are merged and anything is checked. */
export interface Expansion {
  readonly scopes: Scope[];
  /** A slot is one named net of one scope. Slots that are joined through ports hold the same net. */
  readonly netOfSlot: number[];
  netCount: number;
  readonly instances: CellInstance[];
  readonly scopeOf: number[];
  /** Instance `i` has `pins[pinStart[i]]` onwards, in port order. */
  readonly pinStart: number[];
  readonly pins: number[];
}

/** Appends a cell instance whose pins have just been pushed. */
export function closeInstance(expansion: Expansion, instance: CellInstance, scope: number): void {
  expansion.instances.push(instance);
  expansion.scopeOf.push(scope);
  expansion.pinStart.push(expansion.pins.length);
}

/** Expands breadth first, so the top module's nets keep their numbers. An unconnected pin gets a net of its own. */
export function expand(top: Design): Expansion {
  const expansion: Expansion = {
    scopes: [{ module: top, prefix: "", firstSlot: 0 }],
    netOfSlot: Array.from(top.nets, (_, net) => net),
    netCount: top.nets.length,
    instances: [],
    scopeOf: [],
    pinStart: [0],
    pins: [],
  };
  const { scopes, netOfSlot, pins } = expansion;
  for (let scope = 0; scope < scopes.length; scope++) {
    const { module, prefix, firstSlot } = scopes[scope];
    for (const instance of module.instances) {
      const { of, pins: local } = instance;
      if (of.kind === "cell") {
        for (let pin = 0; pin < local.length; pin++) {
          pins.push(local[pin] === UNCONNECTED ? expansion.netCount++ : netOfSlot[firstSlot + local[pin]]);
        }
        closeInstance(expansion, instance as CellInstance, scope);
        continue;
      }
      const childSlot = netOfSlot.length;
      scopes.push({ module: of, prefix: `${prefix}${instance.name}.`, firstSlot: childSlot });
      for (let net = 0; net < of.nets.length; net++) netOfSlot.push(UNCONNECTED);
      let pin = 0;
      for (const port of of.ports) {
        for (const net of port.nets) {
          const outer = local[pin++];
          if (outer !== UNCONNECTED) netOfSlot[childSlot + net] = netOfSlot[firstSlot + outer];
        }
      }
      for (let slot = childSlot; slot < netOfSlot.length; slot++) {
        if (netOfSlot[slot] === UNCONNECTED) netOfSlot[slot] = expansion.netCount++;
      }
    }
  }
  return expansion;
}

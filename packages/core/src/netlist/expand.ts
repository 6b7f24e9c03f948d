import type { Cell } from "./cell.ts";
import { type Design, type Instance, UNCONNECTED } from "./design.ts";
import { checkExpandedSize } from "./hierarchy.ts";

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
  readonly netOfSlot: Int32Array;
  netCount: number;
  readonly instances: CellInstance[];
  scopeOf: Int32Array;
  /** Instance `i` has `pins[pinStart[i]]` onwards, in port order. */
  pinStart: Int32Array;
  pins: Int32Array;
}

/** Gives a scope's nets their numbers: those of the `outer` nets on its ports, and new ones for the rest. */
function numberNets(
  expansion: Expansion,
  { module, firstSlot }: Scope,
  outer: readonly number[],
  outerSlot: number,
): void {
  const { netOfSlot } = expansion;
  let pin = 0;
  for (const port of module.ports) {
    for (let bit = 0; bit < port.nets.length && pin < outer.length; bit++, pin++) {
      if (outer[pin] !== UNCONNECTED)
        netOfSlot[firstSlot + port.nets[bit]] = netOfSlot[outerSlot + outer[pin]];
    }
  }
  for (let slot = firstSlot; slot < firstSlot + module.nets.length; slot++) {
    if (netOfSlot[slot] === UNCONNECTED) netOfSlot[slot] = expansion.netCount++;
  }
}

/**
 * Expands breadth first, so the top module's nets keep their numbers. An unconnected pin gets a net of its own.
 * Throws an InputError for recursion or excessive size, before allocating anything.
 */
export function expand(top: Design): Expansion {
  const size = checkExpandedSize(top);
  const expansion: Expansion = {
    scopes: [{ module: top, prefix: "", firstSlot: 0 }],
    netOfSlot: new Int32Array(size.nets).fill(UNCONNECTED),
    netCount: 0,
    instances: [],
    scopeOf: new Int32Array(size.cells),
    pinStart: new Int32Array(size.cells + 1),
    pins: new Int32Array(size.pins),
  };
  const { scopes, netOfSlot, instances, scopeOf, pinStart, pins } = expansion;
  numberNets(expansion, scopes[0], [], 0);
  let slotCount = top.nets.length;
  let pinCount = 0;
  for (let scope = 0; scope < scopes.length; scope++) {
    const { module, prefix, firstSlot } = scopes[scope];
    for (let i = 0; i < module.instances.length; i++) {
      const instance = module.instances[i];
      const { of, pins: local } = instance;
      if (of.kind === "design") {
        const child = { module: of, prefix: `${prefix}${instance.name}.`, firstSlot: slotCount };
        scopes.push(child);
        slotCount += of.nets.length;
        numberNets(expansion, child, local, firstSlot);
        continue;
      }
      for (let pin = 0; pin < local.length; pin++) {
        pins[pinCount++] =
          local[pin] === UNCONNECTED ? expansion.netCount++ : netOfSlot[firstSlot + local[pin]];
      }
      scopeOf[instances.length] = scope;
      pinStart[instances.push(instance as CellInstance)] = pinCount;
    }
  }
  return expansion;
}

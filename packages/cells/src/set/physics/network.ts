import { buildLists, ELEMENTARY_CHARGE, type Lists, SECONDS_PER_FS } from "@tickwave/core";

/** A capacitor, or with a resistance a tunnel junction. In farads and ohms. */
export interface DeviceElement<Node = string> {
  readonly from: Node;
  readonly to: Node;
  readonly capacitance: number;
  readonly resistance?: number;
}

/**
 * Islands and voltage sources, numbered together as nodes, and the elements between them.
 * The solvers count charge in e, energy in eV and time in femtoseconds, so a capacitance here is in e per volt.
 */
export class TunnelNetwork {
  readonly nodeCount: number;
  readonly islands: Int32Array;
  /** By junction: its two nodes, and its jumps per femtosecond for each eV that a jump gains. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly conductance: Float64Array;
  private readonly elementsOn: Lists;

  /**
   * By node, `isSource` marks the sources and `isWatchable` the islands that a solver may be asked to watch.
   * Junctions keep their order among `elements`.
   */
  constructor(
    readonly isSource: Uint8Array,
    private readonly elements: readonly DeviceElement<number>[],
    readonly isWatchable: Uint8Array = new Uint8Array(isSource.length),
  ) {
    this.nodeCount = isSource.length;
    this.islands = Int32Array.from(isSource.keys()).filter((node) => !isSource[node]);
    const junctions = elements.filter(({ resistance }) => resistance !== undefined);
    this.from = Int32Array.from(junctions, ({ from }) => from);
    this.to = Int32Array.from(junctions, ({ to }) => to);
    this.conductance = Float64Array.from(
      junctions,
      ({ resistance = Infinity }) => SECONDS_PER_FS / (ELEMENTARY_CHARGE * resistance),
    );
    this.elementsOn = buildLists(this.nodeCount, (add) =>
      elements.forEach(({ from, to }, element) => {
        if (from === to) return;
        add(from, element);
        add(to, element);
      }),
    );
  }

  get junctionCount(): number {
    return this.from.length;
  }

  degreeOf(node: number): number {
    return this.elementsOn.start[node + 1] - this.elementsOn.start[node];
  }

  /** Visits the far end of each element on `node`. */
  forEachNeighbour(node: number, visit: (neighbour: number, capacitance: number) => void): void {
    const { start, items } = this.elementsOn;
    for (let i = start[node]; i < start[node + 1]; i++) {
      const { from, to, capacitance } = this.elements[items[i]];
      visit(from === node ? to : from, capacitance / ELEMENTARY_CHARGE);
    }
  }

  capacitanceOf(node: number): number {
    let total = 0;
    this.forEachNeighbour(node, (_, capacitance) => (total += capacitance));
    return total;
  }
}

/** Remembers `derive` for each of the immutable objects that it is given. */
export function derivedOnce<Key extends object, Value>(derive: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? derive(key);
    known.set(key, value);
    return value;
  };
}

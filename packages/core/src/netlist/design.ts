import type { Cell } from "./cell.ts";
import type { Delay } from "./delay.ts";

/** Named values that can be saved in a file: an instance's parameters, a design's attributes, a technology's settings. */
export type Params = Readonly<Record<string, number | string | boolean>>;

/** Stands in `Instance.pins` for a pin with nothing on it. */
export const UNCONNECTED = -1;

export interface Port {
  readonly name: string;
  readonly direction: "input" | "output";
  /** Lowest bit first. No net belongs to two ports. */
  readonly nets: readonly number[];
  /** A bus's `[left, right]` indices, as in Verilog: `right` labels `nets[0]`. Absent on a scalar. */
  readonly range?: readonly [number, number];
}

export interface Instance {
  readonly name: string;
  readonly of: Cell | Design;
  /** A net for each port of a cell, or for each bit of each port of a design, in order. */
  readonly pins: readonly number[];
  readonly delay?: Delay;
  /** Registers read `init`, `setup` and `hold`; other cells say what they read. */
  readonly params?: Params;
}

/** An immutable module. Nets are single bits, numbered by their place in `nets`. */
export interface Design {
  readonly kind: "design";
  readonly name: string;
  readonly ports: readonly Port[];
  /** The name of each net; bit 3 of a bus `a` is `a[3]`. */
  readonly nets: readonly string[];
  readonly instances: readonly Instance[];
  /** Mappers record `technology` here, with whatever else must survive saving. */
  readonly attributes?: Params;
}

/** The name of one bit of a port or bus, counted from the lowest. */
export function bitName({ name, range }: Pick<Port, "name" | "range">, bit: number): string {
  return range ? `${name}[${range[0] >= range[1] ? range[1] + bit : range[1] - bit}]` : name;
}

/** The bits in all of `ports`. */
export function widthOf(ports: readonly Pick<Port, "nets">[]): number {
  return ports.reduce((sum, port) => sum + port.nets.length, 0);
}

/** The nets of all of `ports`, in the order of a vector's bits. */
export function portNets(ports: readonly Pick<Port, "nets">[]): number[] {
  return ports.flatMap((port) => port.nets);
}

/** The name and direction of each pin of an instance of `of`. */
export function pinsOf(of: Cell | Design): readonly Pick<Port, "name" | "direction">[] {
  if (of.kind === "cell") return of.ports;
  return of.ports.flatMap((port) =>
    port.nets.map((_, bit) => ({ name: bitName(port, bit), direction: port.direction })),
  );
}

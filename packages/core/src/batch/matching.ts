import { bitName, type Port } from "../netlist/design.ts";
import { InputError, listNames } from "../support/errors.ts";

/** Two designs cannot be compared, since their ports differ. */
export class PortMismatchError extends InputError {}

/** The name of each bit of a vector. Files that know no buses keep these names, so ports are matched by them. */
export function bitNames(ports: readonly Port[]): string[] {
  return ports.flatMap((port) => port.nets.map((_, bit) => bitName(port, bit)));
}

/** For each bit of `ports`, its place among the bits of `others`, or -1. */
export function placesIn(others: readonly Port[], ports: readonly Port[]): number[] {
  // A scalar may be called `a[0]` beside a bus `a`, so a name can come twice.
  const places = new Map<string, number[]>();
  bitNames(others).forEach((name, place) => places.set(name, [...(places.get(name) ?? []), place]));
  return bitNames(ports).map((name) => places.get(name)?.shift() ?? -1);
}

/** Throws a PortMismatchError if `first` and `second` do not have the same bits, other than those that `maySkip` accepts. */
export function checkSamePorts(
  noun: "input" | "output",
  [first, second]: readonly (readonly Port[])[],
  maySkip: (design: number, bit: number) => boolean = () => false,
): void {
  [first, second].forEach((ports, design) => {
    const places = placesIn(design === 0 ? second : first, ports);
    const lone = bitNames(ports).filter((_, bit) => places[bit] < 0 && !maySkip(design, bit));
    if (lone.length === 0) return;
    throw new PortMismatchError(
      `Only the ${design === 0 ? "first" : "second"} design has ${noun} ${listNames(lone)}. Ports are matched by name.`,
    );
  });
}

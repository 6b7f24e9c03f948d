import { bitName, type Port } from "../netlist/design.ts";
import { didYouMean, InputError, listNames } from "../support/errors.ts";
import { columnKey } from "../text/layout.ts";

/** The bits of a port that a column gives: all of them, or one. */
export interface PortPart {
  readonly name: string;
  readonly port: Port;
  readonly firstBit: number;
  readonly width: number;
}

/** Finds what a column's name refers to: exactly if it can, else whatever its case and spaces. */
export function portFinder(ports: readonly Port[]): (name: string) => PortPart | undefined {
  const exact = new Map<string, PortPart>();
  for (const port of ports) {
    if (!port.range) continue;
    const whole = { name: port.name, port, firstBit: 0, width: port.nets.length };
    exact.set(`${port.name}[${port.range.join(":")}]`, whole);
    port.nets.forEach((_, bit) => {
      exact.set(bitName(port, bit), { name: bitName(port, bit), port, firstBit: bit, width: 1 });
    });
  }
  for (const port of ports)
    exact.set(port.name, { name: port.name, port, firstBit: 0, width: port.nets.length });
  const loose = new Map<string, PortPart | undefined>();
  for (const [name, part] of exact) loose.set(columnKey(name), loose.has(columnKey(name)) ? undefined : part);
  return (name) => {
    const unescaped = name.replace(/^\\/, "");
    return exact.get(name) ?? exact.get(unescaped) ?? loose.get(columnKey(unescaped));
  };
}

/** The ports among `inputs` that have no bit in `isGiven`, and the missing bits of those that have some. */
export function missingInputs(
  inputs: readonly Port[],
  isGiven: (port: Port, bit: number) => boolean,
): string[] {
  return inputs.flatMap((port) => {
    const missing = [...port.nets.keys()].filter((bit) => !isGiven(port, bit));
    return missing.length === port.nets.length ? [port.name] : missing.map((bit) => bitName(port, bit));
  });
}

/** The name among `strangers` that is nearly that of a missing input, if there is one. */
export function misspeltInput(missing: readonly string[], strangers: readonly string[]): string | undefined {
  return strangers.slice(0, 1000).find((name) => didYouMean(name, missing) !== "");
}

/** The error for inputs that a file leaves out. `strangers` are its names that match no port. */
export function missingInputsError(
  missing: readonly string[],
  strangers: readonly string[],
  noun: "column" | "signal",
): InputError {
  const slip = misspeltInput(missing, strangers);
  const advice =
    slip !== undefined
      ? `"${slip}" is not an input.${didYouMean(slip, missing)}`
      : strangers.length > 0
        ? `The file has ${listNames(strangers)} instead.`
        : "Every input needs one.";
  return new InputError(`There is no ${noun} for input ${listNames(missing)}. ${advice}`);
}

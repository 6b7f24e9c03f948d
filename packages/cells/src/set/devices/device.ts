import { ELEMENTARY_CHARGE, formatQuantity, InputError, listNames, PLANCK } from "@tickwave/core";
import type { DeviceElement } from "../physics/network.ts";

/** A network of tunnel junctions and capacitors over named nodes. The node "gnd" is at 0 V. */
export interface Device {
  readonly name: string;
  readonly elements: readonly DeviceElement[];
}

export const GROUND = "gnd";

/** Far wider than anything that shows single-electron effects, so a value outside has the wrong unit. */
const CAPACITANCE = { least: 1e-24, most: 1e-9, unit: "F" };
const RESISTANCE = { least: 1, most: 1e15, unit: "Ω" };
const MAX_VOLTS = 100;

export function describeElement({ from, to, resistance }: DeviceElement): string {
  return `The ${resistance === undefined ? "capacitor" : "junction"} between "${from}" and "${to}"`;
}

/** Throws an InputError that names the element if it cannot exist. A capacitor of 0 F is as good as none. */
export function checkElement(element: DeviceElement): void {
  const { from, to, capacitance, resistance } = element;
  const check = (what: string, value: number, { least, most, unit }: typeof CAPACITANCE): void => {
    if (value >= least && value <= most) return;
    const subject = `${describeElement(element)} has a ${value < 0 ? "negative " : ""}${what} of ${formatQuantity(value, unit)}`;
    const range = `from ${formatQuantity(least, unit)} to ${formatQuantity(most, unit)}`;
    throw new InputError(
      `${subject}. ${value > 0 ? `Check its unit: it must be ${range}` : "Give it a positive one"}.`,
    );
  };
  if (from === to)
    throw new InputError(`${describeElement(element)} has both ends on one node. Check their names.`);
  if (resistance !== undefined || capacitance !== 0) check("capacitance", capacitance, CAPACITANCE);
  if (resistance !== undefined) check("resistance", resistance, RESISTANCE);
}

export function checkVolts(source: string, volts: number): void {
  if (Math.abs(volts) <= MAX_VOLTS) return;
  throw new InputError(
    `Source "${source}" is at ${volts} V, but the limit is ${MAX_VOLTS} V either way. Check its unit.`,
  );
}

/** In the order of first mention. */
export function nodesOf({ elements }: Device): string[] {
  return [...new Set(elements.flatMap(({ from, to }) => [from, to]))];
}

/**
 * Throws an InputError for a bad element or a floating island: one with no capacitance to any source, or, unless it is
 * among `meant`, one that looks like a forgotten source or a misspelt name.
 */
export function checkDevice(device: Device, sources: ReadonlySet<string>, meant: ReadonlySet<string>): void {
  const neighbours = new Map(nodesOf(device).map((node) => [node, new Set<string>()]));
  const onJunction = new Set<string>();
  for (const element of device.elements) {
    checkElement(element);
    const { from, to, capacitance, resistance } = element;
    if (resistance !== undefined) onJunction.add(from).add(to);
    if (capacitance === 0) continue;
    neighbours.get(from)?.add(to);
    neighbours.get(to)?.add(from);
  }
  const reached = new Set(sources);
  for (const node of reached) for (const neighbour of neighbours.get(node) ?? []) reached.add(neighbour);
  const adrift = [...neighbours.keys()].filter((node) => !reached.has(node));
  if (adrift.length > 0) {
    throw new InputError(
      `"${device.name}" has a floating island: nothing joins ${listNames(adrift)} to gnd or to a source, ` +
        "so the potential there is undefined. Add a capacitor, or name a source.",
    );
  }
  for (const [node, { size }] of neighbours) {
    if (sources.has(node) || meant.has(node) || (size > 1 && onJunction.has(node))) continue;
    throw new InputError(
      `"${device.name}" has a floating island, "${node}": ${size > 1 ? "no junction reaches it" : "it touches only one other node"}. ` +
        "Make it a source, or check its spelling. If it is meant to float, give it an offset charge, even of 0.",
    );
  }
}

/** Where orthodox theory does not hold for the device. */
export function deviceWarnings({ elements }: Device): string[] {
  const quantum = PLANCK / ELEMENTARY_CHARGE ** 2;
  const leaky = elements.find(({ resistance = Infinity }) => resistance < quantum);
  if (!leaky) return [];
  return [
    `${describeElement(leaky)} is below the resistance quantum of ${formatQuantity(quantum, "Ω", 3)}. ` +
      "Orthodox theory, which these results rest on, holds only well above that.",
  ];
}

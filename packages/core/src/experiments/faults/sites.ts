import type { Cell } from "../../netlist/cell.ts";
import { portNets } from "../../netlist/design.ts";
import type { Level } from "../../netlist/level.ts";
import { type Netlist, NO_DRIVER } from "../../netlist/netlist.ts";

export const FAULT_KINDS = ["stuck-at", "open", "lost-pulse", "spurious-pulse", "missing-gate"] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

/** Nets and instances are numbers in the flattened design. */
export type Fault =
  | { readonly kind: "stuck-at"; readonly level: Level; readonly net: number }
  /** On one branch of a net that fans out: only this pin sees it. */
  | { readonly kind: "stuck-at"; readonly level: Level; readonly instance: number; readonly pin: number }
  | { readonly kind: "open" | "lost-pulse" | "spurious-pulse"; readonly net: number }
  | { readonly kind: "missing-gate"; readonly instance: number };

const STUCK_LEVELS = [0, 1] as const;

/** Whether lines run through the cell, as through a reversible gate, so that they would still run without it. */
function sitsOnLines({ ports, inputPins, outputPins }: Cell): boolean {
  const hasLines = ports.every(({ kind, noFanOut }) => kind !== "pulse" && noFanOut !== undefined);
  return hasLines && inputPins.length === outputPins.length;
}

function* netFaults(netlist: Netlist, net: number): Generator<Fault, void> {
  if (netlist.carriesPulses[net]) {
    yield { kind: "lost-pulse", net };
    yield { kind: "spurious-pulse", net };
  } else for (const level of STUCK_LEVELS) yield { kind: "stuck-at", level, net };
  yield { kind: "open", net };
}

/** Every single fault that makes sense for the kinds of the netlist's nets and cells. None is collapsed into another. */
export function* faultsOf(netlist: Netlist): Generator<Fault, void> {
  const { pins, pinStart, driver, carriesPulses } = netlist;
  const inputs = new Set(portNets(netlist.inputs));
  const outputs = new Set(portNets(netlist.outputs));
  const loadsOn = (net: number): number => netlist.readersOf(net).length + Number(outputs.has(net));
  for (let net = 0; net < netlist.netCount; net++)
    if (loadsOn(net) > 0 && (driver[net] !== NO_DRIVER || inputs.has(net))) yield* netFaults(netlist, net);
  for (const [instance, { of }] of netlist.instances.entries()) {
    if (sitsOnLines(of)) yield { kind: "missing-gate", instance };
    for (const pin of of.inputPins) {
      const net = pins[pinStart[instance] + pin];
      if (carriesPulses[net] || loadsOn(net) < 2) continue;
      for (const level of STUCK_LEVELS) yield { kind: "stuck-at", level, instance, pin };
    }
  }
}

/** Where a fault is: a net, an instance, or `net -> instance.port` for a branch. */
export function siteOf(netlist: Netlist, fault: Fault): string {
  if ("net" in fault) return netlist.netName(fault.net);
  const name = netlist.instanceName(fault.instance);
  if (!("pin" in fault)) return name;
  const net = netlist.pins[netlist.pinStart[fault.instance] + fault.pin];
  return `${netlist.netName(net)} -> ${name}.${netlist.cellOf(fault.instance).ports[fault.pin].name}`;
}

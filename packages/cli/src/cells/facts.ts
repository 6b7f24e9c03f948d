import { type Cell, type CellPort, type Delay, formatTime, type Time, type Transition } from "@tickwave/core";
import { formatMetric } from "../io/metrics.ts";
import type { TableData } from "../io/tables.ts";

/** A cell's costs are in SI units, and the end of a cost's name says which. */
const COST_UNITS: readonly (readonly [RegExp, string])[] = [
  [/area$/i, "m²"],
  [/current$/i, "A"],
  [/(?:power|leakage)$/i, "W"],
  [/energy$/i, "J"],
  [/capacitance$/i, "F"],
  [/resistance$/i, "Ω"],
];

function transitionsOf({ behaviour }: Cell): readonly Transition[] {
  return behaviour.kind === "machine" ? behaviour.transitions : [];
}

function formatDelay({ rise, fall, transport }: Delay): string {
  const times = rise === fall ? formatTime(rise) : `rise ${formatTime(rise)}, fall ${formatTime(fall)}`;
  return transport ? `${times}, transport` : times;
}

/** A state machine's delays differ from one transition to another, so it gives their range. */
export function delayOf(cell: Cell): string {
  const delays = transitionsOf(cell).flatMap(({ fire = {} }) => Object.values(fire));
  if (delays.length === 0) return cell.delay ? formatDelay(cell.delay) : "";
  return [...new Set([Math.min(...delays), Math.max(...delays)])].map(formatTime).join(" to ");
}

export function costOf({ cost = {} }: Cell): string {
  const unitOf = (name: string): string | undefined => COST_UNITS.find(([ending]) => ending.test(name))?.[1];
  return Object.entries(cost)
    .map(([name, value]) => `${name} ${formatMetric(value, unitOf(name))}`)
    .join(", ");
}

export function portsOf(cell: Cell, direction: CellPort["direction"]): string {
  return cell.ports
    .filter((port) => port.direction === direction)
    .map(({ name }) => name)
    .join(", ");
}

/** What there is to say of a cell, less what its record leaves out. */
export function factsOf(cell: Cell): [label: string, text: string][] {
  const isMixed = new Set(cell.ports.map(({ kind = "level" }) => kind)).size > 1;
  const ports = cell.ports.map(
    ({ name, direction, kind = "level" }) =>
      `${name} (${direction === "input" ? "in" : "out"}${isMixed ? `, ${kind}` : ""})`,
  );
  const facts: [string, string][] = [
    ["Ports", ports.join(", ")],
    ["Signals", isMixed ? "" : `${cell.ports.at(0)?.kind ?? "level"}s`],
    ["Delay", delayOf(cell)],
    ["Cost", costOf(cell)],
    ["Verilog", cell.primitive ?? cell.modules?.join(", ") ?? ""],
    ["Source", cell.source],
  ];
  return facts.filter(([, text]) => text !== "");
}

/** A state machine's rules; no rows for any other cell. */
export function transitionTable(cell: Cell): TableData {
  const timed = (times: Readonly<Record<string, Time>> = {}, word: string): string =>
    Object.entries(times)
      .map(([port, time]) => `${port} ${word} ${formatTime(time)}`)
      .join(", ");
  return {
    header: ["state", "pulse on", "next state", "fires", "forbids"],
    rows: transitionsOf(cell).map(({ state, input, next, fire, windows }) => [
      state,
      input,
      next,
      timed(fire, "after"),
      timed(windows, "for"),
    ]),
  };
}

/** The plain data of a cell's record. */
export function recordOf(cell: Cell): object {
  const { name, technology, summary, source, ports, delay, cost, modules, primitive, behaviour } = cell;
  return {
    name,
    technology,
    summary,
    source,
    ports,
    delay,
    cost,
    modules,
    primitive,
    behaviour: behaviour.kind === "machine" ? behaviour : { kind: behaviour.kind },
  };
}

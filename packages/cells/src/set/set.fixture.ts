import { readFileSync } from "node:fs";
import {
  type Cell,
  circuit,
  type Design,
  fromVector,
  instantiate,
  levelProtocol,
  type Params,
  place,
  type Protocol,
  randomVectors,
  simulatorFor,
  streamVectors,
  type Vector,
} from "@tickwave/core";
import { shared } from "../../../../test/support/needs.ts";
import { readDevice } from "./devices/table.ts";
import { singleElectron } from "./technology.ts";

/** The rows of one of the reference tables, by column name. */
export function referenceRows(name: string) {
  const [header, ...rows] = readFileSync(shared("set", name), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i]])));
}

export function referenceDevice(cell: string) {
  return readDevice({ name: "devices.csv", bytes: readFileSync(shared("set", "devices.csv")) }, cell);
}

/** A design of one cell, with the cell's own ports. */
export function alone(cell: Cell): Design {
  const inputs = Object.fromEntries(cell.inputPins.map((pin) => [cell.ports[pin].name, "bit" as const]));
  return circuit("alone", inputs, (signals) => instantiate(cell, signals, { name: "u" }));
}

/** A chain of cells, each of whose inputs are all on the output before. */
export function chain(cells: readonly Cell[]): Design {
  return circuit("chain", { a: "bit" }, ({ a }) => ({
    y: cells.reduce(
      (signal, cell) =>
        place(
          cell,
          cell.inputPins.map(() => signal),
        )[0],
      a,
    ),
  }));
}

function answers(protocol: Protocol, vectors: readonly Vector[], seed?: number) {
  const rows = streamVectors(protocol, vectors, simulatorFor(protocol, { init: 0, seed }));
  return Array.from(rows, ({ outputs }) => JSON.stringify(fromVector(protocol.outputs, outputs)));
}

interface Trial {
  vectors: number | readonly Vector[];
  settings?: Params;
  period?: number;
  seed?: number;
}

/** How many vectors the mapped design answers otherwise than its source does. */
export function mismatches(source: Design, { vectors, settings, period, seed }: Trial) {
  const protocol = singleElectron.protocol(singleElectron.map(source), { settings, period });
  const given =
    typeof vectors === "number"
      ? Array.from(randomVectors(protocol.inputs, vectors, seed ?? 1), (each) => each.slice())
      : vectors;
  const wanted = answers(levelProtocol(source), given);
  return answers(protocol, given, seed).filter((answer, i) => answer !== wanted[i]).length;
}

export function relativeError(value: number, wanted: number) {
  return Math.abs(value / wanted - 1);
}

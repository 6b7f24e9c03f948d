import {
  didYouMean,
  InputError,
  listNames,
  locating,
  parseQuantity,
  readTable,
  type SourceFile,
  type TextRow,
  type TextTable,
} from "@tickwave/core";
import type { DeviceElement } from "../physics/network.ts";
import { checkElement, describeElement, type Device, GROUND } from "./device.ts";

const COLUMNS = {
  cell: ["cell", "device"],
  element: ["element", "kind", "type"],
  from: ["node1", "from"],
  to: ["node2", "to"],
};

const JUNCTION_WORDS = /^(tunnel[ _-]?)?junction$|^j$/i;
const CAPACITOR_WORDS = /^cap(acitor)?$|^c$/i;

interface Quantity {
  readonly name: string;
  /** Matches the column's header, and captures what follows the name. */
  readonly header: RegExp;
  /** Matches a unit in any case, and captures its prefix. No junction has milliohms, so "mohm" is megohms. */
  readonly unit: RegExp;
  readonly prefixOf: (letter: string) => string;
  readonly example: string;
  readonly choices: string;
}

const CAPACITANCE: Quantity = {
  name: "capacitance",
  header: /^(?:capacitance|c)(?![a-z\d])(.*)$/i,
  unit: /^([zafpn]?)f(?:arads?)?$/i,
  prefixOf: (letter) => letter.toLowerCase(),
  example: "C_aF",
  choices: "zF, aF, fF, pF, nF or F",
};

const RESISTANCE: Quantity = {
  name: "resistance",
  header: /^(?:resistance|r)(?![a-z\d])(.*)$/i,
  unit: /^([kmgt]?)(?:ohms?|\u03a9|\u2126)$/i,
  prefixOf: (letter) => (/k/i.test(letter) ? "k" : letter.toUpperCase()),
  example: "R_MOhm",
  choices: "Ohm, kOhm, MOhm, GOhm or TOhm",
};

function prefixOf({ unit, prefixOf: spell, name, choices }: Quantity, text: string, where: string): string {
  const letter = unit.exec(text)?.[1];
  if (letter !== undefined) return spell(letter);
  throw new InputError(`"${text}" in ${where} is not a unit of ${name}. Use ${choices}.`);
}

/** Returns a function that reads a row's value in SI units; undefined where it has none. */
function quantityColumn(table: TextTable, quantity: Quantity): (row: TextRow) => number | undefined {
  const { name, example } = quantity;
  const columns = [...table.header.keys()].filter((column) => quantity.header.test(table.header[column]));
  if (columns.length !== 1) {
    const problem =
      columns.length === 0
        ? `There is no ${name} column, such as ${example}`
        : `Several columns give the ${name}`;
    throw new InputError(`${problem}. The header has ${listNames(table.header)}.`, table.placeOf());
  }
  const title = table.header[columns[0]];
  const headerUnit = quantity.header.exec(title)?.[1].replace(/[\s_/,()[\]-]+(in\s+)?/gi, "");
  const shared = headerUnit
    ? locating(table.placeOf(), () => prefixOf(quantity, headerUnit, `column "${title}"`))
    : undefined;
  return (row) => {
    const cell = row.cells[columns[0]];
    if (/^([-\u2013\u2014]|n\/?a|nan|null)?$/i.test(cell)) return undefined;
    const [, digits, ownUnit] =
      /^([+-]?[\d.]+(?:e[+-]?\d+)?)\s*(.*)$/i.exec(table.numberText(row, columns[0])) ?? [];
    if (!digits) throw new InputError(`The ${name} "${cell}" is not a number.`);
    const prefix = ownUnit ? prefixOf(quantity, ownUnit, `"${cell}"`) : shared;
    if (prefix !== undefined) return parseQuantity(`${digits}${prefix}X`, "X");
    throw new InputError(
      `The ${name} "${cell}" has no unit. Write one after it, or in the header, as in ${example}.`,
    );
  };
}

function checkKind(kind: string, element: DeviceElement): void {
  const isJunction = JUNCTION_WORDS.test(kind);
  if (!isJunction && !CAPACITOR_WORDS.test(kind)) {
    const hint = didYouMean(kind, ["junction", "capacitor"]);
    throw new InputError(`"${kind}" is not an element.${hint} Write junction or capacitor.`);
  }
  if (isJunction === (element.resistance !== undefined)) return;
  const subject = `The ${isJunction ? "junction" : "capacitor"} between "${element.from}" and "${element.to}"`;
  throw new InputError(
    isJunction
      ? `${subject} has no resistance. Give it one.`
      : `${subject} has a resistance. Remove it, or make it a junction.`,
  );
}

function elementReader(table: TextTable): (row: TextRow) => DeviceElement {
  const kindColumn = table.findColumn(...COLUMNS.element);
  const nodeColumns = [table.column(...COLUMNS.from), table.column(...COLUMNS.to)];
  const [capacitanceOf, resistanceOf] = [CAPACITANCE, RESISTANCE].map((each) => quantityColumn(table, each));
  return (row) => {
    const [from, to] = nodeColumns.map((column) => row.cells[column].replace(/^gnd$/i, GROUND));
    if (from === "" || to === "") throw new InputError("An element needs two nodes, but one is missing.");
    const [capacitance, resistance] = [capacitanceOf(row), resistanceOf(row)];
    const element = {
      from,
      to,
      capacitance: capacitance ?? NaN,
      ...(resistance !== undefined && { resistance }),
    };
    if (kindColumn !== undefined) checkKind(row.cells[kindColumn], element);
    if (capacitance === undefined)
      throw new InputError(`${describeElement(element)} has no capacitance. Give it one.`);
    checkElement(element);
    return element;
  };
}

function chooseCell(names: readonly string[], wanted: string | undefined, file: string): string {
  if (wanted === undefined && names.length === 1) return names[0];
  const alike = names.filter((name) => name.toLowerCase() === wanted?.toLowerCase());
  const found = names.find((name) => name === wanted) ?? (alike.length === 1 ? alike[0] : undefined);
  if (found !== undefined) return found;
  const problem =
    wanted === undefined
      ? "It holds several cells."
      : `It has no cell "${wanted}".${didYouMean(wanted, names)}`;
  throw new InputError(`${problem} Choose one (--cell) from ${listNames(names)}.`, { file });
}

/**
 * Reads one cell of a device table: a row for each junction or capacitor, with units in the header or the values.
 * Throws an InputError, with its line, for anything that is missing, impossible or in an unknown unit.
 */
export async function readDevice(file: SourceFile, cell?: string): Promise<Device> {
  const table = await readTable(file, Object.values(COLUMNS).flat());
  const readElement = elementReader(table);
  if (table.rows.length === 0) throw new InputError("The table has no elements.", table.placeOf());
  const cellColumn = table.findColumn(...COLUMNS.cell);
  // A spreadsheet leaves the name out under a merged cell.
  let current = cellColumn === undefined ? (cell ?? "device") : "device";
  const cells = table.rows.map(
    (row) => (current = (cellColumn !== undefined && row.cells[cellColumn]) || current),
  );
  const name = chooseCell([...new Set(cells)], cell, file.name);
  const rows = table.rows.filter((_, index) => cells[index] === name);
  return { name, elements: rows.map((row) => locating(table.placeOf(row), () => readElement(row))) };
}

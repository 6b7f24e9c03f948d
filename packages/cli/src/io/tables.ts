import { createRequire } from "node:module";
import type Table from "cli-table3";
import type { Io } from "./terminal.ts";

export type Format = "table" | "csv" | "json";
export type TableCell = string | number | boolean | null | undefined;

export interface TableData {
  readonly header: readonly string[];
  readonly rows: readonly (readonly TableCell[])[];
}

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvField(value: TableCell): string {
  const text =
    typeof value === "string" && /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : String(value ?? "");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly TableCell[]): string {
  return `${cells.map(csvField).join(",")}\n`;
}

export function toCsv({ header, rows }: TableData): string {
  return [header, ...rows].map(csvLine).join("");
}

const BORDERS = [
  "top",
  "top-mid",
  "top-left",
  "top-right",
  "bottom",
  "bottom-mid",
  "bottom-left",
  "bottom-right",
];
const RULES = ["left", "left-mid", "mid", "mid-mid", "right", "right-mid"];

/** Aligned columns with no borders. For tables that a person reads whole: it is slow past a few thousand rows. */
export function toTextTable({ header, rows }: TableData): string {
  const TextTable = createRequire(import.meta.url)("cli-table3") as typeof Table;
  const table = new TextTable({
    head: [...header],
    chars: { ...Object.fromEntries([...BORDERS, ...RULES].map((part) => [part, ""])), middle: "  " },
    style: { head: [], border: [], "padding-left": 0, "padding-right": 0 },
  });
  for (const row of rows) table.push(row.map((cell) => String(cell ?? "")));
  return `${table.toString().replace(/ +$/gm, "")}\n`;
}

/** A command's result in each of the three formats. */
export interface Result {
  readonly json: unknown;
  /** Plain numbers in SI units and femtoseconds. */
  csv(): TableData;
  /** For people: units, notes. */
  text(): string;
}

export function printResult(io: Io, format: Format, result: Result): void {
  io.out(
    format === "json"
      ? `${JSON.stringify(result.json, null, 2)}\n`
      : format === "csv"
        ? toCsv(result.csv())
        : result.text(),
  );
}

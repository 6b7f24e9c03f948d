import { expect, test } from "vitest";
import { parseNumber, readTable } from "./index.ts";

const read = (text: string) =>
  readTable({ name: "t.csv", bytes: Buffer.from(text) }, ["name", "gate voltage"]);

async function voltages(text: string) {
  const table = await read(text);
  return table.rows.map((row) => [
    row.cells[table.column("name")],
    table.number(row, table.column("gate voltage")),
  ]);
}

test.each([
  ["commas", "name,gate voltage\na,0.5\nb,-1.25"],
  ["semicolons and decimal commas", "name;gate voltage\na;0,5\nb;−1,25\n;\n"],
  ["tabs", "name\tgate voltage\t\t\na\t0.5\t\t\nb\t-1.25\n"],
  ["spaces", "  name   gate_voltage\n  a      0.5\n  b      -1.25\n"],
  ["a declared separator", "sep=|\nname|gate voltage\na|0.5\nb|-1.25\n"],
  ["quotes", '"name","gate voltage",note\n"a","0,5","two\nlines, and ""more"""\nb,"-1,25"\n'],
  [
    "a title, comments and blank rows",
    "Devices, by name\n\n# note\n Name , GATE Voltage\n\na,0.5\n% c,1\nb,-1.25\n",
  ],
  ["NumPy's commented header", "# name,gate voltage\na,5e-1\nb,-1.25\n"],
  ["an index column and a repeated header", ",name,gate voltage\n0,a,0.5\n,name,gate voltage\n1,b,-1.25\n"],
])("a table with %s gives the clean result", async (_, text) => {
  expect(await voltages(text)).toEqual([
    ["a", 0.5],
    ["b", -1.25],
  ]);
});

test.each([
  ["", "t.csv: The file is empty."],
  ["1,2\n3,4", "t.csv: There is no header."],
  [
    "name,gate voltag\na,1",
    't.csv:1: There is no column "gate voltage". The header has "name", "gate voltag". Is "gate voltag" a misspelling of it?',
  ],
  ["name,gate voltage,name\na,1,b", 't.csv:1: Columns 1 and 3 are both "name".'],
  ["name,gate voltage\n\na,0,5", "t.csv:3: This row has 3 cells, but the header has 2. With decimal commas,"],
  ["name;gate voltage\na;1,234", 't.csv:2: "1,234" could be 1.234 or 1234. Write it with no thousands mark,'],
  ["name;gate voltage\na;0,5\nb;1.234", 't.csv:3: "1.234" could be 1.234 or 1234.'],
  ["name,gate voltage\na,#REF!", 't.csv:2: "#REF!" is not a number.'],
  ['name,gate voltage\n"a,1\nb,2', "t.csv:2: A quote is opened and never closed."],
])("%j is refused", async (text, message) => {
  await expect(voltages(text)).rejects.toThrow(message);
});

test("the rest of a file settles what one value leaves open", async () => {
  expect(await voltages("name;gate voltage\na;1,234\nb;0,5")).toEqual([
    ["a", 1.234],
    ["b", 0.5],
  ]);
});

test.each([
  ["1.234", 1.234],
  ["0,125", 0.125],
  ["1,234e3", 1234],
  ["1,234,567", 1234567],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["–Inf", -Infinity],
])("%s is %d", (text, value) => expect(parseNumber(text)).toBe(value));

test.each(["NaN", "1,2,3", "1.2.3", "0x10", "1 2", "12,34.5"])("%s is no number", (text) => {
  expect(() => parseNumber(text)).toThrow(`"${text}" is not a number.`);
});

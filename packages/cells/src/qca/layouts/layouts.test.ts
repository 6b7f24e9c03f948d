import { readFileSync } from "node:fs";
import { XMLValidator } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../../test/support/cli.ts";
import { lacks, shared } from "../../../../../test/support/needs.ts";
import { scratch } from "../../../../../test/support/scratch.ts";
import { fglText, qcaText, readLayout, tableOf, wireCells } from "../qca.fixture.ts";
import { qcaMolecular as qca } from "../technology.ts";
import { ZONE_COLOURS } from "./canvas.ts";
import { clockingScheme } from "./schemes.ts";

const twoInputs = (type: string) => [
  "PI 1,0 =a",
  "PI 0,1 =b",
  `${type} 1,1 from 1,0 0,1`,
  "PO 2,1 from 1,1 =y",
];

describe(".fgl", () => {
  test.each(
    Object.entries({
      AND: "0001",
      NAND: "1110",
      OR: "0111",
      NOR: "1000",
      XOR: "0110",
      XNOR: "1001",
      LT: "0100",
      GT: "0010",
      LE: "1101",
      GE: "1011",
      d: "1101",
      0: "0000",
      A: "0011",
      5: "1100",
    }),
  )("a tile of type %s gives %s, in one phase", async (type, truth) => {
    const design = await readLayout("tile.fgl", fglText("2ddwave", twoInputs(type)));
    expect(tableOf(design)).toMatchObject({ table: [...truth].join(" "), violations: [] });
    expect(qca.timing(design).latency).toBe(truth === "0000" ? 0 : 1000);
  });

  test("every table of three inputs is built rightly", async () => {
    for (let truth = 0; truth < 256; truth++) {
      const tiles = [
        "PI 0,1 =c",
        "PI 1,0 =b",
        "PI 2,1 =a",
        `${truth.toString(16)} 1,1 from 2,1 1,0 0,1`,
        "PO 1,2 from 1,1 =y",
      ];
      const { table } = tableOf(await readLayout("lut.fgl", fglText("RES", tiles)));
      expect(parseInt(table.split(" ").reverse().join(""), 2)).toBe(truth);
    }
  });

  test("a suffix of 3 selects three phases", async () => {
    const design = await readLayout("three.fgl", fglText("2DDWAVE3", twoInputs("XOR")));
    expect([tableOf(design).table, qca.timing(design).latency]).toEqual(["0 1 1 0", 1333]);
  });

  test.each([
    ["columnar", "cartesian", "0123 0123 0123"],
    ["ROW3", "cartesian", "0000 1111 2222"],
    ["BANCS", "cartesian", "0120 2102 2012"],
    ["2DDWAVEHEX", "odd_row_hex", "0123 1230 1230"],
    ["2DDWAVEHEX", "even_column_hex", "0011 1122 2233"],
  ])("%s on %s tiles is %s", (name, topology, rows) => {
    const { zoneAt } = clockingScheme(name, topology);
    expect([0, 1, 2].map((y) => [0, 1, 2, 3].map((x) => zoneAt(x, y)).join("")).join(" ")).toBe(rows);
  });

  test("ports get distinct names, and odd connections a warning", async () => {
    const warnings: string[] = [];
    const tiles = ["PI 0,0 =a", "PI 0,1 =a", "PI 0,2 =a_2", "PO 1,5 from 0,0"];
    const { ports } = await readLayout("odd.fgl", fglText("COLUMNAR", tiles), (message) =>
      warnings.push(message),
    );
    expect(ports.map(({ name }) => name)).toEqual(["a", "a_3", "a_2", "out"]);
    expect(warnings).toEqual([
      'odd.fgl: two ports are named "a", so the later one is called "a_3".',
      'odd.fgl: a port has no name, so it is called "out".',
      "odd.fgl: The tile at (1, 5) reads (0, 0), which is not beside it.",
    ]);
  });

  test.each([
    [fglText("USE", twoInputs("XORR")), 'bad.fgl:5: There is no gate type "XORR". Did you mean "XOR"?'],
    [
      fglText("USE", twoInputs("MAJ")),
      "bad.fgl:5: A tile of type MAJ takes 3, but this one has 2 incoming signals.",
    ],
    [
      fglText("USE", twoInputs("E8")),
      "bad.fgl:5: The truth table E8 has more rows than 2 incoming signals can select.",
    ],
    [
      fglText("USE", ["PO 1,0 from 0,0"]),
      "bad.fgl:3: The tile at (1, 0) reads (0, 0), where there is no gate.",
    ],
    [fglText("USE", ["PI 0,0", "PI 0,0"]), "bad.fgl:4: The gate of line 3 is at (0, 0) already. Move one."],
    [fglText("USE", ["PI -1,0"]), 'bad.fgl:3: <x> is "-1", but must be a whole number, 0 or more.'],
    [fglText("OPEN", ["PI 0,0"]), "bad.fgl:3: The tile at (0, 0) has no clock zone. Add it to <zones>."],
    [fglText("2DWAVE", []), 'bad.fgl:2: There is no clocking scheme "2DWAVE". Did you mean "2DDWAVE"?'],
    [fglText("USE", []), "The layout has no gates."],
    ["<fgl>\n<layout></fgl>", "bad.fgl:2: This is not a well-formed .fgl file: "],
    ["<svg/>", "its root must be <fgl>."],
    ['<!DOCTYPE fgl [<!ENTITY a "b">]><fgl/>', "it has a DOCTYPE."],
  ])("refuses bad file %#", async (text, message) => {
    await expect(readLayout("bad.fgl", text)).rejects.toThrow(message);
  });
});

describe(".qca", () => {
  const text = qcaText(wireCells(2));

  test("decimal commas and CRLF change nothing", async () => {
    const foreign = text.replace(/(\d)\.(\d)/g, "$1,$2").replaceAll("\n", "\r\n");
    expect(await readLayout("wire.qca", foreign)).toEqual(await readLayout("wire.qca", text));
  });

  test.each([
    [text.slice(0, 200), /^bad.qca:\d+: This CELL_DOT block is never closed. The file is cut short/],
    [text.replace("clock=0", "clock=7"), "bad.qca:9: The clock is 7, but must be 0, 1, 2 or 3."],
    [text.replace("x=0.000000", "x=left"), 'bad.qca:6: "left" is not a number.'],
    [
      text.replace("[#TYPE:QCADCell]\n", ""),
      "closes a block, but the QCADCell block of line 4 is still open.",
    ],
    [qcaText([...wireCells(1), ...wireCells(1)]), "This cell lies on the one of line 4, at x = 0, y = 0."],
    [qcaText([]), "The layout has no cells."],
    ["module top; endmodule", "There is no [TYPE:DESIGN] block."],
  ])("refuses bad file %#", async (bad, message) => {
    await expect(readLayout("bad.qca", bad)).rejects.toThrow(message);
  });
});

test("drawings are well-formed, coloured by zone, and keep names as text", async () => {
  const { write, path } = scratch();
  const sources = [
    [
      write(
        "tiles.fgl",
        fglText("COLUMNAR", ["PI 0,0 =&lt;b&gt;", "INV 1,0 from 0,0", "PO 2,0 from 1,0 =y"]),
      ),
    ],
    [write("cells.qca", qcaText(wireCells(2, 0, ["<b>", "y"])))],
    [
      write("gate.v", "module gate(input \\<b> , c, output y); assign y = \\<b> & ~c; endmodule"),
      "--tech",
      "qca",
    ],
  ];
  for (const source of sources) {
    expect((await tickwave("map", ...source, "-o", path("out.svg"))).status).toBe(0);
    const svg = readFileSync(path("out.svg"), "utf8");
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(svg).toContain(">&lt;b&gt;</text>");
    // Once in the key, and again in the picture.
    expect(svg.split(ZONE_COLOURS[1]).length - 1).toBeGreaterThan(1);
  }
});

interface Expected {
  readonly inputs: string[];
  readonly outputs: Record<
    string,
    { truth: string | null; arrival_phases?: number[]; stream_delay_quarters?: number | null }
  >;
}

describe.skipIf(lacks("shared"))("the reference layouts", () => {
  const expected: Record<string, Expected> = lacks("shared")
    ? {}
    : JSON.parse(readFileSync(shared("qca/expected.json"), "utf8"));

  test.each(Object.entries(expected))("%s", async (file, { inputs, outputs }) => {
    const { status, stdout, stderr } = await tickwave(
      "sim",
      shared("qca", file),
      "--exhaustive",
      "--format",
      "csv",
    );
    const [header, ...rows] = stdout
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    expect(rows).toHaveLength(2 ** inputs.length);
    for (const [name, { truth }] of Object.entries(outputs)) {
      const wanted = rows.map((row) => truth?.[parseInt(row.slice(0, inputs.length).reverse().join(""), 2)]);
      if (truth) expect(rows.map((row) => row[header.indexOf(name)])).toEqual(wanted);
    }
    const isUnbalanced = file.includes("unbalanced");
    expect([status, stderr.includes("and_2_0 (qca.maj) has unbalanced paths")]).toEqual([
      Number(isUnbalanced),
      isUnbalanced,
    ]);
    expect(stderr.includes("Each is held for")).toBe(isUnbalanced || file.includes("FullAdder"));

    // A tile's value is out one phase after its turn begins.
    const phases = Object.values(outputs).flatMap(
      (each) => each.arrival_phases?.map((phase) => phase + 1) ?? each.stream_delay_quarters ?? [],
    );
    if (phases.length === 0) return;
    const design = await readLayout(file, readFileSync(shared("qca", file), "utf8"));
    expect(qca.timing(design).latency).toBe(250 * Math.max(...phases));
  });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import {
  and,
  bit,
  circuit,
  flatten,
  formatLevels,
  fromVector,
  InputError,
  openStimulus,
  type VectorTable,
} from "../index.ts";
import { sourceOf } from "./stimulus.fixture.ts";
import { parseStimulusValue } from "./values.ts";

const design = circuit("c", { data: 3, "-en[0]": bit }, (ports) => ({
  y: and(ports.data[0], ports["-en[0]"]),
}));
const { inputs } = flatten(design);

async function read(text: string, warnings: string[] = []) {
  const table = await openStimulus(sourceOf("v.csv", text), design, {
    warn: (message) => warnings.push(message),
  });
  return Array.from((table as VectorTable).vectors(inputs), (vector) =>
    Object.values(fromVector(inputs, vector)).join(" "),
  );
}

test.each([
  ["plain rows", "data,-en[0]\n110,1\n001,0\n"],
  ["dropped zeros and no last line end", "data,-en[0]\r\n110,1\r\n1,0"],
  ["columns in another order, and our apostrophe", "'-en[0],data\n1,0x6\n0,3'd1\n"],
  ["a column for each bit", "data[0],data[2],data[1],-en[0]\n0,1,1,1\n1,0,0,0\n"],
  ["a range in the header", "data[2:0],-en[0]\n110,TRUE\n1.0,FALSE\n"],
  ["outputs and an index", ",data,-en[0],y\n0,110,1,x\n#1,111,1,0\n1,001,0,0\n"],
  ["a title, quotes and semicolons", 'Vectors for data\n\n" Data ";"-EN[0]";;\n"110";"1";;\n;;;\n001 ; 0\n'],
  ["aligned columns", "data  -en[0]\n110   1\n  1   0\n"],
])("vectors are read from %s", async (_, text) => {
  const warnings: string[] = [];
  expect(await read(text, warnings)).toEqual(["110 1", "001 0"]);
  expect(warnings).toEqual([]);
});

test("a column that names nothing, and a value with two readings, are warned of", async () => {
  const warnings: string[] = [];
  expect(await read("data,note,-en[0]\n0x1,a remark,z\n0b0x1,,x", warnings)).toEqual(["001 z", "0x1 x"]);
  expect(warnings).toEqual([
    'v.csv: column "note" drives no input, and is passed over.',
    'v.csv:2: "0x1" is read as hexadecimal. For the levels 0, x and so on, write 0b0x1.',
  ]);
});

test.each([
  [
    "dta,-en[0]\n1,1",
    'v.csv:1: There is no column for input "data". "dta" is not an input. Did you mean "data"?',
  ],
  ["data[0],data[2],-en[0]\n1,1,1", 'There is no column for input "data[1]".'],
  ["data,data[1],-en[0]\n1,1,1", 'v.csv:1: Columns 1 and 2 both give "data[1]".'],
  ["data,-en[0]\n\n", "v.csv:1: There are no vectors below the header."],
  ["data,-en[0]\n1,1\n\n1111,1", 'v.csv:4: "1111" needs 4 bits, but "data" has 3.'],
  [
    "data,-en[0]\n5,1",
    `v.csv:2: "5" is no value for "data". Bare digits are binary: for the decimal number write 3'd5.`,
  ],
  ["data,-en[0]\n1", 'v.csv:2: "-en[0]" has no value in this row.'],
  ["data,-en[0]\n1,1,1", "v.csv:2: This row has 3 cells, but the header has 2."],
  ["data,-en[0]\n1.01E+11,1", "A spreadsheet has rounded it"],
  ["data,-en[0]\n2'd7,1", `"2'd7" does not fit in its own 2 bits.`],
])("%j is refused", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  ["0x1F", "011111"],
  ["8'd31", "011111"],
  ["'o17", "001111"],
  ["6'h_1f", "011111"],
  ["10_1", "000101"],
  ["x", "xxxxxx"],
  ["z1", "zzzzz1"],
  ["1x", "00001x"],
  ["0x", "00000x"],
  ["0x1100", "0x1100"],
  ["4'bx1", "00xxx1"],
  ["4'b0x", "00000x"],
  ["6'hxf", "xx1111"],
  ["6'h0z", "00zzzz"],
  ["6'dz", "zzzzzz"],
  ["6'd0", "000000"],
])("%s on six bits is %s", (text, levels) => {
  expect(formatLevels(parseStimulusValue(text, 6, "a"))).toBe(levels);
});

test("every spelling of a wide number gives the same bits", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 70n - 1n), (value) => {
      for (const text of [
        value.toString(2),
        `0x${value.toString(16)}`,
        `70'd${value}`,
        `70'h${value.toString(16)}`,
        `70'o${value.toString(8)}`,
      ]) {
        expect(formatLevels(parseStimulusValue(text, 70, "a"))).toBe(value.toString(2).padStart(70, "0"));
      }
    }),
  );
});

test("rows are read only as they are needed", async () => {
  function* endless() {
    yield Buffer.from("data,-en[0]\n");
    for (;;) yield Buffer.from("101,1\n".repeat(100));
  }
  const [first] = ((await openStimulus({ name: "v.csv", chunks: endless() }, design)) as VectorTable).vectors(
    inputs,
  );
  expect(formatLevels(first)).toBe("1101");
});

test("a cut or damaged table is read or refused by name, and nothing else", async () => {
  const text = 'Run 1\n"data",-en[0],y\n101,1,1\n0x7,0,0\n\n3\'d2,x,x\n"010",1,0\n';
  const slips = fc.constantFrom(...`,;\t"'#x9 \n\r\0é`, "", undefined);
  await fc.assert(
    fc.asyncProperty(fc.nat(text.length), slips, async (at, slip) => {
      const damaged = text.slice(0, at) + (slip === undefined ? "" : slip + text.slice(at + 1));
      await read(damaged).catch((error) => {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/v\.csv/);
      });
    }),
    { numRuns: 500 },
  );
});

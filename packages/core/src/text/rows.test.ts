import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../support/errors.ts";
import { readBitRows, readNumberRows } from "./index.ts";

const file = (text: string) => ({ name: "m.txt", bytes: Buffer.from(text) });
const bits = (text: string) => readBitRows(file(text)).map((row) => row.bits.join(""));
const numbers = (text: string, width?: number) => readNumberRows(file(text), width).map((row) => row.values);

const MATRICES = Object.entries({
  packed: "1001\n0110",
  grouped: "10 01\n01 10\n",
  commas: "1,0,0,1,,\n,,,\n0, 1, 1, 0\n",
  semicolons: "sep=;\n1;0;0;1\n0;1;1;0\n",
  "decimal commas": "1,0;0,0;0,0;1,0\n0,0;1,0;1,0;0,0\n",
  quotes: '"1","0","0","1"\n"0","1","1","0"\n',
  "a title and a header": "Hamming (7,4)\n\nc1,c2,c3,c4\n1,0,0,1 # first\n0,1,1,0\n",
  "a short title and a code fence": "RM(1,3)\n```\n1 0 0 1\n0 1 1 ０\n```\n",
  "a title in brackets": "[7,4] Hamming code\n1001\n0110\n",
  "a MATLAB literal": "G = [1 0 0 1; 0 1 1 0]; % generator",
  "a MATLAB literal over lines": "G = gf([1, 0, ...\n 0, 1\n 0 1 1 0;\n]);",
  "rows with no brackets": "1 0 0 1; 0 1 1 0",
  "MATLAB's print": ">> G\n\nG =\n\n  2×4 logical array\n\n   1   0   0   1\n   0   1   1   0\n\n>> ",
  "MATLAB's blocks": "G =\n\n  Columns 1 through 3\n\n  1  0  0\n  0  1  1\n\n  Column 4\n\n  1\n  0\n",
  "save -ascii":
    "   1.0000000e+00   0.0000000e+00   0.0000000e+00   1.0000000e+00\n 0.0e+00 1.0e+00 1.0e+00 0.0e+00\n",
  "Octave's save": "# Created by Octave\n# name: G\n# rows: 2\n 1 0 0 1\n 0 1 1 0\n\n\n",
  "NumPy's print": "[[1. 0. 0.\n  1.]\n [0. 1. 1.\n  0.]]",
  "NumPy's repr": "array([[1, 0, 0, 1],\n       [0, 1, 1, 0]],\n      dtype=uint8)",
  Booleans: "G = np.array([[ True, False, False,  True],\n [False, True, True, False]], dtype=bool)",
  "pandas' CSV": ",0,1,2,3\n0,1,0,0,1\n1,0,1,1,0\n",
  "an index under named columns": ",a,b,c,d\n0,1,0,0,1\n1,0,1,1,0\n",
  "R's CSV": '"","V1","V2","V3","V4"\n"1",1,0,0,1\n"2",0,1,1,0\n',
  "labelled rows": "Generator\n;a;b;c;d\nm1;1;0;0;1\nm2;0;1;1;0\n",
  "an empty first column": ",a,b,c,d\n,1,0,0,1\n,0,1,1,0\n",
  "named rows": "g1: 1 0 0 1\ng2: 0 1 1 0",
  "a name with no brackets": "G = 1001\n    0110",
  "columns named x": "x1 x2 x3 x4\n1 0 0 1\n0 1 1 0",
  "columns numbered from 0": "0,1,2,3\n1,0,0,1\n0,1,1,0",
  "columns numbered from 1": "1 2 3 4\n1 0 0 1\n0 1 1 0",
  "its size": "2 4\n1 0 0 1\n0 1 1 0",
  "its size as a product": "2x4\n1001\n0110",
  Sage: "[1 0|0 1]\n[0 1|1 0]",
  Mathematica: "{{1, 0, 0, 1}, {0, 1, 1, 0}}",
});

test.each(MATRICES)("a matrix is read from %s", (_, text) => {
  expect(bits(text)).toEqual(["1001", "0110"]);
});

test.each([
  ["1O01\n0110", 'm.txt:1: "1O01" is not binary.'],
  ["O101\n0110", 'm.txt:1: "O101" is not binary.'],
  ["about 1,0,0,1\n0,1,1,0", 'm.txt:1: "about" is not binary.'],
  ["#DIV/0!,0,0,1\n0,1,1,0", 'm.txt:1: "#DIV/0!" is not binary.'],
  ["1001,first\n0110,second", 'm.txt:1: "first" is not binary.'],
  ["1001 ok\n0110", 'm.txt:1: "ok" is not binary.'],
  ["N = 1000\n0110", 'm.txt:1: "N" is not binary.'],
  ["xxxx\n0110", 'm.txt:1: "xxxx" is not binary.'],
  ["1 0\n\n0 2", 'm.txt:3: "2" is not binary.'],
  ["1,,1\n0,1,1", 'm.txt:1: A value is missing in "1,,1".'],
  ["1.00101E+14", "A spreadsheet has rounded it"],
  ["[[1 0 ... 0 1]\n [0 1 ... 1 0]]", 'm.txt:1: Values are left out here ("...").'],
  ["[[1 0]\n ...\n [0 1]]", 'm.txt:2: Values are left out here ("...").'],
  ["[[1 0]\n [0 1", "m.txt:2: The brackets do not match."],
  ["G = [1 0]\nH = [0 1]", "m.txt:2: A second matrix starts here."],
  [
    "Columns 1 through 2\n1 0\n0 1\nColumn 3\n1",
    "m.txt:5: This block of columns has 1 rows, but the first has 2.",
  ],
  ["3 4\n1 0 0 1\n0 1 1 0", 'm.txt:1: "3" is not binary.'],
])("%j is refused", (text, message) => {
  expect(() => bits(text)).toThrow(message);
});

test.each([
  "1.5 -2 0.25\n3 4 -0.5",
  "1.5,-2,0.25\n3,4,-0.5",
  "1.5, -2, 0.25\n3, 4, -0.5",
  "1,5;−2;0,25\n3;4;-0,5",
  "1,5\t-2\t0,25\n3\t4\t-0,5",
  '"1,5",-2,"0,25"\n3,4,"-0,5"',
  "llr =\n\n   1.0e+02 *\n\n 0.0150 -0.0200 0.0025\n 0.0300 0.0400 -0.0050",
])("numbers are read from %j", (text) => {
  expect(numbers(text)).toEqual([
    [1.5, -2, 0.25],
    [3, 4, -0.5],
  ]);
});

test("a column, or a wrapped vector, of the wanted width is one row", () => {
  for (const text of ["1.5\n-2\n3", "1,5\n-2\n3", "[ 1.5 -2.\n  3. ]"])
    expect(numbers(text, 3)).toEqual([[1.5, -2, 3]]);
});

test("column numbers are not taken for a row of numbers", () => {
  expect(() => numbers("0,1,2,3\n1,0,0,1")).toThrow("m.txt:1: This row could be values or column numbers.");
});

test("a row of NaN is not taken for a title", () => {
  expect(() => numbers("NaN NaN\n1 2")).toThrow('m.txt:1: "NaN" is not a number.');
});

test("a damaged file is read or refused, and nothing else", () => {
  const slips = fc.constantFrom(...'[]{};,."= \n1e-x');
  fc.assert(
    fc.property(fc.constantFrom(...MATRICES), fc.nat(), slips, ([, text], place, slip) => {
      const at = place % text.length;
      for (const read of [bits, numbers]) {
        try {
          read(text.slice(0, at) + slip + text.slice(at + 1));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }
    }),
    { numRuns: 1000 },
  );
});

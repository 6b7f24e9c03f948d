import { BUF, TRISTATE_BUFFERS } from "../logic/gates.ts";
import type { RegisterTerms } from "./file-draft.ts";
import { gateTerm, HIGH, LOW, type Term, termOps } from "./terms.ts";

const { and, mux, not, or, xor } = termOps;

/** One of Yosys's single-bit cells, such as `$_NAND_` or `$_DFFE_PN0P_`, in terms of our own. */
export type YosysCell = { readonly inputs: readonly string[] } & (
  | { readonly output: "Y"; readonly gate: (inputs: readonly Term[]) => Term }
  | { readonly output: "Q"; readonly register: (inputs: readonly Term[]) => RegisterTerms }
);

/** The letter of each input, and the function of them. */
const GATES: Readonly<Record<string, readonly [string, (inputs: readonly Term[]) => Term] | undefined>> = {
  BUF: ["A", (inputs) => gateTerm(BUF, inputs)],
  NOT: ["A", ([a]) => not(a)],
  AND: ["AB", and],
  NAND: ["AB", (inputs) => not(and(inputs))],
  OR: ["AB", or],
  NOR: ["AB", (inputs) => not(or(inputs))],
  XOR: ["AB", xor],
  XNOR: ["AB", (inputs) => not(xor(inputs))],
  ANDNOT: ["AB", ([a, b]) => and([a, not(b)])],
  ORNOT: ["AB", ([a, b]) => or([a, not(b)])],
  MUX: ["ABS", ([a, b, s]) => mux(s, a, b)],
  NMUX: ["ABS", ([a, b, s]) => not(mux(s, a, b))],
  MUX4: ["ABCDST", ([a, b, c, d, s, t]) => mux(t, mux(s, a, b), mux(s, c, d))],
  AOI3: ["ABC", ([a, b, c]) => not(or([and([a, b]), c]))],
  OAI3: ["ABC", ([a, b, c]) => not(and([or([a, b]), c]))],
  AOI4: ["ABCD", ([a, b, c, d]) => not(or([and([a, b]), and([c, d])]))],
  OAI4: ["ABCD", ([a, b, c, d]) => not(and([or([a, b]), or([c, d])]))],
  TBUF: ["AE", (inputs) => gateTerm(TRISTATE_BUFFERS.bufif1, inputs)],
};

/** What the letters that end a register's name stand for: the polarity of a port, or (v) the value after a reset. */
const REGISTER_LETTERS: Readonly<Record<string, readonly string[] | undefined>> = {
  DFF: ["C", "CRv"],
  DFFE: ["CE", "CRvE"],
  DFFSR: ["CSR"],
  DFFSRE: ["CSRE"],
  SDFF: ["CRv"],
  SDFFE: ["CRvE"],
  SDFFCE: ["CRvE"],
  DLATCH: ["E", "ERv"],
  DLATCHSR: ["ESR"],
};

function registerTerms(family: string, value: Term, on: (port: string) => Term | undefined): RegisterTerms {
  const [data, clock, enable, reset] = [on("D") ?? LOW, on("C") ?? LOW, on("E") ?? HIGH, on("R") ?? LOW];
  if (family.startsWith("SDFF")) {
    const isResetGated = family === "SDFFCE";
    return { clock, data: mux(reset, data, value), enable: isResetGated ? enable : or([enable, reset]) };
  }
  const overrides = value === HIGH ? { set: reset } : { reset, set: on("S") };
  return family.startsWith("DLATCH")
    ? { latch: true, data, clock: enable, ...overrides }
    : { data, clock, enable, ...overrides };
}

/** The cell that Yosys calls `type`, if it is one that we know. */
export function findYosysCell(type: string): YosysCell | undefined {
  const [, family = "", code = ""] = /^\$_([A-Z]+\d?)_(?:([NP01]+)_)?$/.exec(type) ?? [];
  const gate = GATES[family];
  if (gate && code === "") return { inputs: [...gate[0]], output: "Y", gate: gate[1] };
  const letters = REGISTER_LETTERS[family]?.find((each) => each.length === code.length);
  if (letters === undefined) return undefined;
  const inputs = ["D", ...letters.replace("v", "")];
  const value = code[letters.indexOf("v")] === "1" ? HIGH : LOW;
  const register = (terms: readonly Term[]): RegisterTerms =>
    registerTerms(family, value, (port) => {
      const term: Term | undefined = terms[inputs.indexOf(port)];
      return term !== undefined && code[letters.indexOf(port)] === "N" ? not(term) : term;
    });
  return { inputs, output: "Q", register };
}

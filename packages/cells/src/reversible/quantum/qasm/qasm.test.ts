import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks, shared } from "../../../../../../test/support/needs.ts";
import { anyCircuit, simulatedRows } from "../../circuits.fixture.ts";
import { reversibleDesign } from "../../design.ts";
import { QuantumBuilder } from "../circuit.ts";
import { toQuantumCircuit, toReversibleCircuit } from "../classical.ts";
import { quantumCircuitCost } from "../cost.ts";
import { outcomeProbabilities, runShots } from "../run.ts";
import { readQasm } from "./read.ts";
import { writeQasm } from "./write.ts";

const FILES = "adder_n10 multiply_n13 qec_sm_n5 toffoli_n3 ipea_n2 shor_n5 wstate_n3 qec_en_n5 bell_n4";
const qasm = (body: string) =>
  readQasm(`OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[2]; creg c[2];\n${body}`, "x.qasm");

describe.skipIf(lacks("shared"))("QASMBench", () => {
  test.each(FILES.split(" "))("%s has its distribution, and survives a write and a read", (name) => {
    const read = (file: string) => readFileSync(shared("reversible", "qasm", file), "utf8");
    const circuit = readQasm(read(`${name}.qasm`));
    const published = Object.entries<number>(
      JSON.parse(read("expected.json")).files[`${name}.qasm`].probabilities,
    );
    const toKey = (named: string) =>
      circuit.bitRegisters
        .map((register) => new RegExp(`\\b${register.name}=(\\d+)`).exec(named)![1])
        .reverse()
        .join(" ");
    const expected = (digits: number) =>
      Object.fromEntries(published.map(([named, chance]) => [toKey(named), expect.closeTo(chance, digits)]));
    expect(outcomeProbabilities(circuit)).toEqual(expected(5));
    const counts = Object.entries(runShots(circuit, { shots: 1e6 }).counts);
    expect(Object.fromEntries(counts.map(([key, count]) => [key, count / 1e6]))).toEqual(expected(2));
    expect(readQasm(writeQasm(circuit))).toEqual(circuit);
  });
});

describe("reading", () => {
  test("nested gates take parameters, and repeat over whole registers", () => {
    const { operations } = qasm(`qreg r[2];
      gate inner(t) a { rz(t/2) a; }
      gate outer(t, u) a, b { inner(t*u) b; barrier a; CX a, b; } // a comment; with a semicolon
      outer(pi, -0.5) q[1], r;`);
    expect(operations).toMatchObject([
      { name: "rz", params: [-Math.PI / 4], qubits: [2] },
      { name: "cx", qubits: [1, 2] },
      { name: "rz", qubits: [3] },
      { name: "cx", qubits: [1, 3] },
    ]);
  });

  test.each([
    ["pi*-0.25", -Math.PI / 4],
    ["-2^2", -4],
    ["2^3^2", 512],
    ["2^-1", 0.5],
    ["8/4/2-1-.5e1", -5],
    ["sqrt(ln(exp(4)))+cos(0)", 3],
  ])("%s is %d", (text, value) => {
    expect(qasm(`u1(${text}) q[0];`).operations).toMatchObject([{ params: [value] }]);
  });

  test("a file may define a gate that the first qelib1.inc lacked", () => {
    expect(qasm("gate swap a,b { x a; } swap q[0],q[1];").operations).toMatchObject([{ name: "x" }]);
  });

  const bomb = Array.from(
    { length: 60 },
    (_, level) => `gate g${level + 1} a { g${level} a; g${level} a; }`,
  ).join(" ");
  test.each([
    ["\nx qq[0];", '5: Register "qq" is not declared. Did you mean "q"?'],
    ["if(other==1) x q;", '4: Register "other" is not declared. Declare it first, with creg.'],
    ["gate f a {\n f a; }", '5: Gate "f" calls itself, but OpenQASM 2 allows no recursive gate.'],
    [
      "gate one a { other a; }\ngate other a { one a; }",
      '4: Gate "other" is not defined. Define it before it is used.',
    ],
    ["x q[2];", "4: There is no q[2]: the register runs from 0 to 1."],
    ["x c;", '4: "c" is a creg, but a qreg is needed here.'],
    ["cx q[0],q;", '4: Gate "cx" is given q[0] twice.'],
    ["rx q;", '4: Gate "rx" takes 1 parameter, but is given 0.'],
    ["rx(1/0) q;", '4: Gate "rx" is given the angles Infinity, but they must be finite.'],
    ["qreg r[3]; cx q,r;", "4: These registers have sizes 2 and 3"],
    ["measure q -> c[0];", "4: This measures 2 qubit(s) into 1 bit(s)."],
    ["x q[0]\nx q[1];", '4: Expected ";", but found "x".'],
    ["gate f a { x a;", '4: Expected a gate or "}", but found the end of the file.'],
    ["gate h a { }", '4: Gate "h" is defined already.'],
    ["opaque f a; f q;", '4: Gate "f" is opaque'],
    ['include "mine.inc";', '4: Only "qelib1.inc" can be included'],
    [
      "qreg r[4000000000];",
      '4: Register "r" brings the circuit to 4,000,000,002 qubits, but the limit is 100,000.',
    ],
    [`gate g0 a { } ${bomb}\ng60 q[0];`, "5: This takes the circuit past the limit of 2,000,000 operations"],
    [`rx(${"(".repeat(9999)}`, "4: This expression is nested more than 200 deep."],
  ])("%.30j is refused at its line", (body, message) => {
    expect(() => qasm(body)).toThrow(`x.qasm:${message}`);
  });

  test("other versions and a missing library are named", () => {
    expect(() => readQasm("OPENQASM 3;")).toThrow("This is OpenQASM 3, but only version 2.0 is read.");
    expect(() => readQasm("qreg q[1]; h q;")).toThrow('Gate "h" is not defined. Add: include "qelib1.inc";');
  });
});

describe("writing", () => {
  test("any names become legal identifiers, and angles keep every digit", () => {
    const builder = new QuantumBuilder("odd");
    for (const name of ["h", "My reg;", "if"]) builder.qubits(name, 1);
    builder.gate("u3", [1], [1e-7, (3 * Math.PI) / 8, 0.1]);
    expect(writeQasm(builder.finish())).toMatch(
      /qreg h_2\[1\];\nqreg r_My_reg_\[1\];\nqreg if_2\[1\];\nu3\(1.0e-7,3\*pi\/8,0.1\) r_My_reg_\[0\];/,
    );
  });

  test("a reversible circuit keeps its function and its ports", () => {
    fc.assert(
      fc.property(anyCircuit, (circuit) => {
        const back = toReversibleCircuit(readQasm(writeQasm(toQuantumCircuit(circuit))));
        expect(back.outputs).toEqual(circuit.outputs);
        expect(simulatedRows(reversibleDesign(back))).toEqual(simulatedRows(reversibleDesign(circuit)));
      }),
      { numRuns: 25 },
    );
  });
});

test("a circuit that is not classical is costed, but makes no design", () => {
  const circuit = qasm("h q; barrier q; swap q[0],q[1]; measure q[0] -> c[0]; if(c==1) x q[1]; reset q[0];");
  expect(quantumCircuitCost(circuit)).toMatchObject({
    cells: { h: 2, measure: 1, reset: 1, swap: 1, x: 1 },
    metrics: { qubits: 2, gates: 4, quantumCost: 6, depth: 4, bitsErased: 1 },
  });
  expect(() => toReversibleCircuit(circuit)).toThrow(
    '"x" has the gate "h", so it is not classical reversible logic.',
  );
});

import { XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { circuitOver } from "../circuits.fixture.ts";
import { feynmanGate, toffoliGate } from "../gates.ts";
import { readQasm } from "../quantum/qasm/read.ts";
import { drawCircuitSvg } from "./svg.ts";
import { drawCircuitText } from "./text.ts";

const GATES = [
  toffoliGate([0, 1], 2, [1]),
  feynmanGate(2, 0),
  { kind: "fredkin", lines: [0, 1, 2] },
] as const;

test("a reversible circuit is drawn as lines and dots", () => {
  expect(drawCircuitText(circuitOver(3, GATES)).split("\n")).toEqual([
    "a ──●──⊕──●── a_out",
    "b ──○──┼──×── b_out",
    "c ──⊕──●──×── c_out",
    "",
  ]);
});

test("a quantum circuit shows angles, measurements and conditions", () => {
  const text =
    'include "qelib1.inc"; qreg q[2]; creg c[1]; h q; crz(pi/2) q[0],q[1]; measure q[0]->c[0]; if(c==1) x q[1];';
  expect(drawCircuitText(readQasm(text)).split("\n")).toEqual([
    "q[0] ──[H]──────●───────[M c[0]]──────────────",
    "q[1] ──[H]──[RZ(pi/2)]────────────[X if c=1]──",
    "",
  ]);
});

test("the SVG is well formed, and names stay text", () => {
  const circuit = {
    ...circuitOver(3, GATES),
    name: "</title>",
    lines: ["<b>", "&", '"'].map((name) => ({ name })),
  };
  const svg = drawCircuitSvg(circuit);
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(svg).toContain("&lt;b&gt;");
  expect(svg.match(/<circle/g)).toHaveLength(6);
});

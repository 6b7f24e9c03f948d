import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { ROOT } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";

const EXAMPLE = join(ROOT, "examples", "transistor.csv");
const HEADER = "cell,element,node1,node2,C_aF,R_MOhm";
const ROWS = ["t,junction,gnd,i,0.5,1", "t,junction,i,d,1.5,2", "t,capacitor,g,i,1,"];
const BIAS = ["--source", "d=90mV", "--source", "g=0"];

function iv(table: string | Uint8Array, ...args: string[]) {
  return tickwave("iv", scratch().write("devices.csv", table), ...args);
}

async function points(table: string | Uint8Array, ...args: string[]) {
  const { status, stdout, stderr } = await iv(table, ...args, "--format", "json");
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout).points;
}

const CLEAN = [HEADER, ...ROWS].join("\n");

test("JSON has each point's sources, and the currents into the circuit", async () => {
  const [negative, zero, positive] = await points(
    CLEAN,
    "--source",
    "d=-90mV:90mV:90mV",
    "--source",
    "g=0",
    "--temperature",
    "10K",
  );
  expect(positive).toMatchObject({ sources: { d: 0.09, g: 0, gnd: 0 }, method: "master-equation" });
  expect(positive.currents).toEqual({
    d: -positive.currents.gnd,
    g: 0,
    gnd: expect.closeTo(negative.currents.d, 15),
  });
  expect([positive.currents.d > 1e-9, zero.currents.d]).toEqual([true, 0]);
});

test("Monte Carlo is repeatable, and agrees within its stated error", async () => {
  const [exact] = await points(CLEAN, ...BIAS);
  const [first] = await points(CLEAN, ...BIAS, "--method", "monte-carlo", "--jumps", "1e5");
  expect(await points(CLEAN, ...BIAS, "--method", "monte-carlo", "--jumps", "1e5")).toEqual([first]);
  expect(Math.abs(first.currents.d - exact.currents.d)).toBeLessThan(4 * first.currentErrors.d);
  expect(first.currentErrors.d).toBeLessThan(0.01 * exact.currents.d);
});

test("half an electron of offset charge lifts the blockade", async () => {
  const current = async (...args: string[]) =>
    (await points(CLEAN, "--source", "d=5mV", "--source", "g=0", ...args))[0].currents.d;
  expect(await current()).toBeLessThan(1e-20);
  expect(await current("--offset-charge", "0.5")).toBeGreaterThan(1e-10);
  expect(await current("--offset-charge", "i=0.5e")).toBe(await current("--offset-charge", "0.5"));
});

test.each([
  ["semicolons and decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
  [
    "UTF-16 with a title",
    Buffer.from(`\ufeffMy transistor\r\n\r\n${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le"),
  ],
  ["upper case", `${HEADER.toUpperCase()}\n${ROWS.join("\n").replace("junction,gnd", "JUNCTION,GND")}`],
  ["other units", "Node 1,Node 2,Capacitance (fF),R [kΩ]\ngnd,i,0.0005,1000\ni,d,1.5e-3,2000\ng,i,0.001,-"],
  ["units in the values", "node1,node2,C,R\ngnd,i,0.5 aF,1 MOhm\ni,d,1500zF,2MΩ\ng,i,1e-18 F,"],
])("a table with %s gives the clean table's result", async (_, table) => {
  expect(await points(table, ...BIAS)).toEqual(await points(CLEAN, ...BIAS));
});

test.each([
  ["t,junction,x,y,1,1", 'has a floating island: nothing joins "x", "y" to gnd or to a source'],
  ["t,capacitor,gg,i,1,", 'has a floating island, "gg": it touches only one other node.'],
  [
    "t,capacitor,d,i,-1,",
    'devices.csv:5: The capacitor between "d" and "i" has a negative capacitance of -1 aF.',
  ],
  ["t,junction,d,i,1,0", 'The junction between "d" and "i" has a resistance of 0 Ω. Give it a positive one.'],
  ["t,junction,d,i,1,", 'The junction between "d" and "i" has no resistance.'],
  ["t,capacitor,d,i,1,1", 'The capacitor between "d" and "i" has a resistance.'],
  ["t,capacitor,d,i,,", 'The capacitor between "d" and "i" has no capacitance.'],
  [
    "t,capacitor,d,i,1 mV,",
    'devices.csv:5: "mV" in "1 mV" is not a unit of capacitance. Use zF, aF, fF, pF, nF or F.',
  ],
  ["t,capacitor,d,i,1 F,", "has a capacitance of 1 F. Check its unit"],
  ["t,capacitor,d,i,one,", 'The capacitance "one" is not a number.'],
  ["t,capacitor,i,i,1,", "has both ends on one node."],
  ["t,juncton,d,i,1,1", '"juncton" is not an element. Did you mean "junction"?'],
  ["u,capacitor,a,b,1,", 'It holds several cells. Choose one (--cell) from "t", "u".'],
])("the row %s is refused", async (row, message) => {
  const { status, stdout, stderr } = await iv(`${CLEAN}\n${row}`, ...BIAS);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});

test.each([
  [CLEAN.replace("C_aF", "C_aH"), BIAS, 'devices.csv:1: "aH" in column "C_aH" is not a unit of capacitance.'],
  [CLEAN.replace("C_aF", "C"), BIAS, 'The capacitance "0.5" has no unit.'],
  [CLEAN, ["--source", "d=90mV"], 'has a floating island, "g"'],
  [CLEAN, ["--source", "d=90mA"], '--source d=90mA: "90mA" is not a quantity in V'],
  [CLEAN, ["--source", "90mV"], "Name the node, as in --source d=10mV."],
  [CLEAN, [...BIAS, "--source", "d=0"], '"d" is given twice.'],
  [CLEAN, [...BIAS, "--source", "dd=0"], '"t" has no node "dd". Did you mean "d"?'],
  [CLEAN, [...BIAS, "--source", "gnd=1mV"], "gnd is always at 0 V."],
  [CLEAN, [...BIAS, "--cell", "s"], 'It has no cell "s".'],
  [
    CLEAN,
    [...BIAS, "--temperature", "-4K"],
    "The temperature must be a number from 0 to 1000 K, but is -4 K.",
  ],
  [
    CLEAN,
    ["--source", "d=0:1V:1mV", "--source", "g=0:1V:1mV"],
    "The sweep has 1,002,001 points, but the limit is 250,000.",
  ],
  [CLEAN, [...BIAS, "--svg", "never.svg"], "A plot needs one or two sources with a range, but there are 0."],
])("bad usage is refused (%#)", async (table, args, message) => {
  const { status, stderr } = await iv(table, ...args);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test("a junction below the resistance quantum gets a warning", async () => {
  const { status, stderr } = await iv(CLEAN.replace("0.5,1", "0.5,0.01"), ...BIAS);
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining("is below the resistance quantum of 25.8 kΩ"),
  ]);
});

test("curves and diamonds are drawn, and a node's name stays text", async () => {
  const svg = scratch().path("plot.svg");
  await iv(
    CLEAN.replace(",g,", ",<g>&,"),
    "--source",
    "d=-90mV:90mV:5mV",
    "--source",
    "<g>&=0,80mV",
    "--svg",
    svg,
  );
  const curves = readFileSync(svg, "utf8");
  expect(curves.match(/class="mark-line/g)).toHaveLength(2);
  for (const text of ["Current from d (nA)", "Voltage on d (mV)", "Voltage on &lt;g&gt;&amp;"])
    expect(curves).toContain(text);

  const sweeps = ["--source", "drain=-50mV:50mV:5mV", "--source", "gate=0:160mV:10mV"];
  expect(await tickwave("iv", EXAMPLE, ...sweeps, "--svg", svg)).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(svg, "utf8").match(/<path [^>]*fill="rgb/g)).toHaveLength(21 * 17);
});

test("sim takes the temperature, the supply and the offset charge", async () => {
  const file = scratch().write("not.v", "module top(input a, output y); not (y, a); endmodule");
  const settings = ["--temperature", "10K", "--vdd", "72mV", "--offset-charge", "0.01"];
  const { status, stdout } = await tickwave("sim", file, "--tech", "set", "--exhaustive", ...settings);
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining("at 10 K and 72 mV, with offset charges within ±0.01 e"),
  ]);
});

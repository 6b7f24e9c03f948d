import { readDesignJson, Simulator, writeDesignJson } from "@tickwave/core";
import { expect, test } from "vitest";
import { type DrawnCell, qcaText, readLayout, tableOf, wireCells } from "../qca.fixture.ts";
import { qcaMolecular as qca } from "../technology.ts";
import { DEFAULT_PLACEMENT } from "./layout.ts";
import { kinkEnergy, physicsFrom } from "./physics.ts";

const read = (cells: DrawnCell[]) => readLayout("drawn.qca", qcaText(cells));
const ROTATED = { dot0x: 4.5 * Math.SQRT2, dot0y: 0, dot1x: 0, dot1y: 4.5 * Math.SQRT2 };

test.each([
  ["side by side", {}, { x: 20 }, 2.377e-22],
  ["two pitches apart", {}, { x: 40 }, 7.07e-24],
  ["diagonal", {}, { x: 20, y: 20 }, -5.17e-23],
  ["stacked", {}, { layer: 1 }, -2.967e-22],
  ["both rotated", ROTATED, { ...ROTATED, x: 20 }, -3.499e-22],
  ["one rotated", {}, { ...ROTATED, x: 20 }, 0],
])("the kink energy of cells %s is QCADesigner's", (_, a, b, joules) => {
  const energy = kinkEnergy({ ...DEFAULT_PLACEMENT, ...a }, { ...DEFAULT_PLACEMENT, ...b }, physicsFrom());
  expect(Math.abs(energy - joules)).toBeLessThan(1e-3 * Math.abs(joules) + 1e-35);
});

test("wires of different lengths stream, with their outputs aligned", async () => {
  const design = await read([...wireCells(2), ...wireCells(11, 5, ["b", "z"])]);
  expect(tableOf(design)).toMatchObject({ table: "00 01 10 11", protocol: { period: 1000, depth: 3 } });
  // The eleventh zone is in the middle of its hold at 1/2 + 10/4 cycles.
  expect(qca.timing(design).latency).toBe(3000);
  expect(qca.cost(design).metrics.area / 1e-18).toBeCloseTo((32 * 20 + 18) * (5 * 20 + 18));
  expect(tableOf(await readDesignJson(writeDesignJson(design), { library: qca.library })).table).toBe(
    "00 01 10 11",
  );
});

test.each([
  [-1, "0 0 0 1"],
  [1, "0 1 1 1"],
])("a voter with a cell fixed at %i gives %s", async (polarisation, table) => {
  const design = await read([
    { at: [1, 0], zone: 0, role: "INPUT", label: "a" },
    { at: [0, 1], zone: 0, role: "INPUT", label: "b" },
    { at: [1, 2], zone: 0, role: "FIXED", polarisation },
    { at: [1, 1], zone: 0 },
    { at: [2, 1], zone: 0 },
    { at: [3, 1], zone: 1 },
    { at: [4, 1], zone: 1, role: "OUTPUT", label: "y" },
  ]);
  expect(tableOf(design).table).toBe(table);
});

test("a layout with too many inputs to try is sampled, and says so", async () => {
  const design = await read([0, 1, 2, 3, 4, 5].flatMap((i) => wireCells(1 + i, 5 * i, [`a${i}`, `y${i}`])));
  const { table, protocol } = tableOf(design);
  expect(table.split(" ").map((row) => parseInt(row, 2))).toEqual([...Array(64).keys()]);
  expect(protocol.notes).toContain("Its latency was found from 32 trial vectors, not from all.");
});

test("an output that nothing reaches is x, with a note", async () => {
  const { table, protocol } = tableOf(
    await read([...wireCells(1), { at: [9, 9], zone: 0, role: "OUTPUT", label: "lost" }]),
  );
  expect(table).toBe("02 12");
  expect(protocol.notes).toContain('For some vectors "lost" is too weakly polarised to read, and shows x.');
});

test("a layout comes to rest, wakes for a later input, and shows its null phase", async () => {
  const simulator = new Simulator(await read(wireCells(3)));
  const y = simulator.probe("y");
  simulator.set("a", 1, 0);
  simulator.set("a", 0, 50_000);
  simulator.run();
  expect(simulator.read("y")).toBe("0");
  expect([y.times.slice(0, 3), y.values.slice(0, 3)]).toEqual([
    [250, 1000, 1250],
    [3, 1, 3],
  ]);
  expect(y.times[y.values.indexOf(0)]).toBe(51_000);
});

test("a period shorter than the preset's is a violation", async () => {
  const { table, violations } = tableOf(await read(wireCells(1)), { period: 500 });
  expect([table, violations[0].kind]).toEqual(["2 2", "switching"]);
});

import { and, circuit, instantiate, place } from "@tickwave/core";
import { expect, test } from "vitest";
import { qcaCells } from "./cells.ts";
import { qcaBlockCounts } from "./inventory.ts";
import { qcaMagnetic, qcaMolecular } from "./technology.ts";

const voter = circuit("voter", { a: 3 }, ({ a }) => ({ y: place(qcaCells.majority, a)[0] }));
const design = circuit("top", { a: 3 }, ({ a }) => {
  const { y } = instantiate(voter, { a }, { name: "inner" });
  return { y: place(qcaCells.wire, place(qcaCells.inverter, [y]), { params: { length: 10 } })[0] };
});

test("the interconnect factor applies once at each level, and not to wires", () => {
  expect(qcaBlockCounts(design, { interconnect: 2 })).toEqual([
    { path: "", logicCells: 5 + 4, routedCells: 2 * (2 * 5 + 4), wireCells: 60 },
    { path: "inner", logicCells: 5, routedCells: 2 * 5, wireCells: 0 },
  ]);
  expect(() => qcaMolecular.cost(design, { interconnect: 0.5 })).toThrow(
    "The setting interconnect is 0.5, but must be 1 or more.",
  );
});

test("mapping keeps the hierarchy that the count needs", () => {
  const gate = circuit("gate", { a: 2 }, ({ a }) => ({ y: and(a[0], a[1]) }));
  const mapped = qcaMolecular.map(
    circuit("top", { a: 2 }, ({ a }) => instantiate(gate, { a }, { name: "inner" })),
  );
  expect(qcaBlockCounts(mapped)[1]).toMatchObject({ path: "inner", logicCells: 6 });
});

test("power follows from the cells, and magnetic clock loss from the square of the current", () => {
  const settings = { interconnect: 2 };
  const molecular = qcaMolecular.cost(design, settings).metrics;
  expect(molecular.qcaCells).toBe(88);
  expect(molecular.switchingPower / (88 * 2 * 1.602e-19 * 1e12)).toBeCloseTo(1, 3);
  expect(molecular.energy / molecular.power / 1e-12).toBeCloseTo(1);

  const { area, clockPower } = qcaMagnetic.cost(design, settings).metrics;
  // 13,500 square micrometres take 27 mm of wire, which is 1,512 ohms.
  expect(clockPower / ((area / 13_500e-12) * 1512 * 0.01 ** 2)).toBeCloseTo(1);
  expect(
    clockPower / qcaMagnetic.cost(design, { ...settings, clockCurrent: 1e-3 }).metrics.clockPower,
  ).toBeCloseTo(100);
});

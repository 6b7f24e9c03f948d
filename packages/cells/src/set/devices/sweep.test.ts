import { BOLTZMANN, ELEMENTARY_CHARGE as E } from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../../../test/support/needs.ts";
import { referenceDevice, referenceRows, relativeError } from "../set.fixture.ts";
import { DeviceSweep, type SweepOptions } from "./sweep.ts";

const BOX = {
  name: "box",
  elements: [
    { from: "gnd", to: "i", capacitance: 2e-18, resistance: 1e6 },
    { from: "g", to: "i", capacitance: 1e-18 },
  ],
};

/** From the Boltzmann weights of the charging energies. */
function boxElectrons(charge: number, kelvin: number) {
  const counts = Array.from({ length: 41 }, (_, i) => Math.round(charge) + i - 20);
  const energy = (count: number) => ((count - charge) * E) ** 2 / (2 * 3e-18);
  const weights = counts.map((count) =>
    Math.exp((energy(Math.round(charge)) - energy(count)) / (BOLTZMANN * kelvin)),
  );
  return (
    counts.reduce((sum, count, i) => sum + count * weights[i], 0) /
    weights.reduce((sum, weight) => sum + weight)
  );
}

test("the electron box follows its closed form, offset charge included", () => {
  const within = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(within(-3, 3), within(0.05, 300), within(-1, 1), (g, temperature, offsetCharge) => {
      const [point] = new DeviceSweep(BOX, { sources: { g }, temperature, offsetCharge });
      const charge = (g * 1e-18) / E + offsetCharge;
      expect(point.electrons.i).toBeCloseTo(boxElectrons(charge, temperature), 9);
      expect(point.voltages.i).toBeCloseTo(((charge - point.electrons.i) * E) / 3e-18, 9);
      expect(point.currents).toEqual({ g: 0, gnd: 0 });
    }),
  );
});

test("so does the box by Monte Carlo, and at 0 K it is a staircase", () => {
  const [warm] = new DeviceSweep(BOX, { sources: { g: 0.07 }, temperature: 30, method: "monte-carlo" });
  expect(warm.electrons.i).toBeCloseTo(boxElectrons((0.07 * 1e-18) / E, 30), 2);
  for (const method of ["master-equation", "monte-carlo"] as const) {
    const cold = new DeviceSweep(BOX, { sources: { g: [-0.1, 0.07, 0.09, 0.5] }, temperature: 0, method });
    expect(Array.from(cold, ({ electrons }) => Number(electrons.i.toFixed(9)))).toEqual([-1, 0, 1, 3]);
  }
});

test("the first source varies slowest", () => {
  const device = { ...BOX, elements: [...BOX.elements, { from: "h", to: "i", capacitance: 1e-18 }] };
  const points = new DeviceSweep(device, { sources: { h: [1, 2], g: [3, 4, 5] } });
  expect(Array.from(points, ({ sources }) => `${sources.h}${sources.g}`).join(" ")).toBe("13 14 15 23 24 25");
});

test("a device with too many states goes to Monte Carlo, unless the master equation is insisted on", () => {
  const elements = Array.from({ length: 30 }, (_, i) => ({
    from: i === 0 ? "d" : `i${i}`,
    to: i === 29 ? "gnd" : `i${i + 1}`,
    capacitance: 1e-16,
    resistance: 1e6,
  }));
  const solve = (method: SweepOptions["method"]) => [
    ...new DeviceSweep({ name: "array", elements }, { sources: { d: 3 }, method, jumps: 20_000 }),
  ];
  const [point] = solve("auto");
  expect(point.method).toBe("monte-carlo");
  // Far above the blockade the array is ohmic, less an offset of e / 2C for each junction.
  expect(relativeError(point.currents.d, (3 - (29 * E) / 2e-16) / 30e6)).toBeLessThan(0.02);
  expect(() => solve("master-equation")).toThrow(
    '"array" has too many charge states for the master equation.',
  );
});

describe.skipIf(lacks("shared"))("against the reference tables", () => {
  async function transistorErrors(rows: Record<string, string>[], method: SweepOptions["method"]) {
    const devices = {
      symmetric: await referenceDevice("symmetric"),
      asymmetric: await referenceDevice("asymmetric"),
    };
    return rows.map((row) => {
      const sources = { d: +row.vd_mV / 1e3, g: +row.vg_mV / 1e3 };
      const [point] = new DeviceSweep(devices[row.device as keyof typeof devices], {
        sources,
        temperature: +row.T_K,
        method,
        jumps: 40_000,
      });
      expect(point.currents.gnd).toBe(-point.currents.d);
      expect(point.electrons.i).toBeCloseTo(+row.mean_electrons, method === "monte-carlo" ? 1 : 5);
      return relativeError(point.currents.d, +row.current_nA * 1e-9);
    });
  }

  test("the master equation is within 0.1% at every point, deep in the blockade too", async () => {
    expect(
      Math.max(...(await transistorErrors(referenceRows("transistor.csv"), "master-equation"))),
    ).toBeLessThan(0.001);
  });

  test("Monte Carlo is within 2% wherever the current exceeds 0.1 nA", async () => {
    const rows = referenceRows("transistor.csv").filter((row) => Math.abs(+row.current_nA) > 0.1);
    expect(Math.max(...(await transistorErrors(rows, "monte-carlo")))).toBeLessThan(0.02);
  });

  test("the inverter's transfer curve", async () => {
    const rows = referenceRows("inverter-transfer.csv");
    const points = [
      ...new DeviceSweep(await referenceDevice("inv"), {
        sources: { vdd: 0.074, a: rows.map((row) => +row.vin_mV / 1e3) },
      }),
    ];
    rows.forEach((row, i) => expect(points[i].voltages.y * 1e3).toBeCloseTo(+row.vout_mean_mV, 1));
  });
});

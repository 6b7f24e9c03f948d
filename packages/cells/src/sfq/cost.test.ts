import { bit, circuit, ps, Simulator, xor } from "@tickwave/core";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../../test/support/needs.ts";
import { golden } from "./sfq.fixture.ts";
import { sfq } from "./technology.ts";

const oneXor = () => sfq.map(circuit("one", { a: bit, b: bit }, ({ a, b }) => ({ y: xor(a, b) })));

test("one XOR costs what its library entry says", () => {
  const { cells, metrics } = sfq.cost(oneXor());
  expect(cells).toEqual({ "sfq.XOR": 1 });
  // 973 µA at 2.6 mV, for 6.6 ps; 2311 µA times 2.0678e-15 Wb.
  expect(metrics).toMatchObject({
    junctions: 11,
    biasCurrent: 973e-6,
    power: 2.5298e-6,
    energy: 1.669668e-17,
    area: 2.8e-9,
  });
  expect(metrics.switchingEnergy / 4.7788e-18).toBeCloseTo(1, 4);
});

test("energy follows the period and the bias voltage", () => {
  const run = { vectors: 1, period: ps(100), settings: { biasVoltage: 1e-3 } };
  expect(sfq.energyPerVector?.(new Simulator(oneXor()), run)).toBe(9.73e-17);
  expect(() => sfq.cost(oneXor(), { biasVoltage: 0 })).toThrow("The bias voltage is 0 V. Give one above 0.");
});

describe.skipIf(lacks("shared"))("Hamming(8,4) with its converters", () => {
  test("takes 255 junctions, 77.3 µW and 0.088 mm²", () => {
    const { junctions, power, area } = sfq.cost(
      sfq.map(golden("hamming84").design, { dcOutputs: true }),
    ).metrics;
    expect([junctions, (power * 1e6).toFixed(1), (area * 1e6).toFixed(3)]).toEqual([255, "77.3", "0.088"]);
  });
});

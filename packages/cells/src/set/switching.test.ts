import { bit, type Cell, circuit, constant, ns, place, type Signal } from "@tickwave/core";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../../test/support/needs.ts";
import { SET_GATES } from "./cells.ts";
import { alone, referenceRows, relativeError } from "./set.fixture.ts";
import { SOLVERS } from "./settings.ts";
import { measureSwitching } from "./switching.ts";

const { NOT, NAND, NOR, AND, OR, XOR } = SET_GATES;
const CELLS: Record<string, Cell> = { inv: NOT, nand: NAND, nor: NOR, and: AND, or: OR, xor: XOR };

/** As the reference has it: an inverter, NANDs and NORs in turn, and an inverter, with idle gates as loads. */
function loadedChain(fanOut: number) {
  return circuit("chain", { a: bit }, ({ a }) => {
    const [gnd, vdd] = [constant(0), constant(1)];
    const kinds = [NAND, NOR, NAND, NOR, NOT];
    const follow = (input: Signal, cell: Cell) => {
      const idle = cell === NAND ? vdd : gnd;
      const [first, second] =
        cell === NOT
          ? [[input], [input]]
          : [
              [input, idle],
              [idle, input],
            ];
      const [main, other] = cell === NOR ? [second, first] : [first, second];
      return [main, other, main].slice(0, fanOut).map((inputs) => place(cell, inputs)[0])[0];
    };
    return { y: kinds.reduce(follow, place(NOT, [a])[0]) };
  });
}

describe.skipIf(lacks("shared"))("delay, events and heat are within 10% of the reference", () => {
  test.each(SOLVERS)("by the %s solver", (solver) => {
    for (const row of referenceRows("switching.csv")) {
      const cell = CELLS[row.circuit];
      const design = cell ? alone(cell) : loadedChain(Number(row.circuit.at(-1)));
      const trials = !cell ? 6 : cell === XOR ? 20 : 80;
      const options = {
        from: row.inputs_from,
        to: row.inputs_to,
        window: ns(+row.window_ns),
        trials,
        settings: { solver },
      };
      const { delay, jumps, heat } = measureSwitching(design, options);
      const errors = [
        relativeError(delay, ns(+row.delay_mean_ns)),
        relativeError(jumps, +row.events_in_window),
        relativeError(heat, +row.heat_in_window_aJ * 1e-18),
      ];
      expect(Math.max(...errors), `${row.circuit} ${row.inputs_from} to ${row.inputs_to}`).toBeLessThan(0.1);
    }
  });
});

test.each([
  [NOT, "0", "1"],
  [NAND, "10", "11"],
  [NOR, "00", "10"],
])("at gate level a lone gate has the devices' delay and heat (%#)", (cell, from, to) => {
  const [device, gate] = [false, true].map((gateLevel) =>
    measureSwitching(alone(cell), { from, to, window: ns(30), trials: 200, settings: { gateLevel } }),
  );
  expect(relativeError(gate.delay, device.delay)).toBeLessThan(0.1);
  expect(relativeError(gate.heat, device.heat)).toBeLessThan(0.12);
  expect([gate.jumps, gate.deviation, device.deviation > 0]).toEqual([0, 0, true]);
});

test("levels that do not fit, or that switch nothing, are refused", () => {
  const measure = (from: string, to: string) => () =>
    measureSwitching(alone(NAND), { from, to, window: ns(30), trials: 1 });
  expect(measure("0", "1")).toThrow('To be measured, "alone" needs an output, and 2 digits for its inputs.');
  expect(measure("00", "01")).toThrow('"alone" does not switch from 00 to 01.');
});

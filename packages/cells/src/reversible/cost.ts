import {
  BOLTZMANN,
  type Cost,
  countCells,
  type Design,
  formatQuantity,
  InputError,
  type Params,
} from "@tickwave/core";
import { CONSTANTS, SCRATCH, WHOLE } from "./cells.ts";
import { checkValues } from "./checks.ts";
import { garbageLines, layerCount } from "./circuit.ts";
import { reversibleCircuitOf } from "./design.ts";
import { totalQuantumCost } from "./gates.ts";

const ROOM_TEMPERATURE = 300;

export const QUANTUM_COST_RULE =
  "Quantum cost follows Maslov's table, as RevLib does: NOT, CNOT and V 1, F2G 2, Peres 4, Toffoli 5, Fredkin 7, " +
  "wider gates less where there are lines to borrow. Negative controls are free.";

/** Joules, at the least, to erase `bits`: kT ln 2 each. */
function landauerEnergy(bits: number, temperature: number): number {
  if (temperature >= 0) return bits * BOLTZMANN * temperature * Math.LN2;
  throw new InputError(`The temperature is ${temperature} K, but cannot be below 0.`);
}

export function reversibleCost(design: Design, settings: Params = {}): Cost {
  const circuit = reversibleCircuitOf(design);
  checkValues(circuit);
  const { lines, gates } = circuit;
  const temperature = Number(settings.temperature ?? ROOM_TEMPERATURE);
  const garbage = garbageLines(circuit).length;
  const energy = landauerEnergy(garbage, temperature);
  const sources = new Set([...CONSTANTS, ...SCRATCH, WHOLE].map(({ name }) => name));
  return {
    cells: Object.fromEntries(Object.entries(countCells(design)).filter(([name]) => !sources.has(name))),
    metrics: {
      gates: gates.length,
      quantumCost: totalQuantumCost(gates, lines.length),
      lines: lines.length,
      constants: lines.filter(({ constant }) => constant !== undefined).length,
      garbage,
      depth: layerCount(
        gates.map((gate) => gate.lines),
        lines.length,
      ),
      bitsErased: garbage,
      landauerEnergy: energy,
      energy,
    },
    units: { landauerEnergy: "J", energy: "J" },
    notes: [
      QUANTUM_COST_RULE,
      `The energy is Landauer's bound for clearing each garbage line at ${formatQuantity(temperature, "K")}, ` +
        "not what a device would use.",
    ],
  };
}

import { BOLTZMANN, type Cost, countCells, type Design, formatQuantity, type Params } from "@tickwave/core";
import { CONSTANTS, SCRATCH, WHOLE } from "./cells.ts";
import { checkValues } from "./checks.ts";
import { garbageLines, layerCount } from "./circuit.ts";
import { reversibleCircuitOf } from "./design.ts";
import { totalQuantumCost } from "./gates.ts";
import { temperatureOf } from "./settings.ts";

export const QUANTUM_COST_RULE =
  "Quantum cost follows Maslov's table, as RevLib does: NOT, CNOT and V 1, F2G 2, Peres 4, Toffoli 5, Fredkin 7, " +
  "wider gates less where there are lines to borrow. Negative controls are free.";

/** `cost` with the least energy that erasing `bitsErased` takes: kT ln 2 for each. */
export function withErasure(cost: Omit<Cost, "units">, bitsErased: number, settings: Params): Cost {
  const temperature = temperatureOf(settings);
  const energy = bitsErased * BOLTZMANN * temperature * Math.LN2;
  return {
    cells: cost.cells,
    metrics: { ...cost.metrics, bitsErased, landauerEnergy: energy, energy },
    units: { landauerEnergy: "J", energy: "J" },
    notes: [
      ...cost.notes,
      `The energy is Landauer's bound for the erased bits at ${formatQuantity(temperature, "K")}, not what a device would use.`,
    ],
  };
}

export function reversibleCost(design: Design, settings: Params = {}): Cost {
  const circuit = reversibleCircuitOf(design);
  checkValues(circuit);
  const { lines, gates } = circuit;
  const sources = new Set([...CONSTANTS, ...SCRATCH, WHOLE].map(({ name }) => name));
  const cells = Object.fromEntries(Object.entries(countCells(design)).filter(([name]) => !sources.has(name)));
  const metrics = {
    gates: gates.length,
    quantumCost: totalQuantumCost(gates, lines.length),
    lines: lines.length,
    constants: lines.filter(({ constant }) => constant !== undefined).length,
    garbage: garbageLines(circuit).length,
    depth: layerCount(
      gates.map((gate) => gate.lines),
      lines.length,
    ),
  };
  return withErasure({ cells, metrics, notes: [QUANTUM_COST_RULE] }, metrics.garbage, settings);
}

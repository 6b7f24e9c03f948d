import { cmos, measureSwitching, setCells, type SwitchingFigures } from "@tickwave/cells";
import {
  bit,
  type Cell,
  circuit,
  type Design,
  formatQuantity,
  nand,
  ns,
  place,
  SECONDS_PER_FS,
} from "@tickwave/core";
import type { Finding } from "../paper.ts";

/** Table 2's figures for a single-electron gate, in seconds and watts. */
const CLAIMED = { delay: 6e-9, power: 1e-6 };

/** The paper's gates, each with its slowest change of one input, and the manual's delay (ns) and heat (aJ) for it. */
const GATES = [
  { name: "NOT", from: "0", to: "1", delay: 0.29, heat: 0.26 },
  { name: "NOR", from: "01", to: "00", delay: 1.1, heat: 0.29 },
  { name: "AND", from: "10", to: "11", delay: 1.6, heat: 0.58 },
  { name: "OR", from: "01", to: "00", delay: 1.6, heat: 0.58 },
  { name: "AND3", from: "101", to: "111", delay: 3.6, heat: 0.6 },
  { name: "XOR", from: "01", to: "11", delay: 3.7, heat: 1.1 },
] as const;

const TOLERANCE = 0.1;

function alone(cell: Cell): Design {
  return circuit("gate", { inputs: cell.inputPins.length }, ({ inputs }) => ({
    y: place(cell, inputs.toReversed())[0],
  }));
}

const isNear = (value: number, documented: number): boolean => Math.abs(value / documented - 1) < TOLERANCE;

function gateFindings(gate: (typeof GATES)[number], { delay, heat }: SwitchingFigures): Finding[] {
  return [
    {
      item: `Table 2: delay of a single-electron gate, against our ${gate.name}`,
      paper: formatQuantity(CLAIMED.delay, "s"),
      ours: formatQuantity(delay * SECONDS_PER_FS, "s", 2),
      verdict: "cannot be derived",
      reason:
        "The paper gives no device values, and delay is in proportion to the junctions' resistance. Ours is 1 MΩ.",
      asDocumented: isNear(delay, ns(gate.delay)),
    },
    {
      item: `Table 2: power of a single-electron gate, against our ${gate.name} switching every 6 ns`,
      paper: `about ${formatQuantity(CLAIMED.power, "W")}`,
      ours: `${formatQuantity(heat / CLAIMED.delay, "W", 2)} (${formatQuantity(heat, "J", 2)} a switch)`,
      verdict: "differs",
      reason:
        "1 µW would be 6 fJ a switch: half a million electrons across our 74 mV, where a gate moves about fifty.",
      asDocumented: isNear(heat, gate.heat * 1e-18),
    },
  ];
}

function cmosFindings(inverter: SwitchingFigures): Finding[] {
  const gate = cmos.map(circuit("gate", { a: bit, b: bit }, ({ a, b }) => ({ y: nand(a, b) })));
  const { latency } = cmos.timing(gate);
  const ratios = [0.01e-3, 10e-3, 12e-3].map((power) => Math.round(power / CLAIMED.power));
  const ours = `${ratios[0]}, or ${ratios[1]} to ${ratios[2]}`;
  return [
    {
      item: "Table 2: delay of a CMOS gate, which makes single-electron gates twice as fast",
      paper: "12 ns",
      ours: `${formatQuantity(latency * SECONDS_PER_FS, "s", 2)} for a NAND, so CMOS is the faster`,
      verdict: "cannot be derived",
      reason: "The paper names no CMOS process.",
      asDocumented: latency < inverter.delay,
    },
    {
      item: "Table 2: CMOS power over single-electron power",
      paper: "1000",
      ours,
      verdict: "differs",
      reason: "It follows from neither of the table's own CMOS figures, 0.01 mW and 10 to 12 mW.",
      asDocumented: ours === "10, or 10000 to 12000",
    },
  ];
}

/** Table 2, beside each gate as simulated at device level. */
export function tableTwoFindings(): Finding[] {
  const measured = GATES.map(({ name, from, to }) =>
    measureSwitching(alone(setCells[name]), { from, to, window: ns(30), trials: 100 }),
  );
  return [...GATES.flatMap((gate, i) => gateFindings(gate, measured[i])), ...cmosFindings(measured[0])];
}

import { cmos, qcaMagnetic, qcaMolecular, qcaPower, qcaPresets } from "@tickwave/cells";
import { type Design, SECONDS_PER_FS, type Technology } from "@tickwave/core";
import type { CheckNode } from "../../ldpc/check-node/node.ts";

/** The rows of Table III, with the unit that each is printed in and its size in SI units. */
export const FIGURES = {
  clock: { title: "clock", unit: "GHz", scale: 1e9 },
  latency: { title: "latency", unit: "cycles", scale: 1 },
  area: { title: "area", unit: "mm²", scale: 1e-6 },
  switching: { title: "cell switching", unit: "mW", scale: 1e-3 },
  clockLoss: { title: "clock losses", unit: "mW", scale: 1e-3 },
  dynamic: { title: "dynamic power", unit: "mW", scale: 1e-3 },
  leakage: { title: "leakage", unit: "mW", scale: 1e-3 },
  total: { title: "total power", unit: "mW", scale: 1e-3 },
} as const;

export type Figure = keyof typeof FIGURES;
export type QcaColumn = Readonly<Record<Exclude<Figure, "dynamic" | "leakage">, number>>;
export type CmosColumn = Readonly<Record<Exclude<Figure, "switching" | "clockLoss">, number>>;

/** In the units of FIGURES. */
export interface TableIII {
  readonly magnetic: QcaColumn;
  readonly molecular: QcaColumn;
  readonly cmos45: CmosColumn;
  readonly cmos21: CmosColumn;
}

export const COLUMN_TITLES: Readonly<Record<keyof TableIII, string>> = {
  magnetic: "magnetic QCA",
  molecular: "molecular QCA",
  cmos45: "CMOS 45 nm",
  cmos21: "CMOS 21 nm",
};

export const PRINTED: TableIII = {
  magnetic: { clock: 0.1, latency: 500, area: 0.0135, switching: 0.003, clockLoss: 1.6, total: 1.603 },
  molecular: { clock: 1000, latency: 500, area: 0.0000143, switching: 88, clockLoss: 23, total: 111 },
  cmos45: { clock: 1.47, latency: 13, area: 0.037, dynamic: 37.96, leakage: 3.61, total: 41.57 },
  cmos21: { clock: 1.89, latency: 13, area: 0.009, dynamic: 17.49, leakage: 9.24, total: 26.73 },
};

/** By the factors that lead from the paper's 45 nm column to its 21 nm one. */
export function scaledTo21nm({ clock, latency, area, ...power }: CmosColumn): CmosColumn {
  const [dynamic, leakage] = [power.dynamic / 2.17, power.leakage * 2.56];
  return { clock: clock * 1.29, latency, area: area / 4, dynamic, leakage, total: dynamic + leakage };
}

function inTableUnits<Column extends Partial<Record<Figure, number>>>(column: Column): Column {
  const entries = Object.entries(column).map(([figure, value]) => [
    figure,
    value / FIGURES[figure as Figure].scale,
  ]);
  return Object.fromEntries(entries) as Column;
}

/** The latency is that of the logic, plus one crossing of the chip by wire. */
function qcaColumn(technology: Technology, node: CheckNode, mapped: Design): QcaColumn {
  const { area, switchingPower, clockPower, power, wireLatency } = technology.cost(mapped).metrics;
  const { minPeriod, latency } = technology.timing(mapped);
  const period = minPeriod * SECONDS_PER_FS;
  return inTableUnits({
    clock: 1 / period,
    latency: Math.ceil(node.latency + latency / minPeriod + wireLatency / period),
    area,
    switching: switchingPower,
    clockLoss: clockPower,
    total: power,
  });
}

function cmosColumn(node: CheckNode): CmosColumn {
  const mapped = cmos.map(node.design);
  const { area, leakage, power } = cmos.cost(mapped).metrics;
  const clock = 1 / (cmos.protocol(mapped).period * SECONDS_PER_FS);
  return inTableUnits({
    clock,
    latency: node.latency,
    area,
    dynamic: power - leakage,
    leakage,
    total: power,
  });
}

/** Table III for our own node, which `mapped` is in QCA cells. */
export function ourTable(node: CheckNode, mapped: Design): TableIII {
  const cmos45 = cmosColumn(node);
  return {
    magnetic: qcaColumn(qcaMagnetic, node, mapped),
    molecular: qcaColumn(qcaMolecular, node, mapped),
    cmos45,
    cmos21: scaledTo21nm(cmos45),
  };
}

/** The paper gives no count of cells, but its molecular switching power implies one. */
export function impliedCells(): number {
  const perCell = qcaPower(qcaPresets.molecular, { cells: 1, phases: 4 }).switchingPower;
  return (PRINTED.molecular.switching * FIGURES.switching.scale) / perCell;
}

/** Our model of magnetic QCA, given the paper's own cells and area. In the units of FIGURES. */
export function magneticFromPaper(clockCurrent?: number): Pick<QcaColumn, "switching" | "clockLoss"> {
  const node = { cells: impliedCells(), phases: 4, area: PRINTED.magnetic.area * FIGURES.area.scale };
  const { switchingPower, clockPower } = qcaPower(
    qcaPresets.magnetic,
    node,
    clockCurrent ? { clockCurrent } : {},
  );
  return inTableUnits({ switching: switchingPower, clockLoss: clockPower });
}

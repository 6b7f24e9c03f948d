import { qcaMolecular } from "@tickwave/cells";
import { formatCount } from "@tickwave/core";
import { checkNode } from "../../ldpc/check-node/node.ts";
import type { Finding } from "../paper.ts";
import {
  COLUMN_TITLES,
  type Figure,
  FIGURES,
  impliedCells,
  magneticFromPaper,
  ourTable,
  PRINTED,
  scaledTo21nm,
  type TableIII,
} from "./table.ts";

/** Derived: from our netlist and stated or assumed constants. Calibrated: with a coefficient fitted to Table III. */
type Basis = "derived" | "calibrated" | "quoted";

/** What the manual gives for a figure of ours, where that comes from, and why it is not the paper's. */
type Remark = readonly [documented: number, basis: Basis, verdict: Finding["verdict"], reason: string];

/** How far a figure may be from the manual's. */
const TOLERANCE = 0.05;
const DOCUMENTED_CELLS = 114_690;

const ASSUMED_RATE = "The paper assumes this rate, and we take it over.";
const WIRE_DELAYS =
  "The paper's wire delays were chosen by experience. Ours is the logic's depth, plus one crossing of the chip.";
const SPACING =
  "The paper's spacing is unpublished, so the area of a cell is fitted to this figure; our node has fewer cells.";
const FEWER_CELLS = "The same energy for each cell, but our node has fewer cells.";
const CURRENT = "At the stated 10 mA the loss is about 100 times what the paper prints for the same area.";
const LOSS_MODEL = "The paper's loss model is unpublished, so the loss for an area is fitted to this figure.";
const SYNTHESIS =
  "The paper's figure comes from synthesis. Ours is the unpipelined node, in an assumed library without wiring.";
const SCALED = "Our 45 nm figure, scaled by the paper's factor.";

const cmosRemark = (documented: number, reason: string): Remark => [
  documented,
  "derived",
  "cannot be derived",
  reason,
];

const REMARKS: { readonly [Column in keyof TableIII]: Readonly<Record<keyof TableIII[Column], Remark>> } = {
  magnetic: {
    clock: [0.1, "quoted", "cannot be derived", ASSUMED_RATE],
    latency: [80, "calibrated", "cannot be derived", WIRE_DELAYS],
    area: [0.00564, "calibrated", "cannot be derived", SPACING],
    switching: [0.00143, "derived", "differs", FEWER_CELLS],
    clockLoss: [63.2, "calibrated", "differs", CURRENT],
    total: [63.2, "calibrated", "differs", CURRENT],
  },
  molecular: {
    clock: [1000, "quoted", "cannot be derived", ASSUMED_RATE],
    latency: [93, "calibrated", "cannot be derived", WIRE_DELAYS],
    area: [0.00000597, "calibrated", "cannot be derived", SPACING],
    switching: [36.8, "derived", "differs", FEWER_CELLS],
    clockLoss: [9.61, "calibrated", "cannot be derived", LOSS_MODEL],
    total: [46.4, "calibrated", "differs", FEWER_CELLS],
  },
  cmos45: {
    clock: cmosRemark(0.169, SYNTHESIS),
    latency: cmosRemark(4, SYNTHESIS),
    area: cmosRemark(0.00561, SYNTHESIS),
    dynamic: cmosRemark(1.58, SYNTHESIS),
    leakage: cmosRemark(0.112, SYNTHESIS),
    total: cmosRemark(1.69, SYNTHESIS),
  },
  cmos21: {
    clock: cmosRemark(0.219, SCALED),
    latency: cmosRemark(4, SCALED),
    area: cmosRemark(0.0014, SCALED),
    dynamic: cmosRemark(0.729, SCALED),
    leakage: cmosRemark(0.287, SCALED),
    total: cmosRemark(1.02, SCALED),
  },
};

function isNear(value: number, wanted: number): boolean {
  return Math.abs(value - wanted) <= TOLERANCE * wanted;
}

function printed(value: number, figure: Figure): string {
  return `${value} ${FIGURES[figure].unit}`;
}

function marked(value: number, figure: Figure, basis: Basis): string {
  return `${printed(Number(value.toPrecision(3)), figure)} (${basis})`;
}

function figuresOf<Value>(column: Partial<Record<Figure, Value>>): [Figure, Value][] {
  return Object.entries(column) as [Figure, Value][];
}

function tableFindings(ours: TableIII): Finding[] {
  return (Object.keys(REMARKS) as (keyof TableIII)[]).flatMap((column) => {
    const [theirs, own] = [PRINTED, ours].map((table) => table[column] as Record<Figure, number>);
    return figuresOf<Remark>(REMARKS[column]).map(([figure, [documented, basis, verdict, reason]]) => ({
      item: `Table III, ${COLUMN_TITLES[column]}: ${FIGURES[figure].title}`,
      paper: `${printed(theirs[figure], figure)} (quoted)`,
      ours: marked(own[figure], figure, basis),
      verdict,
      reason,
      asDocumented: isNear(own[figure], documented),
    }));
  });
}

/** A figure of the paper's, worked out from its others. It agrees if it is within one unit of the last digit printed. */
function fromItsOwn(item: string, figure: Figure, paper: number, ours: number): Finding {
  const agrees = Math.abs(ours - paper) < 10 ** -(String(paper).split(".")[1]?.length ?? 0);
  const figures = { item, paper: printed(paper, figure), ours: marked(ours, figure, "derived") };
  if (agrees) return { ...figures, verdict: "agrees", asDocumented: true };
  return {
    ...figures,
    verdict: "differs",
    reason: "It does not follow from the paper's other figures.",
    asDocumented: false,
  };
}

function consistencyFindings(): Finding[] {
  const { magnetic, cmos45, cmos21 } = PRINTED;
  const stated = magneticFromPaper();
  const scaled = figuresOf(scaledTo21nm(cmos45)).filter(([figure]) => figure !== "latency");
  return [
    fromItsOwn(
      "Magnetic switching, for the cells that 88 mW implies",
      "switching",
      magnetic.switching,
      stated.switching,
    ),
    {
      ...fromItsOwn(
        "Magnetic clock losses, for the paper's area at its 10 mA",
        "clockLoss",
        magnetic.clockLoss,
        stated.clockLoss,
      ),
      reason: `${Math.round(stated.clockLoss / magnetic.clockLoss)} times the printed loss. The current is probably a misprint for 1 mA.`,
      asDocumented: isNear(stated.clockLoss, 151),
    },
    fromItsOwn(
      "Magnetic clock losses, for the paper's area at 1 mA",
      "clockLoss",
      magnetic.clockLoss,
      magneticFromPaper(1e-3).clockLoss,
    ),
    ...scaled.map(([figure, value]) =>
      fromItsOwn(
        `CMOS 21 nm from the paper's 45 nm: ${FIGURES[figure].title}`,
        figure,
        (cmos21 as Record<Figure, number>)[figure],
        value,
      ),
    ),
  ];
}

/** Our Table III beside the paper's, and the paper's figures checked against each other. */
export function costFindings(): Finding[] {
  const node = checkNode();
  const mapped = qcaMolecular.map(node.design);
  const { qcaCells } = qcaMolecular.cost(mapped).metrics;
  const cells: Finding = {
    item: "Cells in the node",
    paper: `${formatCount(100 * Math.round(impliedCells() / 100))} (implied)`,
    ours: `${formatCount(qcaCells)} (derived)`,
    verdict: "cannot be derived",
    reason: "The paper's gate sizes and interconnect factors are unpublished, so ours are assumed.",
    asDocumented: isNear(qcaCells, DOCUMENTED_CELLS),
  };
  return [cells, ...tableFindings(ourTable(node, mapped)), ...consistencyFindings()];
}

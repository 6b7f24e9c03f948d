import { majorityComparator, qcaMolecular } from "@tickwave/cells";
import {
  countCells,
  type Design,
  exhaustiveVectors,
  formatCount,
  modulesOf,
  type Port,
  simulatorFor,
  streamVectors,
  type Vector,
} from "@tickwave/core";
import { checkNode, type CheckNodeOptions } from "../../ldpc/check-node/node.ts";
import type { Finding } from "../paper.ts";

/** Each port's unsigned value; NaN if a bit is unknown. */
function valuesOf(ports: readonly Port[], vector: Vector): number[] {
  let end = 0;
  return ports.map(({ nets }) =>
    vector
      .subarray(end, (end += nets.length))
      .reduceRight((value, level) => (level > 1 ? NaN : 2 * value + level), 0),
  );
}

/** Maps a block to QCA, sends every input through it back to back, and counts the answers that pass `isRight`. */
function countRight(block: Design, isRight: (inputs: number[], outputs: number[]) => boolean): number {
  const protocol = qcaMolecular.protocol(qcaMolecular.map(block));
  const simulator = simulatorFor(protocol, { stopOnViolation: true });
  let right = 0;
  for (const { inputs, outputs } of streamVectors(protocol, exhaustiveVectors(protocol.inputs), simulator))
    if (isRight(valuesOf(protocol.inputs, inputs), valuesOf(protocol.outputs, outputs))) right++;
  return right;
}

function blockOf(options: CheckNodeOptions, name: string): Design {
  return modulesOf(checkNode(options).design).filter((module) => module.name === name)[0];
}

function compared(item: string, paper: string, ours: string, agrees: boolean): Finding {
  if (agrees) return { item, paper, ours, verdict: "agrees", asDocumented: true };
  return { item, paper, ours, verdict: "differs", reason: "Our circuit is at fault.", asDocumented: false };
}

function exhaustive(item: string, paper: string, right: number, all: number): Finding {
  return compared(item, paper, `${formatCount(right)} of ${formatCount(all)} right in QCA`, right === all);
}

function comparatorFindings(): Finding[] {
  const comparator = majorityComparator(8);
  const { maj, and2, or2, not } = countCells(comparator);
  const gates = `${maj} MAJ, ${and2} AND, ${or2} OR, ${not} NOT`;
  const recursion = "11 MAJ, 8 AND, 7 OR, 8 NOT";
  const right = countRight(comparator, ([a, b], [greater]) => greater === Number(a > b));
  return [
    exhaustive("CMP, 8 bits", "A > B", right, 2 ** 16),
    compared("CMP's gates, by the paper's recursion", recursion, gates, gates === recursion),
  ];
}

function minimumFindings(): Finding[] {
  // Magnitudes of 3 bits are enough for every order of four values, ties included.
  const narrow = { width: 4, messageWidth: 4 };
  const sorted = countRight(blockOf(narrow, "cmp4"), (values, minima) =>
    values
      .sort((a, b) => a - b)
      .slice(0, 2)
      .every((value, i) => value === minima[i]),
  );
  const selected = countRight(
    blockOf(narrow, "compare_select"),
    ([own, min1, min2], [others]) => others === (own > min1 ? min1 : min2),
  );
  return [
    exhaustive("CMP4, 3 bits", "the two smallest of four", sorted, 2 ** 12),
    exhaustive("Compare-select, eq. (5), 3 bits", "Min1 if |Q| > Min1, else Min2", selected, 2 ** 9),
  ];
}

function normaliserFindings(): Finding[] {
  const uncapped = blockOf({ width: 8, messageWidth: 8 }, "normaliser");
  const right = countRight(uncapped, ([x], [y]) => y === x - Math.floor(x / 8));
  const roundedUp = countRight(uncapped, ([x], [y]) => y > 0.875 * x);
  return [
    exhaustive("Normalisation, eq. (6)", "CS - CS/8", right, 128),
    {
      item: "Normalisation factor",
      paper: "0.875",
      ours: `more than 0.875 for ${roundedUp} of 128 magnitudes`,
      verdict: "differs",
      reason: "The shift drops the remainder, so the result is 0.875 x rounded up, and 0 to 7 pass unscaled.",
      asDocumented: roundedUp === 112,
    },
  ];
}

/** The node's blocks, each simulated in QCA on every input. */
export function blockFindings(): Finding[] {
  return [...comparatorFindings(), ...minimumFindings(), ...normaliserFindings()];
}

import { isInverted, type Literal, type LogicNetwork, nodeOf } from "@tickwave/core";
import { countReaders, type Functions } from "../../rewriting/functions.ts";
import { feynmanGate, type ReversibleGate, toffoliGate } from "../gates.ts";
import type { Plan } from "./plan.ts";

/** By node: 1 for a gate that only one XOR reads, and that therefore needs no line of its own. */
function findInnerTerms(network: LogicNetwork, readers: Int32Array): Uint8Array {
  const isInner = new Uint8Array(network.size);
  for (let node = 1; node < network.size; node++) {
    if (readers[node] === 0 || network.kindOf(node) !== "xor") continue;
    for (const operand of network.operandsOf(node).map(nodeOf))
      if (readers[operand] === 1 && network.kindOf(operand) !== "input") isInner[operand] = 1;
  }
  return isInner;
}

/** A gate as an XOR of nodes that have lines, and of ANDs of such nodes. */
function termsOf(
  network: LogicNetwork,
  root: number,
  isInner: Uint8Array,
): { nodes: number[]; products: Literal[][] } {
  const nodes: number[] = [];
  const products: Literal[][] = [];
  const pending = [root];
  for (const node of pending) {
    if (node !== root && !isInner[node]) nodes.push(node);
    else if (network.kindOf(node) === "and") products.push(network.operandsOf(node));
    else pending.push(...network.operandsOf(node).map(nodeOf));
  }
  return { nodes, products };
}

/**
 * Builds a network of ANDs and XORs as it stands, in time that grows with its size alone.
 * An XOR overwrites an operand that nothing else will read, and inversions become negative controls.
 */
export function planByGate(functions: Functions): Plan {
  const { network } = functions;
  const readers = countReaders(functions);
  const isInner = findInnerTerms(network, readers);
  const lineOf = new Int32Array(network.size);
  /** By node: 1 if its line holds its inverse. */
  const flipped = new Uint8Array(network.size);
  const lineHoldsInverse = (literal: Literal): boolean => isInverted(literal ^ flipped[nodeOf(literal)]);
  const lineOfLiteral = (literal: Literal): number => lineOf[nodeOf(literal)];
  const gates: ReversibleGate[] = [];
  let lineCount = 0;
  for (const input of functions.inputs) lineOf[nodeOf(input)] = lineCount++;

  for (let node = 1; node < network.size; node++) {
    if (readers[node] === 0 || isInner[node] || network.kindOf(node) === "input") continue;
    const { nodes, products } = termsOf(network, node, isInner);
    const spent = nodes.find((term) => readers[term] === 1);
    for (const read of nodes.concat(products.flat().map(nodeOf))) readers[read]--;
    const target = (lineOf[node] = spent === undefined ? lineCount++ : lineOf[spent]);
    for (const term of nodes) {
      flipped[node] ^= flipped[term];
      if (term !== spent) gates.push(feynmanGate(lineOf[term], target));
    }
    for (const product of products)
      gates.push(
        toffoliGate(product.map(lineOfLiteral), target, product.filter(lineHoldsInverse).map(lineOfLiteral)),
      );
  }

  const claimed = new Set<number>();
  const outputs = functions.outputs.map((output) => {
    const node = nodeOf(output);
    if (node === 0) return lineCount++;
    if (claimed.has(node)) gates.push(feynmanGate(lineOf[node], lineCount));
    const line = claimed.has(node) ? lineCount++ : lineOf[node];
    claimed.add(node);
    return line;
  });
  functions.outputs.forEach(
    (output, at) => lineHoldsInverse(output) && gates.push(toffoliGate([], outputs[at])),
  );
  return { lineCount, gates, outputs };
}

import { FALSE, isInverted, type Literal, LogicNetwork, nodeOf } from "@tickwave/core";
import { countReaders, type Functions } from "../../rewriting/functions.ts";

/** A copy being made: its network, its inputs, and what has become of each literal so far. */
export interface Copy extends Omit<Functions, "outputs"> {
  of(literal: Literal): Literal;
}

/** Copies functions into a new network. `remake` is given each gate that is in use, operands first. */
export function rebuild(source: Functions, remake: (node: number, copy: Copy) => Literal): Functions {
  const network = new LogicNetwork();
  const literals = new Int32Array(source.network.size);
  const inputs = source.inputs.map((input) => (literals[nodeOf(input)] = network.input()));
  const of = (literal: Literal): Literal => literals[nodeOf(literal)] ^ (literal & 1);
  const copy = { network, inputs, of };
  source.network.usedBy(source.outputs).forEach((isUsed, node) => {
    if (isUsed && source.network.depthOf(node) > 0) literals[node] = remake(node, copy);
  });
  return { network, inputs, outputs: source.outputs.map(of) };
}

/** The same gate over the copy, from ANDs and XORs alone. */
export function copyGate(source: LogicNetwork, node: number, { network, of }: Copy): Literal {
  const kind = source.kindOf(node);
  const operands = source.operandsOf(node).map(of);
  if (kind === "and" || kind === "xor") return network[kind](operands);
  const [a, b, latest] = operands.sort((x, y) => network.depthOf(nodeOf(x)) - network.depthOf(nodeOf(y)));
  return network.or([network.and([a, b]), network.and([latest, network.or([a, b])])]);
}

export function expandMajorities(source: Functions): Functions {
  return rebuild(source, (node, copy) => copyGate(source.network, node, copy));
}

// Truth tables of two variables, a bit for each row.
const VARIABLE_TABLES = [0b1010, 0b1100];
const ALL_ROWS = 0b1111;

function tableOf(network: LogicNetwork, literal: Literal, leaves: readonly number[]): number {
  const node = nodeOf(literal);
  const flip = isInverted(literal) ? ALL_ROWS : 0;
  if (leaves.includes(node)) return VARIABLE_TABLES[leaves.indexOf(node)] ^ flip;
  const [a, b] = network.operandsOf(node).map((operand) => tableOf(network, operand, leaves));
  return (network.kindOf(node) === "and" ? a & b : a ^ b) ^ flip;
}

/** Any function of two variables is at most one gate. */
function fromTable(network: LogicNetwork, table: number, leaves: readonly number[]): Literal {
  const [a, b] = leaves.map((leaf) => leaf << 1);
  const rows = [0, 1, 2, 3].map((row) => (table >> row) & 1);
  const ones = rows.filter((value) => value === 1).length;
  if (ones % 2 === 0)
    return network.xor([rows[0] === rows[1] ? FALSE : a, rows[0] === rows[2] ? FALSE : b]) ^ rows[0];
  const flip = ones === 1 ? 0 : 1;
  const odd = rows.indexOf(flip ^ 1);
  return network.and([a ^ (odd & 1) ^ 1, b ^ (odd >> 1) ^ 1]) ^ flip;
}

/** `literal` as one gate over its operands' operands, if it depends on only two signals there. */
function collapse(network: LogicNetwork, literal: Literal): Literal {
  const below = (node: number): number[] => network.operandsOf(node).map(nodeOf);
  const [earlier, later] = below(nodeOf(literal));
  const leaves = later === undefined ? [] : below(later);
  if (leaves.length === 0) return literal;
  const isCovered = leaves.includes(earlier) || below(earlier).join() === leaves.join();
  return isCovered ? fromTable(network, tableOf(network, literal, leaves), leaves) : literal;
}

/** Collapses gates that only recombine the same two signals, which finds the XORs in AND, NAND and NOR forms. */
export function recoverXors(source: Functions): Functions {
  return rebuild(source, (node, copy) => collapse(copy.network, copyGate(source.network, node, copy)));
}

/** Rebuilds each tree of ANDs, or of XORs, whose inner gates nothing else reads, as shallow as it can be. */
export function balanceTrees(source: Functions): Functions {
  const { network } = source;
  const readers = countReaders(source);
  const isInner = new Uint8Array(network.size);
  readers.forEach((count, node) => {
    for (const operand of count > 0 ? network.operandsOf(node) : []) {
      const inner = nodeOf(operand);
      if (!isInverted(operand) && readers[inner] === 1 && network.kindOf(inner) === network.kindOf(node))
        isInner[inner] = 1;
    }
  });
  return rebuild(source, (node, copy) => {
    if (isInner[node]) return FALSE;
    const open = network.operandsOf(node);
    const leaves: Literal[] = [];
    for (const operand of open) {
      if (isInner[nodeOf(operand)]) open.push(...network.operandsOf(nodeOf(operand)));
      else leaves.push(copy.of(operand));
    }
    // Inverted leaves are kept together, so that an OR and one inverter can serve several.
    leaves.sort((a, b) => (a & 1) - (b & 1) || a - b);
    return network.kindOf(node) === "and" ? copy.network.and(leaves) : copy.network.xor(leaves);
  });
}

import { type Literal, type LogicNetwork, nodeOf } from "../logic/network.ts";
import { grown } from "../support/arrays.ts";

/** Truth tables over two operands: bit `first + 2 * second` is the result. */
export const FIRST = 0b1010;
export const SECOND = 0b1100;
const ALL = 0b1111;
const UNRELATED = -1;

/** The table of a value that no gate computes: an input, or the constant. */
export const FREE = 0;

const and = (x: number, y: number): number => x & y;
const or = (x: number, y: number): number => x | y;
const xor = (x: number, y: number): number => x ^ y;

/**
 * A network as gates that each take one instruction. A gate holds its function or the inverse, whichever gives 0 for two 0s,
 * so none is spent on inversion. Any cluster of nodes over two values becomes one gate: four NORs may be an XOR.
 */
export class GateList {
  /** The number of values. Value 0 is the constant, and a gate's operands come before it. */
  size = 1;
  first = new Int32Array(256);
  second = new Int32Array(256);
  table = new Uint8Array(256);
  private readonly literalOfNode: Int32Array;

  constructor(network: LogicNetwork) {
    this.literalOfNode = new Int32Array(network.size);
    for (let node = 1; node < network.size; node++) this.literalOfNode[node] = this.lower(network, node);
  }

  /** The network's literal as one of this list: twice a value's number, plus 1 if inverted. */
  translate(literal: Literal): Literal {
    return this.literalOfNode[nodeOf(literal)] ^ (literal & 1);
  }

  private lower(network: LogicNetwork, node: number): Literal {
    const kind = network.kindOf(node);
    if (kind === "input") return this.append(0, 0, FREE) << 1;
    const operands = network.operandsOf(node);
    const a = this.translate(operands[0]);
    const b = this.translate(operands[1]);
    if (kind !== "majority") return this.join(a, b, kind === "and" ? and : xor);
    const byThird = this.join(this.join(a, b, or), this.translate(operands[2]), and);
    return this.join(this.join(a, b, and), byThird, or);
  }

  /** The literal as a function of values `p` and `q`, if it is one of them or a gate on both. */
  private tableOver(literal: Literal, p: number, q: number): number {
    const value = nodeOf(literal);
    const flip = literal & 1 ? ALL : 0;
    if (value === p) return FIRST ^ flip;
    if (value === q) return SECOND ^ flip;
    const isOnBoth = this.table[value] !== FREE && this.first[value] === p && this.second[value] === q;
    return isOnBoth ? this.table[value] ^ flip : UNRELATED;
  }

  private join(x: Literal, y: Literal, operation: (x: number, y: number) => number): Literal {
    const earlier = Math.min(x, y);
    const later = nodeOf(Math.max(x, y));
    const isCluster =
      this.table[later] !== FREE &&
      this.tableOver(earlier, this.first[later], this.second[later]) !== UNRELATED;
    const p = isCluster ? this.first[later] : nodeOf(earlier);
    const q = isCluster ? this.second[later] : later;
    const result = operation(this.tableOver(x, p, q), this.tableOver(y, p, q));
    const inverted = result & 1;
    const table = inverted ? result ^ ALL : result;
    const value = table === 0 ? 0 : table === FIRST ? p : table === SECOND ? q : this.append(p, q, table);
    return (value << 1) | inverted;
  }

  private append(first: number, second: number, table: number): number {
    if (this.size === this.table.length)
      [this.first, this.second, this.table] = [grown(this.first), grown(this.second), grown(this.table)];
    this.first[this.size] = first;
    this.second[this.size] = second;
    this.table[this.size] = table;
    return this.size++;
  }
}

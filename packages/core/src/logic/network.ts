import { grown } from "../support/arrays.ts";
import type { LogicOps } from "./ops.ts";

/** A node of a LogicNetwork, possibly inverted: twice the node's number, plus 1 if inverted. */
export type Literal = number;

/** Node 0 is the constant. */
export const FALSE: Literal = 0;
export const TRUE: Literal = 1;

export const nodeOf = (literal: Literal): number => literal >> 1;
export const isInverted = (literal: Literal): boolean => (literal & 1) === 1;

/** An "input" is anything free: a port's bit or a register's output. */
export type NodeKind = "constant" | "input" | "and" | "xor" | "majority";

const KINDS: readonly NodeKind[] = ["constant", "input", "and", "xor", "majority"];
const [INPUT, AND, XOR, MAJORITY] = [1, 2, 3, 4];
const OPERAND_COUNTS = [0, 0, 2, 2, 3];

// A node is five words: its kind, up to three operands in ascending order, and its depth.
const NODE_WORDS = 5;
const DEPTH = 4;

/**
 * Boolean logic as two-input AND, two-input XOR and majority nodes, with free inversion on every edge.
 * Equal nodes are made once, trivial ones never, and a node's operands always have lower numbers than it has.
 */
export class LogicNetwork implements LogicOps<Literal> {
  /** The number of nodes, the constant included. */
  size = 1;
  private nodes = new Int32Array(256 * NODE_WORDS);
  /** Open-addressed hash of node numbers; 0 marks a free place. */
  private index = new Int32Array(512);

  kindOf(node: number): NodeKind {
    return KINDS[this.nodes[node * NODE_WORDS]];
  }

  /** The operands of an XOR are never inverted. */
  operandsOf(node: number): Literal[] {
    const at = node * NODE_WORDS;
    const operands: Literal[] = [];
    for (let i = 1; i <= OPERAND_COUNTS[this.nodes[at]]; i++) operands.push(this.nodes[at + i]);
    return operands;
  }

  /** Gates on the longest path from an input. */
  depthOf(node: number): number {
    return this.nodes[node * NODE_WORDS + DEPTH];
  }

  /** By node: 1 if any of `roots` depends on it. */
  usedBy(roots: Iterable<Literal>): Uint8Array {
    const used = new Uint8Array(this.size);
    for (const root of roots) used[nodeOf(root)] = 1;
    for (let node = this.size - 1; node > 0; node--) {
      if (used[node]) for (const operand of this.operandsOf(node)) used[nodeOf(operand)] = 1;
    }
    return used;
  }

  input(): Literal {
    return this.append(INPUT, 0, 0, 0, 0) << 1;
  }

  constant(value: 0 | 1): Literal {
    return value;
  }

  not(a: Literal): Literal {
    return a ^ 1;
  }

  and(inputs: readonly Literal[]): Literal {
    return this.balance(inputs, TRUE, (a, b) => {
      if (a === FALSE || a === (b ^ 1)) return FALSE;
      return a === TRUE || a === b ? b : this.intern(AND, a, b, 0);
    });
  }

  or(inputs: readonly Literal[]): Literal {
    return this.and(inputs.map((input) => input ^ 1)) ^ 1;
  }

  xor(inputs: readonly Literal[]): Literal {
    return this.balance(inputs, FALSE, (a, b) => {
      if (nodeOf(a) === 0 || nodeOf(a) === nodeOf(b)) return a ^ b;
      return this.intern(XOR, a & ~1, b & ~1, 0) ^ ((a ^ b) & 1);
    });
  }

  majority(first: Literal, second: Literal, third: Literal): Literal {
    const [a, b, c] = [first, second, third].sort((x, y) => x - y);
    if (nodeOf(a) === nodeOf(b)) return a === b ? a : c;
    if (nodeOf(b) === nodeOf(c)) return b === c ? b : a;
    if (nodeOf(a) === 0) return a === TRUE ? this.or([b, c]) : this.and([b, c]);
    // Majority is self-dual, so at most one operand need be inverted.
    const flip = (a & 1) + (b & 1) + (c & 1) > 1 ? 1 : 0;
    return this.intern(MAJORITY, a ^ flip, b ^ flip, c ^ flip) ^ flip;
  }

  mux(select: Literal, low: Literal, high: Literal): Literal {
    if (low === high) return low;
    if (low === (high ^ 1)) return this.xor([select, low]);
    if (high === TRUE) return this.or([select, low]);
    if (low === TRUE) return this.or([select ^ 1, high]);
    return this.or([this.and([select, high]), this.and([select ^ 1, low])]);
  }

  /** Joins the two shallowest operands until one is left, which gives the shallowest tree. */
  private balance(
    inputs: readonly Literal[],
    identity: Literal,
    join: (low: Literal, high: Literal) => Literal,
  ): Literal {
    const joinSorted = (a: Literal, b: Literal): Literal => (a < b ? join(a, b) : join(b, a));
    if (inputs.length <= 2) return joinSorted(inputs[0] ?? identity, inputs[1] ?? identity);
    const depth = (literal: Literal): number => this.depthOf(nodeOf(literal));
    // Two queues, both deepening: the sorted operands, and the joins made so far.
    const leaves = inputs.toSorted((a, b) => depth(a) - depth(b));
    const joined: Literal[] = [];
    let [nextLeaf, nextJoined] = [0, 0];
    const take = (): Literal => {
      const leafFirst =
        nextJoined === joined.length ||
        (nextLeaf < leaves.length && depth(leaves[nextLeaf]) <= depth(joined[nextJoined]));
      return leafFirst ? leaves[nextLeaf++] : joined[nextJoined++];
    };
    for (let left = inputs.length; left > 1; left--) joined.push(joinSorted(take(), take()));
    return take();
  }

  /** Where the node is in `index`, or the free place where it belongs. */
  private locate(kind: number, a: Literal, b: Literal, c: Literal): number {
    const { nodes, index } = this;
    const hash = Math.imul(Math.imul(Math.imul(a + kind, 0x9e3779b1) + b, 0x85ebca6b) + c, 0xc2b2ae35);
    for (let place = hash ^ (hash >>> 15); ; place++) {
      place &= index.length - 1;
      const at = index[place] * NODE_WORDS;
      if (
        at === 0 ||
        (nodes[at] === kind && nodes[at + 1] === a && nodes[at + 2] === b && nodes[at + 3] === c)
      )
        return place;
    }
  }

  private intern(kind: number, a: Literal, b: Literal, c: Literal): Literal {
    const known = this.index[this.locate(kind, a, b, c)];
    if (known !== 0) return known << 1;
    const depth = 1 + Math.max(this.depthOf(nodeOf(a)), this.depthOf(nodeOf(b)), this.depthOf(nodeOf(c)));
    const node = this.append(kind, a, b, c, depth);
    this.index[this.locate(kind, a, b, c)] = node;
    return node << 1;
  }

  private append(kind: number, a: Literal, b: Literal, c: Literal, depth: number): number {
    if (this.size * NODE_WORDS === this.nodes.length) {
      const nodes = (this.nodes = grown(this.nodes));
      const old = this.index;
      this.index = new Int32Array(2 * old.length);
      for (const node of old) {
        const at = node * NODE_WORDS;
        if (node !== 0)
          this.index[this.locate(nodes[at], nodes[at + 1], nodes[at + 2], nodes[at + 3])] = node;
      }
    }
    this.nodes.set([kind, a, b, c, depth], this.size * NODE_WORDS);
    return this.size++;
  }
}

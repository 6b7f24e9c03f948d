import { buildLists } from "../support/arrays.ts";
import { DELAY, STEP_WORDS, XOR } from "./layout.ts";
import type { WaveProgram } from "./program.ts";

/**
 * Works out the flip-flops' states cycle by cycle with no timing, so that the waves of many cycles can be made at once.
 * Values are kept for both polarities, at `node << 1 | inverted`, so that a node is two loads and an operation.
 */
export class StatePredictor {
  private readonly values: Uint8Array;
  /** Four words a node, in the order of evaluation: its operands, 1 for AND or 0 for XOR, and its number. */
  private readonly nodes: Int32Array;
  /** Three words a flip-flop: its data, its enable and its output. */
  private readonly registers: Int32Array;

  constructor(
    { steps, waveCount, registers }: WaveProgram,
    private readonly inputNets: Int32Array,
  ) {
    // Nodes are the constant 0, the inputs, the flip-flops, and the steps that are not delays.
    const literalOfWave = new Int32Array(waveCount);
    inputNets.forEach((net, i) => (literalOfWave[net] = (1 + i) << 1));
    registers.forEach(({ q }, i) => (literalOfWave[q] = (1 + inputNets.length + i) << 1));
    const firstNode = 1 + inputNets.length + registers.length;
    const literal = (operand: number): number => literalOfWave[operand >> 1] ^ (operand & 1);
    const nodes: number[] = [];
    const depths = new Array<number>(firstNode).fill(0);
    for (let at = 0; at < steps.length; at += STEP_WORDS) {
      const a = literal(steps[at + 1]);
      const b = steps[at] === DELAY ? a : literal(steps[at + 2]);
      literalOfWave[steps[at + 4]] = steps[at] === DELAY ? a : depths.length << 1;
      if (steps[at] === DELAY) continue;
      nodes.push(a, b, steps[at] === XOR ? 0 : 1, depths.length);
      depths.push(1 + Math.max(depths[a >> 1], depths[b >> 1]));
    }
    // Level by level, so that a node need not wait for the one just before it.
    this.nodes = buildLists(depths.length, (add) =>
      nodes.forEach((word, i) => add(depths[nodes[i | 3]], word)),
    ).items;
    this.values = new Uint8Array(2 * depths.length);
    this.values[1] = 1;
    this.registers = Int32Array.from(
      registers.flatMap(({ d, enable, q }) => [
        literalOfWave[d],
        enable === undefined ? 1 : literalOfWave[enable],
        q,
      ]),
    );
  }

  /** Fills a row of `states` for each window: the state after the edge that opens it. `levels` are those before the first. */
  predict(levels: Uint8Array, vectors: Uint8Array, windows: number, states: Uint8Array): void {
    const { values, registers, inputNets } = this;
    const count = registers.length / 3;
    const firstState = 1 + inputNets.length;
    this.load(
      1,
      Uint8Array.from(inputNets, (net) => levels[net]),
      0,
      inputNets.length,
    );
    this.load(
      firstState,
      Uint8Array.from({ length: count }, (_, i) => levels[registers[3 * i + 2]]),
      0,
      count,
    );
    for (let window = 0; window < windows; window++) {
      this.settle();
      for (let i = 0; i < count; i++) {
        const enable = registers[3 * i + 1];
        states[window * count + i] =
          (values[enable] & values[registers[3 * i]]) | (values[enable ^ 1] & values[(firstState + i) << 1]);
      }
      this.load(1, vectors, window * inputNets.length, inputNets.length);
      this.load(firstState, states, window * count, count);
    }
  }

  private load(firstNode: number, bits: Uint8Array, from: number, count: number): void {
    const { values } = this;
    for (let i = 0; i < count; i++) {
      values[(firstNode + i) << 1] = bits[from + i];
      values[((firstNode + i) << 1) | 1] = bits[from + i] ^ 1;
    }
  }

  private settle(): void {
    const { values, nodes } = this;
    for (let at = 0; at < nodes.length; at += 4) {
      // The sum of two bits has their AND above their XOR.
      const value = ((values[nodes[at]] + values[nodes[at + 1]]) >> nodes[at + 2]) & 1;
      values[nodes[at + 3] << 1] = value;
      values[(nodes[at + 3] << 1) | 1] = value ^ 1;
    }
  }
}

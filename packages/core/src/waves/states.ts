import { buildLists } from "../support/arrays.ts";
import { DELAY, STEP_WORDS, XOR } from "./layout.ts";
import type { WaveProgram } from "./program.ts";

// Literals are `node << 1 | inverted`. Nodes are the constant 0, the inputs as they were before a window,
// the inputs of the window itself, the flip-flops' outputs, and then the steps that are not delays.
const TRUE = 1;
const OLD_INPUTS = 1;

/** Makes a node of each step but the delays, and fills in `literalOfWave`. Returns the nodes' words and their count. */
function levelise(
  steps: readonly number[],
  literalOfWave: Int32Array,
  firstNode: number,
): [Int32Array, number] {
  const literal = (operand: number): number => literalOfWave[operand >> 1] ^ (operand & 1);
  const words: number[] = [];
  const depths = new Array<number>(firstNode).fill(0);
  for (let at = 0; at < steps.length; at += STEP_WORDS) {
    const a = literal(steps[at + 1]);
    const b = steps[at] === DELAY ? a : literal(steps[at + 2]);
    literalOfWave[steps[at + 4]] = steps[at] === DELAY ? a : depths.length << 1;
    if (steps[at] === DELAY) continue;
    words.push(a, b, steps[at] === XOR ? 0 : 1, depths.length);
    depths.push(1 + Math.max(depths[a >> 1], depths[b >> 1]));
  }
  // Level by level, so that a node need not wait for the one just before it.
  const sorted = buildLists(depths.length, (add) =>
    words.forEach((word, i) => add(depths[words[i | 3]], word)),
  );
  return [sorted.items, depths.length];
}

/** Works out the flip-flops' states cycle by cycle with no timing, so that the waves of many cycles can be made at once. */
export class StatePredictor {
  /** By literal, so that an operand is one load. */
  private readonly values: Uint8Array;
  /** Four words a node, in the order of evaluation: its operands, 1 for AND or 0 for XOR, and its number. */
  private readonly nodes: Int32Array;
  /** Four literals a flip-flop: its data, its enable, its clock being high, and its clock having been low. */
  private readonly registers: Int32Array;
  /** The last two of those, for each clock. */
  private readonly clocks: (readonly [isHigh: number, wasLow: number])[];
  private readonly stateNets: Int32Array;
  private readonly newInputs: number;
  private readonly firstState: number;

  constructor(
    { steps, waveCount, registers }: WaveProgram,
    private readonly inputNets: Int32Array,
  ) {
    this.newInputs = OLD_INPUTS + inputNets.length;
    this.firstState = this.newInputs + inputNets.length;
    this.stateNets = Int32Array.from(registers, ({ q }) => q);
    const literalOfWave = new Int32Array(waveCount);
    inputNets.forEach((net, i) => (literalOfWave[net] = (OLD_INPUTS + i) << 1));
    this.stateNets.forEach((net, i) => (literalOfWave[net] = (this.firstState + i) << 1));
    const [nodes, nodeCount] = levelise(steps, literalOfWave, this.firstState + registers.length);
    this.nodes = nodes;
    this.values = new Uint8Array(2 * nodeCount);
    this.values[TRUE] = 1;

    // A clock that is one of the inputs changes together with the others, so a pin wired straight to one sees its new value.
    const newLiterals = new Map(Array.from(inputNets, (net, i) => [net, (this.newInputs + i) << 1]));
    const clocks = new Map<number, readonly [number, number]>();
    const words = registers.flatMap(({ d, enable, clock }) => {
      const isHigh = newLiterals.get(clock);
      const seen = (net: number): number =>
        (isHigh === undefined ? undefined : newLiterals.get(net)) ?? literalOfWave[net];
      const edge =
        isHigh === undefined ? ([TRUE, TRUE] as const) : ([isHigh, literalOfWave[clock] ^ 1] as const);
      clocks.set(clock, edge);
      return [seen(d), enable === undefined ? TRUE : seen(enable), edge[0], edge[1]];
    });
    this.registers = new Int32Array(words);
    this.clocks = [...clocks.values()];
  }

  /** Fills a row of `states` for each window: the state after any edge that opens it. `levels` are those before the first. */
  predict(levels: Uint8Array, vectors: Uint8Array, windows: number, states: Uint8Array): void {
    const { values, inputNets, stateNets, firstState } = this;
    const levelsOf = (nets: Int32Array): Uint8Array => new Uint8Array(nets.map((net) => levels[net]));
    const [width, count] = [inputNets.length, stateNets.length];
    this.load(OLD_INPUTS, levelsOf(inputNets), 0, width);
    this.load(firstState, levelsOf(stateNets), 0, count);
    for (let window = 0; window < windows; window++) {
      this.load(this.newInputs, vectors, window * width, width);
      if (this.clocks.some(([isHigh, wasLow]) => values[isHigh] & values[wasLow])) this.settle();
      this.sample(states, window * count);
      this.load(OLD_INPUTS, vectors, window * width, width);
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

  private sample(states: Uint8Array, from: number): void {
    const { values, registers, firstState } = this;
    for (let at = 0, i = 0; at < registers.length; at += 4, i++) {
      const takes = values[registers[at + 1]] & values[registers[at + 2]] & values[registers[at + 3]];
      const state = values[(firstState + i) << 1];
      states[from + i] = state ^ (takes & (state ^ values[registers[at]]));
    }
  }
}

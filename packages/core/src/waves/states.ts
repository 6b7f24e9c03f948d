import { AND, DELAY, NODE_WORDS, STEP_WORDS, XOR } from "./layout.ts";
import type { Region, WaveMemory } from "./memory.ts";
import type { WaveProgram } from "./program.ts";

// A node's value and its inverse are two bytes, so a literal is the address of its value. Nodes are the constant 0,
// the inputs as they were before a window, the inputs of the window itself, the flip-flops' outputs, and then logic.

/** Nodes being gathered, to be stored level by level, so that none need wait for the one just before it. */
class NodeList {
  private readonly words: Int32Array;
  private readonly depths: Int32Array;
  private count = 0;

  /** `first` is the address of the first result; what lies below it is given. */
  constructor(
    private readonly first: number,
    capacity: number,
  ) {
    this.words = new Int32Array(NODE_WORDS * capacity);
    this.depths = new Int32Array(capacity);
  }

  add(operation: number, a: number, b: number, result = this.first + 2 * this.count): number {
    const { words, depths, first } = this;
    const at = NODE_WORDS * this.count;
    words[at] = a;
    words[at + 1] = b;
    words[at + 2] = operation === AND ? 1 : 0;
    words[at + 3] = result;
    depths[this.count++] =
      1 + Math.max(a < first ? 0 : depths[(a - first) >> 1], b < first ? 0 : depths[(b - first) >> 1]);
    return result;
  }

  store(memory: WaveMemory): Region {
    const { words, depths, count } = this;
    const placeOfDepth = new Int32Array(count + 2);
    for (let node = 0; node < count; node++) placeOfDepth[depths[node] + 1] += NODE_WORDS;
    for (let depth = 1; depth <= count; depth++) placeOfDepth[depth + 1] += placeOfDepth[depth];
    const sorted = new Int32Array(NODE_WORDS * count);
    for (let at = 0; at < sorted.length; at++)
      sorted[placeOfDepth[depths[(at / NODE_WORDS) | 0]]++] = words[at];
    return memory.store(sorted);
  }
}

/** Adds the steps that are not delays, and gives each wave its literal. */
function addSteps(nodes: NodeList, steps: Int32Array, literalOfWave: Int32Array): void {
  for (let at = 0; at < steps.length; at += STEP_WORDS) {
    const a = literalOfWave[steps[at + 1] >> 1] ^ (steps[at + 1] & 1);
    literalOfWave[steps[at + 4]] =
      steps[at] === DELAY
        ? a
        : nodes.add(steps[at], a, literalOfWave[steps[at + 2] >> 1] ^ (steps[at + 2] & 1));
  }
}

/** A flip-flop adds at most this many nodes. */
const NODES_PER_REGISTER = 6;

/** Works out the flip-flops' states cycle by cycle with no timing, so that the waves of many cycles can be made at once. */
export class StatePredictor {
  /** A row for each window, two bytes a flip-flop: its state after any edge that opens the window. */
  readonly states: Region;
  private readonly nodes: Region;
  /** The literals of each clock being high, and of its having been low. */
  private readonly edges: (readonly [isHigh: number, wasLow: number])[];
  private readonly stateNets: Int32Array;
  private readonly oldInputs: number;
  private readonly newInputs: number;
  private readonly present: number;
  private readonly next: number;

  constructor(
    private readonly memory: WaveMemory,
    { steps, waveCount, registers }: WaveProgram,
    private readonly inputNets: Int32Array,
    maxWindows: number,
  ) {
    const capacity = steps.length / STEP_WORDS + NODES_PER_REGISTER * registers.length;
    const zero = memory.reserve(2 * (1 + 2 * inputNets.length + 2 * registers.length + capacity)).start;
    const one = zero + 1;
    memory.bytes[one] = 1;
    this.oldInputs = zero + 2;
    this.newInputs = this.oldInputs + 2 * inputNets.length;
    this.present = this.newInputs + 2 * inputNets.length;
    this.next = this.present + 2 * registers.length;
    this.stateNets = Int32Array.from(registers, ({ q }) => q);

    const literalOfWave = new Int32Array(waveCount).fill(zero);
    inputNets.forEach((net, i) => (literalOfWave[net] = this.oldInputs + 2 * i));
    this.stateNets.forEach((net, i) => (literalOfWave[net] = this.present + 2 * i));
    const nodes = new NodeList(this.next + 2 * registers.length, capacity);
    addSteps(nodes, steps, literalOfWave);

    // A clock that is one of the inputs changes together with the others, so a pin wired straight to one sees its new value.
    const newLiterals = new Map(Array.from(inputNets, (net, i) => [net, this.newInputs + 2 * i]));
    const edges = new Map<number, readonly [number, number]>();
    registers.forEach(({ d, enable, clock, q }, i) => {
      const isHigh = newLiterals.get(clock);
      const seen = (net: number): number =>
        (isHigh === undefined ? undefined : newLiterals.get(net)) ?? literalOfWave[net];
      edges.set(clock, isHigh === undefined ? [one, one] : [isHigh, literalOfWave[clock] ^ 1]);
      let takes = isHigh === undefined ? one : nodes.add(AND, isHigh, literalOfWave[clock] ^ 1);
      if (enable !== undefined) takes = nodes.add(AND, takes, seen(enable));
      const state = literalOfWave[q];
      if (takes === one) nodes.add(AND, seen(d), one, this.next + 2 * i);
      else nodes.add(XOR, state, nodes.add(AND, takes, nodes.add(XOR, state, seen(d))), this.next + 2 * i);
    });
    this.edges = [...edges.values()];
    this.nodes = nodes.store(memory);
    this.states = memory.reserve(2 * registers.length * maxWindows);
  }

  /** Fills the rows of `states`. `levels` are those before the first window. */
  predict(levels: Uint8Array, vectors: Uint8Array, windows: number): void {
    const { inputNets, stateNets, oldInputs, newInputs, present, next } = this;
    const { bytes, passes } = this.memory;
    const levelsOf = (nets: Int32Array): Uint8Array => new Uint8Array(nets.map((net) => levels[net]));
    this.load(oldInputs, levelsOf(inputNets), 0, inputNets.length);
    this.load(present, levelsOf(stateNets), 0, stateNets.length);
    const size = next - present;
    for (let window = 0; window < windows; window++) {
      this.load(newInputs, vectors, window * inputNets.length, inputNets.length);
      if (this.edges.some(([isHigh, wasLow]) => bytes[isHigh] & bytes[wasLow])) {
        passes.evaluate(this.nodes.start, this.nodes.end);
        bytes.copyWithin(present, next, next + size);
      }
      bytes.copyWithin(oldInputs, newInputs, present);
      bytes.copyWithin(this.states.start + window * size, present, next);
    }
  }

  private load(address: number, bits: Uint8Array, from: number, count: number): void {
    const { bytes } = this.memory;
    for (let i = 0; i < count; i++) {
      bytes[address + 2 * i] = bits[from + i];
      bytes[address + 2 * i + 1] = bits[from + i] ^ 1;
    }
  }
}

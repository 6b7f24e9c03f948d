import { isInverted, type Literal, type LogicNetwork, nodeOf } from "../logic/network.ts";
import { assemble, callInTurn, FunctionBody, type Routine, Simd } from "./assembler.ts";
import { FIRST, FREE, GateList, SECOND } from "./gate-list.ts";
import { SLOT_BYTES } from "./layout.ts";

/** A literal of the network, and the slot of a frame that it is read from or written to. */
export interface Binding {
  readonly literal: Literal;
  readonly slot: number;
}

export interface GateProgram {
  /** The slots of a frame, those that the gates work in included. */
  readonly slots: number;
  /** `run(0, end, frameBytes)` evaluates the frames below `end`. */
  instantiate(memory: WebAssembly.Memory): { readonly run: Routine };
}

/**
 * Each function takes this many steps through every frame before the next function starts, so its code stays in the
 * processor's cache. V8 compiles it quickly at first use, and again with optimisation only once it has run for long.
 */
const STEPS_IN_FUNCTION = 512;

// The parameters of every function.
const [FRAME, END, FRAME_BYTES] = [0, 1, 2];

const NONE = -1;

const INSTRUCTIONS: Readonly<Record<number, number>> = {
  [FIRST & SECOND]: Simd.and,
  [FIRST | SECOND]: Simd.or,
  [FIRST ^ SECOND]: Simd.xor,
  [FIRST & ~SECOND]: Simd.andNot,
  [SECOND & ~FIRST]: Simd.andNot,
};

/**
 * The gates that the results need, depth first, so that most values are used soon after they are made.
 * A step is a gate's number, or `~i` to write result `i`.
 */
function schedule({ size, first, second, table }: GateList, results: readonly Binding[]): Int32Array {
  const steps = new Int32Array(size + results.length);
  const isReady = table.map((each) => Number(each === FREE));
  const path = new Int32Array(size);
  let count = 0;
  results.forEach(({ literal }, i) => {
    path[0] = nodeOf(literal);
    for (let depth = isReady[path[0]] ? -1 : 0; depth >= 0;) {
      const gate = path[depth];
      if (!isReady[second[gate]]) path[++depth] = second[gate];
      else if (!isReady[first[gate]]) path[++depth] = first[gate];
      else isReady[(steps[count++] = path[depth--])] = 1;
    }
    steps[count++] = ~i;
  });
  return steps.subarray(0, count);
}

/** Turns steps into functions. A value lives in a local within a function, and in a slot between functions. */
class Emitter {
  private readonly slotOf: Int32Array;
  private readonly localOf: Int32Array;
  /** By value: the last step that reads it, in the whole program and in the present function. */
  private readonly lastUse: Int32Array;
  private readonly lastUseHere: Int32Array;
  private readonly freeSlots: number[] = [];
  private freeLocals: number[] = [];
  private body = new FunctionBody();

  /** The first free slot is never written, and so holds the 0 of the constant and of any input that is not bound. */
  constructor(
    private readonly gates: GateList,
    private readonly steps: Int32Array,
    sources: readonly Binding[],
    private readonly results: readonly Binding[],
    public slots: number,
  ) {
    this.slotOf = new Int32Array(gates.size).fill(this.slots++);
    for (const { literal, slot } of sources) this.slotOf[nodeOf(literal)] = slot;
    this.localOf = new Int32Array(gates.size).fill(NONE);
    this.lastUse = new Int32Array(gates.size);
    this.lastUseHere = new Int32Array(gates.size);
    this.markUses(this.lastUse, 0, steps.length);
  }

  emit(start: number, end: number): Uint8Array {
    const body = (this.body = new FunctionBody());
    this.freeLocals = [];
    this.markUses(this.lastUseHere, start, end);
    body.repeat(FRAME, END, () => {
      for (let at = start; at < end; at++) {
        if (this.steps[at] < 0) this.writeResult(at);
        else this.computeGate(at, end);
      }
      body.get(FRAME).get(FRAME_BYTES).add().set(FRAME);
    });
    return body.finish();
  }

  private markUses(lastUse: Int32Array, start: number, end: number): void {
    const { first, second } = this.gates;
    for (let at = start; at < end; at++) {
      const step = this.steps[at];
      if (step < 0) lastUse[nodeOf(this.results[~step].literal)] = at;
      else lastUse[first[step]] = lastUse[second[step]] = at;
    }
  }

  private writeResult(at: number): void {
    const { literal, slot } = this.results[~this.steps[at]];
    this.body.get(FRAME);
    this.read(nodeOf(literal), at);
    if (isInverted(literal)) this.body.simd(Simd.not);
    this.body.access(Simd.store, slot * SLOT_BYTES);
  }

  private computeGate(at: number, end: number): void {
    const { body, gates } = this;
    const gate = this.steps[at];
    const isSwapped = gates.table[gate] === (SECOND & ~FIRST);
    this.read((isSwapped ? gates.second : gates.first)[gate], at);
    this.read((isSwapped ? gates.first : gates.second)[gate], at);
    const local = this.takeLocal();
    body.simd(INSTRUCTIONS[gates.table[gate]]).set(local);
    if (this.lastUse[gate] >= end) {
      this.slotOf[gate] = this.freeSlots.pop() ?? this.slots++;
      body
        .get(FRAME)
        .get(local)
        .access(Simd.store, this.slotOf[gate] * SLOT_BYTES);
    } else this.slotOf[gate] = NONE;
    if (this.lastUseHere[gate] > at) this.localOf[gate] = local;
    else this.freeLocals.push(local);
  }

  /** Puts a value on the stack, and gives up its local and its slot once they are done with. */
  private read(value: number, at: number): void {
    const { body, localOf, slotOf } = this;
    const isLastHere = this.lastUseHere[value] === at;
    if (localOf[value] === NONE) {
      body.get(FRAME).access(Simd.load, slotOf[value] * SLOT_BYTES);
      if (!isLastHere) body.set((localOf[value] = this.takeLocal())).get(localOf[value]);
    } else {
      body.get(localOf[value]);
      if (isLastHere) {
        this.freeLocals.push(localOf[value]);
        localOf[value] = NONE;
      }
    }
    if (this.lastUse[value] === at && this.gates.table[value] !== FREE && slotOf[value] !== NONE)
      this.freeSlots.push(slotOf[value]);
  }

  private takeLocal(): number {
    return this.freeLocals.pop() ?? this.body.local();
  }
}

/** Compiles what computes `results` from `sources`, which are input nodes. Slots from `firstFree` on are its own. */
export function compileGates(
  network: LogicNetwork,
  sources: readonly Binding[],
  results: readonly Binding[],
  firstFree: number,
): GateProgram {
  const gates = new GateList(network);
  const [from, to] = [sources, results].map((bindings) =>
    bindings.map(({ literal, slot }) => ({ literal: gates.translate(literal), slot })),
  );
  const steps = schedule(gates, to);
  const emitter = new Emitter(gates, steps, from, to, firstFree);
  const functions: Uint8Array[] = [];
  for (let start = 0; start < steps.length; start += STEPS_IN_FUNCTION)
    functions.push(emitter.emit(start, Math.min(steps.length, start + STEPS_IN_FUNCTION)));
  return { slots: emitter.slots, instantiate: assemble({ run: callInTurn(functions.length) }, functions) };
}

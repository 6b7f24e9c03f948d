import { kernelOf, type Simulator } from "../kernel/simulator.ts";
import { widthOf } from "../netlist/design.ts";
import { isLevelProtocol, LevelDriver, type LevelProtocol } from "../technology/level-protocol.ts";
import {
  checkWidth,
  type Protocol,
  type Row,
  simulatorFor,
  streamVectors,
  type Vector,
} from "../technology/protocol.ts";
import { WaveEngine } from "./engine.ts";
import { compileWaves } from "./program.ts";

/** A batch aims at this many events: enough to spread each gate's fixed cost, few enough to stay in the cache. */
const MIN_BATCH_EVENTS = 100_000;
const MAX_BATCH_EVENTS = 8_000_000;
const BATCH_EVENTS_PER_NET = 100;
const FIRST_BATCH = 8;
/** A run this short is over before waves would be ready. */
const FEW_VECTORS = 16;

/** Rows of one buffer, `stride` bytes apart, each also as a view of its own. */
class Rows {
  readonly bits: Uint8Array;
  private readonly views: Vector[] = [];

  constructor(
    count: number,
    readonly width: number,
    private readonly stride = width,
  ) {
    this.bits = new Uint8Array(count * stride);
  }

  row(index: number): Vector {
    return (this.views[index] ??= this.bits.subarray(index * this.stride, index * this.stride + this.width));
  }
}

/** Gathers vectors, and runs each batch of them as waves, or on the kernel where waves cannot take it. */
class Batcher {
  readonly inputs: Rows;
  readonly outputs: Rows;
  /** How many vectors the next batch should have. The first goes alone, to take the design out of x. */
  private size = 1;
  /** How many have been run. */
  done = 0;
  private readonly driver: LevelDriver;
  private kernelSize = 1;

  constructor(
    private readonly protocol: LevelProtocol,
    private readonly simulator: Simulator,
    private readonly engine: WaveEngine,
  ) {
    this.inputs = new Rows(engine.capacity, widthOf(protocol.inputs));
    this.outputs = new Rows(engine.capacity, widthOf(protocol.outputs), engine.answerBytes);
    this.driver = new LevelDriver(protocol, simulator);
  }

  /** Reads a batch and runs it. Returns false if there were no vectors left. */
  runNext(vectors: Iterator<Vector>): boolean {
    const { width } = this.inputs;
    let count = 0;
    for (let next; count < this.size && !(next = vectors.next()).done; count++) {
      checkWidth(this.protocol, width, next.value, this.done + count);
      this.inputs.bits.set(next.value, width * count);
    }
    if (count > 0) this.run(count);
    return count > 0;
  }

  private run(count: number): void {
    const { simulator, engine } = this;
    const eventsBefore = simulator.events;
    if (this.done > 0 && engine.canTakeOver && engine.run(this.inputs.bits, count, this.outputs.bits)) {
      const wanted = BATCH_EVENTS_PER_NET * simulator.netlist.netCount;
      const target = Math.min(MAX_BATCH_EVENTS, Math.max(MIN_BATCH_EVENTS, wanted));
      this.size = Math.min(4 * count, Math.ceil((count * target) / (1 + simulator.events - eventsBefore)));
      this.kernelSize = 1;
    } else {
      for (let i = 0; i < count; i++) {
        if (this.done + i > 0) this.driver.clockIn(this.done + i - 1);
        this.driver.present(this.done + i, this.inputs.row(i), this.outputs.row(i));
      }
      // Each failure in a row makes the next try rarer.
      this.size = Math.max(FIRST_BATCH, (this.kernelSize = Math.min(2 * this.kernelSize, engine.capacity)));
    }
    this.size = Math.min(this.size, engine.capacity);
    this.done += count;
  }

  finish(): void {
    if (this.done > 0) this.driver.clockIn(this.done - 1);
  }
}

/** Vectors of which the first few have been read ahead. */
class ReadAhead implements IterableIterator<Vector> {
  readonly isShort: boolean;
  private readonly ahead: Vector[] = [];

  constructor(private readonly source: Iterator<Vector>) {
    for (let next; this.ahead.length <= FEW_VECTORS && !(next = source.next()).done;)
      this.ahead.unshift(new Uint8Array(next.value));
    this.isShort = this.ahead.length <= FEW_VECTORS;
  }

  next(): IteratorResult<Vector> {
    const value = this.ahead.pop();
    return value ? { value } : this.source.next();
  }

  [Symbol.iterator](): this {
    return this;
  }
}

function* streamLevels(
  protocol: LevelProtocol,
  source: Iterator<Vector>,
  simulator: Simulator,
): Generator<Row, void> {
  try {
    const vectors = new ReadAhead(source);
    const kernel = kernelOf(simulator);
    const program = vectors.isShort ? undefined : compileWaves(kernel, protocol);
    if (!program) return yield* streamVectors(protocol, vectors, simulator);
    const batcher = new Batcher(protocol, simulator, new WaveEngine(kernel, protocol, program));
    const { inputs, outputs } = batcher;
    for (let first = 0; batcher.runNext(vectors); first = batcher.done) {
      for (let index = first; index < batcher.done; index++) {
        yield { index, inputs: inputs.row(index - first), outputs: outputs.row(index - first) };
      }
    }
    batcher.finish();
  } finally {
    source.return?.();
  }
}

/**
 * As `streamVectors`, with the same rows, waveforms, violations and event counts, but many times faster on acyclic
 * two-state gates and plain flip-flops. It reads vectors ahead, and the simulator runs ahead of the rows,
 * so neither the vectors nor the simulator's watchers may react to the run.
 */
export function streamBatched(
  protocol: Protocol,
  vectors: Iterable<Vector>,
  simulator = simulatorFor(protocol),
): Generator<Row, void> {
  return isLevelProtocol(protocol)
    ? streamLevels(protocol, vectors[Symbol.iterator](), simulator)
    : streamVectors(protocol, vectors, simulator);
}

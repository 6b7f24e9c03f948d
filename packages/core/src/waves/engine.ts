import type { Kernel } from "../kernel/kernel.ts";
import { MAX_TIME } from "../kernel/time.ts";
import { portNets } from "../netlist/design.ts";
import { NO_DRIVER } from "../netlist/netlist.ts";
import type { LevelProtocol } from "../technology/level-protocol.ts";
import { type Region, WaveMemory } from "./memory.ts";
import { delayTicks, type WaveProgram } from "./program.ts";
import { MAX_WATCHED_NETS, replayToWatchers } from "./replay.ts";
import { StatePredictor } from "./states.ts";

const MAX_WINDOWS = 4_096;
/** So that the rows of a design with very many ports or flip-flops stay small. */
const MAX_ROW_BYTES = 2 ** 22;

/**
 * Simulates a stretch of the timeline gate by gate rather than instant by instant: each gate turns the whole waveforms
 * of its inputs into the whole waveform of its output. It leaves the kernel exactly as running that stretch would.
 */
export class WaveEngine {
  /** The most vectors in a batch. */
  readonly capacity: number;
  /** How far apart the rows of answers are. */
  readonly answerBytes: number;
  private readonly memory: WaveMemory;
  private readonly answers: Region;
  private readonly steps: Region;
  private readonly vectors: Region;
  /** The bytes 1, 0, 1, 0... */
  private readonly clockLevels: Region;
  private readonly predictor: StatePredictor | undefined;
  private readonly inputNets: Int32Array;
  private readonly outputNets: Int32Array;
  /** The nets that have waves: all but those that nothing drives or reads. */
  private readonly liveNets: Int32Array;
  private readonly periodTicks: number;

  constructor(
    private readonly kernel: Kernel,
    private readonly protocol: LevelProtocol,
    private readonly program: WaveProgram,
  ) {
    const { driver, inputs } = kernel.netlist;
    this.inputNets = Int32Array.from(portNets(protocol.inputs));
    this.outputNets = Int32Array.from(portNets(protocol.outputs));
    const isLive = new Uint8Array(driver.length);
    for (const port of inputs) for (const net of port.nets) isLive[net] = 1;
    this.liveNets = driver
      .map((_, net) => net)
      .filter((net) => isLive[net] === 1 || driver[net] !== NO_DRIVER);
    this.periodTicks = delayTicks(program, protocol.period);
    const widest = Math.max(1, this.inputNets.length, this.outputNets.length, 2 * program.registers.length);
    this.capacity = Math.min(MAX_WINDOWS, program.maxWindows, Math.ceil(MAX_ROW_BYTES / widest));

    const memory = (this.memory = new WaveMemory(program.waveCount));
    this.steps = memory.store(program.steps);
    this.vectors = memory.reserve(this.capacity * this.inputNets.length);
    this.answerBytes = 16 * Math.ceil(this.outputNets.length / 16);
    this.answers = memory.reserve(this.capacity * this.answerBytes);
    this.clockLevels = memory.store(new Int32Array(Math.ceil(this.capacity / 2)).fill(0x0001_0001));
    if (program.registers.length > 0)
      this.predictor = new StatePredictor(memory, program, this.inputNets, this.capacity);
  }

  /** Whether the kernel is at rest with every net at 0 or 1, which is where waves can take over. */
  get canTakeOver(): boolean {
    const { kernel, liveNets } = this;
    if (!kernel.isAtRest || kernel.watchers.nets.length > MAX_WATCHED_NETS) return false;
    for (let i = 0; i < liveNets.length; i++) if (kernel.level[liveNets[i]] > 1) return false;
    return true;
  }

  /**
   * Runs a window for each row of `vectors`, from the kernel's present time, and fills the rows of `answers`.
   * Returns false, with the kernel untouched, if a vector has x or z, the waves do not fit, or the end is not at rest.
   */
  run(vectors: Uint8Array, windows: number, answers: Uint8Array): boolean {
    const { kernel, memory, program } = this;
    const origin = kernel.queue.now;
    const end = origin + windows * this.protocol.period;
    if (end > MAX_TIME || !this.writeSources(vectors, windows) || !memory.run(this.steps, -program.deltas))
      return false;
    if (!program.alwaysSettles && !this.endsAtRest(windows)) return false;
    this.readAnswers(windows, answers);
    if (kernel.watchers.nets.length > 0) replayToWatchers(kernel, memory, program, origin);
    for (let i = 0; i < this.liveNets.length; i++) {
      const net = this.liveNets[i];
      kernel.addChanges(net, memory.endOf(net) - memory.startOf(net));
    }
    kernel.restAt(end);
    return true;
  }

  /** Writes the waves that no gate makes: the constant, the inputs, the clock and the flip-flops' outputs. */
  private writeSources(vectors: Uint8Array, windows: number): boolean {
    const { kernel, memory, program, inputNets, periodTicks, predictor } = this;
    const { level, netlist, delays } = kernel;
    const { column } = memory.passes;
    const { clock, period } = this.protocol;
    memory.clear(inputNets.length + program.registers.length + 3, windows);
    column(netlist.netCount, 0, 0, 0, 0, 0, 0, 0);

    const width = inputNets.length;
    const inputsAt = (program.inputsAt / program.unit) * program.deltas;
    memory.bytes.set(vectors.subarray(0, windows * width), this.vectors.start);
    for (let i = 0; i < width; i++) {
      const net = inputNets[i];
      if (
        column(net, level[net], this.vectors.start + i, width, windows, periodTicks, inputsAt, inputsAt) > 1
      )
        return false;
    }
    if (clock) this.writeClock(clock.nets[0], windows, delayTicks(program, Math.floor(period / 2)));
    if (!predictor) return true;

    predictor.predict(level, vectors, windows);
    const stride = 2 * program.registers.length;
    program.registers.forEach(({ q }, i) => {
      const fallAt = delayTicks(program, delays.toLevel[4 * q]);
      const riseAt = delayTicks(program, delays.toLevel[4 * q + 1]);
      column(q, level[q], predictor.states.start + 2 * i, stride, windows, periodTicks, fallAt, riseAt);
    });
    return true;
  }

  /** Makes a wave with two toggles a window, then moves them to the window's start and to `fallAt`. */
  private writeClock(net: number, windows: number, fallAt: number): void {
    const { memory, periodTicks } = this;
    memory.passes.column(net, 0, this.clockLevels.start, 1, 2 * windows, 0, 0, 0);
    const start = memory.startOf(net);
    for (let i = 0; i < 2 * windows; i++) memory.words[start + i] = (i >> 1) * periodTicks + (i & 1) * fallAt;
  }

  /** Whether no net toggles after the last window. */
  private endsAtRest(windows: number): boolean {
    const { memory } = this;
    const end = windows * this.periodTicks;
    return this.liveNets.every(
      (net) => memory.endOf(net) === memory.startOf(net) || memory.words[memory.endOf(net) - 1] < end,
    );
  }

  /** An output's answer is its first level, toggled by each change up to the end of that window. */
  private readAnswers(windows: number, answers: Uint8Array): void {
    const { outputNets, periodTicks, answerBytes } = this;
    const { bytes, passes } = this.memory;
    const { start } = this.answers;
    const end = start + windows * answerBytes;
    bytes.fill(0, start, end);
    for (let i = 0; i < outputNets.length; i++)
      passes.mark(outputNets[i], start + i, answerBytes, periodTicks);
    passes.accumulate(start, end, answerBytes);
    answers.set(bytes.subarray(start, end));
  }
}

import type { Kernel } from "../kernel/kernel.ts";
import { MAX_TIME } from "../kernel/time.ts";
import { NO_DRIVER } from "../netlist/netlist.ts";
import type { LevelProtocol } from "../technology/level-protocol.ts";
import { WaveMemory } from "./memory.ts";
import { delayTicks, type WaveProgram } from "./program.ts";
import { MAX_WATCHED_NETS, replayToWatchers } from "./replay.ts";
import { StatePredictor } from "./states.ts";

/** Rows of bits, one row a window. */
interface Columns {
  readonly bits: Uint8Array;
  readonly width: number;
}

/**
 * Simulates a stretch of the timeline gate by gate rather than instant by instant: each gate turns the whole waveforms
 * of its inputs into the whole waveform of its output. It leaves the kernel exactly as running that stretch would.
 */
export class WaveEngine {
  private readonly memory: WaveMemory;
  private readonly predictor: StatePredictor | undefined;
  private readonly inputNets: Int32Array;
  private readonly outputNets: Int32Array;
  /** The nets that have waves: all but those that nothing drives or reads. */
  private readonly liveNets: Int32Array;
  private readonly periodTicks: number;
  private states = new Uint8Array(0);

  constructor(
    private readonly kernel: Kernel,
    private readonly protocol: LevelProtocol,
    private readonly program: WaveProgram,
  ) {
    const { driver, inputs } = kernel.netlist;
    this.memory = new WaveMemory(program.waveCount, program.steps);
    this.inputNets = Int32Array.from(protocol.inputs.flatMap((port) => port.nets));
    this.outputNets = Int32Array.from(protocol.outputs.flatMap((port) => port.nets));
    const live = inputs.flatMap((port) => port.nets);
    for (let net = 0; net < driver.length; net++) if (driver[net] !== NO_DRIVER) live.push(net);
    this.liveNets = new Int32Array(live);
    this.predictor = program.registers.length > 0 ? new StatePredictor(program, this.inputNets) : undefined;
    this.periodTicks = delayTicks(program, protocol.period);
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
    if (end > MAX_TIME || !this.writeSources(vectors, windows) || !memory.run(-program.deltas)) return false;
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
    const { kernel, memory, program, inputNets } = this;
    const { registers } = program;
    const { clock } = this.protocol;
    if (!memory.clear((inputNets.length + registers.length + 3) * (windows + 4))) return false;
    memory.close(kernel.netlist.netCount, memory.open(0), memory.open(0));

    const inputsAt = (program.inputsAt / program.unit) * program.deltas;
    const inputs = { bits: vectors, width: inputNets.length };
    let levelsSeen = 0;
    inputNets.forEach(
      (net, column) => (levelsSeen |= this.writeColumn(net, inputs, column, windows, inputsAt, inputsAt)),
    );
    if (levelsSeen > 1) return false;
    if (clock) this.writeClock(clock.nets[0], windows);

    if (this.states.length < windows * registers.length)
      this.states = new Uint8Array(windows * registers.length);
    this.predictor?.predict(kernel.level, vectors, windows, this.states);
    const states = { bits: this.states, width: registers.length };
    const { toLevel } = kernel.delays;
    registers.forEach(({ q }, column) => {
      this.writeColumn(
        q,
        states,
        column,
        windows,
        delayTicks(program, toLevel[4 * q]),
        delayTicks(program, toLevel[4 * q + 1]),
      );
    });
    return true;
  }

  private writeClock(net: number, windows: number): void {
    const { memory, periodTicks } = this;
    const start = memory.open(0);
    const highTicks = delayTicks(this.program, Math.floor(this.protocol.period / 2));
    for (let i = 0; i < 2 * windows; i++)
      memory.words[start + i] = (i >> 1) * periodTicks + (i & 1) * highTicks;
    memory.close(net, start, start + 2 * windows);
  }

  /** Makes a net's wave from one column, changing `fallAt` or `riseAt` into a window. Returns the OR of the column. */
  private writeColumn(
    net: number,
    { bits, width }: Columns,
    column: number,
    windows: number,
    fallAt: number,
    riseAt: number,
  ): number {
    const { memory, periodTicks } = this;
    const { words } = memory;
    const start = memory.open(this.kernel.level[net]);
    const later = (riseAt - fallAt) | 0;
    let end = start;
    let seen = 0;
    for (
      let left = windows, at = column, time = fallAt | 0;
      left > 0;
      left--, at += width, time = (time + periodTicks) | 0
    ) {
      const level = bits[at];
      seen |= level;
      words[end] = time + (later & -level);
      end += (end ^ level) & 1;
    }
    memory.close(net, start, end);
    return seen;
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
    const { memory, outputNets, periodTicks } = this;
    const { words } = memory;
    const width = outputNets.length;
    answers.fill(0, 0, windows * width);
    for (let column = 0; column < width; column++) {
      const start = memory.startOf(outputNets[column]);
      const end = memory.endOf(outputNets[column]);
      answers[column] = start & 1;
      for (let at = start; at < end; at++) answers[((words[at] / periodTicks) | 0) * width + column] ^= 1;
    }
    for (let at = width; at < windows * width; at++) answers[at] ^= answers[at - width];
  }
}

import type { Kernel } from "../kernel/kernel.ts";
import { greatestCommonDivisor, type Time } from "../kernel/time.ts";
import { timingOrder } from "../netlist/graph.ts";
import type { Netlist } from "../netlist/netlist.ts";
import type { LevelProtocol } from "../technology/level-protocol.ts";
import { DELAY, END, STEP_WORDS } from "./layout.ts";
import { recipesOf } from "./recipe.ts";

/** The nets of a flip-flop. */
export interface WaveRegister {
  readonly d: number;
  readonly clock: number;
  readonly enable: number | undefined;
  readonly q: number;
}

/**
 * A design as steps over waves. Wave numbers are net numbers; then come the constant 0, and working waves.
 * A batch is a row of windows, one period each, that start when a vector is applied, or at the clock edge before.
 */
export interface WaveProgram {
  readonly steps: Float64Array;
  readonly waveCount: number;
  readonly registers: readonly WaveRegister[];
  /** Times in waves are in ticks: `deltas` of them, each standing for a delta cycle, make up `unit` femtoseconds. */
  readonly unit: Time;
  readonly deltas: number;
  /** When, in its window, a vector is applied. */
  readonly inputsAt: Time;
  /** Whether the longest path shows that every window ends at rest. */
  readonly alwaysSettles: boolean;
  /** The most windows whose times fit in a word. */
  readonly maxWindows: number;
}

/** A delay in ticks. None at all is one delta cycle. */
export function delayTicks({ unit, deltas }: Pick<WaveProgram, "unit" | "deltas">, delay: Time): number {
  return Math.max(1, (delay / unit) * deltas);
}

/**
 * The flip-flops, if all are plain ones on the protocol's clock, which nothing else reads.
 * Where the protocol has no clock, each may be on any input.
 */
function findRegisters(
  netlist: Netlist,
  { clock: port, inputs }: LevelProtocol,
): Map<number, WaveRegister> | undefined {
  const clocks = new Set(port ? port.nets : inputs.flatMap(({ nets }) => nets));
  const registers = new Map<number, WaveRegister>();
  for (let instance = 0; instance < netlist.instances.length; instance++) {
    const { behaviour, ports } = netlist.cellOf(instance);
    if (behaviour.kind !== "register") continue;
    const [d, clock, q] = ["d", "clk", "q"].map((name) => netlist.netOn(instance, name) as number);
    const enable = netlist.netOn(instance, "en");
    const hasAsynchronousControls = ports.length > (enable === undefined ? 3 : 4);
    if (behaviour.latch || hasAsynchronousControls || !clocks.has(clock)) return undefined;
    registers.set(instance, { d, clock, enable, q });
  }
  return !port || netlist.readersOf(port.nets[0]).length === registers.size ? registers : undefined;
}

/** Appends the steps of every gate, with delays in femtoseconds. Returns the number of waves, or 0 for a cell that has none. */
function appendGates({ netlist, delays }: Kernel, order: Int32Array, steps: number[]): number {
  const { pins, pinStart, netCount } = netlist;
  const slots = [netCount];
  const operand = (literal: number): number => (slots[literal >> 1] << 1) | (literal & 1);
  let waveCount = netCount + 1;
  for (let i = 0; i < order.length; i++) {
    const cell = netlist.cellOf(order[i]);
    if (cell.behaviour.kind === "register") continue;
    const recipes = recipesOf(cell);
    if (!recipes) return 0;
    const { inputPins, outputPins } = cell;
    const first = pinStart[order[i]];
    for (let input = 0; input < inputPins.length; input++) slots[1 + input] = pins[first + inputPins[input]];
    for (let output = 0; output < recipes.length; output++) {
      const net = pins[first + outputPins[output]];
      if (delays.isTransport[net]) return 0;
      const recipe = recipes[output];
      for (let step = 0; step < recipe.steps.length; step++) {
        const each = recipe.steps[step];
        steps.push(
          each[0],
          operand(each[1]),
          operand(each[2]),
          0,
          (slots[1 + inputPins.length + step] = netCount + 1 + step),
        );
      }
      waveCount = Math.max(waveCount, netCount + 1 + recipe.steps.length);
      steps.push(DELAY, operand(recipe.result), delays.toLevel[4 * net], delays.toLevel[4 * net + 1], net);
    }
  }
  return waveCount;
}

/** By wave: the earliest and latest times in a window at which it can toggle, and the most delta cycles into an instant. */
class Arrivals {
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  readonly deltas: Int32Array;

  constructor(waveCount: number) {
    this.earliest = new Float64Array(waveCount).fill(Infinity);
    this.latest = new Float64Array(waveCount);
    this.deltas = new Int32Array(waveCount);
  }

  /** `wave` follows something with these bounds by one of two delays. */
  delay(wave: number, earliest: Time, latest: Time, deltas: number, fall: Time, rise: Time): void {
    this.earliest[wave] = earliest + Math.min(fall, rise);
    this.latest[wave] = latest + Math.max(fall, rise);
    this.deltas[wave] = Math.min(fall, rise) === 0 ? deltas + 1 : 0;
  }

  propagate(steps: Float64Array): void {
    const { earliest, latest, deltas } = this;
    for (let at = 0; at < steps.length; at += STEP_WORDS) {
      const a = steps[at + 1] >> 1;
      const result = steps[at + 4];
      if (steps[at] === DELAY) {
        this.delay(result, earliest[a], latest[a], deltas[a], steps[at + 2], steps[at + 3]);
        continue;
      }
      const b = steps[at + 2] >> 1;
      earliest[result] = Math.min(earliest[a], earliest[b]);
      latest[result] = Math.max(latest[a], latest[b]);
      deltas[result] = Math.max(deltas[a], deltas[b]);
    }
  }
}

function meetsSetupAndHold(
  netlist: Netlist,
  registers: Map<number, WaveRegister>,
  { earliest, latest }: Arrivals,
  period: Time,
): boolean {
  for (const [instance, { d, enable = d }] of registers) {
    const { setup = 0, hold = 0 } = netlist.instances[instance].params ?? {};
    const first = Math.min(earliest[d], earliest[enable]);
    if (Math.max(latest[d], latest[enable]) + Number(setup) > period || first < Number(hold)) return false;
    // A change at the edge itself counts against the setup time too.
    if (first === 0 && Number(setup) > 0) return false;
  }
  return true;
}

/** Whether a flip-flop with no delay would wait, as `<=` does, for gates with none that the same vector sets off. */
function hasDeltaRace(
  { toLevel }: Kernel["delays"],
  registers: Map<number, WaveRegister>,
  steps: Float64Array,
): boolean {
  if (![...registers.values()].some(({ q }) => toLevel[4 * q] === 0 || toLevel[4 * q + 1] === 0))
    return false;
  for (let at = 0; at < steps.length; at += STEP_WORDS) {
    if (steps[at] === DELAY && (steps[at + 2] === 0 || steps[at + 3] === 0)) return true;
  }
  return false;
}

/** Undefined where waves could not give exactly what the kernel does. */
export function compileWaves(kernel: Kernel, protocol: LevelProtocol): WaveProgram | undefined {
  const { period, clock, clockAt, inputs } = protocol;
  const { netlist, delays, variation, options } = kernel;
  if (variation.jitter > 0 || (clock && clockAt === period)) return undefined;
  const registers = findRegisters(netlist, protocol);
  if (!registers || (registers.size > 0 && options.stopOnViolation)) return undefined;
  const { order, loop } = timingOrder(netlist);
  const gathered: number[] = [];
  const waveCount = loop ? 0 : appendGates(kernel, order, gathered);
  const steps = new Float64Array(gathered);
  if (waveCount === 0 || (!clock && hasDeltaRace(delays, registers, steps))) return undefined;

  const inputsAt = clock ? period - clockAt : 0;
  const arrivals = new Arrivals(waveCount);
  for (const port of inputs)
    for (const net of port.nets) arrivals.earliest[net] = arrivals.latest[net] = inputsAt;
  for (const { q } of registers.values())
    arrivals.delay(q, 0, 0, 0, delays.toLevel[4 * q], delays.toLevel[4 * q + 1]);
  arrivals.propagate(steps);

  let unit = [inputsAt, clock ? Math.floor(period / 2) : 0].reduce(greatestCommonDivisor, period);
  let [longest, mostDeltas] = [0, 0];
  for (let net = 0; net < netlist.netCount; net++) {
    for (let at = 4 * net; at <= 4 * net + 1; at++) {
      if (!Number.isInteger(delays.toLevel[at] / unit))
        unit = greatestCommonDivisor(delays.toLevel[at], unit);
    }
    longest = Math.max(longest, arrivals.latest[net]);
    mostDeltas = Math.max(mostDeltas, arrivals.deltas[net]);
  }
  const alwaysSettles = longest < period;
  // Flip-flops' states are worked out ahead with no timing, which is right only if their data is never late.
  if (
    (clock || registers.size > 0) &&
    !(alwaysSettles && meetsSetupAndHold(netlist, registers, arrivals, period))
  )
    return undefined;

  const scale = { unit, deltas: 2 ** Math.ceil(Math.log2(mostDeltas + 1)) };
  const maxWindows = Math.floor((END - 1 - delayTicks(scale, longest + unit)) / delayTicks(scale, period));
  if (maxWindows < 1) return undefined;
  for (let at = 0; at < steps.length; at += STEP_WORDS) {
    if (steps[at] !== DELAY) continue;
    steps[at + 2] = delayTicks(scale, steps[at + 2]);
    steps[at + 3] = delayTicks(scale, steps[at + 3]);
  }
  return {
    steps,
    waveCount,
    registers: [...registers.values()],
    ...scale,
    inputsAt,
    alwaysSettles,
    maxWindows,
  };
}

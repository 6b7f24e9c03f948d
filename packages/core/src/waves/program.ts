import type { Kernel } from "../kernel/kernel.ts";
import type { Time } from "../kernel/time.ts";
import { portNets } from "../netlist/design.ts";
import type { Netlist } from "../netlist/netlist.ts";
import type { LevelProtocol } from "../technology/level-protocol.ts";
import { Arrivals } from "./arrivals.ts";
import { DELAY, END, STEP_WORDS } from "./layout.ts";
import { layOutSteps, type Steps } from "./steps.ts";

/** The nets of a flip-flop. */
export interface WaveRegister {
  readonly d: number;
  readonly clock: number;
  readonly enable: number | undefined;
  readonly q: number;
}

/**
 * A design as steps over waves, with their delays.
 * A batch is a row of windows, one period each, that start when a vector is applied, or at the clock edge before.
 */
export interface WaveProgram extends Steps {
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
  const clocks = new Set(port ? port.nets : portNets(inputs));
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
  toLevel: Float64Array,
  registers: Map<number, WaveRegister>,
  steps: Int32Array,
): boolean {
  const isInstant = (net: number): boolean => toLevel[4 * net] === 0 || toLevel[4 * net + 1] === 0;
  if (![...registers.values()].some(({ q }) => isInstant(q))) return false;
  for (let at = 0; at < steps.length; at += STEP_WORDS)
    if (steps[at] === DELAY && isInstant(steps[at + 4])) return true;
  return false;
}

/** Fills in the delays of the delay steps. */
function setDelays(
  steps: Int32Array,
  toLevel: Float64Array,
  scale: Pick<WaveProgram, "unit" | "deltas">,
): void {
  for (let at = 0; at < steps.length; at += STEP_WORDS) {
    if (steps[at] !== DELAY) continue;
    steps[at + 2] = delayTicks(scale, toLevel[4 * steps[at + 4]]);
    steps[at + 3] = delayTicks(scale, toLevel[4 * steps[at + 4] + 1]);
  }
}

/** Undefined where waves could not give exactly what the kernel does. */
export function compileWaves(kernel: Kernel, protocol: LevelProtocol): WaveProgram | undefined {
  const { period, clock, clockAt, inputs } = protocol;
  const { netlist, variation, options } = kernel;
  const { toLevel } = kernel.delays;
  if (variation.jitter > 0 || (clock && clockAt === period)) return undefined;
  const registers = findRegisters(netlist, protocol);
  if (!registers || (registers.size > 0 && options.stopOnViolation)) return undefined;
  const laidOut = layOutSteps(netlist);
  if (!laidOut || (!clock && hasDeltaRace(toLevel, registers, laidOut.steps))) return undefined;

  const inputsAt = clock ? period - clockAt : 0;
  const arrivals = new Arrivals(laidOut.waveCount, toLevel);
  for (const time of [period, inputsAt, clock ? Math.floor(period / 2) : 0]) arrivals.include(time);
  for (const port of inputs) for (const net of port.nets) arrivals.fix(net, inputsAt);
  for (const { q, clock: edge } of registers.values()) {
    arrivals.fix(edge, 0);
    arrivals.delay(q, edge);
  }
  arrivals.propagate(laidOut.steps);
  const { unit, longest, mostDeltas } = arrivals;
  const alwaysSettles = longest < period;
  // Flip-flops' states are worked out ahead with no timing, which is right only if their data is never late.
  const isSynchronous = alwaysSettles && meetsSetupAndHold(netlist, registers, arrivals, period);
  if ((clock || registers.size > 0) && !isSynchronous) return undefined;

  const scale = { unit, deltas: 2 ** Math.ceil(Math.log2(mostDeltas + 1)) };
  const maxWindows = Math.floor((END - 1 - delayTicks(scale, longest + unit)) / delayTicks(scale, period));
  if (maxWindows < 1) return undefined;
  setDelays(laidOut.steps, toLevel, scale);
  return { ...laidOut, ...scale, registers: [...registers.values()], inputsAt, alwaysSettles, maxWindows };
}

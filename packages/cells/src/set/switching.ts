import { type Design, InputError, type Params, SimulationError, Simulator, type Time } from "@tickwave/core";

export interface SwitchingOptions {
  /** The inputs' levels before and after: a digit for each input bit, in port order. */
  readonly from: string;
  readonly to: string;
  /** The old inputs are held for one window, and the switch is watched for another. */
  readonly window: Time;
  readonly trials: number;
  readonly settings?: Params;
  readonly seed?: number;
}

/** Means over the trials. */
export interface SwitchingFigures {
  /** To the first change of the first output, in femtoseconds, and its standard deviation. */
  readonly delay: number;
  readonly deviation: number;
  /** Within the window: tunnelling events, and joules. */
  readonly jumps: number;
  readonly heat: number;
}

/**
 * Steps the inputs of a single-electron design again and again, and measures the switch.
 * Throws an InputError for malformed levels, and a SimulationError if the output does not change in a trial.
 */
export function measureSwitching(design: Design, options: SwitchingOptions): SwitchingFigures {
  const { from, to, window, trials, settings, seed } = options;
  const simulator = new Simulator(design, { settings, seed });
  const { inputs, outputs } = simulator.netlist;
  const nets = inputs.flatMap((port) => port.nets.toReversed());
  if (
    outputs.length === 0 ||
    [from, to].some((levels) => levels.length !== nets.length || /[^01]/.test(levels))
  )
    throw new InputError(
      `To be measured, "${design.name}" needs an output, and ${nets.length} digits for its inputs.`,
    );
  let changedAt: Time | undefined;
  simulator.watchNet(outputs[0].nets[0], (time) => (changedAt ??= time));
  const hold = (levels: string): Record<string, number> => {
    changedAt = undefined;
    nets.forEach((net, i) => simulator.setNet(net, Number(levels[i]), simulator.now));
    simulator.runBefore(simulator.now + window);
    return { jumps: 0, heat: 0, ...simulator.totals() };
  };
  const sums = { delay: 0, squares: 0, jumps: 0, heat: 0 };
  for (let trial = 0; trial < trials; trial++) {
    const [before, start, after] = [hold(from), simulator.now, hold(to)];
    if (changedAt === undefined)
      throw new SimulationError(`"${design.name}" does not switch from ${from} to ${to}.`);
    sums.delay += changedAt - start;
    sums.squares += (changedAt - start) ** 2;
    sums.jumps += after.jumps - before.jumps;
    sums.heat += after.heat - before.heat;
  }
  const delay = sums.delay / trials;
  const deviation = Math.sqrt(Math.max(sums.squares / trials - delay ** 2, 0));
  return { delay, deviation, jumps: sums.jumps / trials, heat: sums.heat / trials };
}

import { listNames, selectSignals, Simulator, simulatorFor, type VcdStimulus } from "@tickwave/core";
import type { Context } from "../command.ts";
import type { Target } from "../load/design.ts";
import type { SimFlags } from "./flags.ts";
import { printChanges } from "./printers.ts";
import { type Run, simulatorOptions } from "./run.ts";

function createSimulator(target: Target, flags: SimFlags, context: Context): Simulator {
  const { design, technology, settings } = target;
  const { period, clock } = flags;
  const options = simulatorOptions(target, flags);
  // A technology whose cells clock themselves learns the period through its protocol.
  if (technology && period !== undefined)
    return simulatorFor(technology.protocol(design, { period, settings }), options);
  if (period !== undefined || clock !== undefined)
    context.warn("--period and --clock apply to vectors, and this run has none.");
  return new Simulator(design, options);
}

/** Replays a VCD file, or with none leaves the inputs alone, and prints each change of the outputs and probes. */
export function timedRun(
  target: Target,
  stimulus: VcdStimulus | undefined,
  flags: SimFlags,
  context: Context,
): Run {
  const simulator = createSimulator(target, flags, context);
  const { inputs } = simulator.netlist;
  if (!stimulus && inputs.length > 0) {
    const names = listNames(inputs.map(({ name }) => name));
    context.warn(`Nothing drives ${names}. Give --stimulus FILE, --random N or --exhaustive.`);
  }
  const signals = selectSignals(simulator, flags.probe);
  const shown = signals.filter(({ direction }) => direction !== "input");
  return {
    simulator,
    signals,
    printer: printChanges(context, flags.format, simulator, shown),
    notes: target.technology?.runNotes?.(target.settings) ?? [],
    simulate: () => (stimulus ? stimulus.replay(simulator, flags.until) : simulator.run(flags.until)),
  };
}

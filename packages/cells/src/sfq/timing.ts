import {
  type Design,
  formatTime,
  NO_DRIVER,
  type PathStep,
  portNets,
  type ProtocolOptions,
  type Time,
  type Timing,
} from "@tickwave/core";
import { analyse, type Analysis } from "./analysis/analyse.ts";
import type { Pulse } from "./analysis/pulses.ts";
import { type Clocking, type Rule, timeOf } from "./analysis/rules.ts";

/** The cells from an input to the rule's data pulse, and on through the cell that must take it. */
function pathTo(rule: Rule, { netlist, pulses }: Analysis, clocking: Clocking): PathStep[] {
  const step = (pulse: Pulse, periods = 0): PathStep => {
    const instance = netlist.driver[pulse.net];
    const time = timeOf(pulse, clocking) + periods * clocking.period;
    return { instance: netlist.instanceName(instance), cell: netlist.cellOf(instance).name, time };
  };
  const path: PathStep[] = [];
  let pulse: Pulse | undefined = rule.kind === "hold" ? rule.second : rule.first;
  for (; pulse && netlist.driver[pulse.net] !== NO_DRIVER; pulse = pulse.cause) path.push(step(pulse));
  path.reverse();
  const onward = netlist
    .outputNets(rule.instance)
    .flatMap((net) => pulses[net])
    .find(({ cause }) => cause === rule.second);
  if (onward) path.push(step(onward, rule.periods));
  // Times count from whichever goes in first, the clock pulse or the data.
  const start = Math.min(0, clocking.inputTime);
  return path.map((each) => ({ ...each, time: each.time - start }));
}

function latencyOf(analysis: Analysis, clocking: Clocking): Time {
  const outputs = portNets(analysis.netlist.outputs);
  const times = outputs.flatMap((net) => analysis.answerTimes(net, clocking));
  return times.reduce((most, time) => Math.max(most, time - clocking.inputTime), 0);
}

function describeInputs({ clock }: Analysis, { inputTime }: Clocking): string {
  if (!clock) return "There is no clock: the inputs of a vector pulse together.";
  const when = `${formatTime(Math.abs(inputTime))} ${inputTime < 0 ? "before" : "after"}`;
  return `The inputs of a vector pulse together, ${when} the pulse that will take them enters at "${clock.name}".`;
}

/** Static timing, which holds whatever the data are. `minPeriod` is Infinity if a rule is broken at every period. */
export function sfqTiming(design: Design, options: ProtocolOptions = {}): Timing {
  const analysis = analyse(design, options.clock);
  const { brokenRule, limitingRule, shortestPeriod } = analysis;
  const clocking = analysis.clocking(options.period);
  const critical = brokenRule ?? limitingRule;
  return {
    minPeriod: brokenRule ? Infinity : shortestPeriod,
    period: clocking.period,
    latency: latencyOf(analysis, clocking),
    slack: analysis.slack(clocking),
    criticalPath: critical ? pathTo(critical, analysis, clocking) : [],
    notes: [
      ...analysis.warnings,
      ...(limitingRule && !brokenRule
        ? [`The limit on the period: ${analysis.describe(limitingRule)}.`]
        : []),
      describeInputs(analysis, clocking),
      "Wires have no delay.",
    ],
  };
}
